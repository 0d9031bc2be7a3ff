// Messages, events and heartbeats in order of time.
import { byTime } from '../collections';
import type { Entry, LoggedEvent } from './model';
import type { Trace } from './trace';

/** Merges two sorted sequences. At equal times, an item of `first` comes first. */
function* merge<First, Second>(
  first: Iterable<First>,
  second: Iterable<Second>,
  isInOrder: (one: First, other: Second) => boolean,
): Generator<First | Second> {
  const rest = first[Symbol.iterator]();
  let next = rest.next();
  for (const item of second) {
    for (; !next.done && isInOrder(next.value, item); next = rest.next()) yield next.value;
    yield item;
  }
  for (; !next.done; next = rest.next()) yield next.value;
}

function mergeAll(lists: readonly Iterable<LoggedEvent>[]): Iterable<LoggedEvent> {
  if (lists.length <= 1) return lists[0] ?? [];
  const half = lists.length >> 1;
  return merge(mergeAll(lists.slice(0, half)), mergeAll(lists.slice(half)), (one, other) => one.time <= other.time);
}

function inOrder(trace: Trace, rows: Uint32Array, events: Iterable<LoggedEvent>, byJourney: boolean): Generator<Entry> {
  if (!byJourney || !rows.some((row) => trace.relayed(row) !== -1))
    return merge(events, rows, (event, row) => event.time <= trace.time(row));
  const starts = new Uint32Array(trace.table.count);
  for (const row of rows) starts[row] = trace.journeyStart(row);
  rows.sort((a, b) =>
    starts[a] === starts[b] ? trace.compare(a, b) : trace.compare(starts[a] as number, starts[b] as number),
  );
  return merge(events, rows, (event, row) => event.time <= trace.time(starts[row] as number));
}

/** With `byJourney`, the hops of a forwarded message directly follow its first hop. */
export function timeline(trace: Trace, byJourney: boolean): Generator<Entry> {
  trace.settle();
  const heartbeats = trace.processes.map(function* (process) {
    for (let index = 0; index < process.heartbeats.length; index++)
      if (trace.isShown(process, process.heartbeats.time(index))) yield process.heartbeats.at(index) as LoggedEvent;
  });
  const rows = trace.select(() => true);
  return inOrder(trace, rows, mergeAll([trace.events, trace.unknownEvents, ...heartbeats]), byJourney);
}

/** Like `timeline`, for the given entries. */
export function timelineOf(trace: Trace, entries: Iterable<Entry>, byJourney: boolean): Generator<Entry> {
  const all = [...entries];
  const rows = Uint32Array.from(all.filter((entry) => typeof entry === 'number')).sort((a, b) => trace.compare(a, b));
  return inOrder(trace, rows, all.filter((entry) => typeof entry !== 'number').sort(byTime), byJourney);
}
