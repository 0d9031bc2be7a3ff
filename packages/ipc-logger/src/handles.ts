import type * as Net from 'node:net';
import { builtin } from './builtin';
import { className, inheritedValue, isObject, isProxy, ownValue } from './safe-read';

interface NativeHandle {
  fd?: number;
}

let net: typeof Net | undefined;

export function socketKind(object: object): 'Socket' | 'Server' | undefined {
  // Loaded late: a process without a channel should not pay for it at preload.
  net ??= builtin('node:net');
  for (let link: object | null = object; link !== null && !isProxy(link);) {
    link = Object.getPrototypeOf(link);
    if (link === net.Socket.prototype) return 'Socket';
    if (link === net.Server.prototype) return 'Server';
  }
  return undefined;
}

/** A socket's native handle, or undefined if the socket is closed. Any other object is returned as it is. */
export function nativeHandle(handle: object): NativeHandle | undefined {
  // `_handle` is an accessor of Node's own in some versions.
  return socketKind(handle) === 'Socket'
    ? ((handle as { _handle?: NativeHandle | null })._handle ?? undefined)
    : handle;
}

export function describeHandle(handle: unknown, native?: NativeHandle): string {
  if (!isObject(handle)) return `<${typeof handle}>`;
  if (isProxy(handle)) return '<Proxy>';
  const kind = socketKind(handle);
  if (kind === 'Server') return '<Server>';
  if (kind === undefined) {
    const isUdp =
      typeof inheritedValue(handle, 'addMembership') === 'function' && ownValue(handle, 'type') !== undefined;
    return isUdp ? '<UDP>' : `<${className(handle)}>`;
  }
  const fd = (native ?? nativeHandle(handle))?.fd;
  return typeof fd === 'number' && fd >= 0 ? `<Socket fd=${fd}>` : '<Socket>';
}

/** Asks the native handle, because `socket.remoteAddress` would leave a cache on the application's socket. */
export function clientAddress(native: object): string | undefined {
  const peer: { address?: string } = {};
  const ask = inheritedValue(native, 'getpeername');
  if (typeof ask === 'function') ask.call(native, peer);
  return peer.address;
}
