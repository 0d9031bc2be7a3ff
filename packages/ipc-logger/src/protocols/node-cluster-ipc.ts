import { at } from '../safe-read';
import { type Decoder, answer, hasOnly, requestOrEvent, textAt } from './decoder';

export const nodeClusterIpc: Decoder = {
  name: 'node-cluster-ipc',
  keys: ['channel'],
  decode(message) {
    // The signature is weak, so any other key rules a message out.
    const name = textAt(message, 'channel');
    if (name === undefined || !hasOnly(message, ['channel', 'data', 'requestId', 'isReply'])) return undefined;
    const id = textAt(message, 'requestId');
    if (at(message, 'isReply') === true) return answer(id, false);
    const isEvent = at(message, 'data') !== undefined && hasOnly(message, ['channel', 'data']);
    return id !== undefined || isEvent ? requestOrEvent(name, id) : undefined;
  },
};
