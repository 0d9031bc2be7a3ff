import { type Fields, clientAddress, describeHandle, isObject, nativeHandle } from '@ipc-trace/ipc-logger';

/** One message at one end of a channel. */
export interface Crossing {
  message: unknown;
  isSent: boolean;
  micros: number;
  /** Absent on Node's cluster messages, and on messages that never entered the channel. */
  number: number | undefined;
  handle: string | undefined;
  fields: Fields | undefined;
}

export function crossingOf(message: unknown, isSent: boolean, micros: number, number?: number): Crossing {
  return { message, isSent, micros, number, handle: undefined, fields: undefined };
}

/** Must come before a send: that detaches the socket, and soon after its client may have left. */
export function withHandle(crossing: Crossing, handle: unknown): Crossing {
  if (!isObject(handle)) return crossing;
  const native = nativeHandle(handle);
  crossing.handle = describeHandle(handle, native);
  crossing.fields = { addr: clientAddress(native ?? handle) };
  return crossing;
}
