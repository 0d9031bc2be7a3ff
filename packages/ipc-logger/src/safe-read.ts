// Getters, toJSON and Proxy traps are the application's code. Everything here reads a value without running them.
import { types } from 'node:util';

export const { isProxy } = types;
/** Only a Proxy could claim it. */
const NOBODYS_KEY = Symbol();

export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** An own data property of an object that is known to be no Proxy. */
export function ownValue(object: object, key: PropertyKey): unknown {
  return Object.getOwnPropertyDescriptor(object, key)?.value;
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

/** True when only the application's code knows what the object shows. */
export function isOpaque(object: object): boolean {
  if (isProxy(object)) return true;
  const prototype: unknown = Object.getPrototypeOf(object);
  if ((prototype === Object.prototype || prototype === Array.prototype) && !('toJSON' in object)) return false;
  if (ownerOf(object, NOBODYS_KEY) !== undefined) return true;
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

/** An error's code or name. Its message is left out, because it may quote a secret. */
export function errorName(error: unknown): string {
  if (!isObject(error)) return typeof error;
  const code = inheritedValue(error, 'code');
  return typeof code === 'string' && /^[A-Z][A-Z0-9_]{1,60}$/.test(code) ? code : className(error);
}
