// Writes the line. docs/line-format.md describes it, and parse.ts reads it back.
import { describeHandle } from './handles';
import { NO_ACTION, payloadOf, summarise } from './message';
import { serialize } from './serialize';
import { actionText, flat, hashText, printable } from './text';

export const FORMAT_VERSION = 1;
const MAX_FIELD = 330;
const MAX_PLAIN_ID = 12;

export type FieldValue = string | number | boolean | null | undefined;
export type Fields = Record<string, FieldValue>;

let lastDirection = '';
let lastBrackets = '[]';

/** `action` and `data` are already fit for the line: see `actionText` and `serialize`. */
export function formatBody(action: string, data: string | undefined, handle: string | undefined): string {
  let text = ' action=' + action;
  if (data !== undefined) text += ' data=' + data;
  return handle === undefined ? text : text + ' +handle=' + handle;
}

/**
 * The part of a trace line from the direction to the handle, such as `[master->app#1] action=a data={}`.
 * Never throws, and runs none of the message's code.
 */
export function formatIpcMessage(direction: string, message: unknown, handle?: unknown): string {
  if (direction !== lastDirection) {
    lastDirection = direction;
    lastBrackets = flat('[', typeof direction === 'string' ? actionText(direction.slice(0, 80)) : '', ']');
  }
  try {
    const summary = summarise(message);
    const { body, omit } = payloadOf(summary);
    const data = body === undefined ? undefined : serialize(body, omit);
    return lastBrackets + formatBody(actionText(summary.action), data, handle ? describeHandle(handle) : undefined);
  } catch {
    return lastBrackets + formatBody(NO_ACTION, '"<unreadable>"', undefined);
  }
}

/** ` key=value` for each defined field. Spaces and the like are percent-encoded, so a value is one word. */
export function formatFields(fields: Fields): string {
  let text = '';
  for (const key in fields) {
    const value = fields[key];
    if (value !== undefined) text += ` ${key}=${typeof value === 'string' ? fieldText(value) : value}`;
  }
  return text;
}

function fieldText(value: string): string {
  if (value.length <= MAX_FIELD && /^[\w.:/#@-]*$/.test(value)) return value;
  const encoded = printable(value.slice(0, MAX_FIELD)).replace(/[\s%="[\]]/g, encodeURIComponent);
  return encoded.length > MAX_FIELD ? encoded.slice(0, MAX_FIELD).replace(/%.?$|[\ud800-\udbff]$/, '') : encoded;
}

/** A call's id only has to match its reply's. Hashing keeps a long one short, and out of the log. */
export function formatCallId(id: string | number): string {
  const text = String(id);
  return text.length <= MAX_PLAIN_ID && /^[\w-]+$/.test(text) ? text : hashText(text).toString(36);
}

/** The start of a trailer, which is fixed for one end of a channel. */
export function formatTrailerStart(channel: string, writer: string, peer?: string): string {
  return flat(' ipc=', FORMAT_VERSION, ' ch=', channel, ' pids=', writer, peer === undefined ? '' : `/${peer}`);
}

// V8 keeps each number that it has turned into text for a while, and ever new ones keep its garbage collector busy.
const THREE_DIGITS: (string | undefined)[] = Array<string | undefined>(1000);

function lastThreeDigits(number: number): string {
  return (THREE_DIGITS[number % 1000] ??= String(number % 1000).padStart(3, '0'));
}

export function formatNumber(number: number): string {
  return number < 1000 ? ' n=' + number : ' n=' + Math.floor(number / 1000) + lastThreeDigits(number);
}

let lastSecond = -1;
let lastSecondText = '';

/** The end of a trailer. Its fixed width shows whether a line was cut. */
export function formatTime(micros: number): string {
  const second = Math.floor(micros / 1e6);
  if (second !== lastSecond) {
    lastSecond = second;
    lastSecondText = flat(' t=', second, '.');
  }
  const fraction = (micros - second * 1e6) | 0;
  return lastSecondText + (lastThreeDigits((fraction / 1000) | 0) + lastThreeDigits(fraction));
}
