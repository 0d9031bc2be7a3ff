// Messages and events in order of time.
import type { Entry, TraceEvent } from './model';
import type { Trace } from './trace';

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

/** The same for some of its entries. */
export function timelineOf(trace: Trace, entries: Iterable<Entry>, byJourney: boolean): Generator<Entry> {
  const all = [...entries];
  const rows = Uint32Array.from(all.filter((entry) => typeof entry === 'number'));
  const events = all.filter((entry) => typeof entry !== 'number');
  return inOrder(
    trace,
    rows.sort((a, b) => trace.compare(a, b)),
    events.sort((a, b) => a.time - b.time),
    byJourney,
  );
}
