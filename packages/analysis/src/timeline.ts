// Messages and events in order of time, from finished logs or from growing ones.
import { followLogs } from './input/follow-logs';
import type { TraceEvent } from './model';
import type { Trace } from './trace';

/** A message's row, or an event. */
export type Entry = number | TraceEvent;

/** Lets the other end's line and the rest of a journey arrive. Egg's loggers hold lines back for a second. */
const SETTLE_MS = 300;
const UNCONFIRMED_AFTER_MS = 2000;
const KEPT_ROWS = 50_000;
const KEPT_EVENTS = 10_000;

function* merge(
  rows: Iterable<number>,
  events: readonly TraceEvent[],
  timeOf: (row: number) => number,
): Generator<Entry> {
  let next = 0;
  for (const row of rows) {
    while (next < events.length && (events[next] as TraceEvent).time <= timeOf(row)) yield events[next++] as TraceEvent;
    yield row;
  }
  yield* events.slice(next);
}

function inOrder(trace: Trace, rows: Uint32Array, events: readonly TraceEvent[], byJourney: boolean): Generator<Entry> {
  if (!byJourney || !rows.some((row) => trace.relayed(row) !== -1))
    return merge(rows, events, (row) => trace.time(row));
  const starts = new Uint32Array(trace.table.count);
  for (const row of rows) starts[row] = trace.journeyStart(row);
  rows.sort((a, b) =>
    starts[a] === starts[b] ? trace.compare(a, b) : trace.compare(starts[a] as number, starts[b] as number),
  );
  return merge(rows, events, (row) => trace.time(starts[row] as number));
}

/** With `byJourney`, the hops of a relayed message follow its first hop at once. */
export function timeline(trace: Trace, byJourney: boolean): Generator<Entry> {
  trace.sortEvents();
  return inOrder(
    trace,
    trace.select(() => true),
    trace.events,
    byJourney,
  );
}

/**
 * Yields batches of entries as the files grow. A batch must be used up before the next is asked for.
 * A message that was given as unconfirmed comes again when its receipt turns up.
 */
export async function* liveTimeline(
  paths: readonly string[],
  trace: Trace,
  byJourney: boolean,
  signal: AbortSignal,
): AsyncGenerator<Iterable<Entry>> {
  /** Rows to give, each with the time at which it was first seen. */
  let waiting = new Map<number, number>();
  let givenEvents = 0;
  let isFirstPass = true;
  trace.onRow = (row) => void (isFirstPass || waiting.has(row) || waiting.set(row, Date.now()));

  function take(now: number): Iterable<Entry> {
    const isDue = ([row, since]: [number, number]): boolean =>
      now - since >= (Number.isNaN(trace.latencyMs(row)) ? UNCONFIRMED_AFTER_MS : SETTLE_MS);
    const rows = Uint32Array.from([...waiting].filter(isDue), ([row]) => row).sort((a, b) => trace.compare(a, b));
    for (const row of rows) waiting.delete(row);
    const events = trace.events.slice(givenEvents).sort((a, b) => a.time - b.time);
    givenEvents = trace.events.length;
    return inOrder(trace, rows, events, byJourney);
  }

  function forgetOld(): void {
    if (trace.table.count < KEPT_ROWS * 2 && trace.events.length < KEPT_EVENTS * 2) return;
    let rows = Math.max(0, trace.table.count - KEPT_ROWS);
    for (const row of waiting.keys()) rows = Math.min(rows, row);
    const ungiven = trace.events.splice(givenEvents);
    trace.forget(rows, trace.events.at(-KEPT_EVENTS)?.time ?? 0);
    givenEvents = trace.events.length;
    trace.events = trace.events.concat(ungiven);
    waiting = new Map([...waiting].map(([row, since]) => [row - rows, since]));
  }

  for await (const _ of followLogs(paths, trace, signal)) {
    if (isFirstPass) {
      isFirstPass = false;
      // What was sent a moment ago may not have its second line yet.
      const recent = (Date.now() - UNCONFIRMED_AFTER_MS) * 1000;
      const isOpen = (row: number): boolean => trace.time(row) > recent && Number.isNaN(trace.latencyMs(row));
      for (const row of trace.select(isOpen)) waiting.set(row, Date.now());
      givenEvents = trace.events.length;
      yield inOrder(
        trace,
        trace.select((row) => !isOpen(row)),
        trace.events.toSorted((a, b) => a.time - b.time),
        byJourney,
      );
    } else yield take(Date.now());
    forgetOld();
  }
  yield take(Infinity);
}
