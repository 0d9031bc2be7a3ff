// Thousands of messages a second, of one action in one direction. Then even the clock costs too much,
// so the hooks only count here the messages that are sure to get no line.
import { type Summary, isNamedByActionAlone, isObject, summarise } from '@ipc-trace/ipc-logger';
import { type Action, isSample } from './rate-limit';

/** A flood of which fewer than one message in this many gets a line. */
const TORRENT_STRIDE = 64;

/**
 * Each object that this path reads is a cache miss, and that is most of its cost. So it keeps copies of what it needs,
 * and compares with `undefined`, since a test for truth reads the object's hidden class.
 */
export class Torrent {
  action: Action | undefined;
  count = 0;
  lastNumber = 0;
  #stride = 1;
  #name = '';
  /** How its messages start as JSON, if their `action` field alone names them. */
  #start: string | undefined;
  #candidate: Action | undefined;

  /** Takes a hidden message that is no call. Actions that take turns would end a torrent as soon as it began. */
  offer(action: Action, summary: Summary): void {
    const isRepeat = action === this.#candidate;
    this.#candidate = action;
    if (!isRepeat || action.stride < TORRENT_STRIDE || action.name !== summary.action) return;
    this.action = action;
    this.#name = action.name;
    this.#stride = action.stride;
    this.#start = isNamedByActionAlone(summary) ? action.jsonStart : undefined;
  }

  /** For a message that Node has just parsed, which has no getter that could run. */
  hasParsed(message: unknown): boolean {
    return this.#start !== undefined && isObject(message) && (message as { action?: unknown }).action === this.#name;
  }

  /** For a message that was sent. Reading the application's object safely would cost more. */
  hasText(json: string): boolean {
    // V8 turns `startsWith` into a slow loop on a joined string.
    return this.#start !== undefined && json.lastIndexOf(this.#start, 0) === 0;
  }

  /** For a message of any shape. It runs the decoders, so it is the last resort. */
  has(message: unknown): boolean {
    const { action, call, command } = summarise(message);
    return action === this.#name && call === undefined && command === undefined;
  }

  passesOver(number: number): boolean {
    return this.action !== undefined && !isSample(number, this.#stride);
  }

  add(number: number): void {
    this.count++;
    this.lastNumber = number;
  }
}
