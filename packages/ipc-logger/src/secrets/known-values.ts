// The secrets that are recognized by value, and are masked wherever they appear.

export const MIN_SECRET_LENGTH = 8;
/** A secret that no variable holds any more may still appear in a message, so this many of them are kept. */
const MAX_RELEASED = 2000;

/** How many variables and children hold each secret. Those that nobody holds are in `released`, oldest first. */
const holders = new Map<string, number>();
const released = new Set<string>();
const secretsByStart = new Map<string, Set<string>>();
const numbers = new Set<number>();
let generation = 0;
let onSecret = (_starts: string[]): void => {};

/** The lower-case forms that a character may have in a URL or in JSON. */
function escapesOf(character: string): string[] {
  const percent = Buffer.from(character).toString('hex').replace(/../g, '%$&');
  const others = { ' ': '+', '\n': '\\n', '\r': '\\r', '\t': '\\t' }[character] ?? `\\${character}`;
  return [percent.replaceAll('%', '%25'), percent, others];
}

function startsOf(secret: string): string[] {
  return /^[a-z\d]/i.test(secret) ? [secret.charAt(0)] : [secret.charAt(0), '%', '\\', '+'];
}

function add(secret: string): void {
  generation++;
  if (String(Number(secret)) === secret) numbers.add(Number(secret));
  for (const start of startsOf(secret))
    secretsByStart.set(start, (secretsByStart.get(start) ?? new Set<string>()).add(secret));
  const isPlainStart = /^[a-z\d]{3}/i.test(secret);
  onSecret(isPlainStart ? [secret.slice(0, 3)] : [secret.slice(0, 3), '%', '\\', '+']);
}

function forget(secret: string): void {
  released.delete(secret);
  if (String(Number(secret)) === secret) numbers.delete(Number(secret));
  for (const start of startsOf(secret)) secretsByStart.get(start)?.delete(secret);
}

function release(secret: string): void {
  const count = (holders.get(secret) ?? 1) - 1;
  if (count > 0) return void holders.set(secret, count);
  holders.delete(secret);
  released.add(secret);
  if (released.size > MAX_RELEASED) forget(released.values().next().value as string);
}

/** Masks these values at least until the function that it returns is called. */
export function holdSecrets(values: Iterable<string>): () => void {
  const secrets = [...values].filter((value) => value.length >= MIN_SECRET_LENGTH);
  for (const secret of secrets) {
    if (!holders.has(secret) && !released.delete(secret)) add(secret);
    holders.set(secret, (holders.get(secret) ?? 0) + 1);
  }
  return () => secrets.splice(0).forEach(release);
}

/** `listener` is called with markers for each new secret. A text that contains the secret contains one of them. */
export function watchSecrets(listener: (marks: string[]) => void): void {
  onSecret = listener;
}

/** Increases with each new secret. */
export function secretGeneration(): number {
  return generation;
}

export function isKnownNumber(value: number): boolean {
  return numbers.size > 0 && numbers.has(value);
}

/**
 * The end of `secret` if it occurs at `start`, or -1. With `mayBeCut`, a prefix of it at the end of the text counts
 * too.
 */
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

/** The ranges of the known secrets that start within the first `length` characters. */
export function findKnownSecrets(text: string, length: number): [start: number, end: number][] {
  const spans: [number, number][] = [];
  for (let start = 0; start < length && generation > 0; start++) {
    const candidates = secretsByStart.get(text.charAt(start));
    if (candidates === undefined) continue;
    let end = -1;
    for (const secret of candidates) end = Math.max(end, endOf(secret, text, start, length < text.length));
    if (end === -1) continue;
    spans.push([start, end]);
    start = end - 1;
  }
  return spans;
}
