import {
  type EventName,
  type Fields,
  type GivenFields,
  OTHER_ACTIONS,
  actionText,
  findMangled,
} from '@ipc-trace/ipc-logger';
import type { ChannelLines } from './channel-lines';
import type { MessageRecord } from './message-record';
import { type Action, RateLimit } from './rate-limit';

/** Lines a second for one kind of fault with one action, regardless of the settings. */
const FAULT_RATE = 10;
const LARGE_BYTES = 1024 * 1024;

/** The rate limit for the faults of one process. The first fault of each kind is never suppressed. */
export class FaultLimit extends RateLimit {
  /** Whether a message may go without a recipient, so that losing it is no fault. */
  readonly isOptional: (action: string, message: unknown) => boolean;
  readonly #kinds = new Set<string>();

  constructor(isOptional: FaultLimit['isOptional']) {
    super(FAULT_RATE);
    this.isOptional = isOptional;
  }

  /** Returns undefined if the fault is to be logged. Otherwise returns the action under which to count it. */
  suppresses(kind: string, detail: string): Action | undefined {
    const action = this.action(`${kind} ${detail}`);
    const isFirstOfKind = !this.#kinds.has(kind);
    this.#kinds.add(kind);
    return this.admits(action, 0) || isFirstOfKind ? undefined : action;
  }
}

/** Whether the serialized message may be large or may have lost data. JSON writes a Map or a Set as {}. */
export function isSuspect(wire: string | Uint8Array): boolean {
  return wire.length >= LARGE_BYTES / 3 || (typeof wire === 'string' && wire.includes('{}'));
}

/** Logs the faults of one channel. Filters do not apply to them, and they have their own rate limit. */
export class Faults {
  readonly #limit: FaultLimit;
  readonly #lines: ChannelLines;
  readonly #suppressed = new Map<Action, GivenFields<'hidden'> & { count: number }>();

  constructor(limit: FaultLimit, lines: ChannelLines) {
    this.#limit = limit;
    this.#lines = lines;
  }

  /** A message never entered the channel (`dropped`), or no listener received it (`unheard`). */
  failedMessage(fault: 'dropped' | 'unheard', reason: string, record: MessageRecord, fields?: Fields): void {
    const { summary, message, action } = record;
    const isExpected = this.#limit.isOptional(summary.action, message) || action.treatment === 'count';
    if (isExpected && fault === 'dropped') return;
    if (this.#admits(fault, actionText(summary.action), reason))
      this.#lines.message(isExpected ? 'info' : 'warn', record, { ...fields, [fault]: reason });
  }

  event<Name extends EventName>(kind: Name, fields: GivenFields<Name>): void {
    const { name, reason } = fields as GivenFields<'hidden'>;
    if (this.#admits(kind, name, reason)) this.#lines.event(kind, fields);
  }

  inspect(message: unknown, wire: string | Uint8Array, name: string, number: number | undefined): void {
    const bytes = wire.length >= LARGE_BYTES / 3 ? Buffer.byteLength(wire) : 0;
    if (bytes >= LARGE_BYTES) this.event('large', { name, bytes, number });
    const mangled = typeof wire === 'string' ? findMangled(message) : undefined;
    if (mangled) this.event('mangled', { name, ...mangled, number });
  }

  #admits(what: string, name: string | undefined, reason: string | undefined): boolean {
    const action = this.#limit.suppresses(what, `${reason} ${name}`);
    if (!action) return true;
    const counter = this.#suppressed.get(action) ?? {
      what,
      name: action.text === OTHER_ACTIONS ? action.text : name,
      reason,
      count: 0,
    };
    counter.count++;
    this.#suppressed.set(action, counter);
    return false;
  }

  writeCounts(): void {
    const counts = [...this.#suppressed.values()];
    this.#suppressed.clear();
    for (const fields of counts) this.#lines.event('hidden', fields);
  }
}
