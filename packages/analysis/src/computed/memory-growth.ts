// Finds the processes whose memory rises steadily up to their last heartbeat, and the limit that they will reach.
import type { Gauge, Process, TraceEvent } from '../trace/model';
import type { Facts } from './facts';
import { readyAt } from './readiness';
import { type Rise, steadyRiseOf } from './steady-rise';

const MIB = 2 ** 20;
/** RSS needs more, because it also rises while V8 warms up, and with Buffers that have not been collected yet. */
const MIN_RISE = { heap: 48 * MIB, live: 48 * MIB, rss: 80 * MIB };
const MIN_BYTES_PER_HOUR = 5 * MIB;
/** A full collection has to show that this share of the rise is alive. */
const CONFIRMED_SHARE = 1 / 3;

/** A steady rise of the heap, or of the memory outside it. */
export interface Growth {
  process: Process;
  time: number;
  until: number;
  ongoing: boolean;
  area: 'heap' | 'rss';
  /** The bytes at `time`, and at the last heartbeat. */
  from: number;
  to: number;
  bytesPerMs: number;
  /** False if the rise may be garbage that no full collection has freed yet. */
  isConfirmed: boolean;
  first: TraceEvent<'alive'>;
  last: TraceEvent<'alive'>;
}

/** A memory limit, and the time until it is reached at the current rate. */
export interface NearestLimit {
  type: 'heap' | 'container' | 'restart';
  bytes: number;
  msLeft: number;
}

export function growthOf(facts: Facts, process: Process): Growth | undefined {
  const { heartbeats } = process;
  const offset = heartbeats.indexAt(readyAt(facts, process)) + 1;
  const seriesOf = (gauge: Gauge): Float64Array =>
    Float64Array.from({ length: heartbeats.length - offset }, (_, index) => heartbeats.gauge(offset + index, gauge));
  const series = { heap: seriesOf('heap'), live: seriesOf('live'), rss: seriesOf('rss') };
  const [found] = (['live', 'heap', 'rss'] as const).flatMap((gauge) => {
    const rise = steadyRiseOf(series[gauge], MIN_RISE[gauge]);
    return rise ? { gauge, rise } : [];
  });
  if (!found) return undefined;

  const { gauge, rise } = found;
  const valueOf = (name: typeof gauge, point: keyof Rise): number => series[name][rise[point]] as number;
  const riseOf = (name: typeof gauge): number => valueOf(name, 'last') - valueOf(name, 'first');
  const timeOf = (point: keyof Rise): number => heartbeats.time(offset + rise[point]);
  // The first part is left out, since the rise may have begun within it.
  const bytesPerMs = ((valueOf(gauge, 'last') - valueOf(gauge, 'second')) / (timeOf('last') - timeOf('second'))) * 1000;
  if (bytesPerMs * 3.6e6 < MIN_BYTES_PER_HOUR) return undefined;
  const area = gauge !== 'rss' || riseOf('heap') >= riseOf('rss') / 2 ? 'heap' : 'rss';
  const [first, last] = [heartbeats.at(offset + rise.first), heartbeats.last] as [Growth['first'], Growth['last']];
  const shown = gauge === 'live' ? gauge : area;
  const { span, live = 0 } = last.fields;
  const needsCollection = shown === 'heap' && span !== undefined;
  return {
    process,
    time: first.time,
    until: last.time,
    ongoing: facts.life(process).isRunning,
    area,
    from: valueOf(shown, 'first'),
    to: last.fields[shown] ?? valueOf(shown, 'last'),
    bytesPerMs,
    isConfirmed: !needsCollection || live - valueOf('heap', 'first') >= riseOf('heap') * CONFIRMED_SHARE,
    first,
    last,
  };
}

/** `sharedBytesPerMs` is the growth of all processes in the container. */
export function nearestLimitOf(
  { area, to, bytesPerMs, last }: Growth,
  sharedBytesPerMs: number,
): NearestLimit | undefined {
  const { limit, rss = 0, restartRss, memLimit, memUsed = rss } = last.fields;
  function limitOf(type: NearestLimit['type'], bytes: number | undefined, used: number, rate: number): NearestLimit[] {
    return bytes ? [{ type, bytes, msLeft: Math.round(Math.max(0, bytes - used) / rate) }] : [];
  }
  return [
    ...limitOf('heap', area === 'heap' ? limit : undefined, to, bytesPerMs),
    ...limitOf('container', memLimit, memUsed, sharedBytesPerMs),
    ...limitOf('restart', restartRss, rss, bytesPerMs),
  ].sort((a, b) => a.msLeft - b.msLeft)[0];
}
