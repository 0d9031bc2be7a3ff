// Computes what `ipc-trace status` shows.
import { listensOf } from '../trace/events';
import { type Process, isClusterMember, isServer, isThread, selfOf } from '../trace/model';
import type { Facts } from './facts';
import { replacementOf } from './replacements';
import { isStale } from './staleness';
import { compareProcesses } from './stats';

/** A process that ended this long before its run did had no part in the stop. */
const LAST_PROCESSES_MICROS = 120e6;

/** The state of one running process. A value that the logs do not show is undefined. */
export interface ProcessStatus {
  process: Process;
  host: string | undefined;
  app: string | undefined;
  state: 'running' | 'starting' | 'stopping';
  listening: string[];
  requests: number | undefined;
  openRequests: number | undefined;
  requestsPerSecond: number | undefined;
  /** These three are measured since the heartbeat before. 1 is one core. */
  cpu: number | undefined;
  loopUtilization: number | undefined;
  loopDelayMs: number | undefined;
  oldestRequestMs: number | undefined;
  rss: number | undefined;
  heap: number | undefined;
  heapLimit: number | undefined;
  descriptors: number | undefined;
  descriptorLimit: number | undefined;
  uptimeMs: number | undefined;
  restarts: number | undefined;
  /** The time of the line that the values are from. */
  time: number | undefined;
  /** The wall clock time at which the logs last show it in this state. */
  asOf: number;
  /** That is too long ago to assume that the process is still running. */
  stale: boolean;
}

/** Requests a second between the heartbeat at `index` and the one before. NaN if that is unknown. */
export function requestRateAt({ heartbeats }: Process, index: number): number {
  const since =
    index > 0 ? (heartbeats.time(index) - heartbeats.time(index - 1)) / 1e6 : heartbeats.gauge(index, 'serving') / 1000;
  return (heartbeats.gauge(index, 'requests') - (index > 0 ? heartbeats.gauge(index - 1, 'requests') || 0 : 0)) / since;
}

function restartsOf({ life }: Facts, process: Process, until: number): number | undefined {
  const { heartbeats } = process.channel?.parent ?? process;
  const state = heartbeats.at(heartbeats.indexAt(until));
  if (!state || state.fields.up === undefined || state.time < (life(process).birth?.time ?? 0)) return undefined;
  return state.fields.restarts.find(({ pid }) => pid === process.id)?.count ?? 0;
}

function statusOf(facts: Facts, process: Process, until: number, now: number): ProcessStatus {
  const { run, app, bornAt, askedToStopAt, wrapper } = facts.life(process);
  const index = process.heartbeats.indexAt(until);
  const heartbeat = process.heartbeats.at(index);
  const state = heartbeat?.fields.up === undefined ? undefined : heartbeat.fields;
  const reading = heartbeat ?? process.introduction;
  const listens = listensOf(process).filter(({ time }) => time <= until && time > (state ? (heartbeat?.time ?? 0) : 0));
  const rate = requestRateAt(process, index);
  return {
    process,
    host: run.host,
    app,
    state: askedToStopAt <= Math.min(until, run.end) ? 'stopping' : state?.starting ? 'starting' : 'running',
    listening: [...new Set([...(state?.listening ?? []), ...listens.flatMap(({ fields }) => fields.address ?? [])])],
    requests: state && (state.requests ?? 0),
    openRequests: state && (state.open ?? 0),
    requestsPerSecond: rate >= 0 ? Number(rate.toPrecision(3)) : undefined,
    cpu: state?.cpu,
    loopUtilization: state?.loop,
    loopDelayMs: state?.delay,
    oldestRequestMs: state?.oldestMs,
    rss: reading?.fields.rss,
    heap: reading?.fields.heap,
    heapLimit: reading?.fields.limit,
    descriptors: reading?.fields.fds,
    descriptorLimit: reading?.fields.fdLimit,
    uptimeMs: bornAt && Math.round((Math.min(until, run.end) - bornAt) / 1000),
    restarts: restartsOf(facts, wrapper ?? process, until),
    time: reading?.time,
    asOf: facts.trace.wallTime(process, Math.min(until, run.end)),
    stale: isStale(facts, process, now),
  };
}

/** The processes that were running at `wallTime`, by default at the end of the logs. */
export function statusesOf(facts: Facts, wallTime = Infinity, now = facts.trace.wallPeriod.until): ProcessStatus[] {
  return facts.trace.processes.toSorted(compareProcesses).flatMap((process) => {
    const { isRunning, goneAt, bornAt = 0, run, channels } = facts.life(process);
    const until = wallTime - (facts.trace.wallTime(process, run.end) - run.end);
    const wasRunning = until < run.end ? Math.max(bornAt, run.start) <= until && goneAt > until : isRunning;
    const isConnected = channels.some(
      ({ events }) => !events.some(({ name }) => name === 'disconnect' || name === 'close'),
    );
    const hasServer = Boolean(process.heartbeats.last?.fields.listening.length);
    const isShown = isThread(process)
      ? process.heartbeats.length > 0
      : isClusterMember(process) || isServer(process) || hasServer || (selfOf(process) && isConnected);
    return wasRunning && isShown ? statusOf(facts, process, until, Math.min(wallTime, now)) : [];
  });
}

/** The last known state of the processes on each host on which nothing is `running` at `wallTime`. */
export function lastStatusesOf(facts: Facts, running: readonly ProcessStatus[], wallTime: number): ProcessStatus[] {
  const { trace, life } = facts;
  const activeHosts = new Set(running.map(({ host }) => host));
  const last = trace.processes.filter((process) => {
    const { run, goneAt } = life(process);
    const isOfLastRun = !activeHosts.has(run.host) && run.outlivedBy !== 'host';
    const isAtEnd = goneAt >= run.end - LAST_PROCESSES_MICROS && trace.wallTime(process, run.end) <= wallTime;
    return isOfLastRun && isAtEnd && (isClusterMember(process) || isServer(process)) && !replacementOf(facts, process);
  });
  return last
    .sort(compareProcesses)
    .map((process) => statusOf(facts, process, Math.min(life(process).goneAt, life(process).run.end), 0));
}
