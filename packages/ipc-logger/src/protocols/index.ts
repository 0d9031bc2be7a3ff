// Picks the decoder for a message. It runs for every message, so most are ruled out by their keys alone.
import { parseJson } from '../builtin';
import { debugError } from '../debug';
import { isObject, readable } from '../safe-read';
import { BUILT_IN } from './built-in';
import { clusterMessages } from './cluster-messages';
import { clusterToWinston } from './cluster-to-winston';
import type { BuiltIn, BuiltInCall, Call, CallKind, Decoder } from './decoder';
import { eggSchedule } from './egg-schedule';
import { jestWorker } from './jest-worker';

export type { Call, CallKind, Decoder };

/** A decoded call, with the name of its protocol. */
export interface Decoded extends BuiltInCall {
  protocol: string;
}

const MAX_PARSED_STRING = 64 * 1024;
const KINDS: readonly unknown[] = ['request', 'reply', 'error', 'event', 'turn'] satisfies CallKind[];

const byKey = new Map<string, BuiltIn[]>();
for (const decoder of BUILT_IN) {
  for (const key of decoder.keys ?? []) byKey.set(key, [...(byKey.get(key) ?? []), decoder]);
}
let custom: Decoder[] = [];

/**
 * Adds a decoder for your own message envelope, which is tried before the built-in ones. Call it in every process that
 * sends or receives that envelope. Returns a function that removes the decoder.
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

function decodedAs(protocol: string, call: BuiltInCall | undefined): Decoded | undefined {
  if (call === undefined) return undefined;
  const { kind, name, id, weak, isInOrder, subject } = call;
  if (id === undefined && kind !== 'event' && !isInOrder) return undefined;
  return { protocol, kind, name: name || undefined, id, weak, isInOrder, subject };
}

/** The application's decoder may return anything, or throw. */
function askCustom(decoder: Decoder, message: string | object): Decoded | undefined {
  try {
    const { keys } = decoder;
    if (Array.isArray(keys) && !(isObject(message) && keys.some((key) => Object.hasOwn(message, key))))
      return undefined;
    const call = decoder.decode(message);
    // An async decoder that throws would end the process with an unhandled rejection.
    if (call instanceof Promise) call.catch(debugError);
    if (!call || !KINDS.includes(call.kind)) return undefined;
    const { kind, name, id, weak } = call;
    const hasId = typeof id === 'string' || typeof id === 'number';
    return decodedAs(decoder.name, {
      kind,
      name: typeof name === 'string' ? name : '',
      id: hasId ? id : undefined,
      weak,
    });
  } catch (error) {
    debugError(error);
    return undefined;
  }
}

export function decodeCustom(message: string | object): Decoded | undefined {
  for (let index = 0; index < custom.length; index++) {
    const call = askCustom(custom[index] as Decoder, message);
    if (call) return call;
  }
  return undefined;
}

function ask(decoder: BuiltIn, message: object, isParsed: boolean): Decoded | undefined {
  return decodedAs(decoder.name, decoder.decode(readable(message, isParsed)));
}

/** `message` is plain. With `isParsed` it is known to have no getter. */
export function decodeBuiltIn(message: object, isParsed: boolean): Decoded | undefined {
  // The other keys of a log record are the user's, and may look like anything.
  if ('WorkerProcessLogMessage' in message) return ask(clusterToWinston, message, isParsed);
  if ('action' in message) return undefined;
  if (Array.isArray(message)) return message.length <= 5 ? ask(jestWorker, message, isParsed) : undefined;
  let weakMatch: Decoded | undefined;
  for (const key in message) {
    const decoders = byKey.get(key);
    if (decoders === undefined) continue;
    const envelope = readable(message, isParsed);
    for (const decoder of decoders) {
      const call = decodedAs(decoder.name, decoder.decode(envelope));
      if (call && !call.weak) return call;
      weakMatch ??= call;
    }
  }
  return weakMatch;
}

export function decodeSchedule(message: object, isParsed: boolean): Decoded | undefined {
  return ask(eggSchedule, message, isParsed);
}

/** For a message whose action no other rule has found. */
export function decodeKeyless(message: object, isParsed: boolean): Decoded | undefined {
  return Array.isArray(message) ? undefined : ask(clusterMessages, message, isParsed);
}

/** The object in a message that was sent as a JSON string. */
export function parseJsonEnvelope(text: string): object | 'too-long' | undefined {
  if (text.charCodeAt(0) !== 0x7b) return undefined;
  if (text.length > MAX_PARSED_STRING) return 'too-long';
  try {
    return parseJson(text) as object;
  } catch {
    return undefined;
  }
}
