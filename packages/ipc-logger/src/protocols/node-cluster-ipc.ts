import { type BuiltIn, answer, hasOnly, requestOrEvent, textAt } from './decoder';

export const nodeClusterIpc: BuiltIn = {
  name: 'node-cluster-ipc',
  keys: ['channel'],
  decode(message) {
    // The signature is weak, so any other key rules a message out.
    const name = textAt(message, 'channel');
    if (name === undefined || !hasOnly(message, ['channel', 'data', 'requestId', 'isReply'])) return undefined;
    const id = textAt(message, 'requestId');
    if (message.isReply === true) return answer(id, false);
    const isEvent = message.data !== undefined && hasOnly(message, ['channel', 'data']);
    return id !== undefined || isEvent ? requestOrEvent(name, id) : undefined;
  },
};
