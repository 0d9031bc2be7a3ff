// Finds the periods in which the processes of a cluster had too little CPU.
import { type Group, byTime, groupBy } from '../collections';
import { type HeartbeatSample, type Process, isWorker } from '../trace/model';
import { type Interval, type IntervalCondition, intervalConditions } from './conditions';
import { type Facts, computedOnce } from './facts';
import { channelTo } from './lives';
import { readyAt } from './readiness';

/** Two busy processes on one CPU each wait for half of the time. */
export const STARVED_SHARE = 0.4;
/** Whatever the heartbeat interval is, since any host has shorter periods of load. */
const MIN_MICROS = 20e6;
const THROTTLED_SHARE = 0.25;
/** A process that uses less CPU than this is idle, and the throttling is that of other processes in its cgroup. */
const MIN_THROTTLED_CPU = 0.05;

/** The processes that had too little CPU in the interval of one heartbeat, by that heartbeat. */
export interface Shortage extends Interval {
  heartbeat: HeartbeatSample;
  /** Each with the share of the time that it waited. */
  waits: { process: Process; share: number }[];
  throttled: number | undefined;
}

/** A period in which processes of one cluster waited for a CPU or were throttled. */
export interface Starvation {
  /** The master, or else the process that has forked the others. */
  process: Process;
  time: number;
  until: number;
  ongoing: boolean;
  /** `startup` has since succeeded, `batch` is work that nothing waits for, and `short` has only just begun. */
  type: 'sustained' | 'startup' | 'batch' | 'short';
  shortages: Group<Shortage>;
}

function showsShortage(heartbeat: HeartbeatSample): boolean {
  return (
    heartbeat.gauge('cpuWait') >= STARVED_SHARE ||
    heartbeat.gauge('childWait') >= STARVED_SHARE ||
    heartbeat.gauge('throttled') >= THROTTLED_SHARE
  );
}

function shortageIn({ life }: Facts, process: Process, heartbeat: HeartbeatSample): Shortage {
  const { time, span } = heartbeat;
  const isThrottled = heartbeat.gauge('throttled') >= THROTTLED_SHARE && heartbeat.gauge('cpu') >= MIN_THROTTLED_CPU;
  const share = heartbeat.gauge('cpuWait') || 0;
  const waits = isThrottled || share >= STARVED_SHARE ? [{ process, share }] : [];
  for (const wait of heartbeat.gauge('childWait') >= STARVED_SHARE ? heartbeat.fields.childWaits : []) {
    const child = channelTo(life, process, wait.pid)?.child;
    if (child && (wait.share ?? 0) >= STARVED_SHARE) waits.push({ process: child, share: wait.share ?? 0 });
  }
  return {
    time,
    span,
    heartbeat,
    waits,
    throttled: isThrottled ? heartbeat.gauge('throttled') : undefined,
    get source() {
      return heartbeat.source;
    },
  };
}

function wasStarting(facts: Facts, process: Process, { time, span }: Interval): boolean {
  const readyTime = readyAt(facts, process);
  return readyTime < Infinity && readyTime > time - span && readyTime !== facts.life(process).bornAt;
}

function typeOfWait(facts: Facts, process: Process, shortage: Shortage): Starvation['type'] {
  // Forking the workers is part of a master's start-up.
  const starters = process.name === 'master' ? shortage.waits.map((wait) => wait.process) : [process];
  if (starters.some((each) => wasStarting(facts, each, shortage))) return 'startup';
  const isService = isWorker(process) || process.name === 'master' || process.heartbeats.last?.fields.serving;
  return isService && !facts.coverage.poolWorkers.has(process) ? 'sustained' : 'batch';
}

/** The periods that the heartbeats of one process show, for itself and for its children. */
function periodsSeenBy(facts: Facts, process: Process): Starvation[] {
  const heartbeats = [...process.heartbeats.samples()];
  if (!heartbeats.some(showsShortage)) return [];
  const shortages = heartbeats.map((heartbeat) => shortageIn(facts, process, heartbeat));
  const owner = process.name === 'master' ? process : (process.channel?.parent ?? process);
  return (['sustained', 'startup', 'batch'] as const).flatMap((type) => {
    const isActive = (shortage: Shortage): boolean =>
      shortage.waits.some((wait) => typeOfWait(facts, wait.process, shortage) === type);
    const isReported = ({ isSustained, isNotable }: IntervalCondition<Shortage>): boolean =>
      type === 'sustained' ? isNotable : isSustained;
    return intervalConditions(facts, process, shortages, isActive, MIN_MICROS)
      .filter(isReported)
      .map(({ since, lastSeen, isOngoing, isSustained, readings }) => ({
        process: owner,
        time: since,
        until: lastSeen,
        ongoing: isOngoing,
        type: isSustained ? type : 'short',
        shortages: readings.map(({ values }) => values) as Group<Shortage>,
      }));
  });
}

const TYPE_ORDER = ['sustained', 'startup', 'batch', 'short'];

/** A short period at the end does not make an earlier one ongoing, since a rotated log would not show that. */
function merge(periods: Starvation[]): Starvation[] {
  const merged: Starvation[] = [];
  for (const period of periods.sort(byTime)) {
    const last = merged.at(-1);
    if (!last || (period.time > last.until && !last.ongoing)) merged.push({ ...period });
    else {
      last.until = Math.max(last.until, period.until);
      if (period.type === last.type) last.ongoing ||= period.ongoing;
      last.shortages = [...last.shortages, ...period.shortages];
      if (TYPE_ORDER.indexOf(period.type) < TYPE_ORDER.indexOf(last.type))
        [last.type, last.ongoing] = [period.type, period.ongoing];
    }
  }
  return merged;
}

/** Overlapping periods of one cluster are merged, because its processes share the same CPUs. */
export const starvationsOf = computedOnce((facts): Starvation[] => {
  const periods = facts.trace.processes.flatMap((process) => periodsSeenBy(facts, process));
  return groupBy(periods, ({ process }) => process).flatMap(merge);
});

/** The starvation of a process's cluster at any time between `from` and `to`. */
export function starvationDuring(facts: Facts, process: Process, from: number, to: number): Starvation | undefined {
  return starvationsOf(facts).find(
    (starvation) =>
      (starvation.process === process || starvation.process === process.channel?.parent) &&
      starvation.time < to &&
      (starvation.ongoing || starvation.until > from),
  );
}
