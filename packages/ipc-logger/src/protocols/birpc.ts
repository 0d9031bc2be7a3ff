import { at } from '../safe-read';
import { type Decoder, answer, hasOnly, isListAt, requestOrEvent, textAt } from './decoder';

export const birpc: Decoder = {
  name: 'birpc',
  keys: ['t'],
  decode(message) {
    const type = at(message, 't');
    const id = textAt(message, 'i');
    if (type === 'q' && isListAt(message, 'a')) return requestOrEvent(textAt(message, 'm'), id);
    return type === 's' && hasOnly(message, ['t', 'i', 'r', 'e']) ? answer(id, at(message, 'e')) : undefined;
  },
};
