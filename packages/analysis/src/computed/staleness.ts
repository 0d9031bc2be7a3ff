// Compares the end of the logs with the current time.
import { isDeath } from '@ipc-trace/ipc-logger';
import { type Group, groupBy, largest } from '../collections';
import { type Process, isServer } from '../trace/model';
import { type Facts, computedOnce } from './facts';

/** A log that is older than this many heartbeat intervals has broken off, or was copied a while ago. */
const STALE_INTERVALS = 2.5;
const MIN_STALE_MICROS = 25e6;

/** The log of one host, which is judged by its last runs. */
export interface HostLog {
  host: string | undefined;
  /** The master of its last run, or else the process that wrote its last line. */
  process: Process;
  /** The wall clock time of its last line. */
  end: number;
  /** `stopped` is a clean stop. */
  ending: 'stopped' | 'tracing-off' | 'silent';
}

/** When the log of the process's run ends, by the wall clock. */
export function logEndOf({ trace, life }: Facts, process: Process): number {
  return trace.wallTime(process, life(process).run.end);
}

/** Whether the log of the process's run is too old to show its state at `now`. */
export function isStale(facts: Facts, process: Process, now: number): boolean {
  const limit = facts.ageLimit?.maxAge ?? Math.max(MIN_STALE_MICROS, STALE_INTERVALS * facts.life(process).interval);
  return now - logEndOf(facts, process) > limit;
}

/** The processes whose end decides how a run has ended. The program that starts a master does not. */
function leadersOf(writers: Group<Process>): Process[] {
  const masters = writers.filter((process) => process.name === 'master' || isServer(process));
  return masters.length > 0 ? masters : writers.filter(({ channel }) => !channel?.parent.lastTime);
}

function hasStoppedCleanly({ life, exits }: Facts, process: Process): boolean {
  const exit = exits.get(process);
  return life(process).askedToStopAt < Infinity || (exit !== undefined && !isDeath(exit.kind));
}

function hostLogOf(facts: Facts, writers: Group<Process>): HostLog {
  const { life } = facts;
  const { run } = life(largest(writers, (process) => logEndOf(facts, process)));
  const leaders = groupBy(writers, (process) => process.run).flatMap(leadersOf);
  const unstopped = leaders.filter((process) => !hasStoppedCleanly(facts, process));
  const isTracingOff = unstopped.every((process) => life(process).isTracingOff);
  return {
    host: run.host,
    process: leaders.find((process) => life(process).run === run) ?? run.lastWriter,
    end: logEndOf(facts, run.lastWriter),
    ending: unstopped.length === 0 ? 'stopped' : isTracingOff ? 'tracing-off' : 'silent',
  };
}

export const hostLogsOf = computedOnce((facts): HostLog[] => {
  const { trace, life } = facts;
  const writers = trace.processes.filter((process) => process.lastTime > 0 && life(process).run.outlivedBy !== 'host');
  return groupBy(writers, (process) => life(process).run.host).map((ofHost) => hostLogOf(facts, ofHost));
});
