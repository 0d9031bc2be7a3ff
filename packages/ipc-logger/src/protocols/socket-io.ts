import { type BuiltIn, idAt, requestOrEvent, textAt } from './decoder';

/** By the number in `type`, which counts from 1. A response has the name of its request. */
const NAMES = [
  'initialHeartbeat',
  'heartbeat',
  'broadcast',
  'socketsJoin',
  'socketsLeave',
  'disconnectSockets',
  'fetchSockets',
  'fetchSockets',
  'serverSideEmit',
  'serverSideEmit',
  'broadcast',
  'broadcastAck',
  'adapterClose',
];
/**
 * A broadcast that expects acknowledgements is answered with the number of clients. Their own replies may never come.
 */
const RESPONSES: readonly unknown[] = [8, 10, 11];
const [SERVER_SIDE_EMIT, BROADCAST_ACK] = [9, 12];

export const socketIo: BuiltIn = {
  name: 'socket.io',
  keys: ['source'],
  decode(message) {
    const { source, type } = message;
    const name = source === '_sio_adapter' && typeof type === 'number' ? NAMES[type - 1] : undefined;
    if (name === undefined) return undefined;
    const id = type === BROADCAST_ACK ? undefined : idAt(message, 'data', 'requestId');
    if (RESPONSES.includes(type)) return { kind: 'reply', name, id };
    const event = type === SERVER_SIDE_EMIT ? textAt(message, 'data', 'packet', 0) : undefined;
    return requestOrEvent(event === undefined ? name : `${name}:${event}`, id);
  },
};
