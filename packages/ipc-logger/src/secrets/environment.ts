// The second line of defence: the secrets in the environment are known by value, and masked under any name.
import { MIN_SECRET_LENGTH, holdSecrets } from './known-values';
import { isHarmless, secrecyOf } from './names';
import { QUERY_NAMES } from './rules';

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
let releaseCurrent = (): void => {};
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

function secretsIn(variables: Variables): string[] {
  return Object.entries(variables).flatMap(([name, value]) =>
    typeof value === 'string' && value.length >= MIN_SECRET_LENGTH ? [...secretsOf(name, value)] : [],
  );
}

/** Masks the secrets among `variables` at least until the function that it returns is called. */
export function learnSecrets(variables: Variables): () => void {
  return holdSecrets(secretsIn(variables));
}

/** Nothing tells of a new variable, so the environment is read again. */
export function refreshSecrets(): void {
  const time = now();
  const budget = Math.min(READING_BURST_MS, budgetMs + Math.abs(time - readAt) * READING_SHARE);
  if (budget <= 0) return;
  const started = uptime();
  const releasePrevious = releaseCurrent;
  releaseCurrent = learnSecrets(process.env);
  releasePrevious();
  budgetMs = budget - (uptime() - started) * 1000;
  readAt = time;
}

/** New patterns may make more names secret. */
export function judgeVariablesAgain(): void {
  budgetMs = READING_BURST_MS;
}
