// The safe serializer: one pass that writes JSON and stops when its budget is spent. Each step takes the text so far
// and returns it extended. No application code runs.
import { types } from './builtin';
import { debugError } from './debug';
import {
  AFTER_VALUE,
  AT_START,
  IN_STRING,
  type Key,
  type TextByState,
  type WriteState,
  keyFor,
  refreshKeys,
} from './keys';
import { type Bytes, bytesOf, intrinsic, labelOf } from './labels';
import { className, hasGetter, inheritedValue, isPlain, isProxy, ownValue, plainCopy } from './safe-read';
import { isCardNumber } from './secrets/card-numbers';
import { commandsOf, isSecretElement, takesSecrets } from './secrets/in-context';
import { REDACTED, maskKnownSecrets } from './secrets/in-text';
import { isKnownNumber } from './secrets/known-values';
import { isHarmless } from './secrets/names';
import { type Surroundings, isSecretProperty } from './secrets/properties';
import { cut, stringText } from './text';

const MAX_DATA = 1024;
/** Each property needs at least four characters. */
const MAX_PROPERTIES = MAX_DATA / 4;
const MAX_SHAPED_ELEMENTS = 8;
const MARKER_SEARCH_LENGTH = 4096;
const MARKED_LINE_MIN_LENGTH = 48;
const LARGEST_SHOWN_BIGINT = 2n ** 512n;
const SMALLEST_CARD_NUMBER = 1e14;
const LONG_NUMBER = /^\d{13,19}$/;
const NO_COMMANDS: string[] = [];
const OBJECT_END: TextByState = ['{}', '}', '"}'];

/** A serialized payload, with what the serializer noticed in it. */
export interface Serialized {
  text: string;
  /** The payload has a Map, a Set or an Error, which JSON would empty. */
  hasNonJson: boolean;
  /** The payload has the marker of a trace line, in a string or a Buffer. */
  hasMarker: boolean;
}

/** Keys of the top level that only route the message: they are left out, or shown as they are. */
export type Routing = ReadonlyMap<string, 'omit' | 'show'>;

interface Walk extends Serialized, Surroundings {
  isShape: boolean;
  marker: string | undefined;
}

/** With `isShape`, it writes types and sizes instead of values. */
export function serialize(
  value: unknown,
  action: string,
  routing?: Routing,
  isShape = false,
  marker?: string,
): Serialized {
  const walk: Walk = {
    text: '',
    hasNonJson: false,
    hasMarker: false,
    ancestors: [],
    isShape,
    marker,
    action,
    parentKey: '',
  };
  refreshKeys();
  try {
    if (routing) walk.ancestors.push(value as object);
    const text = routing
      ? addProperties(walk, '', plainOf(value as object, routing.size), AT_START, routing)
      : addValue(walk, '', value);
    walk.text = cut(text, MAX_DATA);
  } catch (error) {
    debugError(error);
    // A stack that is nearly full, or a module namespace that is still loading.
    walk.text = '"<unreadable>"';
  }
  return walk;
}

function plainOf(object: object, extraKeys = 0): object {
  return isPlain(object) ? object : plainCopy(object, MAX_PROPERTIES + extraKeys);
}

export function holdsMarker(text: string, marker: string | undefined): boolean {
  return (
    text.length >= MARKED_LINE_MIN_LENGTH &&
    marker !== undefined &&
    text.slice(0, MARKER_SEARCH_LENGTH).includes(marker)
  );
}

function insideOf(walk: Walk, text: string, key?: Key): string {
  if (holdsMarker(text, walk.marker)) walk.hasMarker = true;
  if (text === REDACTED || text === '<Getter>') return text;
  if (walk.isShape) return `<string len=${text.length}>`;
  return key?.isId && LONG_NUMBER.test(text) ? maskKnownSecrets(text) : stringText(text);
}

function isSecretNumber(value: number, key: Key | undefined): boolean {
  return isKnownNumber(value) || (value >= SMALLEST_CARD_NUMBER && !key?.isId && isCardNumber(String(value)));
}

function addValue(walk: Walk, out: string, value: unknown, key?: Key): string {
  if (typeof value === 'object' && value !== null) return addObject(walk, out, value, key);
  if (typeof value === 'string') return out + '"' + insideOf(walk, value) + '"';
  if (value === null || value === undefined) return out + 'null';
  if (walk.isShape) return `${out}"<${typeof value}>"`;
  if (typeof value === 'number') return out + (isSecretNumber(value, key) ? `"${REDACTED}"` : value);
  if (typeof value === 'boolean') return out + (value ? 'true' : 'false');
  if (typeof value !== 'bigint') return out + (typeof value === 'function' ? '"<Function>"' : '"<Symbol>"');
  const isShown = value < LARGEST_SHOWN_BIGINT && value > -LARGEST_SHOWN_BIGINT;
  return out + (isShown ? `"${stringText(String(value))}n"` : '"<BigInt>"');
}

function addObject(walk: Walk, out: string, object: object, key: Key | undefined): string {
  if (isProxy(object)) return out + '"<Proxy>"';
  const { ancestors } = walk;
  for (let depth = 0; depth < ancestors.length; depth++) if (ancestors[depth] === object) return out + '"<Circular>"';
  const { parentKey } = walk;
  if (key) walk.parentKey = key.name;
  ancestors.push(object);
  const text = !isPlain(object)
    ? addSpecial(walk, out, object)
    : Array.isArray(object)
      ? addElements(walk, out, object, key?.lists)
      : addProperties(walk, out, object, AT_START, undefined);
  ancestors.pop();
  walk.parentKey = parentKey;
  return text;
}

function addElements(walk: Walk, out: string, array: unknown[], lists?: Key['lists']): string {
  const commands = lists === 'arguments' ? commandsOf(walk.ancestors.at(-2)) : NO_COMMANDS;
  const isAllSecret = commands.some(takesSecrets);
  let previous: unknown;
  out += '[';
  for (let index = 0; index < array.length && out.length <= MAX_DATA; index++) {
    if (walk.isShape && index === MAX_SHAPED_ELEMENTS) return `${out},"<Array len=${array.length}>"]`;
    const value = !Object.hasOwn(array, index) ? null : hasGetter(array, index) ? '<Getter>' : array[index];
    const isField = lists === 'field-names' && typeof value === 'string' && /^[a-z][a-zA-Z_.]{0,30}$/.test(value);
    const isSecret = isAllSecret
      ? typeof value === 'string'
      : !isField && isSecretElement(array, index, value, previous, commands);
    previous = value;
    out = addValue(walk, index > 0 ? out + ',' : out, isSecret ? REDACTED : value);
  }
  return out + ']';
}

/** `object` is plain. V8 copies no list for `for in`, and within it has nothing to do for this `hasOwnProperty`. */
function addProperties(
  walk: Walk,
  out: string,
  object: object,
  state: WriteState,
  routing: Routing | undefined,
): string {
  const { isShape } = walk;
  for (const name in object) {
    if (out.length > MAX_DATA) break;
    const route = routing?.get(name);
    if (!Object.prototype.hasOwnProperty.call(object, name) || route === 'omit') continue;
    let value: unknown = hasGetter(object, name) ? '<Getter>' : object[name as keyof object];
    if (value === undefined) continue;
    const bytes = state === AT_START && name === 'type' && value === 'Buffer' ? bytesOf(object) : undefined;
    if (bytes && Object.keys(object).filter((other) => !routing?.has(other)).length === 2)
      return addBytes(walk, out, bytes);
    const key = keyFor(name);
    const mayBeSecret = key.secrecy !== 'none' || key.isPairValue || key.isContent || key.isKeyPart;
    if (mayBeSecret && route === undefined && isSecretProperty(walk, key, value)) value = REDACTED;
    walk.isShape = isShape && !key.isShown;
    if (typeof value === 'string') {
      out = out + key.beforeString[state] + insideOf(walk, value, key);
      state = IN_STRING;
    } else {
      out = addValue(walk, out + key.beforeValue[state], value, key);
      state = AFTER_VALUE;
    }
  }
  walk.isShape = isShape;
  return out + OBJECT_END[state];
}

function addSpecial(walk: Walk, out: string, object: object): string {
  if (types.isTypedArray(object)) return addBytes(walk, out, bytesOf(object) as Bytes);
  const label = walk.isShape && types.isDate(object) ? '<Date>' : labelOf(object);
  if (label !== undefined) return `${out}"${label}"`;
  if (types.isMap(object) || types.isSet(object)) return addCollection(walk, out, object);
  if (Array.isArray(object)) return addElements(walk, out, object);
  if (!types.isNativeError(object)) return addProperties(walk, out, plainOf(object), AT_START, undefined);
  walk.hasNonJson = true;
  const message = inheritedValue(object, 'message');
  const opening = `{"<${className(object)}>":"${typeof message === 'string' ? insideOf(walk, message) : ''}"`;
  return addProperties(walk, out + opening, plainOf(object), AFTER_VALUE, undefined);
}

function addBytes(walk: Walk, out: string, { type, length, values }: Bytes): string {
  // A sink may ship its lines as bytes. Text has no control byte, so binary data ends the search at once.
  let text = '';
  for (let index = 0; walk.marker !== undefined && index < Math.min(length, MARKER_SEARCH_LENGTH / 2); index++) {
    const byte = ownValue(values, index);
    if (typeof byte !== 'number' || byte < 9) break;
    text += String.fromCharCode(byte);
  }
  if (holdsMarker(text, walk.marker)) walk.hasMarker = true;
  return `${out}"<${type} len=${length}>"`;
}

function addCollection(walk: Walk, out: string, collection: object): string {
  const isMap = types.isMap(collection);
  const items: Iterable<unknown> = isMap
    ? Map.prototype.entries.call(collection)
    : Set.prototype.values.call(collection);
  walk.hasNonJson = true;
  out += `{"<${isMap ? 'Map' : 'Set'} size=${intrinsic(isMap ? Map.prototype : Set.prototype, 'size', collection)}>":[`;
  let separator = '';
  for (const item of items) {
    if (out.length > MAX_DATA) break;
    const [name, value] = isMap ? (item as unknown[]) : [];
    const isHidden = typeof name === 'string' && !isHarmless(keyFor(name).secrecy, value);
    out = addValue(walk, out + separator, isHidden ? [name, REDACTED] : item);
    separator = ',';
  }
  return out + ']}';
}
