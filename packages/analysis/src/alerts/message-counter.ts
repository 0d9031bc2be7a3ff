// Counts messages as their lines come in, so that a count never has to be taken back.
import { linkOfSuppressed } from '../computed/counts';
import { isKnown } from '../trace/events';
import { Flag } from '../trace/message-table';
import type { Entry, Link, Side, TraceEvent } from '../trace/model';
import type { Trace } from '../trace/trace';

/** Beyond this the oldest are forgotten. Most of those are of links whose other end is not in the logs. */
const MAX_BALANCES = 20_000;
const BOTH_SIDES: readonly Side[] = ['sent', 'received'];

/** What one line, or the two lines of one message, add to the counts of an action. */
export interface MessageCount {
  action: string;
  /** False if the action may be the text of a message that is a plain string. */
  isName: boolean;
  /** It includes the dropped ones. */
  count: number;
  dropped: number;
  /** NaN unless both ends have logged the message. */
  delayMs: number;
}

/** A message counts at whichever end logs or counts it first. */
export class MessageCounter {
  /** For each link and action: how many more the sender has counted than the receiver. */
  readonly #balances = new Map<string, number>();

  /** `sides` are the ends whose lines are new. Returns undefined for an entry that is about no message. */
  add(trace: Trace, entry: Entry, sides: readonly (Side | undefined)[] = BOTH_SIDES): MessageCount | undefined {
    if (typeof entry === 'number') return this.#addMessage(trace, entry, sides);
    return isKnown(entry) && entry.name === 'hidden' ? this.#addSuppressed(entry) : undefined;
  }

  #addMessage(trace: Trace, row: number, sides: readonly (Side | undefined)[]): MessageCount {
    const action = trace.action(row);
    const isName = trace.has(row, Flag.hasData);
    if (trace.has(row, Flag.dropped)) return { action, isName, count: 1, dropped: 1, delayMs: NaN };
    // A replayed line is also in the count of a `hidden` event.
    const sent = sides.includes('sent') && trace.isSendLogged(row) && !trace.has(row, Flag.sendReplayed);
    const received = sides.includes('received') && trace.isReceiptLogged(row) && !trace.has(row, Flag.receiptReplayed);
    const count = sent === received ? Number(sent) : this.#shift(trace.link(row), action, sent ? 1 : -1);
    return { action, isName, count, dropped: 0, delayMs: trace.latencyMs(row) };
  }

  #addSuppressed(event: TraceEvent<'hidden'>): MessageCount | undefined {
    const { what, name: action = '', count } = event.fields;
    const link = linkOfSuppressed(event);
    const shared = { action, isName: false, delayMs: NaN };
    if (what === 'dropped') return { ...shared, count, dropped: count };
    if (!link || (what !== 'sent' && what !== 'received' && what !== 'unheard')) return undefined;
    return { ...shared, count: this.#shift(link, action, what === 'sent' ? count : -count), dropped: 0 };
  }

  /** Returns by how much the higher of the two counts has grown. */
  #shift({ channel, from }: Link, action: string, change: number): number {
    const key = `${channel.id} ${from.id} ${action}`;
    const before = this.#balances.get(key) ?? 0;
    const after = before + change;
    this.#balances.delete(key);
    if (after !== 0) this.#balances.set(key, after);
    if (this.#balances.size > MAX_BALANCES) this.#balances.delete(this.#balances.keys().next().value as string);
    const lead = (balance: number): number => Math.max(0, balance * Math.sign(change));
    return lead(after) - lead(before);
  }
}
