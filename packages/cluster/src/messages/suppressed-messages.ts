import type { GivenFields, MessageLine } from '@ipc-trace/ipc-logger';
import type { Action } from './rate-limit';

const RING_SIZE = 16;

interface Counter {
  sent: number;
  received: number;
  lastSent: number | undefined;
}

/**
 * The messages of one channel that the rate limit has suppressed: exact counts, and a ring buffer of the last few. It
 * holds no payloads, reads no clock, and allocates nothing for a message once the buffer is full.
 */
export class SuppressedMessages {
  readonly #counters = new Map<Action, Counter>();
  readonly #ring: MessageLine[] = [];
  #next = 0;
  #since = NaN;

  /** How many actions have counts. */
  get size(): number {
    return this.#counters.size;
  }

  /** `roughMicros` is the clock's last reading. */
  add(action: Action, isSent: boolean, number: number | undefined, roughMicros: number): void {
    const counter = this.#counters.get(action) ?? this.#newCounter(action, roughMicros);
    if (isSent) {
      counter.sent++;
      counter.lastSent = number;
    } else counter.received++;
    if (number === undefined || action.treatment === 'count') return;
    const entry = (this.#ring[this.#next] ??= { action: '', isSent, number, micros: NaN });
    entry.action = action.text;
    entry.isSent = isSent;
    entry.number = number;
    entry.micros = roughMicros;
    this.#next = (this.#next + 1) % RING_SIZE;
  }

  #newCounter(action: Action, micros: number): Counter {
    if (this.#counters.size === 0) this.#since = micros;
    const counter = { sent: 0, received: 0, lastSent: undefined };
    this.#counters.set(action, counter);
    return counter;
  }

  /**
   * Returns a `hidden` event for each action and direction. A launcher's own messages are included only with `isAll`.
   */
  takeCounts(now: number, isAll: boolean): GivenFields<'hidden'>[] {
    const ms = Math.ceil((now - this.#since) / 1000);
    const counts: GivenFields<'hidden'>[] = [];
    for (const [action, counter] of this.#counters) {
      const reason = action.treatment === 'count' ? 'chatter' : undefined;
      if (reason && !isAll) continue;
      this.#counters.delete(action);
      const { sent, received, lastSent } = counter;
      const fields = { name: action.text, ms, reason };
      if (sent > 0) counts.push({ ...fields, what: 'sent', count: sent, number: reason ? undefined : lastSent });
      if (received > 0) counts.push({ ...fields, what: 'received', count: received });
    }
    if (counts.length > 0) this.#since = now;
    return counts;
  }

  /** The last messages, oldest first. */
  takeLast(): MessageLine[] {
    const entries = [...this.#ring.splice(this.#next), ...this.#ring.splice(0)];
    this.#next = 0;
    return entries;
  }
}
