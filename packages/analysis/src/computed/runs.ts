import { type Group, indexBy, largest } from '../collections';
import { faultLevelOfEvent } from '../trace/events';
import { type Process, roleOf, selfOf } from '../trace/model';
import type { TraceView } from '../trace/trace';

export const DEFAULT_INTERVAL_MICROS = 10e6;
/** Logs are assumed to be collected within this many heartbeats of each other: on one host, and across hosts. */
const SAME_HOST_HEARTBEATS = 2;
const OTHER_HOST_HEARTBEATS = 12;

/** A traced process and all its descendants, with their host and the period that their logs cover. */
export interface Run {
  host: string | undefined;
  start: number;
  end: number;
  /** The process that wrote the last line. */
  lastWriter: Process;
  /** The heartbeat interval. */
  interval: number;
  hasAgent: boolean;
  /** False if the logger was set to the level `warn`. */
  hasInfoLines: boolean;
  /** Its heartbeats include the state of the process. Those of the first release did not. */
  hasStateInHeartbeats: boolean;
  /** Set if other logs continue long after this run's: those of the same `host`, or only those of `other-hosts`. */
  outlivedBy?: 'host' | 'other-hosts';
}

function runOf(processes: Group<Process>): Run {
  const selves = processes.flatMap((process) => selfOf(process) ?? []);
  const lastWriter = largest(processes, ({ lastTime }) => lastTime);
  const hasInfoLines = ({ heartbeats, events, channel }: Process): boolean =>
    heartbeats.length > 0 || [...events, ...(channel?.events ?? [])].some((event) => !faultLevelOfEvent(event));
  return {
    host: selves.find(({ host }) => host)?.host,
    start: largest(processes, ({ firstTime }) => -firstTime).firstTime,
    end: lastWriter.lastTime,
    lastWriter,
    interval: (selves[0]?.every ?? 0) * 1000 || DEFAULT_INTERVAL_MICROS,
    hasAgent: processes.some((process) => roleOf(process) === 'agent'),
    hasInfoLines: processes.some(hasInfoLines),
    hasStateInHeartbeats: processes.some(({ heartbeats }) => heartbeats.last?.fields.up !== undefined),
  };
}

export function findRuns(trace: TraceView): Map<string, Run> {
  const runs = new Map(
    [...indexBy(trace.processes, ({ run }) => run)].map(([id, processes]) => [id, runOf(processes)]),
  );
  const wallEnd = ({ lastWriter, end }: Run): number => trace.wallTime(lastWriter, end);
  const endOfLogs = trace.wallPeriod.until;
  for (const ofHost of indexBy(runs.values(), ({ host }) => host).values()) {
    const endOfHost = wallEnd(largest(ofHost, wallEnd));
    for (const run of ofHost) {
      if (endOfHost - wallEnd(run) > SAME_HOST_HEARTBEATS * run.interval) run.outlivedBy = 'host';
      else if (endOfLogs - wallEnd(run) > OTHER_HOST_HEARTBEATS * run.interval) run.outlivedBy = 'other-hosts';
    }
  }
  return runs;
}
