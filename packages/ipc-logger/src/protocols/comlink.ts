import { type BuiltIn, answer, hasOnly, isListAt, pathAt, requestOrEvent } from './decoder';

export const comlink: BuiltIn = {
  name: 'comlink',
  keys: ['id'],
  decode(message) {
    const { type, id } = message;
    if (typeof id !== 'string' || typeof type !== 'string') return undefined;
    if (type === 'RAW' || type === 'HANDLER') return answer(id, type === 'HANDLER' && message.name === 'throw', true);
    if (!hasOnly(message, ['id', 'type', 'path', 'argumentList', 'value'])) return undefined;
    if (type === 'RELEASE' || type === 'ENDPOINT') return requestOrEvent(`(${type.toLowerCase()})`, id);
    if (!['APPLY', 'GET', 'SET', 'CONSTRUCT'].includes(type) || !isListAt(message, 'path')) return undefined;
    return requestOrEvent(pathAt(message, 'path') || (type === 'CONSTRUCT' ? '(constructor)' : '(callback)'), id);
  },
};
