// Judges a property of a payload by its name, its value and its surroundings.
import { isProxy, ownValue } from '../safe-read';
import {
  holdsRealKeys,
  isJsonWebKey,
  isListOfLookupKeys,
  isOneTimeCode,
  isSecretPair,
  isSecretWrapper,
  isStorageKey,
  isTestCount,
  isTypedSecret,
} from './in-context';
import { type Secrecy, isHarmless } from './names';

const MIN_SEED_LENGTH = 12;

/** The position of a property within a message. */
export interface Surroundings {
  action: string;
  /** The last one has the property. */
  ancestors: object[];
  /** The key of the innermost ancestor that has one. */
  parentKey: string;
}

/** What a property's name says about its value. */
export interface PropertyName {
  name: string;
  secrecy: Secrecy;
  /** The sibling properties decide: it may be the value of a pair, or a private part of a JSON Web Key. */
  isPairValue: boolean;
  isKeyPart: boolean;
}

export function isSecretProperty(
  { ancestors, action, parentKey }: Surroundings,
  { name, secrecy, isPairValue, isKeyPart }: PropertyName,
  value: unknown,
): boolean {
  const object = ancestors.at(-1) as object;
  if (secrecy === 'none') {
    if (isHarmless('strict', value)) return false;
    if (isKeyPart) return isJsonWebKey(object);
    return (isPairValue && (isSecretPair(object) || isTypedSecret(object, value))) || isSecretWrapper(object);
  }
  if (secrecy === 'generated') {
    // A list is judged by its first element.
    const sample = isList(value) ? ownValue(value, 0) : value;
    if (!isHarmless(secrecy, sample) || isSeedList(name, value)) return true;
    return /^codes?$/i.test(name) && isOneTimeCode(object, sample, `${action} ${parentKey}`);
  }
  if (secrecy !== 'key' && secrecy !== 'keys')
    return !isHarmless(secrecy, value) && !(secrecy === 'secret' && isTestCount(object, name, value));
  if (holdsRealKeys(object, ancestors.at(-2))) return !isHarmless('strict', value);
  return !isHarmless(secrecy, value) && !isListOfLookupKeys(value) && !isStorageKey(object, name, value);
}

function isList(value: unknown): value is unknown[] {
  return !isProxy(value) && Array.isArray(value);
}

/** A seed may be a list of words or of bytes. */
function isSeedList(name: string, value: unknown): boolean {
  return isList(value) && value.length >= MIN_SEED_LENGTH && /seed$|entropy$/i.test(name);
}
