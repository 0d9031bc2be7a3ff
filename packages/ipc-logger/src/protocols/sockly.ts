import { at } from '../safe-read';
import { type Decoder, answer, isListAt, pathAt, requestOrEvent, textAt } from './decoder';

export const sockly: Decoder = {
  name: 'sockly',
  keys: ['id'],
  decode(message) {
    const type = at(message, 'type');
    const id = textAt(message, 'id');
    if (type === 'R') return answer(id, at(message, 'error') !== undefined, true);
    const isRequest = (type === 'A' || type === 'G' || type === 'S') && id !== undefined && isListAt(message, 'path');
    return isRequest ? requestOrEvent(pathAt(message, 'path') || '(root)', id) : undefined;
  },
};
