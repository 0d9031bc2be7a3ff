import { type BuiltIn, type Call, type Envelope, answer, hasOnly, idAt, requestOrEvent, textAt } from './decoder';

const HANDSHAKE = { kind: 'event', name: '(start)' } as const;

// tinypool is a fork of piscina. Between threads their tasks look the same, so there both have this name.
export const piscina: BuiltIn = {
  name: 'piscina',
  keys: ['taskId', 'sharedBuffer', 'ready', '_WORKER_READY'],
  decode(message) {
    return '__tinypool_worker_message__' in message ? undefined : decodeTask(message);
  },
};

function decodeTask(message: Envelope): Call | undefined {
  const id = idAt(message, 'taskId');
  if (id === undefined) {
    if ('sharedBuffer' in message && 'port' in message && 'filename' in message) return HANDSHAKE;
    if (message._WORKER_READY === true) return { kind: 'event', name: '(ready)' };
    return message.ready === true && hasOnly(message, ['ready'])
      ? { kind: 'event', name: '(ready)', weak: true }
      : undefined;
  }
  const file = textAt(message, 'filename');
  if (file === undefined) return 'error' in message ? answer(id, message.error !== null, true) : undefined;
  const name = textAt(message, 'name');
  // A default export is named after its file.
  return requestOrEvent(name === 'default' ? file.slice(file.lastIndexOf('/') + 1) : name, id);
}

export const tinypool: BuiltIn = {
  name: 'tinypool',
  keys: ['__tinypool_worker_message__'],
  decode(message) {
    if (message.source !== 'pool') return decodeTask(message);
    return message.ready === true ? { kind: 'event', name: '(ready)' } : HANDSHAKE;
  },
};
