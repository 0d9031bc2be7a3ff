// Formats trace lines. docs/line-format.md describes them, and parse.ts reads them back.
import { debugError } from './debug';
import { type EventName, type GivenFields, typeOfEvent } from './events';
import { describeHandle } from './handles';
import { NO_ACTION, nameWithoutCall, payloadOf, summarise } from './message';
import type { Decoded } from './protocols';
import { maskKnownSecrets } from './secrets/in-text';
import { TAG, actionText, flat, hashText, printable } from './text';

export const FORMAT_VERSION = 1;
const MAX_FIELD = 330;
/** Leaves room for a prefix and a trailer in a line of 2,048 characters. */
const MAX_EVENT_FIELDS = 1890;
const MAX_PLAIN_ID = 12;

/** The value of an extra field on a message's line. An undefined field is left out. */
export type FieldValue = string | number | boolean | null | undefined;
/** The extra `key=value` fields in the trailer of a message's line. */
export type Fields = Record<string, FieldValue>;

let lastDirection = '';
let lastBrackets = '[]';

/** `action` and `data` are already masked and escaped: see `actionText` and `serialize`. */
function formatBody(action: string, data: string | undefined, handle: string | undefined): string {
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
    const data = payloadOf(summary)?.text;
    return (
      lastBrackets + formatBody(actionText(nameWithoutCall(summary)), data, handle ? describeHandle(handle) : undefined)
    );
  } catch (error) {
    debugError(error);
    return lastBrackets + formatBody(NO_ACTION, '"<unreadable>"', undefined);
  }
}

/** ` key=value` for each defined field. Spaces and the like are percent-encoded, so a value is one word. */
function formatFields(fields: Fields): string {
  let text = '';
  for (const key in fields) {
    const value = fields[key];
    if (value !== undefined) text += ` ${key}=${typeof value === 'string' ? fieldText(value) : value}`;
  }
  return text;
}

function fieldText(given: string, limit = MAX_FIELD): string {
  const value = maskKnownSecrets(given.slice(0, MAX_FIELD * 20));
  if (value.length <= limit && /^[\w.:/#@-]*$/.test(value)) return value;
  const encoded = printable(value.slice(0, limit)).replace(/[\s%="[\]]/g, encodeURIComponent);
  return encoded.length > limit ? encoded.slice(0, limit).replace(/%.?$|[\ud800-\udbff]$/, '') : encoded;
}

/** Truncates only between entries, because half a number would be a wrong number. */
function listText(list: string, limit: number): string {
  const text = fieldText(list, limit + 4);
  return text.length > limit ? text.slice(0, Math.max(0, text.lastIndexOf(',', limit))) : text;
}

/** In the order of the catalogue. */
function formatEventFields(name: EventName, fields: Readonly<Record<string, unknown>>): string {
  let text = '';
  for (const [key, type] of Object.entries(typeOfEvent(name).fields)) {
    const value = fields[key] === undefined ? undefined : type.format(fields[key]);
    const room = MAX_EVENT_FIELDS - text.length - key.length;
    if (value === undefined || room <= 0) continue;
    const { maxListLength } = type;
    const fitted = maxListLength
      ? listText(value, Math.min(room, maxListLength))
      : fieldText(value, Math.min(room, MAX_FIELD));
    if (fitted !== '' || !maxListLength) text += ` ${key}=${fitted}`;
  }
  return text;
}

/** A call's id only has to match its reply's. Hashing keeps a long one short, and out of the log. */
function formatCallId(id: string | number): string {
  const text = String(id);
  const isPlain = text.length <= MAX_PLAIN_ID && /^[\w-]+$/.test(text) && maskKnownSecrets(text) === text;
  return isPlain ? text : hashText(text).toString(36);
}

// V8 caches number-to-string conversions, and a stream of new numbers would keep its garbage collector busy.
const THREE_DIGITS: (string | undefined)[] = Array<string | undefined>(1000);

function lastThreeDigits(number: number): string {
  return (THREE_DIGITS[number % 1000] ??= String(number % 1000).padStart(3, '0'));
}

function formatNumber(number: number): string {
  return number < 1000 ? ' n=' + number : ' n=' + Math.floor(number / 1000) + lastThreeDigits(number);
}

let lastSecond = -1;
let lastSecondText = '';

/** The end of a trailer. Its fixed width shows whether a line was truncated. */
function formatTime(micros: number): string {
  const second = Math.floor(micros / 1e6);
  if (second !== lastSecond) {
    lastSecond = second;
    lastSecondText = flat(' t=', second, '.');
  }
  const fraction = (micros - second * 1e6) | 0;
  return lastSecondText + (lastThreeDigits((fraction / 1000) | 0) + lastThreeDigits(fraction));
}

/** The parts of one message's line. */
export interface MessageLine {
  isSent: boolean;
  /** Like `data`, it is already masked and escaped: see `actionText` and `payloadOf`. */
  action: string;
  data?: string;
  handle?: string;
  number?: number;
  call?: Decoded;
  fields?: Fields;
  micros: number;
}

/** Formats the lines of one end of a channel or, without a peer, those of a process about itself. */
export class LineFormat {
  readonly #peer: string | undefined;
  readonly #trailerStart: string;
  #writer = '';
  #sentStart = '';
  #receivedStart = '';

  constructor(channel: string, writerId: string, peer?: { name: string; id: string }) {
    this.#peer = peer?.name;
    this.#trailerStart = flat(' ipc=', FORMAT_VERSION, ' ch=', channel, ' pids=', writerId, peer ? `/${peer.id}` : '');
  }

  message(writer: string, { isSent, action, data, handle, number, call, fields, micros }: MessageLine): string {
    if (writer !== this.#writer) {
      this.#writer = writer;
      this.#sentStart = flat(TAG, ' [', writer, '->', this.#peer ?? '', ']');
      this.#receivedStart = flat(TAG, ' [', writer, '<-', this.#peer ?? '', ']');
    }
    let line = (isSent ? this.#sentStart : this.#receivedStart) + formatBody(action, data, handle) + this.#trailerStart;
    if (number !== undefined) line += formatNumber(number);
    if (fields !== undefined) line += formatFields(fields);
    if (call !== undefined) line += ` proto=${call.protocol} call=${call.kind}`;
    if (call?.id !== undefined) line += ` id=${formatCallId(call.id)}`;
    if (call?.subject !== undefined) line += ` of=${fieldText(call.subject)}`;
    return line + formatTime(micros);
  }

  event<Name extends EventName>(writer: string, name: Name, fields: GivenFields<Name>, micros: number): string {
    const names = this.#peer === undefined ? writer : `${writer}~${this.#peer}`;
    return `${TAG} [${names}] event=${name}${formatEventFields(name, fields)}${this.#trailerStart}${formatTime(micros)}`;
  }
}

/** A text that every line of a run contains. A payload contains it only if it carries such a line. */
export function markerOf(channel: string): string {
  return ` ch=${channel.split('.', 1)[0]}`;
}
