// Finds the periods in which one worker served far more requests than all other workers together.
import { appended, groupBy, sum } from '../collections';
import type { Gauge, Process } from '../trace/model';
import type { Facts } from './facts';

/** Workers that began to serve within this time of each other are compared from the start. */
const TOGETHER_MICROS = 2e6;
/**
 * The required ratio. The heartbeats of the other workers come at other times, so their count may cover a longer
 * period.
 */
const LEAD = 2;
const BUCKET_MICROS = 60e6;

/** The requests that one worker and each of the other workers served in a period. */
export interface RequestShare {
  worker: Process;
  time: number;
  until: number;
  /** The index of the worker's last heartbeat in the period. */
  last: number;
  requests: number;
  connections: number;
  siblings: { worker: Process; count: number }[];
}

/**
 * A worker's request counts. They start at 0 at `servesSince`, which is before the heartbeat with the index `first`.
 */
interface Series {
  worker: Process;
  first: number;
  servesSince: number;
}

function seriesOf(worker: Process): Series | [] {
  const { heartbeats } = worker;
  let first = 0;
  while (first < heartbeats.length && Number.isNaN(heartbeats.gauge(first, 'requests'))) first++;
  const servesSince = heartbeats.time(first) - heartbeats.gauge(first, 'serving') * 1000;
  return worker.channel && servesSince > 0 ? { worker, first, servesSince } : [];
}

/** Returns at least the workers that served at a time. */
type ServingAt = (time: number) => readonly Series[];

/** A long log has thousands of workers, of which only a few served together. */
function indexByTime({ trace, life }: Facts, all: readonly Series[]): ServingAt {
  const bucketOf = (time: number): number => Math.floor(Math.max(time, trace.start) / BUCKET_MICROS);
  const buckets = new Map<number, Series[]>();
  for (const series of all) {
    const last = bucketOf(series.worker.lastTime + life(series.worker).interval);
    for (let bucket = bucketOf(series.servesSince - TOGETHER_MICROS); bucket <= last; bucket++)
      buckets.set(bucket, appended(buckets.get(bucket) ?? [], series));
  }
  return (time) => buckets.get(bucketOf(time)) ?? [];
}

function countAt({ worker, first }: Series, index: number, gauge: Gauge = 'requests'): number {
  return index < first ? 0 : worker.heartbeats.gauge(index, gauge);
}

/**
 * A worker's requests from its heartbeat before the period to the one after. Undefined unless it served and logged all
 * that time.
 */
function countAround({ life }: Facts, series: Series, from: number, until: number): number | undefined {
  const { heartbeats } = series.worker;
  const { interval, askedToStopAt } = life(series.worker);
  const after = Math.min(heartbeats.indexAt(until - 1) + 1, heartbeats.length - 1);
  const wasThere =
    series.servesSince <= from + TOGETHER_MICROS &&
    askedToStopAt > until &&
    heartbeats.time(after) >= until - interval / 10;
  return wasThere ? countAt(series, after) - countAt(series, heartbeats.indexAt(from)) : undefined;
}

/** `before` and `last` are the indexes of the heartbeats at the two ends of the period. */
function shareOf(facts: Facts, series: Series, servingAt: ServingAt, before: number, last: number): RequestShare {
  const { worker, first, servesSince } = series;
  const [time, until] = [before < first ? servesSince : worker.heartbeats.time(before), worker.heartbeats.time(last)];
  const siblings = servingAt(time).flatMap((other) => {
    const count = other === series ? undefined : countAround(facts, other, time, until);
    return count === undefined ? [] : { worker: other.worker, count };
  });
  const rise = (gauge: Gauge): number => countAt(series, last, gauge) - countAt(series, before, gauge);
  return { worker, time, until, last, requests: rise('requests'), connections: rise('connections'), siblings };
}

function* leadsOf(facts: Facts, series: Series, servingAt: ServingAt): Iterable<RequestShare> {
  function leads(index: number): boolean {
    if (!(countAt(series, index) > countAt(series, index - 1))) return false;
    const { requests, siblings } = shareOf(facts, series, servingAt, index - 1, index);
    return siblings.length > 0 && requests > sum(siblings, ({ count }) => count) * LEAD;
  }
  for (let index = series.first; index < series.worker.heartbeats.length; index++) {
    if (!leads(index)) continue;
    const before = index - 1;
    while (leads(index + 1)) index++;
    yield shareOf(facts, series, servingAt, before, index);
  }
}

export function requestLeads(facts: Facts): RequestShare[] {
  const siblingsKey = ({ worker, first }: Series): string =>
    `${worker.channel?.parent.index} ${facts.life(worker).app} ${worker.heartbeats.at(first)?.fields.listening.toSorted().join()}`;
  const groups = groupBy(facts.trace.processes.flatMap(seriesOf), siblingsKey).filter((group) => group.length > 1);
  return groups.flatMap((all) => {
    const servingAt = indexByTime(facts, all);
    return all.flatMap((series) => [...leadsOf(facts, series, servingAt)]);
  });
}
