// The messages of one channel that got no line: exact counts, and a flight recorder of the last few.
import type { GivenFields, MessageLine } from '@ipc-trace/ipc-logger';
import type { Action } from './rate-limit';

const RECORDED = 16;

interface Tally {
  sent: number;
  received: number;
}

/** It holds no payloads, reads no clock, and allocates nothing for a message once it is full. */
export class SuppressedMessages {
  readonly #tallies = new Map<Action, Tally>();
  readonly #ring: MessageLine[] = [];
  #next = 0;
  #since = NaN;

  /** How many actions have counts. */
  get size(): number {
    return this.#tallies.size;
  }

  /** `roughMicros` is the clock's last reading. */
  add(action: Action, isSent: boolean, number: number | undefined, roughMicros: number): void {
    const tally = this.#tallies.get(action) ?? this.#newTally(action, roughMicros);
    if (isSent) tally.sent++;
    else tally.received++;
    if (number === undefined || action.treatment === 'count') return;
    const entry = (this.#ring[this.#next] ??= { action: '', isSent, number, micros: NaN });
    entry.action = action.text;
    entry.isSent = isSent;
    entry.number = number;
    entry.micros = roughMicros;
    this.#next = (this.#next + 1) % RECORDED;
  }

  #newTally(action: Action, micros: number): Tally {
    if (this.#tallies.size === 0) this.#since = micros;
    const tally = { sent: 0, received: 0 };
    this.#tallies.set(action, tally);
    return tally;
  }

  /** The fields of a `hidden` event for each action and direction. What never gets a line waits for `isAll`. */
  takeCounts(now: number, isAll: boolean): GivenFields<'hidden'>[] {
    const ms = Math.ceil((now - this.#since) / 1000);
    const counts: GivenFields<'hidden'>[] = [];
    for (const [action, tally] of this.#tallies) {
      const reason = action.treatment === 'count' ? 'chatter' : undefined;
      if (reason && !isAll) continue;
      this.#tallies.delete(action);
      for (const what of ['sent', 'received'] as const)
        if (tally[what] > 0) counts.push({ what, name: action.text, count: tally[what], ms, reason });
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
