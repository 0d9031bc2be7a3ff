import { at } from '../safe-read';
import { type Decoder, answer, hasOnly, idAt, requestOrEvent, textAt } from './decoder';

export const coprocess: Decoder = {
  name: 'coprocess',
  keys: ['argc', 'id'],
  decode(message) {
    if (typeof at(message, 'argc') === 'number') return requestOrEvent(textAt(message, 'name'), idAt(message, 'id'));
    return hasOnly(message, ['id', 'result', 'err'])
      ? answer(idAt(message, 'id'), at(message, 'err'), true)
      : undefined;
  },
};
