import { type BuiltIn, answer, hasOnly, isListAt, requestOrEvent, textAt } from './decoder';

export const birpc: BuiltIn = {
  name: 'birpc',
  keys: ['t'],
  decode(message) {
    const type = message.t;
    const id = textAt(message, 'i');
    if (type === 'q' && isListAt(message, 'a')) return requestOrEvent(textAt(message, 'm'), id);
    return type === 's' && hasOnly(message, ['t', 'i', 'r', 'e']) ? answer(id, message.e) : undefined;
  },
};
