// What the processes under one first process share: their host, and how far their logs reach.
import { type Group, indexBy, largest } from '../collections';
import { gravityOfEvent } from '../trace/events';
import { type Process, roleOf, selfOf } from '../trace/model';
import type { Questions } from '../trace/trace';

export const DEFAULT_INTERVAL_MICROS = 10e6;
/** The logs of one host are read together, and those of several are gathered within this many heartbeats. */
const SAME_HOST_HEARTBEATS = 2;
const OTHER_HOST_HEARTBEATS = 12;

export interface Run {
  host: string | undefined;
  start: number;
  end: number;
  /** The writer of its last line. */
  lastWriter: Process;
  /** Between two heartbeats. */
  interval: number;
  hasAgent: boolean;
  /** False for what a logger at `warn` has kept. */
  hasInfoLines: boolean;
  /** Its heartbeats carry the state, which those of the first release did not. */
  statesItself: boolean;
  /** Set if later lines of its `host`, or only of `other-hosts`, show that its logs ended long ago. */
  outlivedBy?: 'host' | 'other-hosts';
}

function runOf(processes: Group<Process>): Run {
  const selves = processes.flatMap((process) => selfOf(process) ?? []);
  const lastWriter = largest(processes, ({ lastTime }) => lastTime);
  const hasInfoLines = ({ heartbeats, events, channel }: Process): boolean =>
    heartbeats.length > 0 || [...events, ...(channel?.events ?? [])].some((event) => !gravityOfEvent(event));
  return {
    host: selves.find(({ host }) => host)?.host,
    start: largest(processes, ({ firstTime }) => -firstTime).firstTime,
    end: lastWriter.lastTime,
    lastWriter,
    interval: (selves[0]?.every ?? 0) * 1000 || DEFAULT_INTERVAL_MICROS,
    hasAgent: processes.some((process) => roleOf(process) === 'agent'),
    hasInfoLines: processes.some(hasInfoLines),
    statesItself: processes.some(({ heartbeats }) => heartbeats.last?.fields.up !== undefined),
  };
}

export function findRuns(trace: Questions): Map<string, Run> {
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
