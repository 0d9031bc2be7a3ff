import type { Fields } from '@ipc-trace/ipc-logger';
import type { ChannelEnds } from '../lifecycle/peer';
import type { ChannelContext } from './channel-context';
import { ChannelLines, type Written } from './channel-lines';
import { Faults } from './faults';
import type { MessageRecord } from './message-record';
import { MAX_ACTIONS } from './rate-limit';
import { SuppressedMessages } from './suppressed-messages';

/**
 * Accounts for every message of one channel in one of three ways: it is logged, it is suppressed by the rate limit and
 * counted by action, or it is skipped by the filter or the level and counted in total.
 */
export class MessageLog {
  readonly lines: ChannelLines;
  skippedTotal = 0;
  readonly #context: ChannelContext;
  readonly #ends: ChannelEnds;
  readonly #faults: Faults;
  readonly #suppressed = new SuppressedMessages();
  /** Since the last line in each direction. */
  readonly #skipped = { sent: 0, received: 0 };

  constructor(context: ChannelContext, ends: ChannelEnds) {
    this.lines = new ChannelLines(context.writer, ends);
    this.#context = context;
    this.#ends = ends;
    this.#faults = new Faults(context.faultLimit, this.lines);
  }

  add(record: MessageRecord, fields: Fields | undefined): Written {
    const { action, isSent, number, micros } = record;
    if (micros !== undefined) return this.#write(record, fields);
    if (action.treatment === 'skip') return void (number !== undefined && this.skip(isSent));
    if (this.#suppressed.size === 0) this.#context.pendingCounts.add(this);
    else if (this.#suppressed.size >= MAX_ACTIONS) this.writeCounts(true);
    this.#suppressed.add(action, isSent, number, this.#context.writer.roughMicros);
    return undefined;
  }

  skip(isSent: boolean): void {
    this.skippedTotal++;
    if (isSent) this.#skipped.sent++;
    else this.#skipped.received++;
  }

  #write(record: MessageRecord, fields: Fields | undefined): Written {
    const { isSent, number } = record;
    const direction = isSent ? 'sent' : 'received';
    const via = isSent ? this.#context.relays.originOf(record, this.#ends) : undefined;
    // The count explains the gap in the message numbers.
    const skipped = number === undefined ? 0 : this.#skipped[direction];
    if (via !== undefined || skipped > 0) fields = { ...fields, via, skipped: skipped || undefined };
    const written = this.lines.message('info', record, fields);
    if (written) this.#skipped[direction] -= skipped;
    else {
      this.#context.limit.refund(record.action);
      if (number !== undefined) this.skip(isSent);
    }
    return written;
  }

  /** Where to report a fault. Undefined while the sink runs, because a message that fails then carries a trace line. */
  faults(): Faults | undefined {
    if (this.#context.writer.isInSink) return undefined;
    this.#context.pendingCounts.add(this);
    return this.#faults;
  }

  /** Logs the last suppressed messages, which may show what a worker was doing when it died. */
  replaySuppressed(): void {
    for (const entry of this.#suppressed.takeLast()) this.lines.replay(entry);
  }

  /** Logs the counts of what was suppressed since the last call. Without `isAll`, a launcher's own messages wait. */
  writeCounts(isAll: boolean): void {
    for (const fields of this.#suppressed.takeCounts(this.#context.writer.self.now(), isAll))
      this.lines.event('hidden', fields);
    this.#faults.writeCounts();
    if (this.#suppressed.size === 0) this.#context.pendingCounts.delete(this);
  }
}
