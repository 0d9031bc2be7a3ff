// The measurements of all processes over time, with one plot for each signal.
import { type Gauge, type Process, type Trace, lastReading, memoryReadings, requestRateAt } from '@ipc-trace/analysis';
import type { Plot, Point } from './page/report-data';

const MAX_POINTS = 200;

type PointsOf = (process: Process) => Point[];

function fromHeartbeats(valueAt: (process: Process, index: number) => number): PointsOf {
  return (process) =>
    Array.from({ length: process.heartbeats.length }, (_, index) => [
      process.heartbeats.time(index),
      valueAt(process, index),
    ]);
}

function gauge(name: Gauge): PointsOf {
  return fromHeartbeats(({ heartbeats }, index) => heartbeats.gauge(index, name));
}

function memory(field: 'heap' | 'rss'): PointsOf {
  return (process) => memoryReadings(process).map((reading) => [reading.time, reading[field]]);
}

const SIGNALS: [title: string, unit: Plot['unit'], pointsOf: PointsOf][] = [
  ['CPU use', 'share', gauge('cpu')],
  ['Event loop utilization', 'share', gauge('loop')],
  ['Event loop delay', 'ms', gauge('delay')],
  ['Requests a second', 'number', fromHeartbeats(requestRateAt)],
  ['Open requests', 'number', gauge('open')],
  ['Oldest request', 'ms', gauge('oldestMs')],
  ['Heap', 'bytes', memory('heap')],
  ['RSS', 'bytes', memory('rss')],
  ['File descriptors', 'number', gauge('fds')],
];

/** At most `MAX_POINTS`, each the highest of its period. */
function peaksOf(points: Point[]): Point[] {
  const step = Math.ceil(points.length / MAX_POINTS);
  return Array.from({ length: step && Math.ceil(points.length / step) }, (_, index) =>
    points.slice(index * step, (index + 1) * step).reduce((high, point) => (point[1] > high[1] ? point : high)),
  );
}

/** `processes` are in the order of the lanes. `since` converts a time to one of the page. */
export function plotsOf(trace: Trace, processes: readonly Process[], since: (time: number) => number): Plot[] {
  const isShown = ([time, value]: Point): boolean => time >= trace.start && time <= trace.end && value >= 0;
  const heapLimit = processes.reduce(
    (lowest, process) => Math.min(lowest, lastReading(process)?.limit || lowest),
    Infinity,
  );
  return SIGNALS.flatMap(([title, unit, pointsOf]) => {
    const series = processes.flatMap((process, lane) => {
      const points = peaksOf(pointsOf(process).filter(isShown)).map(([time, value]): Point => [since(time), value]);
      return points.length > 0 ? { lane, points } : [];
    });
    const limit = title === 'Heap' && heapLimit < Infinity ? heapLimit : undefined;
    return series.length > 0 ? { title, unit, limit, series } : [];
  });
}
