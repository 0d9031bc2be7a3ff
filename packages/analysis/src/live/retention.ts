// Chooses the lines that a window keeps when it is renewed.
import { findEvent } from '../trace/events';
import type { Entry, LoggedEvent, Process } from '../trace/model';
import type { Trace } from '../trace/trace';

/** No older line is kept. The cost of a diagnosis grows with the number of heartbeats. */
export const KEPT_MICROS = 3600e6;
const KEPT_LINES = 15_000;
/** From before those lines, only lifecycle events and heartbeats are kept. */
const KEPT_EVENTS = 5000;
const KEPT_HEARTBEATS = 30_000;

export function timeOf(trace: Trace, entry: Entry): number {
  return typeof entry === 'number' ? trace.time(entry) : entry.time;
}

export function wallTimeOf(trace: Trace, entry: Entry): number {
  return trace.wallTime(typeof entry === 'number' ? trace.link(entry).from : entry.writer, timeOf(trace, entry));
}

/** A host whose clock is ahead must not push the lines of the others out. */
export function presentOf(trace: Trace, nowMs: number): number {
  return Math.min(trace.wallPeriod.until, nowMs * 1000);
}

function endOf({ events, channel }: Process): number {
  return (findEvent(channel?.events, 'exit') ?? findEvent(events, 'end'))?.time ?? Infinity;
}

/** A process would seem to be running if its heartbeats were kept longer than its end. */
function endedBefore(process: Process, time: number): boolean {
  const parent = process.channel?.parent;
  return endOf(process) < time || (parent !== undefined && Math.max(endOf(parent), process.lastTime) < time);
}

/** `lines` and the result are in the order in which the lines were released. */
export function retained<Line extends { entry: Entry }>(trace: Trace, lines: readonly Line[], nowMs: number): Line[] {
  const horizon = presentOf(trace, nowMs) - KEPT_MICROS;
  const young = lines.filter(({ entry }) => timeOf(trace, entry) === 0 || wallTimeOf(trace, entry) >= horizon);
  const older = young
    .slice(0, -KEPT_LINES)
    .filter((line): line is Line & { entry: LoggedEvent } => typeof line.entry !== 'number');
  const events = older.filter(({ entry }) => entry.name !== 'alive' && entry.name !== 'hidden');
  const eventsSince = events.length > KEPT_EVENTS ? (events.at(-KEPT_EVENTS)?.entry.time ?? 0) : 0;
  const gone = new Set(trace.processes.filter((process) => endedBefore(process, eventsSince)));
  const heartbeats = older.filter(({ entry }) => entry.name === 'alive' && !gone.has(entry.writer));
  const kept = new Set([...events.slice(-KEPT_EVENTS), ...heartbeats.slice(-KEPT_HEARTBEATS)]);
  return [...older.filter((line) => kept.has(line)), ...young.slice(-KEPT_LINES)];
}
