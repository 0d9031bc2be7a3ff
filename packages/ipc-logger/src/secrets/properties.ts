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
} from './in-context';
import { type Secrecy, isHarmless } from './names';

const MIN_SEED_LENGTH = 12;

/** Where in a message a property stands. */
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
  /** What stands beside it decides: it has the value of a pair, or a private part of a JSON Web Key. */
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
    return isKeyPart ? isJsonWebKey(object) : (isPairValue && isSecretPair(object)) || isSecretWrapper(object);
  }
  if (secrecy === 'generated')
    return (
      isGeneratedSecret(name, value) || (/^code$/i.test(name) && isOneTimeCode(object, value, `${action} ${parentKey}`))
    );
  if (secrecy !== 'key' && secrecy !== 'keys')
    return !isHarmless(secrecy, value) && !(secrecy === 'secret' && isTestCount(object, name, value));
  if (holdsRealKeys(object, ancestors.at(-2))) return !isHarmless('strict', value);
  return !isHarmless(secrecy, value) && !isListOfLookupKeys(value) && !isStorageKey(object, name, value);
}

/** A list is judged by its first element, and a seed may be a list of words or of bytes. */
function isGeneratedSecret(name: string, value: unknown): boolean {
  if (isProxy(value) || !Array.isArray(value)) return !isHarmless('generated', value);
  return (
    (/seed$|entropy$/i.test(name) && value.length >= MIN_SEED_LENGTH) || !isHarmless('generated', ownValue(value, 0))
  );
}
