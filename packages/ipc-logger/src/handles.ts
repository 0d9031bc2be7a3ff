import type * as Net from 'node:net';
import { className, inheritedValue, isObject, isProxy, ownValue } from './safe-read';

interface NativeHandle {
  fd?: number;
}

let net: typeof Net | undefined;

function inherits(object: object, prototype: object): boolean {
  for (let link: object | null = object; link !== null && !isProxy(link); link = Object.getPrototypeOf(link)) {
    if (link === prototype) return true;
  }
  return false;
}

export function socketKind(object: object): 'Socket' | 'Server' | undefined {
  // Loaded late: a process without a channel should not pay for it at preload.
  net ??= process.getBuiltinModule('node:net');
  if (inherits(object, net.Socket.prototype)) return 'Socket';
  return inherits(object, net.Server.prototype) ? 'Server' : undefined;
}

/** What is behind a socket. Sending the socket detaches it, so a hook takes it first. */
export function nativeHandle(handle: unknown): NativeHandle | undefined {
  if (!isObject(handle) || socketKind(handle) !== 'Socket') return undefined;
  // `_handle` is an accessor of Node's own in some versions.
  return (handle as { _handle?: NativeHandle | null })._handle ?? undefined;
}

export function describeHandle(handle: unknown, native: NativeHandle | undefined = nativeHandle(handle)): string {
  if (!isObject(handle)) return `<${typeof handle}>`;
  if (isProxy(handle)) return '<Proxy>';
  const kind = socketKind(handle);
  if (kind === 'Server') return '<Server>';
  if (kind === undefined) {
    const isUdp =
      typeof inheritedValue(handle, 'addMembership') === 'function' && ownValue(handle, 'type') !== undefined;
    return isUdp ? '<UDP>' : `<${className(handle)}>`;
  }
  const fd = native?.fd;
  return typeof fd === 'number' && fd >= 0 ? `<Socket fd=${fd}>` : '<Socket>';
}

/** Asks the native handle, because `socket.remoteAddress` would leave a cache on the application's socket. */
export function clientAddress(native: object): string | undefined {
  const peer: { address?: string } = {};
  const ask = inheritedValue(native, 'getpeername');
  if (typeof ask === 'function') ask.call(native, peer);
  return peer.address;
}
