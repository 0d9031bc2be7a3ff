// Judges a value by its key or name.
import { globMatcher } from '../filter';
import { UUID, hasRandomToken, looksGenerated } from './randomness';
import {
  AMOUNT_WORDS,
  CODE_NAMES,
  GENERATED_WORDS,
  ID_ENDINGS,
  KIND_WORDS,
  LOOKUP_KEYS,
  LOOK_ALIKE_WORDS,
  MEASURE_WORDS,
  PASSWORD_WORDS,
  QUALIFIER_WORDS,
  SECRET_ENDINGS,
  SECRET_PARTS,
  SECRET_WORDS,
  SETTING_WORDS,
  SHORT_SECRET_WORDS,
} from './rules';

/**
 * What may be shown under a name. `strict` shows only a boolean, and `secret` also a number too small to be a
 * credential. `generated` masks only values that look generated. Each other level shows the type of value that it is
 * named after.
 */
export type Secrecy =
  | 'none'
  | 'strict'
  | 'secret'
  | 'measure'
  | 'id'
  | 'kind'
  | 'setting'
  | 'key'
  | 'keys'
  | 'folder'
  | 'generated';

const SMALLEST_SECRET_NUMBER = 100;
const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+|\d+/gu;
const MEASURE = /^(?:\d{1,13}(?:\.\d+)? ?(?:ms|s|m|h|d|w|y|[a-z]{3,6}s?)?|\d{4}-\d\d-\d\d[\dT :.Z+-]*)$/;
/** `user:1`, `page:/home`, `createdAt` and `DB_HOST`, but nothing that looks random. */
const LOOKUP_KEY =
  /^(?:[a-z]{1,16}(?:[:/]+[a-z\d_.*-]{1,15}){1,6}|[a-z]{1,8}(?:[A-Z_.-][a-z]{1,9}){0,3}|[A-Z]+(?:_[A-Z]+)+)$/;

/** `user:` before an id of any length, and the name of a file in a folder. */
const PREFIXED_ID = /^((?:[a-zA-Z_-]{1,24}[:/]){1,5})[\da-f-]{1,36}(?::[a-z]{1,16}){0,3}$/;
/** `customer-5521` and `SHOP-12`. */
const NUMBERED_NAME = /^((?:[a-zA-Z]{2,16}[_-]){1,3})\d{1,10}$/;
const FILE_NAME = /^(?:[A-Z]:|file:)?[^\n:]*[/\\][^\n:/\\]+\.[a-z][a-z\d]{1,4}$/;
const ROW_ID = /^(?:\d{1,13}|[\da-f]{24}|[a-zA-Z]{1,16}[_-]\d{1,10})$/;
const KIND =
  /^(?:[A-Z]?[a-z]{1,16}\d?(?:[_ -][a-z]{1,12}){0,3}|[A-Z]{2,12}\d{0,3}(?:[_-](?:[A-Z]{1,12}|\d{1,3})){0,3})$/;

/** Every secret name has one of these, once its punctuation is gone. */
const NAME_HINT = new RegExp(
  [...SECRET_PARTS, ...SECRET_WORDS, ...SECRET_ENDINGS, ...GENERATED_WORDS, ...CODE_NAMES].join('|'),
);

let patterns = '|';
let isOwnSecret = (_plainName: string): boolean => false;
let shownPatterns: { matches: (plainName: string) => boolean; words: string[] }[] = [];
let generation = 0;
const MAX_VERDICTS = 2000;
const verdicts = new Map<string, Secrecy>();

export function wordsOf(name: string): string[] {
  return (name.match(WORD) ?? []).map((word) => word.toLowerCase());
}

function matcherOf(pattern: string): (plainName: string) => boolean {
  return globMatcher(pattern.toLowerCase().replace(/[^\p{L}\d*]/gu, ''));
}

/** Sets the names that are masked besides the built-in ones, and those whose values a shape shows. */
export function setKeyPatterns(redacted: readonly string[], shown: readonly string[] = []): void {
  const given = `${redacted}|${shown}`;
  if (given === patterns) return;
  patterns = given;
  const matchers = redacted.map(matcherOf);
  isOwnSecret = (plain) => plain !== '' && matchers.some((matches) => matches(plain));
  // `*Id` means the word, and must not show `paid`.
  shownPatterns = shown.map((pattern) => ({
    matches: matcherOf(pattern),
    words: (pattern.match(/(?<=\*)(?:\p{Lu}\p{Ll}+|\p{Lu}+)$/gu) ?? []).flatMap(wordsOf),
  }));
  generation++;
  verdicts.clear();
}

/** Changes whenever cached results become stale. */
export function patternGeneration(): number {
  return generation;
}

export function isShownName(name: string): boolean {
  const words = shownPatterns.length > 0 ? wordsOf(name) : [];
  return shownPatterns.some((each) => each.matches(words.join('')) && each.words.every((word) => words.includes(word)));
}

/** A quick test for thousands of names that come once, as those of Kubernetes' service variables do. */
export function mayBeSecretName(name: string): boolean {
  return !patterns.startsWith('|') || NAME_HINT.test(name.toLowerCase().replace(/[_.-]/g, ''));
}

/** The same names come again and again, in payloads and inside their strings. */
export function secrecyOf(name: string): Secrecy {
  let secrecy = verdicts.get(name);
  if (secrecy !== undefined) return secrecy;
  secrecy = judge(name);
  if (verdicts.size >= MAX_VERDICTS) verdicts.clear();
  // A copy, because a name that is a slice of a text would keep the whole text in memory.
  if (name.length <= 64) verdicts.set([...name].join(''), secrecy);
  return secrecy;
}

function judge(name: string): Secrecy {
  if (name === 'PWD' || name === 'OLDPWD') return isOwnSecret(name.toLowerCase()) ? 'strict' : 'folder';
  const allWords = wordsOf(name);
  if (isOwnSecret(allWords.join(''))) return 'strict';
  const words = allWords.filter((word) => !LOOK_ALIKE_WORDS.includes(word));
  const plain = words.join('');
  const isNamed =
    SECRET_PARTS.some((part) => plain.includes(part)) || words.some((word) => SECRET_WORDS.includes(word));
  if (!isNamed) {
    if (plain === 'keys') return 'keys';
    const keyAt = words.findIndex((word) => word === 'key' || word === 'keys');
    if (LOOKUP_KEYS.some((kind) => plain.endsWith(`${kind}key`) || plain.endsWith(`${kind}keys`))) return 'none';
    if (keyAt === 0 && words.at(-1) === 'id') return 'none';
    if (keyAt === 0 && words.length > 1 && SETTING_WORDS.includes(words.at(-1) as string)) return 'setting';
    if (keyAt === 0 || plain === 'primarykey') return 'key';
    if (keyAt === -1 && !SECRET_ENDINGS.some((ending) => plain.endsWith(ending)))
      return GENERATED_WORDS.includes(words.at(-1) ?? '') || CODE_NAMES.includes(plain) ? 'generated' : 'none';
  }
  if (words.length > 1 && KIND_WORDS.includes(words.at(-1) as string)) return 'kind';
  if (words.length > 1 && SETTING_WORDS.includes(words.at(-1) as string) && !plain.includes('card')) return 'setting';
  // The id of a token or a key is often the credential itself, unless it is a row's number.
  if (words.at(-1) === 'id' && !/sess|secret/.test(plain))
    return /token|key|auth|jwt|csrf/.test(plain) ? 'measure' : 'id';
  if (words.some((word) => MEASURE_WORDS.includes(word)) || AMOUNT_WORDS.includes(words.at(-1) as string))
    return 'measure';
  if (plain.endsWith('last4')) return 'measure';
  return words.some((word) => SHORT_SECRET_WORDS.includes(word)) ? 'strict' : 'secret';
}

/** Whether the name alone shows that its value is secret. */
export function isSecretName(name: string): boolean {
  const secrecy = secrecyOf(name);
  return isAlwaysSecret(secrecy) || secrecy === 'measure' || secrecy === 'id';
}

/** Whether any text is secret under a name of this secrecy. */
export function isAlwaysSecret(secrecy: Secrecy): boolean {
  return secrecy === 'secret' || secrecy === 'strict';
}

export function isIdName(name: string): boolean {
  const words = wordsOf(name);
  return [words.at(-1), words.slice(-2).join('')].some((ending) => ID_ENDINGS.includes(ending ?? ''));
}

/** Whether a secret name is that of the credential itself, unlike `JWT_SUBJECT` or `API_KEY_HEADER`. */
export function namesCredential(name: string): boolean {
  const words = wordsOf(name);
  if (isOwnSecret(words.join('')) || words.some((word) => PASSWORD_WORDS.includes(word))) return true;
  const last = words.findLastIndex((word) => !/^\d/.test(word) && !QUALIFIER_WORDS.includes(word));
  // Also `SMS_CODE`, which is secret only as a whole.
  return secrecyOf(words[last] ?? '') !== 'none' || secrecyOf(words.slice(0, last).join('_')) === 'none';
}

/** An address or a name, without a user, a query or a generated token. */
function isSetting(value: unknown): boolean {
  return typeof value === 'string' && /^[\w.:/ ,*{}-]{0,200}$/.test(value) && !hasRandomToken(value);
}

export function isLookupKey(value: unknown): boolean {
  if (typeof value !== 'string') return typeof value === 'number' && value < 1e5;
  if (value.length > 300) return false;
  // The id in `session:<uuid>` does grant access.
  const prefix = (PREFIXED_ID.exec(value) ?? NUMBERED_NAME.exec(value))?.[1];
  return (
    LOOKUP_KEY.test(value) ||
    FILE_NAME.test(value) ||
    (prefix !== undefined && !/key|reset|verif|invit|refresh/i.test(prefix) && !isSecretName(prefix))
  );
}

/** Whether a value is clearly not a secret, under a name of this secrecy. */
export function isHarmless(secrecy: Secrecy, value: unknown): boolean {
  if (secrecy === 'none' || typeof value === 'boolean' || value === null || value === undefined) return true;
  if (secrecy === 'generated') return typeof value !== 'string' || !looksGenerated(value);
  if (secrecy === 'key') return isLookupKey(value);
  if (secrecy === 'folder') return typeof value === 'string' && /^(?:\/|[A-Z]:\\)/.test(value);
  if (typeof value === 'number')
    return secrecy === 'secret' ? value < SMALLEST_SECRET_NUMBER || !Number.isInteger(value) : secrecy !== 'strict';
  if (secrecy === 'setting') return isSetting(value);
  if (secrecy === 'kind') return typeof value === 'string' && value.length < 40 && KIND.test(value);
  if (typeof value !== 'string' || value.length >= 40) return false;
  if (secrecy === 'id') return UUID.test(value) || ROW_ID.test(value);
  return secrecy === 'measure' && MEASURE.test(value);
}
