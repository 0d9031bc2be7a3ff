// What a process's lines say of its memory.
import { byTime } from '../collections';
import { eventsNamed } from '../trace/events';
import type { Process, Source } from '../trace/model';

const NEAR_SHARE = 0.8;

export interface MemoryReading {
  time: number;
  heap: number;
  limit: number;
  rss: number;
  /** A heap that fills quickly is reported before it is near its limit. */
  kind: 'first-line' | 'heartbeat' | 'heap-high';
  /** A function, since it takes a heartbeat's whole line. */
  source(): Source;
}

/** In order of time. With `count`, only that many of the heartbeats up to `until`. */
export function memoryReadings(
  { introduction, events, heartbeats }: Process,
  until = Infinity,
  count = Infinity,
): MemoryReading[] {
  const last = heartbeats.indexAt(until);
  const first = Math.max(0, last - count + 1);
  const readings = Array.from({ length: last - first + 1 }, (_, offset): MemoryReading => {
    const index = first + offset;
    return {
      time: heartbeats.time(index),
      heap: heartbeats.gauge(index, 'heap'),
      limit: heartbeats.gauge(index, 'limit'),
      rss: heartbeats.gauge(index, 'rss'),
      kind: 'heartbeat',
      source: () => heartbeats.at(index)?.source as Source,
    };
  });
  const since = first > 0 ? heartbeats.time(first) : 0;
  for (const { name, time, fields, source } of [
    ...(introduction ? [introduction] : []),
    ...eventsNamed(events, 'heap-high'),
  ]) {
    const { heap = NaN, limit, rss = NaN } = fields;
    const kind = name === 'heap-high' ? name : 'first-line';
    if (time >= since && time <= until) readings.push({ time, heap, limit, rss, kind, source: () => source });
  }
  return readings.filter(({ heap }) => heap >= 0).sort(byTime);
}

export function lastReading(process: Process): MemoryReading | undefined {
  return memoryReadings(process, Infinity, 1).at(-1);
}

export function isNearLimit({ heap, limit }: Pick<MemoryReading, 'heap' | 'limit'>): boolean {
  return heap >= limit * NEAR_SHARE;
}
