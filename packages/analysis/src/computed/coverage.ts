import { sum } from '../collections';
import { launcherNamed } from '../integrations';
import { eventsNamed, findEvent } from '../trace/events';
import { Flag } from '../trace/message-table';
import {
  type Channel,
  type Link,
  type Process,
  type Side,
  type TraceEvent,
  isThread,
  linkFrom,
  reverseOf,
  selfOf,
} from '../trace/model';
import type { Trace } from '../trace/trace';
import { linkOfSuppressed } from './counts';

/**
 * A process logs the counts of suppressed messages within this time. Those of a launcher's own messages come with each
 * heartbeat.
 */
const COUNTED_WITHIN_MICROS = 2e6;
const HOUSEKEEPING_COUNTED_WITHIN_MICROS = 12e6;
const POOLS = ['jest-worker', 'piscina', 'tinypool', 'workerpool'];

/**
 * What one end has logged of one link. Only lines up to `countedUntil` are included, since later gaps may not be
 * counted yet.
 */
interface Covered {
  countedUntil: number;
  first: number;
  last: number;
  lines: number;
  lastTime: number;
  /** The time of the last message whose content could not be inspected. */
  lastOpaque: number;
}

/** The event with which `end` closed the channel. */
export function closingOf(channel: Channel, end: Process): TraceEvent<'disconnect' | 'close' | 'exit'> | undefined {
  const own = channel.events.filter(({ writer }) => writer === end);
  // A thread's channel ends only with the thread's exit.
  const exit = isThread(channel.child) ? findEvent(own, 'exit') : undefined;
  return findEvent(own, 'disconnect') ?? findEvent(own, 'close') ?? exit;
}

function coveredOf({ channel }: Link, end: Process): Covered {
  const launcher = launcherNamed(findEvent(channel.events, 'fork')?.fields.under ?? selfOf(channel.child)?.under);
  const isClosed = closingOf(channel, end) !== undefined || findEvent(end.events, 'end') !== undefined;
  const wait = launcher.hasHousekeeping ? HOUSEKEEPING_COUNTED_WITHIN_MICROS : COUNTED_WITHIN_MICROS;
  const countedUntil = isClosed ? Infinity : end.lastTime - wait;
  return { countedUntil, first: Infinity, last: 0, lines: 0, lastTime: 0, lastOpaque: 0 };
}

/** Node's own messages have no number, and neither do dropped messages. */
function countsNumbered({ what = '', name = '' }: TraceEvent<'hidden'>['fields']): boolean {
  return ['sent', 'received', 'unheard'].includes(what) && !name.startsWith('cluster:');
}

/** Measures how much of each channel its two ends have logged, and whether lines are missing. */
export class Coverage {
  /** The child processes and threads that received tasks from a worker pool. */
  readonly poolWorkers = new Set<Process>();
  readonly #covered: Record<Side, Covered[]>;

  readonly #hasAllLines: boolean;

  constructor(trace: Trace) {
    this.#hasAllLines = trace.hasAllLines;
    const sent = trace.links.map((link) => coveredOf(link, link.from));
    const received = trace.links.map((link) => coveredOf(link, link.to));
    this.#covered = { sent, received };
    const { sentAt, receivedAt, protocol } = trace.table.columns;
    const pools = POOLS.map((name) => trace.names.find(name));

    function note(covered: Covered, row: number, time: number, isReplayed: boolean): void {
      if (time > covered.lastTime) covered.lastTime = time;
      if (trace.has(row, Flag.opaque)) covered.lastOpaque = Math.max(covered.lastOpaque, trace.time(row));
      const number = trace.number(row);
      if (number === undefined || isReplayed || time > covered.countedUntil) return;
      if (number < covered.first) covered.first = number;
      if (number > covered.last) covered.last = number;
      covered.lines++;
    }
    for (let row = 0; row < trace.messageCount; row++) {
      const { index, channel } = trace.link(row);
      if (sentAt[row]) note(sent[index] as Covered, row, sentAt[row] as number, trace.has(row, Flag.sendReplayed));
      if (receivedAt[row])
        note(received[index] as Covered, row, receivedAt[row] as number, trace.has(row, Flag.receiptReplayed));
      if (protocol[row] && pools.includes(protocol[row])) this.poolWorkers.add(channel.child);
    }
  }

  isPoolProtocol(protocol: string): boolean {
    return POOLS.includes(protocol);
  }

  of(link: Link, side: Side): Readonly<Covered> {
    return this.#covered[side][link.index] as Covered;
  }

  /** The number of messages that `end` numbered on a channel, but that are neither logged nor counted. */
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
      const total = closing?.name === 'exit' ? 0 : (closing?.fields[side] ?? 0);
      const numbered = Math.max(last, total) - (hasBeginning ? 1 : first) + 1;
      const counts = eventsNamed(own, 'hidden').filter((event) => linkOfSuppressed(event) === link);
      const suppressed = sum(counts, ({ fields }) => (countsNumbered(fields) ? fields.count : 0));
      missing += Math.max(0, numbered - lines - suppressed);
      skipped += link.skipped[side];
    }
    return Math.max(0, missing - Math.max(skipped, closing?.fields.skipped ?? 0));
  }
}
