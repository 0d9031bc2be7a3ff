// Caches what the serializer needs to know about each property name.
import { refreshSecrets } from './secrets/environment';
import { secretGeneration } from './secrets/known-values';
import { isIdName, isShownName, patternGeneration, secrecyOf } from './secrets/names';
import type { PropertyName } from './secrets/properties';
import { ARGUMENT_LISTS, FIELD_LISTS, JWK_PRIVATE, PAIR_VALUES, WRAPPER_CONTENTS } from './secrets/rules';
import { MAX_STRING, flat, stringText } from './text';

const MAX_CACHED_KEYS = 2000;
const MAX_CACHED_KEY_LENGTH = 64;

/**
 * The states of an object's text. A string's closing quote is written with the next piece, since fewer pieces join
 * faster.
 */
export const AT_START = 0;
export const AFTER_VALUE = 1;
export const IN_STRING = 2;
/** What the serializer wrote last in the current object: nothing, a value, or a string without its closing quote. */
export type WriteState = typeof AT_START | typeof AFTER_VALUE | typeof IN_STRING;
/** One text for each of those states. */
export type TextByState = readonly [atStart: string, afterValue: string, inString: string];

/** A property name, with its preformatted text and what the masking rules say about it. */
export interface Key extends PropertyName {
  /** The text up to the value, such as `,"name":`. */
  beforeValue: TextByState;
  /** The same with a string's opening quote. */
  beforeString: TextByState;
  /** The property holds the secret if its object is a secret wrapper. */
  isContent: boolean;
  /** A long number under this name is an id, and not a card number. */
  isId: boolean;
  /** What a list under it holds. */
  lists: 'field-names' | 'arguments' | undefined;
  /** A shape shows its value. */
  isShown: boolean;
}

const keys = new Map<string, Key>();
let generation = patternGeneration();

/** Clears the cache if new patterns or new secrets have made it stale. */
export function refreshKeys(): void {
  refreshSecrets();
  if (generation === patternGeneration() + secretGeneration()) return;
  generation = patternGeneration() + secretGeneration();
  keys.clear();
}

export function keyFor(name: string): Key {
  return keys.get(name) ?? (name.length > MAX_CACHED_KEY_LENGTH ? keyOf(name) : remember(keyOf(name)));
}

function remember(key: Key): Key {
  if (keys.size >= MAX_CACHED_KEYS) keys.clear();
  keys.set(key.name, key);
  return key;
}

function keyOf(name: string): Key {
  const text = stringText(name);
  const short = name.length > MAX_STRING * 2 ? `${name.slice(0, MAX_STRING)} ${name.slice(-MAX_STRING)}` : name;
  const lower = short.toLowerCase();
  const textByState = (end: string): TextByState => [
    flat('{"', text, end),
    flat(',"', text, end),
    flat('","', text, end),
  ];
  return {
    name,
    beforeValue: textByState('":'),
    beforeString: textByState('":"'),
    secrecy: secrecyOf(short),
    isPairValue: PAIR_VALUES.includes(lower) || /values?$/.test(lower),
    isContent: WRAPPER_CONTENTS.includes(lower),
    isKeyPart: JWK_PRIVATE.includes(name),
    isId: secrecyOf(short) === 'none' && isIdName(short),
    lists: FIELD_LISTS.includes(lower) ? 'field-names' : ARGUMENT_LISTS.includes(lower) ? 'arguments' : undefined,
    isShown: isShownName(short),
  };
}
