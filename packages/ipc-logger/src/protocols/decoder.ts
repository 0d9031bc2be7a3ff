import { at, isProxy } from '../safe-read';

/**
 * The role of a message in a call. A `turn` is a reply if the peer has an open turn with that id, and a request
 * otherwise.
 */
export type CallKind = 'request' | 'reply' | 'error' | 'event' | 'turn';

/** What a decoder returns for one message. */
export interface Call {
  kind: CallKind;
  /** A reply may leave it out, and then gets its request's name. */
  name?: string;
  /** Pairs a reply with its request on one channel. An event needs none. */
  id?: string | number;
  /** The shape is ambiguous, so the message counts as a reply only while a request with its id is open. */
  weak?: boolean;
}

/** Recognizes the messages of one protocol. Register it with `defineProtocol`. */
export interface Decoder {
  /** The protocol's name, as `ipc-trace calls` shows it. */
  name: string;
  /** If given, only objects with one of these keys reach `decode`. */
  keys?: readonly string[];
  /** Returns undefined for a message of any other protocol. Must not change the message. */
  decode(message: unknown): Call | undefined;
}

/** An object whose own fields can be read directly. Nested values must be read with `at`. */
export type Envelope = Readonly<Record<string | number, unknown>>;

/** A call with the further fields that built-in decoders may set. */
export interface BuiltInCall extends Call {
  /** It has no id: a reply answers the oldest request that is open. */
  isInOrder?: boolean;
  /** What the call is about, for a protocol whose calls all have the same action. */
  subject?: string;
}

/** A decoder that ships with the package. */
export interface BuiltIn extends Decoder {
  decode(message: Envelope): BuiltInCall | undefined;
}

type Path = (string | number)[];

function valueAt(field: unknown, path: Path): unknown {
  return path.length === 0 ? field : at(field, ...path);
}

export function textAt(message: Envelope, key: string | number, ...path: Path): string | undefined {
  const value = valueAt(message[key], path);
  return typeof value === 'string' ? value : undefined;
}

export function idAt(message: Envelope, key: string, ...path: Path): string | number | undefined {
  const value = valueAt(message[key], path);
  return typeof value === 'string' || typeof value === 'number' ? value : undefined;
}

export function isListAt(message: Envelope, key: string | number, ...path: Path): boolean {
  const value = valueAt(message[key], path);
  return !isProxy(value) && Array.isArray(value);
}

/** A property path such as `["cart", "add"]`, as `cart.add`. */
export function pathAt(message: Envelope, key: string): string {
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

export function hasOnly(message: Envelope, keys: readonly string[]): boolean {
  for (const key in message) if (!keys.includes(key)) return false;
  return true;
}

/** A request, or an event if the message has no id. */
export function requestOrEvent(name: string | undefined, id: string | number | undefined): Call | undefined {
  return name === undefined ? undefined : { kind: id === undefined ? 'event' : 'request', name, id };
}

export function answer(id: string | number | undefined, hasFailed: unknown, weak = false): Call | undefined {
  return id === undefined ? undefined : { kind: hasFailed ? 'error' : 'reply', id, weak };
}
