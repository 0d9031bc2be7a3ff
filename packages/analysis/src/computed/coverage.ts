// How much of each channel its two ends have logged, and whether lines are missing from that.
import { hiddenLink } from './counts';
import { Flag } from '../trace/message-table';
import {
  type Channel,
  type Link,
  type Process,
  type Side,
  type TraceEvent,
  amount,
  linkFrom,
  reverseOf,
} from '../trace/model';
import type { Trace } from '../trace/trace';

/** A process writes the counts of what got no line within this time, and those of pm2's chatter with each pulse. */
const COUNTED_WITHIN_MICROS = 2e6;
const CHATTER_COUNTED_WITHIN_MICROS = 12e6;
const POOLS = ['jest-worker', 'piscina', 'tinypool', 'workerpool'];

/** What one end's log holds of one link. The numbers are of lines so old that the gaps between them have been counted. */
interface Period {
  countedUntil: number;
  first: number;
  last: number;
  lines: number;
  lastTime: number;
  /** The time of the last message that could not be looked into. */
  lastOpaque: number;
}

/** The event with which `end` closed the channel. */
export function closingOf(channel: Channel, end: Process): TraceEvent | undefined {
  return channel.events.find(
    ({ name, writer, fields }) =>
      writer === end && (name === 'disconnect' || name === 'close' || (name === 'exit' && fields.signal === undefined)),
  );
}

function periodOf(link: Link, end: Process): Period {
  const isUnderPm2 = link.channel.events.some((event) => event.fields.under === 'pm2');
  const isClosed = closingOf(link.channel, end) !== undefined || end.events.some((event) => event.name === 'end');
  const wait = isUnderPm2 ? CHATTER_COUNTED_WITHIN_MICROS : COUNTED_WITHIN_MICROS;
  const countedUntil = isClosed ? Infinity : end.lastTime - wait;
  return { countedUntil, first: Infinity, last: 0, lines: 0, lastTime: 0, lastOpaque: 0 };
}

export class Coverage {
  /** The children and threads that a pool gave tasks to. */
  readonly poolWorkers = new Set<Process>();
  readonly #periods: Record<Side, Period[]>;

  readonly #hasAllLines: boolean;

  constructor(trace: Trace) {
    this.#hasAllLines = trace.hasAllLines;
    const sent = trace.links.map((link) => periodOf(link, link.from));
    const received = trace.links.map((link) => periodOf(link, link.to));
    this.#periods = { sent, received };
    const { sentAt, receivedAt, protocol } = trace.table.columns;
    const pools = POOLS.map((name) => trace.names.find(name));

    function note(period: Period, row: number, time: number, isReplayed: boolean): void {
      if (time > period.lastTime) period.lastTime = time;
      if (trace.has(row, Flag.opaque)) period.lastOpaque = Math.max(period.lastOpaque, trace.time(row));
      const number = trace.number(row);
      if (number === undefined || isReplayed || time > period.countedUntil) return;
      if (number < period.first) period.first = number;
      if (number > period.last) period.last = number;
      period.lines++;
    }
    for (let row = 0; row < trace.messageCount; row++) {
      const { index, channel } = trace.link(row);
      if (sentAt[row]) note(sent[index] as Period, row, sentAt[row] as number, trace.has(row, Flag.sendReplayed));
      if (receivedAt[row])
        note(received[index] as Period, row, receivedAt[row] as number, trace.has(row, Flag.receiptReplayed));
      if (protocol[row] && pools.includes(protocol[row])) this.poolWorkers.add(channel.child);
    }
  }

  of(link: Link, side: Side): Readonly<Period> {
    return this.#periods[side][link.index] as Period;
  }

  /** The messages of a channel that `end` numbered, but that neither a line nor a count of its own accounts for. */
  missingLines(channel: Channel, end: Process): number {
    const own = channel.events.filter((event) => event.writer === end);
    const closing = closingOf(channel, end);
    const hasBeginning = this.#hasAllLines && own.some(({ name }) => name === 'fork' || name === 'attach');
    const outgoing = linkFrom(channel, end);
    let [missing, skipped] = [0, 0];
    for (const [link, side] of [
      [outgoing, 'sent'],
      [reverseOf(outgoing), 'received'],
    ] as const) {
      const { first, last, lines } = this.of(link, side);
      const numbered = Math.max(last, closing ? amount(closing, side) : 0) - (hasBeginning ? 1 : first) + 1;
      const hidden = own
        .filter(
          (event) => hiddenLink(event) === link && ['sent', 'received', 'unheard'].includes(event.fields.what ?? ''),
        )
        // Node's own messages have no number.
        .reduce((sum, event) => sum + (event.fields.name?.startsWith('cluster:') ? 0 : amount(event, 'count')), 0);
      missing += Math.max(0, numbered - lines - hidden);
      skipped += link.skipped[side];
    }
    return Math.max(0, missing - Math.max(skipped, closing ? amount(closing, 'skipped') : 0));
  }
}
