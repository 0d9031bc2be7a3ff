// Finds the secrets inside a string, without parsing it as any one format.
import { findCardNumbers } from './card-numbers';
import { MIN_SECRET_LENGTH, findKnownSecrets, watchSecrets } from './known-values';
import { type Secrecy, isAlwaysSecret, isHarmless, isSecretName, secrecyOf } from './names';
import { EXPLANATION_WORDS, JWK_PRIVATE, PAIR_NAMES, QUERY_NAMES, QUOTING_RULES, TEXT_RULES } from './rules';
import { findPathTokens } from './url-paths';

export const REDACTED = '<redacted>';
const MIN_CARD_DIGITS = 13;

type Span = [start: number, end: number];

const NAME_BEFORE_VALUE =
  /(?<![\w.\u00c0-\u1fff\u3040-\ud7ff-])([\w.\u00c0-\u1fff\u3040-\ud7ff-]+)(\\*["']|\]|%5D|%22)?\]?[ \t]*(=>|[:=\uff1a]|%3[AD])[ \t]*/gi;
/** JSON turns every Date into such a text. Its colons follow no name. */
const TIMESTAMP = /^\d{4}-\d\d-\d\d[T ][\d:.Z+-]{5,24}$/;
const OPTION = /(?<![^\s"'])--?([a-z][\w.-]+)(?:[ \t]+|\\*["'], ?)(?!--)/gi;
const ELEMENT = /<([\w:.-]+)(?:\s[^<>]*)?(?<!\/)>/g;
const PAIR = new RegExp(
  String.raw`\b(?:${PAIR_NAMES.join('|')})[\\"']*[:=] ?[\\"']*([\w.-]+)[\\"']*(?:[\s,]+[\\"']*(?:old|new)?[vV]alue[\\"']*[:=] ?|>)`,
  'g',
);
const JWK_PART = new RegExp(String.raw`\b(?:${JWK_PRIVATE.join('|')})\\*["']?: ?(?=\\*["'])`, 'g');
const SECRET_WRAPPER =
  /\b(?:(?:kind|type)[\\"']*: ?[\\"']*(?:secret|securestring)|(?:sensitive|(?:is_?)?secret)[\\"']*: ?true)\b/i;
const WRAPPER_CONTENT = /\b(?:data|stringData|value)[\\"']*: ?/gi;
const CHINESE_CODE = /(?:验证码|校验码|动态码|确认码)\D{0,4}(\d{4,8})/dg;
/** After a colon, these show that the name is a source location or a network address, and has no value. */
const LINE_AND_COLUMN = /^\d{1,7}(?::\d{1,7})?(?![\w.-])/;
const EXPLANATION = new RegExp(
  String.raw`^(?:${EXPLANATION_WORDS.join('|')})(?: (?:[a-z]+|\d{1,3}))*(?:$|[.,;)](?:\s|$))`,
);
const PORT = /^\d{2,5}(?![\w.:-])/;
const URL_PASSWORD_CUT_OFF = /:\\?\/\\?\/[^\s:/"]{0,99}:(?!\d+[/?#])([^\s"@]+)$/d;
/** What follows the colon in an action such as `token:refresh`. */
const ACTION_REST = /^(?:v\d+|[a-z][a-zA-Z]*)(?:[:._/-](?:v?\d{1,9}|[a-zA-Z]+))*(?:$|["'\s])/;
/** Only a new unindented entry ends a bare value. The lines of a YAML block or of a continued property belong to it. */
const NEXT_ENTRY = /(?<![\\\r])\r?\n(?=[\w.-]+ ?(?::\s|=[^=\n]))/;

/** The value that starts at `start`: up to its closing quote, or else up to `end`, or else all the rest. */
function valueAt(text: string, start: number, end?: RegExp): Span {
  const rest = text.slice(start);
  const quote = /^\\*["']/.exec(rest)?.[0];
  if (quote === undefined) {
    const length = end && !/^[[{]/.test(rest) ? rest.search(end) : -1;
    return [start, length === -1 ? text.length : start + length];
  }
  // A quote that is escaped, doubled or followed by more of the word closes nothing.
  let close = text.indexOf(quote, start + quote.length);
  while (close !== -1 && (text[close - 1] === '\\' || /[^\s,;)\]}/>\\]/.test(text.charAt(close + quote.length))))
    close = text.indexOf(quote, close + quote.length + 1);
  return [start + quote.length, close === -1 ? text.length : close];
}

/** A name may have spaces: it is the whole quoted text, or else up to two words, such as `API key`. */
function secrecyInText(before: string, name: string, isQuoted: boolean): Secrecy {
  const previous = before.at(-1);
  if ((previous === '?' || previous === '&') && QUERY_NAMES.includes(name.toLowerCase())) return 'secret';
  if (previous !== ' ' && !isQuoted) return secrecyOf(name);
  const lead = (isQuoted ? /[^"']*$/ : /\w+ $/).exec(before)?.[0] ?? '';
  if (/^unexpected $/i.test(lead) && name === 'token') return 'none';
  const secrecy = secrecyOf(name);
  if (isAlwaysSecret(secrecy) || lead === '') return secrecy;
  return (isQuoted || !isSecretName(lead)) && isSecretName(lead + name) ? secrecyOf(lead + name) : secrecy;
}

/** Whether the colon after `name` belongs to a sentence, an error's class, a stack frame or a host. */
function isNoField(name: string, rest: string, hasSpace: boolean): boolean {
  if (hasSpace)
    return EXPLANATION.test(rest) || /^[A-Z]\w*(?:Error|Exception|Warning)$|^(?:ERR?|FST)_[A-Z_]+$/.test(name);
  if (/\.(?:[cm]?[jt]sx?|vue|json)$/.test(name)) return LINE_AND_COLUMN.test(rest);
  const mayHaveShortValue = /(?:pass\w*|pwd?|pin|otp|code|cv[vc]|secret|key|token)$/i.test(name);
  return (PORT.test(rest) && !mayHaveShortValue) || ACTION_REST.test(rest) || rest.startsWith('//');
}

/** JSON, YAML, properties, headers, queries, connection strings and XML attributes all put a name before a value. */
function addNamedValues(text: string, spans: Span[]): void {
  if (TIMESTAMP.test(text)) return;
  let done = 0;
  for (const match of matches(NAME_BEFORE_VALUE, text)) {
    const { 0: whole, 1: name = '', 2: closer, 3: separator, index } = match;
    const start = index + whole.length;
    if (index < done || start === text.length) continue;
    const before = text.slice(Math.max(0, index - 40), index);
    const isQuoted = closer !== undefined && /["']/.test(closer);
    const secrecy = secrecyInText(before, name, isQuoted);
    if (secrecy === 'none') continue;
    if (separator === ':' && closer === undefined && isNoField(name, text.slice(start), whole !== `${name}:`)) continue;
    if (/^(?:true|false|null)(?:$|[\s,}])/.test(text.slice(start, start + 6))) continue;
    const isInQuery = separator === '=' && /[?&]$/.test(before);
    const span = valueAt(text, start, isInQuery ? /&[\w.[\]-]+=/ : isQuoted ? /[,}]/ : NEXT_ENTRY);
    if (isHarmless(secrecy, text.slice(...span))) continue;
    spans.push(span);
    done = span[1];
  }
}

const after = (match: RegExpExecArray): number => match.index + match[0].length;

function addOptions(text: string, spans: Span[]): void {
  for (const match of matches(OPTION, text))
    if (secrecyOf(match[1] as string) === 'key' || isSecretName(match[1] as string))
      spans.push(valueAt(text, after(match), /\s--?[a-z]/));
}

function addPairs(text: string, spans: Span[]): void {
  for (const match of matches(PAIR, text))
    if (isSecretName(match[1] as string)) spans.push(valueAt(text, after(match)));
}

function addWebKeyParts(text: string, spans: Span[]): void {
  if (/\bkty\b/.test(text)) for (const match of matches(JWK_PART, text)) spans.push(valueAt(text, after(match)));
}

function addWrapperContents(text: string, spans: Span[]): void {
  if (SECRET_WRAPPER.test(text))
    for (const match of matches(WRAPPER_CONTENT, text)) spans.push(valueAt(text, after(match)));
}

function addQuotedValues(text: string, spans: Span[]): void {
  for (const { groups, indices } of QUOTING_RULES.flatMap(({ pattern }) => matches(pattern, text)))
    if (groups?.name?.split(/\W+/).some(isSecretName)) spans.push(indices?.groups?.value as Span);
}

function addElements(text: string, spans: Span[]): void {
  for (const match of matches(ELEMENT, text)) {
    const end = text.indexOf(`</${match[1]}>`, after(match));
    const span: Span = [after(match), end === -1 ? text.length : end];
    if (!isHarmless(secrecyOf(match[1] as string), text.slice(...span))) spans.push(span);
  }
}

/** Chinese puts no space or colon between the word and the code. */
function addChineseCodes(text: string, spans: Span[]): void {
  for (const { indices } of matches(CHINESE_CODE, text)) spans.push(indices?.[1] as Span);
}

/** Each search runs only on a text that contains one of its markers. Beyond `SEARCH_BITS`, two searches share a bit. */
const SEARCHES: readonly { marks: readonly string[]; add(text: string, spans: Span[]): void }[] = [
  { marks: [], add: (text, spans) => void spans.push(...findCardNumbers(text)) },
  { marks: [':', '=', '%'], add: addNamedValues },
  { marks: [], add: addChineseCodes },
  { marks: [' --', '-pa', '"', "'"], add: addOptions },
  { marks: ['value', '>'], add: addPairs },
  { marks: ['<'], add: addElements },
  { marks: ['/'], add: (text, spans) => void spans.push(...findPathTokens(text)) },
  { marks: ['sec', 'sen'], add: addWrapperContents },
  { marks: ['kty'], add: addWebKeyParts },
  { marks: QUOTING_RULES.flatMap(({ marks }) => marks), add: addQuotedValues },
  ...TEXT_RULES.map(({ marks, pattern }) => ({
    marks,
    add: (text: string, spans: Span[]) =>
      matches(pattern, text).forEach(({ indices }) => spans.push(indices?.[1] as Span)),
  })),
];
const CARD_SEARCH = 1;
/** Named values and Chinese codes. */
const NON_ASCII_SEARCHES = 2 | 4;
const SEARCH_BITS = 28;
const KNOWN_SEARCH = 2 ** SEARCH_BITS;
/** The text has a character that a line must or may have to escape. */
export const NEEDS_ESCAPE = 2 ** 29;

/** Five bits for each ASCII character, the same for both cases of a letter. */
const CODES = new Uint8Array(128);
/** The searches that are needed for a single character, and for three characters in a row, by their codes. */
const BY_CHARACTER = new Int32Array(128);
const BY_THREE = new Int32Array(2 ** 15);
const [SPACE, DIGIT, OTHER] = [27, 30, 31];
for (let code = 0; code < 128; code++) {
  const character = String.fromCharCode(code).toLowerCase();
  CODES[code] = 'abcdefghijklmnopqrstuvwxyz -_'.indexOf(character) + 1 || (code >= 48 && code <= 57 ? DIGIT : OTHER);
  if (code < 32 || code === 127 || '"\\[='.includes(character)) BY_CHARACTER[code] = NEEDS_ESCAPE;
}
CODES[9] = CODES[10] = SPACE;

function addMarks(marks: readonly string[], search: number): void {
  for (const mark of marks) {
    const code = (place: number): number => CODES[mark.charCodeAt(place)] ?? OTHER;
    if (mark.length === 1) (BY_CHARACTER[mark.charCodeAt(0)] as number) |= search;
    else (BY_THREE[(code(0) << 10) | (code(1) << 5) | code(2)] as number) |= search;
  }
}

SEARCHES.forEach(({ marks }, index) => addMarks(marks, 1 << (index % SEARCH_BITS)));
watchSecrets((marks) => addMarks(marks, KNOWN_SEARCH));

/**
 * The searches that a text needs, as a bit mask. For most texts one pass returns 0, faster than any pattern could run.
 */
export function scan(text: string): number {
  let found = 0;
  let lastThree = SPACE;
  let digits = 0;
  for (let index = 0; index < text.length; index++) {
    const character = text.charCodeAt(index);
    const code = character < 128 ? (CODES[character] as number) : OTHER;
    lastThree = ((lastThree << 5) | code) & 0x7fff;
    found |=
      (BY_THREE[lastThree] as number) |
      (character < 128 ? (BY_CHARACTER[character] as number) : NEEDS_ESCAPE | NON_ASCII_SEARCHES);
    // The digits of a card number have nothing between them but spaces and dashes.
    digits = code === DIGIT ? digits + 1 : code === SPACE || code === SPACE + 1 ? digits : 0;
    if (digits === MIN_CARD_DIGITS) found |= CARD_SEARCH;
  }
  return found;
}

/** `matchAll` would copy the pattern for each text. */
function matches(pattern: RegExp, text: string): RegExpExecArray[] {
  const found: RegExpExecArray[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) found.push(match);
  return found;
}

/**
 * The first `length` characters, with secrets masked. It reads a little further, to detect a secret that the cut would
 * split.
 */
export function maskText(text: string, length: number = text.length, scanned?: number): string {
  const searched = text.slice(0, length + 100);
  const wanted = scanned ?? scan(searched);
  const spans: Span[] = wanted & KNOWN_SEARCH || length < text.length ? findKnownSecrets(text, length) : [];
  for (let index = 0; index < SEARCHES.length; index++)
    if (wanted & (1 << (index % SEARCH_BITS))) SEARCHES[index]?.add(searched, spans);
  const cutOff = searched.length < text.length ? URL_PASSWORD_CUT_OFF.exec(searched)?.indices?.[1] : undefined;
  if (cutOff) spans.push(cutOff);
  return withSpansMasked(text, length, spans);
}

/** For a text that the tracer produces, such as a path, which has no named values. */
export function maskKnownSecrets(text: string): string {
  return text.length < MIN_SECRET_LENGTH
    ? text
    : withSpansMasked(text, text.length, findKnownSecrets(text, text.length));
}

function withSpansMasked(text: string, length: number, spans: Span[]): string {
  if (spans.length === 0) return text.slice(0, length);
  let masked = '';
  let done = 0;
  for (const [start, end] of spans.sort((a, b) => a[0] - b[0])) {
    if (start >= length || end <= start) continue;
    if (start > done || masked === '') masked += text.slice(done, start) + REDACTED;
    done = Math.max(done, end);
  }
  return masked + text.slice(done, length);
}
