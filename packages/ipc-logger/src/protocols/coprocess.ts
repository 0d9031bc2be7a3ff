import { type BuiltIn, answer, hasOnly, idAt, requestOrEvent, textAt } from './decoder';

export const coprocess: BuiltIn = {
  name: 'coprocess',
  keys: ['argc', 'id'],
  decode(message) {
    if (typeof message.argc === 'number') return requestOrEvent(textAt(message, 'name'), idAt(message, 'id'));
    return hasOnly(message, ['id', 'result', 'err']) ? answer(idAt(message, 'id'), message.err, true) : undefined;
  },
};
