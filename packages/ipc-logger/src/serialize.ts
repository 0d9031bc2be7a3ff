// The safe replacer: one pass that writes JSON and stops when its budget is spent.
// Each step takes the text so far and returns it longer. No code of the application runs, so no walk interrupts another.
import { types } from 'node:util';
import { AFTER_VALUE, AT_START, type ByPlace, IN_STRING, type Place, beginPayload, nextKey } from './keys';
import { type Bytes, bytesOf, intrinsic, labelOf } from './labels';
import { REDACTED } from './redact';
import { className, hasGetter, inheritedValue, isPlain, isProxy, ownValue, plainCopy } from './safe-read';
import { cut, stringText } from './text';

const MAX_DATA = 1024;
/** Each takes at least four characters. */
const MAX_PROPERTIES = MAX_DATA / 4;
const MARKER_SEARCH_LENGTH = 4096;
const MARKED_LINE_MIN_LENGTH = 48;
const LARGEST_SHOWN_BIGINT = 2n ** 512n;
// Header lists and argument lists put a secret's name just before it.
const NAME_IN_LIST =
  /^-{0,2}(?:(?:proxy-)?authorization|(?:set-)?cookie|password|(?:x-)?api-?key|(?:x-\w+-)?token|secret)$/i;
const OBJECT_END: ByPlace = ['{}', '}', '"}'];

/** What the last walk came across. */
export const walk = {
  /** A Map, a Set or an Error, which JSON would empty. */
  sawNonJson: false,
  /** `marker`, in a string or a Buffer. */
  sawMarker: false,
  marker: undefined as string | undefined,
};

const ancestors: object[] = [];

/** `omit` names top-level keys to leave out. */
export function serialize(value: unknown, omit?: ReadonlySet<string>): string {
  beginPayload();
  walk.sawNonJson = walk.sawMarker = false;
  try {
    if (!omit) return cut(addValue('', value), MAX_DATA);
    const object = value as object;
    ancestors.push(object);
    const plain = isPlain(object) ? object : plainCopy(object, MAX_PROPERTIES + omit.size);
    return cut(addProperties('', plain, AT_START, omit), MAX_DATA);
  } catch {
    // A stack that is nearly full, or a module namespace that is still loading.
    return '"<unreadable>"';
  } finally {
    while (ancestors.length > 0) ancestors.pop();
  }
}

export function holdsMarker(text: string): boolean {
  const { marker } = walk;
  return (
    text.length >= MARKED_LINE_MIN_LENGTH &&
    marker !== undefined &&
    text.slice(0, MARKER_SEARCH_LENGTH).includes(marker)
  );
}

function insideOf(text: string): string {
  if (holdsMarker(text)) walk.sawMarker = true;
  return stringText(text);
}

function addValue(out: string, value: unknown): string {
  if (typeof value === 'object' && value !== null) return addObject(out, value);
  if (typeof value === 'number') return out + value;
  if (typeof value === 'string') return out + '"' + insideOf(value) + '"';
  if (typeof value === 'boolean') return out + (value ? 'true' : 'false');
  if (value === null || value === undefined) return out + 'null';
  if (typeof value !== 'bigint') return out + (typeof value === 'function' ? '"<Function>"' : '"<Symbol>"');
  return out + (value < LARGEST_SHOWN_BIGINT && value > -LARGEST_SHOWN_BIGINT ? `"${value}n"` : '"<BigInt>"');
}

// Calling through a table keeps V8 from inlining the whole walk into each step, which takes it long.
const ADD_CONTENT = [addSpecial, addElements, addProperties] as const;

function addObject(out: string, object: object): string {
  if (isProxy(object)) return out + '"<Proxy>"';
  for (let depth = 0; depth < ancestors.length; depth++) if (ancestors[depth] === object) return out + '"<Circular>"';
  ancestors.push(object);
  const text = ADD_CONTENT[!isPlain(object) ? 0 : Array.isArray(object) ? 1 : 2](out, object);
  ancestors.pop();
  return text;
}

function addElements(out: string, object: object): string {
  const array = object as unknown[];
  let previous: unknown;
  out += '[';
  for (let index = 0; index < array.length && out.length <= MAX_DATA; index++) {
    const value = !Object.hasOwn(array, index) ? null : hasGetter(array, index) ? '<Getter>' : array[index];
    const isSecret = typeof previous === 'string' && previous.length < 24 && NAME_IN_LIST.test(previous);
    out = addValue(index > 0 ? out + ',' : out, isSecret ? REDACTED : value);
    previous = value;
  }
  return out + ']';
}

/** `object` is plain. V8 copies no list for `for in`, and within it has nothing to do for this `hasOwnProperty`. */
function addProperties(out: string, object: object, place: Place = AT_START, omit?: ReadonlySet<string>): string {
  for (const name in object) {
    if (out.length > MAX_DATA) break;
    if (!Object.prototype.hasOwnProperty.call(object, name) || omit?.has(name)) continue;
    let value: unknown = hasGetter(object, name) ? '<Getter>' : object[name as keyof object];
    if (value === undefined) continue;
    const bytes = place === AT_START && name === 'type' && value === 'Buffer' ? bytesOf(object) : undefined;
    if (bytes && Object.keys(object).filter((other) => !omit?.has(other)).length === 2) return addBytes(out, bytes);
    const key = nextKey(name);
    if (key.isSecret || (key.isSecretInTls && isInTlsOptions())) value = REDACTED;
    if (typeof value === 'string') {
      out = out + key.beforeString[place] + insideOf(value);
      place = IN_STRING;
    } else {
      out = addValue(out + key.beforeValue[place], value);
      place = AFTER_VALUE;
    }
  }
  return out + OBJECT_END[place];
}

function isInTlsOptions(): boolean {
  const object = ancestors.at(-1) as object;
  const parent = ancestors.at(-2);
  if (Object.hasOwn(object, 'cert') || Object.hasOwn(object, 'passphrase')) return true;
  return parent !== undefined && ['https', 'tls', 'ssl'].some((name) => ownValue(parent, name) === object);
}

function addSpecial(out: string, object: object): string {
  if (types.isTypedArray(object)) return addBytes(out, bytesOf(object) as Bytes);
  const label = labelOf(object);
  if (label !== undefined) return `${out}"${label}"`;
  if (types.isMap(object) || types.isSet(object)) return addCollection(out, object);
  if (!types.isNativeError(object))
    return Array.isArray(object) ? addElements(out, object) : addProperties(out, plainCopy(object, MAX_PROPERTIES));
  walk.sawNonJson = true;
  const message = inheritedValue(object, 'message');
  const opening = `{"<${className(object)}>":"${typeof message === 'string' ? stringText(message) : ''}"`;
  return addProperties(out + opening, plainCopy(object, MAX_PROPERTIES), AFTER_VALUE);
}

function addBytes(out: string, { type, length, values }: Bytes): string {
  // A sink may ship its lines as bytes. Text has no control byte, so binary data ends the search at once.
  let text = '';
  for (let index = 0; walk.marker !== undefined && index < Math.min(length, MARKER_SEARCH_LENGTH / 2); index++) {
    const byte = ownValue(values, index);
    if (typeof byte !== 'number' || byte < 9) break;
    text += String.fromCharCode(byte);
  }
  if (holdsMarker(text)) walk.sawMarker = true;
  return `${out}"<${type} len=${length}>"`;
}

function addCollection(out: string, collection: object): string {
  const isMap = types.isMap(collection);
  const items: Iterable<unknown> = isMap
    ? Map.prototype.entries.call(collection)
    : Set.prototype.values.call(collection);
  walk.sawNonJson = true;
  out += `{"<${isMap ? 'Map' : 'Set'} size=${intrinsic(isMap ? Map.prototype : Set.prototype, 'size', collection)}>":[`;
  let separator = '';
  for (const item of items) {
    if (out.length > MAX_DATA) break;
    const name = isMap ? (item as unknown[])[0] : undefined;
    out = addValue(out + separator, typeof name === 'string' && nextKey(name).isSecret ? [name, REDACTED] : item);
    separator = ',';
  }
  return out + ']}';
}
