// Finds the periods in which the event loop of a process could not keep up.
import { type HeartbeatSample, type Process, roleOf } from '../trace/model';
import { type IntervalCondition, intervalConditions } from './conditions';
import { type Facts, computedOnce } from './facts';
import { readyAt } from './readiness';
import { LONG_BLOCK_MICROS, type Stall } from './stalls';

const MIN_UTILIZATION = 0.85;
const MIN_DELAY_MS = 100;
/** The tracer's timer fires up to 20 ms into a slice of work, so this mean is that of slices of 100 ms. */
const MIN_MEAN_DELAY_MS = 80;

/** A period in which an event loop was busy and late in every heartbeat. */
export type Overload = IntervalCondition<HeartbeatSample>;

/** Whether others wait for the process. One that only works through jobs is meant to be busy. */
function mustRespond({ coverage }: Facts, process: Process): boolean {
  const { serving, listening = [] } = process.heartbeats.last?.fields ?? {};
  const isServer = serving !== undefined || listening.length > 0;
  return (isServer || /^(?:master|agent)$/.test(roleOf(process))) && !coverage.poolWorkers.has(process);
}

function overloadsOfProcess(facts: Facts, process: Process): Overload[] {
  const readyTime = readyAt(facts, process);
  function isOverloaded(heartbeat: HeartbeatSample): boolean {
    const delayMs = heartbeat.gauge('delay');
    return (
      heartbeat.gauge('loop') >= MIN_UTILIZATION &&
      heartbeat.gauge('meanDelay') >= MIN_MEAN_DELAY_MS &&
      delayMs >= MIN_DELAY_MS &&
      delayMs * 1000 < LONG_BLOCK_MICROS &&
      heartbeat.time > readyTime
    );
  }
  return intervalConditions(facts, process, process.heartbeats.samples(), isOverloaded).filter(
    ({ isNotable }) => isNotable,
  );
}

/** Those that were sustained, and those that have only just begun at the end of the logs. */
export const overloadsOf = computedOnce((facts): Overload[] =>
  facts.trace.processes.flatMap((process) => (mustRespond(facts, process) ? overloadsOfProcess(facts, process) : [])),
);

/** Whether a block is one of the many short ones that make up an overload. */
export function isPartOf({ life }: Facts, { process, time, until }: Stall, overload: Overload): boolean {
  const { subject, since, lastSeen, isOngoing, isSustained } = overload;
  // The overload began and ended within the intervals next to those that show it.
  const { interval } = life(process);
  const isInside = until > since - interval && (isOngoing || time < lastSeen + interval);
  return isSustained && subject === process && until - time < LONG_BLOCK_MICROS && isInside;
}
