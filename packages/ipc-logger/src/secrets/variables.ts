// Decides which environment variables hold a secret, and which parts of their values.
import { MIN_SECRET_LENGTH } from './known-values';
import { isAlwaysSecret, isHarmless, mayBeSecretName, namesCredential, secrecyOf } from './names';
import { isPlainText } from './randomness';
import { QUERY_NAMES } from './rules';

/** The values of these variables are locations. */
const LOCATION_NAME = /(?:^|_)(?:FILE|PATH|DIR|SOCK|HOST|PORT|ADDR|ADDRESS)$|^XDG_/i;
/** Base64 may start with a slash too, but rarely has a word between two slashes. */
const PATH = /^(?:[.~]{1,2}\/|\/(?:[a-z]{2,12}|Users)\/|[A-Za-z]:\\)/;
const URL_PASSWORD = /:\/\/[^\s:/]*:(\S+?)@(?=[^\s@,]*(?:[\s,]|$))/g;
const URL_PARAMETER = /[?&;]([\w.-]+)=([^&;\s]+)/g;

const URL_NAME = /UR[LI]|DSN|CONN|PROXY/i;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function hasSecretName(name: string): boolean {
  return !LOCATION_NAME.test(name) && mayBeSecretName(name) && secrecyOf(name) !== 'none';
}

/** Whether a variable is likely to get a secret, whatever it holds now. */
export function isLikelySecret(name: string): boolean {
  return hasSecretName(name) || URL_NAME.test(name);
}

/** Stricter than for a payload, since such a value is masked everywhere, in action names and paths too. */
function isSecretValue(name: string, value: string): boolean {
  if (!hasSecretName(name) || PATH.test(value) || isHarmless(secrecyOf(name), value)) return false;
  return namesCredential(name) || !isPlainText(value);
}

export function secretsOf(name: string, value: unknown): string[] {
  if (typeof value !== 'string' || value.length < MIN_SECRET_LENGTH) return [];
  const secrets: string[] = [];
  if (isSecretValue(name, value)) {
    secrets.push(value.trim());
    // Egg's and Koa's keys are a list.
    if (/KEYS|SECRETS/i.test(name)) secrets.push(...value.split(/, */));
  }
  if (!value.includes('://') || !/[@=]/.test(value) || value.length > 4096) return secrets;
  for (const [, password = ''] of value.matchAll(URL_PASSWORD)) secrets.push(password, decoded(password));
  for (const [, key = '', text = ''] of value.matchAll(URL_PARAMETER))
    if (isAlwaysSecret(secrecyOf(key)) || QUERY_NAMES.includes(key)) secrets.push(text, decoded(text));
  return secrets;
}
