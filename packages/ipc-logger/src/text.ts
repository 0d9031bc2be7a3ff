// Prepares text from the application for a log line: masked, limited in length, and unable to imitate a part of the
// line.
import { setDebugMask } from './debug';
import { OTHER_ACTIONS } from './known-actions';
import { refreshSecrets } from './secrets/environment';
import { NEEDS_ESCAPE, maskKnownSecrets, maskText, scan } from './secrets/in-text';

export const TAG = '[egg/cluster/ipc]';
export const TRUNCATED = '...(truncated)';
export const MAX_STRING = 200;
const MAX_ESCAPED_ACTION = 320;

// Controls, line separators, direction overrides and lone surrogates.
const UNPRINTABLE = String.raw`[\p{Cc}\p{Cs}\u2028\u2029\u202a-\u202e\u2066-\u2069]`;
const STRUCTURE = String.raw`(?<= (?:ipc|\+handle))=|(?<=\[egg)/(?=cluster/ipc)`;
const IN_STRING = new RegExp(String.raw`["\\]|${UNPRINTABLE}|${STRUCTURE}`, 'gu');
const IN_ACTION = new RegExp(String.raw`\\|${UNPRINTABLE}|${STRUCTURE}|(?<= data)=`, 'gu');
const IN_TERMINAL = new RegExp(UNPRINTABLE, 'gu');
/** Short words such as `cart:add`, in which no rule or escape could apply. */
const PLAIN_ACTION = /^[a-z]{1,20}(?::[a-z]{1,20}){0,3}$/;
const SHORT_ESCAPES: Record<string, string> = { '"': '\\"', '\\': '\\\\', '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escapeCharacter(character: string): string {
  return SHORT_ESCAPES[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

/** Cuts a text without splitting a surrogate pair. */
export function cut(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const splitsPair = (text.charCodeAt(limit - 1) & 0xfc00) === 0xd800;
  return text.slice(0, splitsPair ? limit - 1 : limit) + TRUNCATED;
}

function cutAndMask(text: string): string {
  if (text.length <= MAX_STRING) return cut(maskText(text), MAX_STRING);
  const masked = maskText(text, cut(text, MAX_STRING).length - TRUNCATED.length);
  return masked.length > MAX_STRING ? cut(masked, MAX_STRING) : masked + TRUNCATED;
}

/** For a field of an event, which is escaped when it is written. */
export function maskedText(text: string): string {
  refreshSecrets();
  return cutAndMask(text);
}

/** The inside of a JSON string. */
export function stringText(text: string): string {
  if (text.length > MAX_STRING) return cutAndMask(text).replace(IN_STRING, escapeCharacter);
  const found = scan(text);
  if (found === 0) return text;
  const masked = cut(maskText(text, text.length, found), MAX_STRING);
  return found < NEEDS_ESCAPE ? masked : masked.replace(IN_STRING, escapeCharacter);
}

export function actionText(action: string): string {
  if (action === OTHER_ACTIONS) return action;
  refreshSecrets();
  if (action.length <= MAX_STRING && PLAIN_ACTION.test(action)) return maskKnownSecrets(action);
  return cut(cutAndMask(action).replace(IN_ACTION, escapeCharacter), MAX_ESCAPED_ACTION);
}

/** Text that cannot start a new line or drive a terminal. */
export function printable(text: string): string {
  return text.replace(IN_TERMINAL, escapeCharacter);
}

setDebugMask((text) => printable(cutAndMask(text)));

/**
 * Flattens a text that goes into many lines. V8 would keep the pieces of a `+` separate, and join them again for each
 * line.
 */
export function flat(...pieces: (string | number)[]): string {
  return pieces.join('');
}

/** A copy that does not keep alive the large string that `text` may be a slice of. */
export function detached(text: string): string {
  return Buffer.from(text, 'utf16le').toString('utf16le');
}

/** A 53-bit hash, for comparing texts without keeping them. */
export function hashText(text: string): number {
  let low = 0x811c9dc5;
  let high = 0x1b873593;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    low = Math.imul(low ^ code, 0x01000193);
    high = Math.imul(high ^ code, 0x5bd1e995);
    high ^= high >>> 15;
  }
  return (high >>> 11) * 2 ** 32 + (low >>> 0);
}
