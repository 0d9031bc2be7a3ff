import { type BuiltIn, type BuiltInCall, type Envelope, isListAt, textAt } from './decoder';

// A message is an array that starts with a number, whose meaning depends on the direction.
function fromParent(message: Envelope): BuiltInCall | undefined {
  const { 0: type, 1: flag, length } = message;
  if (type === 4 && length === 1) return { kind: 'request', name: 'setup', isInOrder: true, weak: true };
  if (type === 3 && length === 1) return { kind: 'event', name: '(memory)', weak: true };
  if (typeof flag !== 'boolean') return undefined;
  if (type === 2 && length === 2) return { kind: 'event', name: '(end)', weak: true };
  const name = textAt(message, 2);
  if (name === undefined || !isListAt(message, 3)) return undefined;
  if (type === 0) return { kind: 'event', name: '(initialize)' };
  return type === 1 && length === 4 ? { kind: 'request', name, isInOrder: true } : undefined;
}

function fromChild(message: Envelope): BuiltInCall | undefined {
  const { 0: type, length } = message;
  if (type === 0 && length === 2) return { kind: 'reply', isInOrder: true, weak: true };
  if ((type === 1 || type === 2) && length === 5) return { kind: 'error', isInOrder: true, weak: true };
  if ((type !== 3 && type !== 4) || length !== 2) return undefined;
  return { kind: 'event', name: type === 3 ? '(custom)' : '(memory)', weak: true };
}

export const jestWorker: BuiltIn = {
  name: 'jest-worker',
  decode: (message) => fromParent(message) ?? fromChild(message),
};
