// What the rate limit has hidden on one channel: exact counts, and a flight recorder of the last messages.
import type { Action } from './rate-limit';
import { Torrent } from './torrent';

const RECORDED = 16;

interface Tally {
  sent: number;
  received: number;
}

interface HiddenMessage {
  action: string;
  isSent: boolean;
  number: number;
  micros: number;
  /** It was part of a torrent, and `micros` is only the clock's last reading. */
  isRough: boolean;
  /** It stands for this many in a row, and `number` is that of the last. */
  count: number;
}

/** It holds no payloads, and allocates nothing for a message once it is full. */
export class Hidden {
  readonly tallies = new Map<Action, Tally>();
  readonly outgoing: Torrent = new Torrent();
  readonly incoming: Torrent = new Torrent();
  /** When the tallies began. */
  since = NaN;
  #lastReading = NaN;
  readonly #ring: HiddenMessage[] = [];
  #next = 0;

  add(action: Action, isSent: boolean, number: number | undefined, micros: number): void {
    this.#lastReading = micros;
    this.#count(action, isSent, 1);
    if (number !== undefined) this.#record(action, isSent, number, 1, false);
  }

  /** Takes over what the torrents have counted, before anything that comes later. */
  catchUp(micros: number): void {
    if (this.outgoing.count > 0) this.#takeOver(this.outgoing, true);
    if (this.incoming.count > 0) this.#takeOver(this.incoming, false);
    this.#lastReading = micros;
  }

  end(torrent: Torrent): void {
    if (torrent.count > 0) this.#takeOver(torrent, torrent === this.outgoing);
    torrent.action = undefined;
  }

  /** The next message of each torrent has to show that it still is one. */
  endTorrents(micros: number): void {
    this.catchUp(micros);
    this.outgoing.action = this.incoming.action = undefined;
  }

  /** The last messages, oldest first. */
  drain(): Omit<HiddenMessage, 'count'>[] {
    const entries = [...this.#ring.splice(this.#next), ...this.#ring.splice(0)];
    this.#next = 0;
    return entries
      .flatMap(({ count, ...entry }) =>
        Array.from({ length: count }, (_, index) => ({ ...entry, number: entry.number - count + 1 + index })),
      )
      .slice(-RECORDED);
  }

  #takeOver(torrent: Torrent, isSent: boolean): void {
    const { count, lastNumber } = torrent;
    const action = torrent.action as Action;
    torrent.count = 0;
    action.seenInWindow += count;
    this.#count(action, isSent, count);
    // Half of the ring, so that the other direction's last messages stay too.
    const recorded = Math.min(count, this.outgoing.action && this.incoming.action ? RECORDED / 2 : RECORDED);
    this.#record(action, isSent, lastNumber, recorded, true);
  }

  #count(action: Action, isSent: boolean, count: number): void {
    if (this.tallies.size === 0) this.since = this.#lastReading;
    let tally = this.tallies.get(action);
    if (!tally) this.tallies.set(action, (tally = { sent: 0, received: 0 }));
    if (isSent) tally.sent += count;
    else tally.received += count;
  }

  #record({ text }: Action, isSent: boolean, number: number, count: number, isRough: boolean): void {
    const entry = (this.#ring[this.#next] ??= { action: text, isSent, number, micros: NaN, isRough, count });
    entry.action = text;
    entry.isSent = isSent;
    entry.number = number;
    entry.micros = this.#lastReading;
    entry.isRough = isRough;
    entry.count = count;
    this.#next = (this.#next + 1) % RECORDED;
  }
}
