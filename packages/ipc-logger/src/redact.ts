export const REDACTED = '<redacted>';

// Matched against a name without case and punctuation. `ticketKeys` is in a TLS server's NODE_CLUSTER traffic.
const SECRET_NAME =
  /passw(?:or)?d|passphrase|passcode|token(?!i[sz])|secret(?!ar)|authori[sz]ation|cookie|credential|(?:api|priv|private|access|signing|encryption|ticket)key|pwd$|^(?:pass|auth|pfx|jwt)$/;
const PEM_PRIVATE_KEY = /-----BEGIN [A-Z0-9 ]*PRIVATE KEY[\s\S]*/;
const BEARER_TOKEN = /(bearer(?:\s|%20)+)[^\s"'\\,;]+/gi;
const WEB_TOKEN = /eyJ[\w-]{8,}(?:\.[\w-]*){1,2}/g;
const URL_PASSWORD = /(:\\?\/\\?\/[^\s:/"]*:)(?!\d+[/?#])[^\s"]+@/g;
const URL_PASSWORD_CUT_OFF = /(:\\?\/\\?\/[^\s:/"]*:)(?!\d+[/?#])[^\s"@]+$/;
const NAME_BEFORE_VALUE = /(?<![\p{L}\d_.-])([\p{L}\d_.-]+)(\\*["'])?\s*([:=])\s*/gu;
// Spares most strings the patterns above.
const MAY_HOLD_SECRET = /[:=]|bearer|-----|eyJ/i;

let extraNames: string[] = [];
let generation = 0;

function normalise(name: string): string {
  return name.toLowerCase().replace(/[^\p{L}\d]/gu, '');
}

/** Sets the key names that are masked besides the built-in ones. */
export function setRedactedKeys(names: readonly string[]): void {
  extraNames = names.map(normalise).filter(Boolean);
  generation++;
}

/** Changes whenever verdicts cached from `isSecretName` go stale. */
export function redactionGeneration(): number {
  return generation;
}

export function isSecretName(name: string): boolean {
  const plain = normalise(name);
  return SECRET_NAME.test(plain) || extraNames.includes(plain);
}

/** Masks the secrets in a text. `wasCut` says that a secret's closing mark may be missing. */
export function maskText(text: string, wasCut: boolean): string {
  if (!MAY_HOLD_SECRET.test(text)) return text;
  let masked = text.replace(PEM_PRIVATE_KEY, REDACTED).replace(URL_PASSWORD, `$1${REDACTED}@`);
  if (wasCut) masked = masked.replace(URL_PASSWORD_CUT_OFF, `$1${REDACTED}`);
  return maskNamedValues(masked.replace(BEARER_TOKEN, `$1${REDACTED}`).replace(WEB_TOKEN, REDACTED));
}

/** Covers JSON inside a string, query strings and header lines alike, without parsing any of them. */
function maskNamedValues(text: string): string {
  let masked = '';
  let done = 0;
  for (const match of text.matchAll(NAME_BEFORE_VALUE)) {
    const [whole, name = '', nameQuote, separator] = match;
    const start = match.index + whole.length;
    // `token:refresh` is an action's name. A header has a space after its colon.
    const isActionName =
      separator === ':' && nameQuote === undefined && whole.endsWith(':') && !/["']/.test(text.charAt(start));
    if (match.index < done || isActionName || start === text.length) continue;
    if (!isSecretName(name) && !isSecretPhrase(text.slice(0, match.index), name, !!nameQuote)) continue;
    const quote = /^\\*["']/.exec(text.slice(start))?.[0] ?? '';
    masked += text.slice(done, start) + quote + REDACTED;
    done = quote
      ? closingQuote(text, start + quote.length, quote)
      : endOfBareValue(text, start, separator === '=', !!nameQuote);
  }
  return masked + text.slice(done);
}

/** A name may have spaces: all that is in its quotes, or else two words such as `API key`. */
function isSecretPhrase(before: string, lastWord: string, isQuoted: boolean): boolean {
  if (isQuoted) return isSecretName(before.slice(before.search(/[^"']*$/)) + lastWord);
  const word = /\w+ $/.exec(before)?.[0];
  return word !== undefined && !isSecretName(word) && isSecretName(word + lastWord);
}

function closingQuote(text: string, from: number, quote: string): number {
  let end = text.indexOf(quote, from);
  while (end !== -1 && text[end - 1] === '\\') end = text.indexOf(quote, end + 1);
  return end === -1 ? text.length : end;
}

function endOfBareValue(text: string, start: number, isAssignment: boolean, isJson: boolean): number {
  const rest = text.slice(start);
  if (rest.startsWith('{') || rest.startsWith('[')) return text.length;
  const end = rest.search(isJson ? /[,}]/ : isAssignment ? /[&\n]/ : /\n/);
  return end === -1 ? text.length : start + end;
}
