// Picks the decoder for a message. It runs for every message, so most are ruled out by their keys alone.
import { isObject } from '../safe-read';
import { BUILT_IN } from './built-in';
import { clusterToWinston } from './cluster-to-winston';
import type { Call, CallKind, Decoder } from './decoder';

export type { Call, CallKind, Decoder };

export interface Decoded extends Call {
  protocol: string;
}

const MAX_PARSED_STRING = 64 * 1024;
const KINDS: readonly unknown[] = ['request', 'reply', 'error', 'event', 'turn'] satisfies CallKind[];

const keyless = BUILT_IN.filter((decoder) => !decoder.keys);
const byKey = new Map<string, Decoder[]>();
for (const decoder of BUILT_IN) {
  for (const key of decoder.keys ?? []) byKey.set(key, [...(byKey.get(key) ?? []), decoder]);
}
let custom: Decoder[] = [];

/**
 * Teaches the tracer an envelope of your own; it is tried before the built-in ones.
 * Call it in every process that sends or receives the envelope. Returns a function that removes it.
 */
export function defineProtocol(decoder: Decoder): () => void {
  if (
    typeof decoder?.decode !== 'function' ||
    typeof decoder.name !== 'string' ||
    !/^[\w@/.:-]{1,40}$/.test(decoder.name)
  ) {
    throw new TypeError(
      'defineProtocol takes { name, decode(message) }, with a name of up to 40 letters, digits or @/.:-_',
    );
  }
  custom = [...custom.filter((other) => other.name !== decoder.name), decoder];
  return () => {
    custom = custom.filter((other) => other !== decoder);
  };
}

function attempt(decoder: Decoder, message: unknown): Decoded | undefined {
  try {
    const call = decoder.decode(message);
    if (!call) return undefined;
    // An async decoder that throws would end the process with an unhandled rejection.
    if (call instanceof Promise) call.catch(() => {});
    const { kind, name, id, weak } = call;
    const hasId = typeof id === 'string' || typeof id === 'number';
    if (!KINDS.includes(kind) || (!hasId && kind !== 'event')) return undefined;
    return {
      protocol: decoder.name,
      kind,
      name: typeof name === 'string' && name ? name : undefined,
      id: hasId ? id : undefined,
      weak,
    };
  } catch {
    return undefined;
  }
}

function firstMatch(decoders: readonly Decoder[], message: unknown): Decoded | undefined {
  for (const decoder of decoders) {
    const call = attempt(decoder, message);
    if (call) return call;
  }
  return undefined;
}

export function hasCustomDecoders(): boolean {
  return custom.length > 0;
}

function decodeCustom(message: string | object): Decoded | undefined {
  const isOffered = ({ keys }: Decoder): boolean =>
    !Array.isArray(keys) || (isObject(message) && keys.some((key) => Object.hasOwn(message, key)));
  return firstMatch(custom.filter(isOffered), message);
}

/** `message` is a string, or an object that is not opaque. */
export function decode(message: string | object): Decoded | undefined {
  const own = hasCustomDecoders() ? decodeCustom(message) : undefined;
  if (own) return own;
  if (typeof message === 'string') return undefined;
  // The other keys of a log record are the user's, and may look like anything.
  if ('WorkerProcessLogMessage' in message) return attempt(clusterToWinston, message);
  return 'action' in message || Array.isArray(message) || ArrayBuffer.isView(message)
    ? undefined
    : decodeByKeys(message);
}

function decodeByKeys(message: object): Decoded | undefined {
  const keys = Object.keys(message);
  let weakMatch: Decoded | undefined;
  for (const key of keys) {
    const decoders = byKey.get(key);
    const call = decoders && firstMatch(decoders, message);
    if (call && !call.weak) return call;
    weakMatch ??= call;
  }
  return weakMatch ?? (keys.length <= 2 ? firstMatch(keyless, message) : undefined);
}

/** The object in a message that was sent as a JSON string. */
export function parseJsonEnvelope(text: string): object | 'too-long' | undefined {
  if (text.charCodeAt(0) !== 0x7b) return undefined;
  if (text.length > MAX_PARSED_STRING) return 'too-long';
  try {
    return JSON.parse(text) as object;
  } catch {
    return undefined;
  }
}
