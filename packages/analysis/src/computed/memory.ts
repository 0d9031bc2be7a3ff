// The memory use of a process over time.
import { byTime } from '../collections';
import { eventsNamed } from '../trace/events';
import type { Process, Source } from '../trace/model';

const NEAR_SHARE = 0.8;
const GROWTH_READINGS = 360;
const MIN_GROWTH_BYTES = 48 * 2 ** 20;
const MIN_GROWTH_SHARE = 0.3;

/** One measurement of a process's memory, in bytes. */
export interface MemoryReading {
  time: number;
  heap: number;
  limit: number;
  rss: number;
  /** The type of line that it is from. A `heap-high` event may come before the heap is near its limit. */
  kind: 'first-line' | 'heartbeat' | 'heap-high';
  readonly source: Source;
}

/** In order of time. `count` limits the number of heartbeats before `until` that are read. */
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
      // A getter, because it parses the whole line.
      get source(): Source {
        return heartbeats.at(index)?.source as Source;
      },
    };
  });
  const since = first > 0 ? heartbeats.time(first) : 0;
  for (const { name, time, fields, source } of [
    ...(introduction ? [introduction] : []),
    ...eventsNamed(events, 'heap-high'),
  ]) {
    const { heap = NaN, limit, rss = NaN } = fields;
    const kind = name === 'heap-high' ? name : 'first-line';
    if (time >= since && time <= until) readings.push({ time, heap, limit, rss, kind, source });
  }
  return readings.filter(({ heap }) => heap >= 0).sort(byTime);
}

export function lastReading(process: Process, until = Infinity): MemoryReading | undefined {
  return memoryReadings(process, until, 1).at(-1);
}

export function isNearLimit({ heap, limit }: Pick<MemoryReading, 'heap' | 'limit'>): boolean {
  return heap >= limit * NEAR_SHARE;
}

/** The first and the last reading of a large, steady rise of RSS up to the last heartbeat. The start-up is ignored. */
export function rssGrowth(process: Process): [from: MemoryReading, to: MemoryReading] | undefined {
  const readings = memoryReadings(process, Infinity, GROWTH_READINGS).filter(
    ({ kind, rss }) => kind === 'heartbeat' && rss > 0,
  );
  const last = readings.at(-1);
  // Small dips do not end the rise.
  const fellAt = readings.findLastIndex(({ rss }, index) => rss < (readings[index - 1]?.rss ?? 0) * 0.9);
  const rising = readings.slice(Math.max(0, fellAt));
  const [first, middle] = [rising[0], rising[(rising.length - 1) >> 1]];
  if (!first || !middle || !last || process.heartbeats.last?.fields.starting) return undefined;
  // A single step up to a plateau is probably a cache that was filled.
  const hasContinued = last.rss - middle.rss >= (last.rss - first.rss) / 5;
  return hasContinued && last.rss - first.rss >= Math.max(MIN_GROWTH_BYTES, first.rss * MIN_GROWTH_SHARE)
    ? [first, last]
    : undefined;
}
