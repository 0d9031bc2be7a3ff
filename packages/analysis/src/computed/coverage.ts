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

/** What one end has logged of each link, by the link's index. */
class Covered {
  /** `first`, `last` and `lines` include only the lines up to this time, since later gaps may not be counted yet. */
  readonly countedUntil: Float64Array;
  /** The lowest and the highest message number. */
  readonly first: Float64Array;
  readonly last: Float64Array;
  readonly lines: Float64Array;
  readonly lastTime: Float64Array;
  /** The time of the last message whose content could not be inspected. */
  readonly lastOpaque: Float64Array;

  constructor(linkCount: number) {
    this.countedUntil = new Float64Array(linkCount);
    this.first = new Float64Array(linkCount).fill(Infinity);
    this.last = new Float64Array(linkCount);
    this.lines = new Float64Array(linkCount);
    this.lastTime = new Float64Array(linkCount);
    this.lastOpaque = new Float64Array(linkCount);
  }
}

/** The event with which `end` closed the channel. */
export function closingOf(channel: Channel, end: Process): TraceEvent<'disconnect' | 'close' | 'exit'> | undefined {
  const own = channel.events.filter(({ writer }) => writer === end);
  // A thread's channel ends only with the thread's exit.
  const exit = isThread(channel.child) ? findEvent(own, 'exit') : undefined;
  return findEvent(own, 'disconnect') ?? findEvent(own, 'close') ?? exit;
}

function countedUntilOf(channel: Channel, end: Process): number {
  if (closingOf(channel, end) ?? findEvent(end.events, 'end')) return Infinity;
  const launcher = launcherNamed(findEvent(channel.events, 'fork')?.fields.under ?? selfOf(channel.child)?.under);
  return end.lastTime - (launcher.hasHousekeeping ? HOUSEKEEPING_COUNTED_WITHIN_MICROS : COUNTED_WITHIN_MICROS);
}

function raise(values: Float64Array, index: number, value: number): void {
  if (value > (values[index] as number)) values[index] = value;
}

/** Node's own messages have no number, and neither do dropped messages. */
function countsNumbered({ what = '', name = '' }: TraceEvent<'hidden'>['fields']): boolean {
  return ['sent', 'received', 'unheard'].includes(what) && !name.startsWith('cluster:');
}

/** Measures how much of each channel its two ends have logged, and whether lines are missing. */
export class Coverage {
  /** The child processes and threads that received tasks from a worker pool. */
  readonly poolWorkers = new Set<Process>();
  readonly #covered: Record<Side, Covered>;

  readonly #hasAllLines: boolean;

  constructor(trace: Trace) {
    this.#hasAllLines = trace.hasAllLines;
    const [sent, received] = [new Covered(trace.links.length), new Covered(trace.links.length)];
    for (const { index, channel, from, to } of trace.links) {
      sent.countedUntil[index] = countedUntilOf(channel, from);
      received.countedUntil[index] = countedUntilOf(channel, to);
    }
    this.#covered = { sent, received };
    const { sentAt, receivedAt, protocol } = trace.table.columns;
    const pools = POOLS.map((name) => trace.names.find(name));

    function note(covered: Covered, row: number, time: number, isReplayed: boolean): void {
      const { index } = trace.link(row);
      raise(covered.lastTime, index, time);
      if (trace.has(row, Flag.opaque)) raise(covered.lastOpaque, index, trace.time(row));
      const number = trace.number(row);
      if (number === undefined || isReplayed || time > (covered.countedUntil[index] as number)) return;
      if (number < (covered.first[index] as number)) covered.first[index] = number;
      raise(covered.last, index, number);
      (covered.lines[index] as number)++;
    }
    for (let row = 0; row < trace.messageCount; row++) {
      if (sentAt[row]) note(sent, row, sentAt[row] as number, trace.has(row, Flag.sendReplayed));
      if (receivedAt[row]) note(received, row, receivedAt[row] as number, trace.has(row, Flag.receiptReplayed));
      if (protocol[row] && pools.includes(protocol[row])) this.poolWorkers.add(trace.link(row).channel.child);
    }
  }

  isPoolProtocol(protocol: string): boolean {
    return POOLS.includes(protocol);
  }

  of(link: Link, side: Side, value: keyof Covered): number {
    return this.#covered[side][value][link.index] as number;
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
      const [first, last, lines] = [
        this.of(link, side, 'first'),
        this.of(link, side, 'last'),
        this.of(link, side, 'lines'),
      ];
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
