// The two ends of an IPC channel, with the fields that are private to Node.
import type { EventEmitter } from 'node:events';
import { privateKey } from '../host/wrap';

/** `process`, or a `ChildProcess`. */
export interface Endpoint extends EventEmitter {
  connected: boolean;
  channel?: object | null;
  _handleQueue?: { message: unknown }[] | null;
}

/** The native end of a channel. */
export interface Pipe {
  writeQueueSize?: number;
  bytesRead?: number;
  bytesWritten?: number;
  onread?: unknown;
}

export function pipeOf(endpoint: Endpoint): Pipe | undefined {
  const key = privateKey(endpoint, 'kChannelHandle');
  return (key && (Reflect.get(endpoint, key) as Pipe | null)) ?? undefined;
}
