// The second line of defence: the secrets in the environment are known by value, and masked under any name.
import { isHarmless, secrecyOf } from './names';
import { QUERY_NAMES } from './rules';

export const MIN_SECRET_LENGTH = 8;
const MAX_VALUES = 2000;
/** Reading all variables takes about 0.1 ms. That is done before every line, while it stays within this share of the time. */
const READING_SHARE = 0.001;
const READING_BURST_MS = 10;

/** Their values say where something is. */
const PLACE_NAME = /(?:^|_)(?:FILE|PATH|DIR|SOCK|HOST|PORT|ADDR|ADDRESS)$|^XDG_/i;
/** Base64 may start with a slash too, but hardly with a word between two. */
const PATH = /^(?:[.~]{1,2}\/|\/(?:[a-z]{2,12}|Users)\/|[A-Za-z]:\\)/;
const URL_PASSWORD = /:\/\/[^\s:/]*:(\S+?)@(?=[^\s@,]*(?:[\s,]|$))/g;
const URL_PARAMETER = /[?&;]([\w.-]+)=([^&;\s]+)/g;

type Variables = Readonly<Record<string, string | undefined>>;

const { now } = Date;
const { uptime } = process;
const secrets = new Set<string>();
const secretsByStart = new Map<string, string[]>();
const judged = new Map<string, string>();
const numbers = new Set<number>();
let onSecret = (_starts: string[]): void => {};
let budgetMs = READING_BURST_MS;
let readAt = 0;

function decoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

function* secretsOf(name: string, value: string): Iterable<string> {
  if (!PLACE_NAME.test(name) && !PATH.test(value) && !isHarmless(secrecyOf(name), value)) {
    yield value.trim();
    // Egg's and Koa's keys are a list.
    if (/KEYS|SECRETS/i.test(name)) yield* value.split(/, */);
  }
  if (!value.includes('://') || value.length > 4096) return;
  for (const [, password = ''] of value.matchAll(URL_PASSWORD)) yield* [password, decoded(password)];
  for (const [, key = '', text = ''] of value.matchAll(URL_PARAMETER))
    if (secrecyOf(key) === 'secret' || QUERY_NAMES.includes(key)) yield* [text, decoded(text)];
}

/** The ways in which a character may stand in a URL or in JSON, in lower case. */
function escapesOf(character: string): string[] {
  const percent = Buffer.from(character).toString('hex').replace(/../g, '%$&');
  const others = { ' ': '+', '\n': '\\n', '\r': '\\r', '\t': '\\t' }[character] ?? `\\${character}`;
  return [percent.replaceAll('%', '%25'), percent, others];
}

function remember(secret: string): void {
  if (secret.length < MIN_SECRET_LENGTH || secrets.has(secret) || secrets.size >= MAX_VALUES) return;
  secrets.add(secret);
  if (String(Number(secret)) === secret) numbers.add(Number(secret));
  const isPlainStart = /^[a-z\d]{3}/i.test(secret);
  const starts = /^[a-z\d]/i.test(secret) ? [secret.charAt(0)] : [secret.charAt(0), '%', '\\', '+'];
  for (const start of starts) secretsByStart.set(start, [...(secretsByStart.get(start) ?? []), secret]);
  onSecret(isPlainStart ? [secret.slice(0, 3)] : [secret.slice(0, 3), '%', '\\', '+']);
}

/** A value stays a secret when its variable is removed. */
export function learnSecrets(variables: Variables): void {
  for (const name in variables) {
    const value = variables[name];
    if (typeof value !== 'string' || value.length < MIN_SECRET_LENGTH || judged.get(name) === value) continue;
    if (judged.size >= MAX_VALUES) judged.clear();
    judged.set(name, value);
    for (const secret of secretsOf(name, value)) remember(secret);
  }
}

/** Nothing tells of a new variable, so the environment is read again. */
export function refreshSecrets(): void {
  const time = now();
  const budget = Math.min(READING_BURST_MS, budgetMs + Math.abs(time - readAt) * READING_SHARE);
  if (budget <= 0) return;
  const started = uptime();
  learnSecrets(process.env);
  budgetMs = budget - (uptime() - started) * 1000;
  readAt = time;
}

/** New patterns may make more names secret. */
export function judgeVariablesAgain(): void {
  judged.clear();
  budgetMs = READING_BURST_MS;
}

/** `listener` gets the marks, of which a text that holds the new secret has one. */
export function watchSecrets(listener: (marks: string[]) => void): void {
  onSecret = listener;
}

export function knownSecretCount(): number {
  return secrets.size;
}

export function isKnownNumber(value: number): boolean {
  return numbers.size > 0 && numbers.has(value);
}

/** Where `secret` ends if it stands at `start`, or -1. With `mayBeCut`, its beginning at the text's end counts too. */
function endOf(secret: string, text: string, start: number, mayBeCut: boolean): number {
  let position = start;
  for (const character of secret) {
    if (position >= text.length) return mayBeCut ? position : -1;
    const mayBeEscaped = '%\\+'.includes(text.charAt(position));
    const ahead = mayBeEscaped ? text.slice(position, position + 20).toLowerCase() : '';
    const escape = mayBeEscaped ? escapesOf(character).find((each) => ahead.startsWith(each)) : undefined;
    if (escape === undefined && !text.startsWith(character, position)) return -1;
    position += (escape ?? character).length;
  }
  return position;
}

/** The places of the known secrets that start within the first `length` characters. */
export function findKnownSecrets(text: string, length: number): [start: number, end: number][] {
  const spans: [number, number][] = [];
  for (let start = 0; start < length && secrets.size > 0; start++) {
    const candidates = secretsByStart.get(text.charAt(start));
    if (candidates === undefined) continue;
    const end = Math.max(...candidates.map((secret) => endOf(secret, text, start, length < text.length)));
    if (end === -1) continue;
    spans.push([start, end]);
    start = end - 1;
  }
  return spans;
}
