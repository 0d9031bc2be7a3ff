import { type BuiltIn, answer, isListAt, pathAt, requestOrEvent } from './decoder';

export const sockly: BuiltIn = {
  name: 'sockly',
  keys: ['id'],
  decode(message) {
    const { type, id } = message;
    if (typeof id !== 'string') return undefined;
    if (type === 'R') return answer(id, message.error !== undefined, true);
    const isRequest = (type === 'A' || type === 'G' || type === 'S') && isListAt(message, 'path');
    return isRequest ? requestOrEvent(pathAt(message, 'path') || '(root)', id) : undefined;
  },
};
