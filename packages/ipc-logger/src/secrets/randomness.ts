// Separates generated tokens from text that a person chose.

export const UUID = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
export const MIN_TOKEN_LENGTH = 16;
const MIN_UNBROKEN_LENGTH = 14;
/** Random text changes between digits, small and capital letters at least this often. Names and dates do not. */
const CHARACTERS_PER_CHANGE = 6;
const MIN_VOWEL_SHARE = 0.28;

const CHANGE = /\d(?=[a-zA-Z])|[a-zA-Z](?=\d)|[a-z](?=[A-Z])/g;
const CAMEL_CASE = /^[A-Z]?[a-z]{2,}(?:[A-Z](?:[a-z]{2,}|\d{1,2})|By|Id|To|Of|In|On)+\d{0,2}$/;
const TOKEN_RUN = /[\w+-]{16,}/g;
/** A word, a number, or a short name with a version, such as `oauth2` and `RS256`. */
const PLAIN_PART =
  /^(?:[A-Z]?[a-z]{1,20}(?:[A-Z][a-z]{1,20})*|[A-Z]{1,20}|\d{0,5}|[a-zA-Z]{1,6}(?:\d\d?|256|384|512))$/;

function count(pattern: RegExp, text: string): number {
  return text.match(pattern)?.length ?? 0;
}

/**
 * For base32 and similar encodings, which have few digits: a long run of letters with too few vowels for a language.
 */
function isUnreadable(part: string): boolean {
  const letters = count(/[a-z]/gi, part);
  if (part.length < MIN_TOKEN_LENGTH || letters < part.length / 2) return false;
  return count(CHANGE, part) >= 3 || count(/[aeiouy]/gi, part) < letters * MIN_VOWEL_SHARE;
}

/** Whether a text without spaces looks like generated hex, base32 or base64. */
export function isRandomToken(text: string): boolean {
  if (text.length < MIN_TOKEN_LENGTH) return false;
  const parts = text.split(/[_-]/).filter((part) => !CAMEL_CASE.test(part));
  if (parts.some(isUnreadable)) return true;
  const changes = count(CHANGE, parts.join(' '));
  // A slug such as `shoes-3f2a9c1b` has changes too, but only in a short part.
  const isSlug = text === text.toLowerCase() && parts.every((part) => part.length < MIN_UNBROKEN_LENGTH);
  return !isSlug && changes * CHARACTERS_PER_CHANGE >= Math.min(text.length, 48);
}

export function hasRandomToken(text: string): boolean {
  return (text.match(TOKEN_RUN) ?? []).some((run) => !UUID.test(run) && isRandomToken(run));
}

/** A token or a UUID as a whole, or the twelve and more words of a wallet's seed. */
export function looksGenerated(text: string): boolean {
  if (/^[a-z]{3,8}(?: [a-z]{3,8}){11,}$/.test(text.slice(0, 300))) return true;
  const word = /^[\w+/=.~-]*/.exec(text.slice(0, 300))?.[0] ?? '';
  return UUID.test(word) || isRandomToken(word);
}

/** Words, a host, a URL or a prefix such as `cart:`, with nothing that looks like a password. */
export function isPlainText(text: string): boolean {
  const parts = text.replace(/^[a-z]+:\/\/|:(?=\d{2,5}\b|$)/g, ' ').split(/[\s,./_-]+/);
  return parts.every((part) => PLAIN_PART.test(part));
}
