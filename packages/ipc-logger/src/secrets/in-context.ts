// Judges a value by its neighbours: pairs, argument lists and TLS options.
import { isProxy, ownValue } from '../safe-read';
import { isLookupKey, isSecretName, secrecyOf } from './names';
import { PAIR_NAMES } from './rules';

const MAX_NAME = 48;
const MAX_LISTED_KEYS = 256;
const SHORT_OPTIONS: Record<string, RegExp | undefined> = {
  '-p': /(?:^|\/)(?:mysql\w*|mariadb|mongo\w*|sshpass|docker)$/,
  '-a': /redis-cli$/,
  '-u': /curl$/,
};

function isSecretLabel(label: unknown): boolean {
  if (typeof label !== 'string' || label.length > MAX_NAME || !/^[a-zA-Z_-][\w.-]*$/.test(label)) return false;
  return isSecretName(label) || (label[0] === '-' && secrecyOf(label) === 'key');
}

/** Whether the `value` of this object has a secret's name beside it. */
export function isSecretPair(object: object): boolean {
  // Lists of cookies give each one's own name.
  if (Object.hasOwn(object, 'httpOnly')) return true;
  return PAIR_NAMES.some((key) => isSecretLabel(ownValue(object, key)));
}

/** Header lists and argument lists put a secret's name just before it. */
export function isSecretElement(list: object, previous: unknown, value: unknown): boolean {
  if (typeof value === 'boolean' || value === null || typeof previous !== 'string') return false;
  if (isSecretLabel(previous)) return true;
  const option = typeof value === 'string' && value.length > 2 && value.startsWith('-p') ? '-p' : previous;
  const command = option.length === 2 && Object.hasOwn(SHORT_OPTIONS, option) ? ownValue(list, 0) : undefined;
  return typeof command === 'string' && SHORT_OPTIONS[option]?.test(command) === true;
}

/** A `key` or `keys` in TLS options or in Egg's configuration is secret whatever it looks like. */
export function holdsRealKeys(object: object, parent: object | undefined): boolean {
  if (Object.hasOwn(object, 'cert') || Object.hasOwn(object, 'passphrase')) return true;
  return parent !== undefined && ['https', 'tls', 'ssl', 'config'].some((name) => ownValue(parent, name) === object);
}

export function isListOfLookupKeys(value: unknown): boolean {
  if (isProxy(value) || !Array.isArray(value)) return false;
  // The line has no room for more than these.
  for (let index = 0; index < Math.min(value.length, MAX_LISTED_KEYS); index++)
    if (!isLookupKey(ownValue(value, index))) return false;
  return true;
}
