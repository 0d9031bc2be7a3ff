// Short labels for objects whose content does not belong in a log.
import { types } from './builtin';
import { describeHandle, socketKind } from './handles';
import { className, isOpaque, isProxy, ownValue, ownerOf } from './safe-read';

const typedArrayPrototype: object = Object.getPrototypeOf(Uint8Array.prototype);

const { getTime, toISOString } = Date.prototype;

/** Binary data, such as a Buffer. */
export interface Bytes {
  type: string;
  length: number;
  /** An array or a typed array. */
  values: object;
}

/** Calls a built-in getter, which a subclass cannot replace. */
export function intrinsic(prototype: object, key: PropertyKey, object: object): string {
  return String(Reflect.get(prototype, key, object));
}

/** Recognizes a typed array, and a Buffer that JSON has turned into an object. The bytes of neither are logged. */
export function bytesOf(object: object): Bytes | undefined {
  if (types.isTypedArray(object)) {
    const type = className(object) === 'Buffer' ? 'Buffer' : intrinsic(typedArrayPrototype, Symbol.toStringTag, object);
    return { type, length: Number(intrinsic(typedArrayPrototype, 'length', object)), values: object };
  }
  const values = ownValue(object, 'type') === 'Buffer' ? ownValue(object, 'data') : undefined;
  return !isProxy(values) && Array.isArray(values) ? { type: 'Buffer', length: values.length, values } : undefined;
}

/** Returns undefined for an object whose content is logged. */
export function labelOf(object: object): string | undefined {
  if (types.isArrayBuffer(object)) return `<ArrayBuffer len=${intrinsic(ArrayBuffer.prototype, 'byteLength', object)}>`;
  if (types.isDate(object) && ownerOf(object, 'toJSON') === ownerOf(object, 'getTime')) {
    const time = getTime.call(object);
    return Number.isNaN(time) ? '<Invalid Date>' : toISOString.call(object);
  }
  if (socketKind(object)) return describeHandle(object);
  if (isOpaque(object)) return `<${className(object)} toJSON>`;
  const name = className(object);
  const hasNoLoggableContent =
    types.isBoxedPrimitive(object) || types.isRegExp(object) || types.isPromise(object) || types.isDataView(object);
  return hasNoLoggableContent || name === 'MessagePort' ? `<${name}>` : undefined;
}
