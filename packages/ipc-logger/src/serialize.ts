// The safe replacer: one pass that writes JSON and stops when its budget is spent.
import { types } from 'node:util';
import { describeHandle, socketKind } from './handles';
import { REDACTED, isSecretName, redactionGeneration } from './redact';
import { className, inheritedValue, isOpaque, isProxy, ownValue, ownerOf } from './safe-read';
import { MAX_STRING, cut, detached, stringText } from './text';

export const MAX_DATA = 1024;
const MAX_CACHED_KEYS = 2000;
const MAX_CACHED_KEY_LENGTH = 64;
const MARKER_SEARCH_LENGTH = 4096;
const MARKED_LINE_MIN_LENGTH = 48;
const LARGEST_SHOWN_BIGINT = 2n ** 512n;
const MASK = `"${REDACTED}"`;
// Header lists and argument lists put a secret's name just before it.
const NAME_IN_LIST =
  /^-{0,2}(?:(?:proxy-)?authorization|(?:set-)?cookie|password|(?:x-)?api-?key|(?:x-\w+-)?token|secret)$/i;

interface Key {
  first: string;
  later: string;
  secret: boolean;
}

const typedArrayPrototype: object = Object.getPrototypeOf(Uint8Array.prototype);

/** Calls a built-in getter, which a subclass cannot replace. */
function intrinsic(prototype: object, key: PropertyKey, object: object): string {
  return String(Reflect.get(prototype, key, object));
}

export class Serializer {
  /** The last value held a Map, a Set or an Error, which JSON would empty. */
  sawNonJson = false;
  /** The last value held `marker` in a string or a Buffer. */
  sawMarker = false;
  marker: string | undefined;

  #out = '';
  #ancestors: object[] = [];
  #keys = new Map<string, Key>();
  #generation = redactionGeneration();

  /** `omit` names top-level keys to leave out. */
  serialize(value: unknown, omit?: ReadonlySet<string>): string {
    if (this.#generation !== redactionGeneration()) {
      this.#generation = redactionGeneration();
      this.#keys.clear();
    }
    this.#out = '';
    this.sawNonJson = this.sawMarker = false;
    try {
      if (omit) this.#properties(value as object, '{', omit);
      else this.#value(value);
    } catch {
      // A stack that is nearly full, or a module namespace that is still loading.
      this.#out += '"<unreadable>"';
      this.#ancestors.length = 0;
    }
    return cut(this.#out, MAX_DATA);
  }

  holdsMarker(text: string): boolean {
    return (
      text.length >= MARKED_LINE_MIN_LENGTH &&
      this.marker !== undefined &&
      text.slice(0, MARKER_SEARCH_LENGTH).includes(this.marker)
    );
  }

  #value(value: unknown): void {
    if (typeof value === 'string') this.#string(value);
    else if (typeof value === 'number' || typeof value === 'boolean') this.#out += value;
    else if (value === null || value === undefined) this.#out += 'null';
    else if (typeof value === 'object') this.#object(value);
    else if (typeof value !== 'bigint') this.#out += typeof value === 'function' ? '"<Function>"' : '"<Symbol>"';
    else this.#out += value < LARGEST_SHOWN_BIGINT && value > -LARGEST_SHOWN_BIGINT ? `"${value}n"` : '"<BigInt>"';
  }

  #string(text: string): void {
    this.sawMarker ||= this.holdsMarker(text);
    this.#out += '"' + stringText(text) + '"';
  }

  #object(object: object): void {
    if (isProxy(object)) return this.#label('Proxy');
    if (this.#ancestors.includes(object)) return this.#label('Circular');
    const prototype: unknown = Object.getPrototypeOf(object);
    const isPlain = (prototype === Object.prototype || prototype === Array.prototype) && !('toJSON' in object);
    if (!isPlain && this.#special(object)) return;
    if (Array.isArray(object)) this.#elements(object);
    else this.#properties(object, '{');
  }

  #label(label: string): void {
    this.#out += `"<${label}>"`;
  }

  #elements(array: unknown[]): void {
    this.#ancestors.push(array);
    this.#out += '[';
    let previous: unknown;
    for (let index = 0; index < array.length && this.#out.length <= MAX_DATA; index++) {
      if (index > 0) this.#out += ',';
      const property = Object.getOwnPropertyDescriptor(array, index);
      if (typeof previous === 'string' && previous.length > 4 && previous.length < 24 && NAME_IN_LIST.test(previous))
        this.#out += MASK;
      else if (property?.get) this.#label('Getter');
      else this.#value(property?.value);
      previous = property?.value;
    }
    this.#out += ']';
    this.#ancestors.pop();
  }

  #properties(object: object, opening: string, omit?: ReadonlySet<string>): void {
    const names = Object.keys(object);
    if (names[0] === 'type' && names.length === 2 && this.#jsonBuffer(object)) return;
    this.#ancestors.push(object);
    this.#out += opening;
    let isFirst = opening === '{';
    for (const name of names) {
      if (this.#out.length > MAX_DATA) break;
      const property = Object.getOwnPropertyDescriptor(object, name) as PropertyDescriptor;
      const value: unknown = property.value;
      if ((value === undefined && !property.get) || omit?.has(name)) continue;
      const key = this.#keys.get(name) ?? this.#newKey(name);
      this.#out += isFirst ? key.first : key.later;
      isFirst = false;
      if (key.secret || (name === 'key' && this.#holdsTlsOptions(object))) this.#out += MASK;
      else if (value === undefined) this.#label('Getter');
      else this.#value(value);
    }
    this.#out += '}';
    this.#ancestors.pop();
  }

  #newKey(name: string): Key {
    const first = `"${stringText(name)}":`;
    const key = {
      first,
      later: `,${first}`,
      secret: isSecretName(name.slice(0, MAX_STRING)) || isSecretName(name.slice(-MAX_STRING)),
    };
    if (name.length <= MAX_CACHED_KEY_LENGTH) {
      if (this.#keys.size >= MAX_CACHED_KEYS) this.#keys.clear();
      this.#keys.set(detached(name), key);
    }
    return key;
  }

  /** `key` is innocent, except in TLS options such as the `https` of Egg's `egg-ready`. */
  #holdsTlsOptions(object: object): boolean {
    const parent = this.#ancestors.at(-2);
    if (Object.hasOwn(object, 'cert') || Object.hasOwn(object, 'passphrase')) return true;
    return parent !== undefined && ['https', 'tls', 'ssl'].some((name) => ownValue(parent, name) === object);
  }

  /** A Buffer that has crossed a JSON channel: its bytes are no more fit for the log than before. */
  #jsonBuffer(object: object): boolean {
    const bytes = ownValue(object, 'data');
    if (ownValue(object, 'type') !== 'Buffer' || isProxy(bytes) || !Array.isArray(bytes)) return false;
    this.#bytes('Buffer', bytes.length, (index) => ownValue(bytes, index));
    return true;
  }

  #bytes(label: string, length: number, byteAt: (index: number) => unknown): void {
    this.#label(`${label} len=${length}`);
    if (this.marker === undefined || length < MARKED_LINE_MIN_LENGTH) return;
    // A sink may ship its lines as bytes. Text has no control byte, so binary data ends the search at once.
    let text = '';
    for (let index = 0; index < Math.min(length, MARKER_SEARCH_LENGTH / 2); index++) {
      const byte = byteAt(index);
      if (typeof byte !== 'number' || byte < 9) break;
      text += String.fromCharCode(byte);
    }
    this.sawMarker ||= text.includes(this.marker);
  }

  /** Writes an object that is no plain one. False leaves it to be written by its properties. */
  #special(object: object): boolean {
    if (types.isTypedArray(object)) {
      const type =
        className(object) === 'Buffer' ? 'Buffer' : intrinsic(typedArrayPrototype, Symbol.toStringTag, object);
      this.#bytes(type, Number(intrinsic(typedArrayPrototype, 'length', object)), (index) => object[index]);
    } else if (types.isArrayBuffer(object)) {
      this.#label(`ArrayBuffer len=${intrinsic(ArrayBuffer.prototype, 'byteLength', object)}`);
    } else if (types.isDate(object) && ownerOf(object, 'toJSON') === ownerOf(object, 'getTime')) {
      const time = Date.prototype.getTime.call(object);
      this.#out += Number.isNaN(time) ? 'null' : `"${new Date(time).toISOString()}"`;
    } else if (socketKind(object)) {
      this.#out += `"${describeHandle(object)}"`;
    } else if (isOpaque(object)) {
      this.#label(`${className(object)} toJSON`);
    } else if (types.isMap(object)) {
      this.#collection(
        object,
        `Map size=${intrinsic(Map.prototype, 'size', object)}`,
        Map.prototype.entries.call(object),
        true,
      );
    } else if (types.isSet(object)) {
      this.#collection(
        object,
        `Set size=${intrinsic(Set.prototype, 'size', object)}`,
        Set.prototype.values.call(object),
        false,
      );
    } else if (types.isNativeError(object)) {
      this.#error(object);
    } else if (
      types.isBoxedPrimitive(object) ||
      types.isRegExp(object) ||
      types.isPromise(object) ||
      types.isDataView(object) ||
      object instanceof MessagePort
    ) {
      this.#label(className(object));
    } else {
      return false;
    }
    return true;
  }

  #collection(collection: object, label: string, items: Iterable<unknown>, hasKeys: boolean): void {
    this.sawNonJson = true;
    this.#ancestors.push(collection);
    this.#out += `{"<${label}>":[`;
    let separator = '';
    for (const item of items) {
      if (this.#out.length > MAX_DATA) break;
      this.#out += separator;
      separator = ',';
      const key = hasKeys ? (item as unknown[])[0] : undefined;
      this.#value(
        typeof key === 'string' && (this.#keys.get(key) ?? this.#newKey(key)).secret ? [key, REDACTED] : item,
      );
    }
    this.#out += ']}';
    this.#ancestors.pop();
  }

  #error(error: object): void {
    this.sawNonJson = true;
    const message = inheritedValue(error, 'message');
    this.#properties(error, `{"<${className(error)}>":"${typeof message === 'string' ? stringText(message) : ''}"`);
  }
}
