import { type Launcher, launcherNamed } from '../integrations';
import { startByHeartbeats } from '../trace/ages';
import { findEvent } from '../trace/events';
import {
  type Channel,
  type Process,
  type TraceEvent,
  isMainChannel,
  isThread,
  otherEnd,
  roleOf,
  selfOf,
} from '../trace/model';
import type { TraceView } from '../trace/trace';
import { type Run, findRuns } from './runs';
import { type StopRequest, receivedRequests, requestsFromParent } from './stops';

/** A process that has been silent for this many intervals has missed a heartbeat. */
export const SILENT_INTERVALS = 1.5;

/**
 * The lifecycle of one process: how it started, whether it was asked to stop, and whether it is running at the end of
 * the logs.
 */
export interface Life {
  run: Run;
  /** The parent's `fork` event, or else the process's own `attach`. */
  birth: TraceEvent<'fork' | 'attach'> | undefined;
  bornAt: number | undefined;
  /** The stop requests that the parent has logged, and those that the process itself has logged. */
  requestsFromParent: StopRequest[];
  receivedRequests: StopRequest[];
  /** Each of these two times is Infinity if the logs do not show it. */
  askedToStopAt: number;
  endedAt: number;
  /** The parent's `exit` event, and the process's own `end`. */
  exit: TraceEvent<'exit'> | undefined;
  end: TraceEvent<'end'> | undefined;
  /** The process had not ended at the last line of its run, and the logs do not continue long after that run. */
  isRunning: boolean;
  /** Tracing was turned off in the process, so its silence means nothing. */
  isTracingOff: boolean;
  /** The heartbeat interval. */
  interval: number;
  /** False for a thread, and for a release that wrote no heartbeats. */
  writesHeartbeats: boolean;
  launcher: Launcher;
  /** The app's name, under a launcher that runs several apps. */
  app: string | undefined;
  /** The channels to the parent and to the children. */
  channels: Channel[];
}

/** Looks up the lifecycle of a process. */
export type LifeOf = (process: Process) => Life;

/** A master that is killed logs nothing, but its workers log that their channels have closed. */
function vanishedAt(process: Process, channels: readonly Channel[]): number | undefined {
  if (process.lastTime === 0) return undefined;
  const closings = channels.flatMap(
    ({ parent, child, events }) => (parent === process && findEvent(events, 'disconnect', child)) || [],
  );
  return closings.find(({ time, fields }) => fields.by === 'peer' && time >= process.lastTime)?.time;
}

function bornAtByAge(
  { heartbeats: { last } }: Process,
  endings: (TraceEvent<'exit' | 'end'> | undefined)[],
): number | undefined {
  const ending = endings.find((event) => event?.fields.lived !== undefined);
  if (ending) return ending.time - (ending.fields.lived ?? 0) * 1000;
  return last && startByHeartbeats(last, ({ up }) => up);
}

function isTracingOff({ events, lastTime }: Process): boolean {
  const change = events.findLast(({ name }) => name === 'level' || name === 'stop');
  return change !== undefined && change.time >= lastTime && (change.name !== 'level' || change.fields.level === 'none');
}

/** A process whose own lines name no launcher has that of its workers or of its master. */
function launcherOf(process: Process, channels: readonly Channel[], run: Run): Launcher {
  const namedBy = (each: Process): string | undefined =>
    findEvent(each.channel?.events, 'fork')?.fields.under ?? selfOf(each)?.under;
  const relatives = channels.flatMap(({ parent, child }) => {
    if (parent === process) return roleOf(process) === 'master' ? child : [];
    return isClusterMember(process) ? parent : [];
  });
  const name = [process, ...relatives].map(namedBy).find(Boolean);
  return launcherNamed(name, run.hasAgent && isClusterMember(process));
}

export function isClusterMember(process: Process): boolean {
  return /^(?:master|app|agent)$/.test(roleOf(process)) && /^\d+$/.test(process.id);
}

function lifeOf(process: Process, channels: Channel[], run: Run): Life {
  const above = process.channel?.events;
  const self = selfOf(process);
  const birth = findEvent(above, 'fork') ?? findEvent(above, 'attach', process);
  const [exit, end] = [findEvent(above, 'exit'), findEvent(process.events, 'end')];
  const [fromParent, received] = [requestsFromParent(process), receivedRequests(process)];
  const endedAt = (exit ?? end)?.time ?? vanishedAt(process, channels) ?? Infinity;
  return {
    run,
    birth,
    bornAt: birth?.time ?? bornAtByAge(process, [exit, end]),
    requestsFromParent: fromParent,
    receivedRequests: received,
    askedToStopAt: Math.min(fromParent[0]?.time ?? Infinity, received[0]?.time ?? Infinity),
    endedAt,
    exit,
    end,
    isRunning: endedAt === Infinity && !run.outlivedBy,
    isTracingOff: isTracingOff(process),
    interval: (self?.every ?? 0) * 1000 || run.interval,
    writesHeartbeats: self !== undefined || (run.hasStateInHeartbeats && process.lastTime > 0 && !isThread(process)),
    launcher: launcherOf(process, channels, run),
    app: birth?.fields.app ?? self?.app,
    channels,
  };
}

/** The latest channel between a process and the peer with this id. */
export function channelTo(lifeOf: LifeOf, process: Process, peerId: string): Channel | undefined {
  return lifeOf(process).channels.findLast((channel) => otherEnd(channel, process).id === peerId);
}

export function findLives(trace: TraceView): LifeOf {
  const runs = findRuns(trace);
  const channelsOf = trace.processes.map((): Channel[] => []);
  for (const channel of trace.channels.filter(isMainChannel))
    for (const { index } of [channel.parent, channel.child]) channelsOf[index]?.push(channel);
  const lives = trace.processes.map((process) =>
    lifeOf(process, channelsOf[process.index] ?? [], runs.get(process.run) as Run),
  );
  return (process) => lives[process.index] as Life;
}
