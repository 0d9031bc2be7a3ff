import { at, isObject, isProxy } from '../safe-read';

/** A `turn` answers the peer's open turn with the same id, and is a request if there is none. */
export type CallKind = 'request' | 'reply' | 'error' | 'event' | 'turn';

/** What a decoder says of one message. */
export interface Call {
  kind: CallKind;
  /** A reply may leave it out: it gets its request's name. */
  name?: string;
  /** Pairs a reply with its request on one channel. An event needs none. */
  id?: string | number;
  /** The shape alone proves little: it is a reply only while a request with its id is open. */
  weak?: boolean;
}

export interface Decoder {
  /** The protocol's name, as `ipc-trace calls` shows it. */
  name: string;
  /** If given, only objects with one of these keys reach `decode`. */
  keys?: readonly string[];
  /** Returns undefined for a message of any other protocol. Must not change the message. */
  decode(message: unknown): Call | undefined;
}

export function textAt(message: unknown, ...path: (string | number)[]): string | undefined {
  const value = at(message, ...path);
  return typeof value === 'string' ? value : undefined;
}

export function idAt(message: unknown, ...path: (string | number)[]): string | number | undefined {
  const value = at(message, ...path);
  return typeof value === 'string' || typeof value === 'number' ? value : undefined;
}

export function isListAt(message: unknown, key: string): boolean {
  const value = at(message, key);
  return !isProxy(value) && Array.isArray(value);
}

/** A property path such as `["cart", "add"]`, as `cart.add`. */
export function pathAt(message: unknown, key: string): string {
  const steps: (string | number)[] = [];
  for (
    let step = idAt(message, key, 0);
    step !== undefined && steps.length < 8;
    step = idAt(message, key, steps.length)
  ) {
    steps.push(step);
  }
  return steps.join('.');
}

export function hasOnly(message: unknown, keys: readonly string[]): boolean {
  return isObject(message) && Object.keys(message).every((key) => keys.includes(key));
}

/** A request, or an event if there is no id to answer to. */
export function requestOrEvent(name: string | undefined, id: string | number | undefined): Call | undefined {
  return name === undefined ? undefined : { kind: id === undefined ? 'event' : 'request', name, id };
}

export function answer(id: string | number | undefined, hasFailed: unknown, weak = false): Call | undefined {
  return id === undefined ? undefined : { kind: hasFailed ? 'error' : 'reply', id, weak };
}
