// Getters, toJSON and Proxy traps are the application's code. Everything here reads a value without running them.
import { types } from './builtin';

export const { isProxy } = types;
/** A key that only a Proxy could claim to have. */
const PROXY_PROBE_KEY = Symbol();

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** An own data property of an object that is known not to be a Proxy. */
export function ownValue(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
}

const getterOf = (Object.prototype as { __lookupGetter__(this: object, key: PropertyKey): unknown }).__lookupGetter__;

/** For an own property of a plain object or an array. With a cold CPU cache, this is much faster than a descriptor. */
export function hasGetter(object: object, key: PropertyKey): boolean {
  return getterOf.call(object, key) !== undefined;
}

/** For an object that is known not to be a Proxy. */
export function isPlain(object: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(object);
  if (prototype !== Object.prototype && prototype !== Array.prototype) return false;
  // `in` on the object itself gets slow once it has seen more than four shapes.
  return !Object.hasOwn(object, 'toJSON') && !('toJSON' in (prototype as object));
}

/** The first properties that have a value or a getter. A `vm` context's global runs its getters for `for in`. */
export function plainCopy(object: object, limit: number): object {
  const copy = {};
  for (const name of Object.keys(object)) {
    const property = Object.getOwnPropertyDescriptor(object, name);
    if (property?.value === undefined && !property?.get) continue;
    Object.defineProperty(copy, name, property);
    if (--limit === 0) break;
  }
  return copy;
}

/** The fields that have values, of an object that is not opaque. Reading the copy runs no code. */
export function valuesOf(object: object): object {
  if (Array.isArray(object))
    return Array.from({ length: Math.min(object.length, 8) }, (_, index) => ownValue(object, index));
  return Object.fromEntries(Object.keys(object).map((key) => [key, ownValue(object, key)]));
}

/** Returns a plain object itself, unless it has a getter. `isParsed` means that it is known to have none. */
export function readable(object: object, isParsed: boolean): Record<string | number, unknown> {
  if (!isParsed)
    for (const key in object) if (hasGetter(object, key)) return valuesOf(object) as Record<string, unknown>;
  return object as Record<string, unknown>;
}

/** The object or prototype that owns `key`. A Proxy on the way is returned too, since it may claim any key. */
export function ownerOf(object: object, key: PropertyKey): object | undefined {
  for (let link: object | null = object; link !== null; link = Object.getPrototypeOf(link)) {
    if (isProxy(link) || Object.hasOwn(link, key)) return link;
  }
  return undefined;
}

export function inheritedValue(object: object, key: string): unknown {
  const owner = ownerOf(object, key);
  return owner === undefined || isProxy(owner) ? undefined : ownValue(owner, key);
}

/** Whether reading the object would run the application's code. */
export function isOpaque(object: object): boolean {
  if (isProxy(object)) return true;
  if (isPlain(object)) return false;
  if (ownerOf(object, PROXY_PROBE_KEY) !== undefined) return true;
  const owner = ownerOf(object, 'toJSON');
  if (owner === undefined) return false;
  const property = Object.getOwnPropertyDescriptor(owner, 'toJSON');
  return typeof property?.value === 'function' || property?.get !== undefined;
}

/** The value at a path of own data properties, or undefined. */
export function at(value: unknown, ...path: (string | number)[]): unknown {
  for (const key of path) {
    if (!isObject(value) || isOpaque(value)) return undefined;
    value = ownValue(value, key);
  }
  return value;
}

export function className(object: object): string {
  const constructor = inheritedValue(object, 'constructor');
  const name = typeof constructor === 'function' && !isProxy(constructor) ? ownValue(constructor, 'name') : undefined;
  return typeof name === 'string' && /^[\w$]{1,40}$/.test(name) ? name : 'Object';
}

/** A code in Node's style, such as `ECONNREFUSED`. */
export function errorCode(error: unknown): string | undefined {
  const code = isObject(error) ? inheritedValue(error, 'code') : undefined;
  return typeof code === 'string' && /^[A-Z][A-Z0-9_]{1,60}$/.test(code) ? code : undefined;
}

/** An error's code or name. Its message is left out, because it may quote a secret. */
export function errorName(error: unknown): string {
  return isObject(error) ? (errorCode(error) ?? className(error)) : typeof error;
}
