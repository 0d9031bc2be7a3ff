// What the serializer needs to know of a property's name, worked out once.
import { isSecretName, redactionGeneration } from './redact';
import { MAX_STRING, flat, stringText } from './text';

const MAX_CACHED_KEYS = 2000;
const MAX_CACHED_KEY_LENGTH = 64;
const GUESSED_KEYS = 64;

/** Where an object's text has got to. A string's closing quote waits for what follows: fewer pieces join faster. */
export const AT_START = 0;
export const AFTER_VALUE = 1;
export const IN_STRING = 2;
export type Place = typeof AT_START | typeof AFTER_VALUE | typeof IN_STRING;
export type ByPlace = readonly [atStart: string, afterValue: string, inString: string];

export interface Key {
  name: string;
  /** All up to the value, such as `,"name":`. */
  beforeValue: ByPlace;
  /** The same with a string's opening quote. */
  beforeString: ByPlace;
  isSecret: boolean;
  /** `key` is innocent, except in TLS options such as the `https` of Egg's `egg-ready`. */
  isSecretInTls: boolean;
}

const keys = new Map<string, Key>();
/** The keys of the last payload, in order. The next often has the same, and comparing is faster than looking up. */
const guesses = Array<Key | undefined>(GUESSED_KEYS).fill(undefined);
let position = 0;
let generation = redactionGeneration();

export function beginPayload(): void {
  position = 0;
  if (generation === redactionGeneration()) return;
  generation = redactionGeneration();
  keys.clear();
  guesses.fill(undefined);
}

export function nextKey(name: string): Key {
  position = (position + 1) % GUESSED_KEYS;
  const guess = guesses[position];
  if (guess !== undefined && guess.name === name) return guess;
  if (name.length > MAX_CACHED_KEY_LENGTH) return keyOf(name);
  return (guesses[position] = keys.get(name) ?? remember(keyOf(name)));
}

function remember(key: Key): Key {
  if (keys.size >= MAX_CACHED_KEYS) keys.clear();
  keys.set(key.name, key);
  return key;
}

function keyOf(name: string): Key {
  const text = stringText(name);
  const byPlace = (end: string): ByPlace => [flat('{"', text, end), flat(',"', text, end), flat('","', text, end)];
  return {
    name,
    beforeValue: byPlace('":'),
    beforeString: byPlace('":"'),
    isSecret: isSecretName(name.slice(0, MAX_STRING)) || isSecretName(name.slice(-MAX_STRING)),
    isSecretInTls: name === 'key',
  };
}
