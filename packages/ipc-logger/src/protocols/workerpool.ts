import { type BuiltIn, answer, hasOnly, isListAt } from './decoder';

export const workerpool: BuiltIn = {
  name: 'workerpool',
  keys: ['id'],
  decode(message) {
    const { id, method } = message;
    if (typeof id !== 'number') return undefined;
    if (method === '__workerpool-cleanup__') return { kind: 'event', name: '(cleanup)' };
    if (typeof method === 'string') {
      const isCall = hasOnly(message, ['id', 'method', 'params']) && (isListAt(message, 'params') || !message.params);
      // Many custom envelopes have the same shape.
      return isCall ? { kind: 'request', name: method, id, weak: true } : undefined;
    }
    if (message.isEvent === true) return { kind: 'event', id, weak: true };
    // The field that does not apply is there too, as null.
    return message.error !== undefined && hasOnly(message, ['id', 'result', 'error'])
      ? answer(id, message.error, true)
      : undefined;
  },
};
