import { type BuiltIn, answer, isListAt, pathAt, requestOrEvent, textAt } from './decoder';

export const sockly: BuiltIn = {
  name: 'sockly',
  keys: ['id'],
  decode(message) {
    const type = message.type;
    const id = textAt(message, 'id');
    if (type === 'R') return answer(id, message.error !== undefined, true);
    const isRequest = (type === 'A' || type === 'G' || type === 'S') && id !== undefined && isListAt(message, 'path');
    return isRequest ? requestOrEvent(pathAt(message, 'path') || '(root)', id) : undefined;
  },
};
