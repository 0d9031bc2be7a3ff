import { appended } from '../collections';
import { startByHeartbeats } from '../trace/ages';
import { eventsNamed, findEvent } from '../trace/events';
import {
  type Channel,
  type Process,
  type Source,
  type TraceEvent,
  isMainChannel,
  isServer,
  isThread,
  isWorker,
  otherEnd,
  selfOf,
} from '../trace/model';
import type { TraceView } from '../trace/trace';
import { type Launchers, launchersOf } from './launchers';
import { type Run, findRuns } from './runs';
import { type StarterLinks, killedStarterOf, linkStarters } from './starters';
import { type StopRequest, fatalGroupSignal, fatalRequest, receivedRequests, requestsFromParent } from './stops';

/** A process that has been silent for this many intervals has missed a heartbeat. */
export const SILENT_INTERVALS = 1.5;

/**
 * The lifecycle of one process: how it started, whether it was asked to stop, and whether it is running at the end of
 * the logs.
 */
export interface Life extends StarterLinks, Launchers {
  run: Run;
  /** The parent's `fork` event, or else the process's own `attach`. */
  birth: TraceEvent<'fork' | 'attach'> | undefined;
  bornAt: number | undefined;
  /** The stop requests that the parent has logged, and those that the process itself has logged. */
  requestsFromParent: readonly StopRequest[];
  receivedRequests: readonly StopRequest[];
  /** Each of these two times is Infinity if the logs do not show it. */
  askedToStopAt: number;
  endedAt: number;
  /** When it ended, or else when its master did, if it has written no heartbeat since. */
  goneAt: number;
  /** The parent's `exit` event, and the process's own `end`. */
  exit: TraceEvent<'exit'> | undefined;
  end: TraceEvent<'end'> | undefined;
  /** The signal that ended it, and the line that shows that. */
  fatalSignal: { name: string; source: Source } | undefined;
  /** The process was not gone at the last line of its run, and the logs do not continue long after that run. */
  isRunning: boolean;
  /** Tracing was turned off in the process, so its silence means nothing. */
  isTracingOff: boolean;
  /** The heartbeat interval. */
  interval: number;
  /** False for a thread, and for a release that wrote no heartbeats. */
  writesHeartbeats: boolean;
  /** The app's name, under a launcher that runs several apps. */
  app: string | undefined;
  /** The launcher runs in a mode for development. */
  isDevelopment: boolean;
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

function killedItselfAt({ events, lastTime }: Process): number | undefined {
  return eventsNamed(events, 'signal').find(({ time, fields }) => fields.fatal && time >= lastTime)?.time;
}

function signalIn(line: TraceEvent<'exit' | 'signal'> | undefined): Life['fatalSignal'] {
  return line?.fields.signal ? { name: line.fields.signal, source: line.source } : undefined;
}

/** A parent that exits right after it has killed a child does not see that child's exit. */
function noteUnseenKill(process: Process, life: Life, parent: Life): void {
  if (life.endedAt < Infinity || parent.endedAt === Infinity) return;
  const request = fatalRequest(process, life.requestsFromParent);
  if (!request) return;
  life.endedAt = Math.max(request.time, process.lastTime);
  life.goneAt = life.endedAt;
  life.fatalSignal = { name: request.how, source: request.source };
  life.isRunning = false;
}

/** A worker does not outlive its master for long. One that is killed after that leaves no line, since nobody sees it. */
function noteLossOfMaster(process: Process, life: Life, master: Life): void {
  const hasOutlived = (process.heartbeats.last?.time ?? 0) > master.goneAt;
  if (life.endedAt < Infinity || master.goneAt === Infinity || hasOutlived) return;
  life.goneAt = Math.max(master.goneAt, process.lastTime);
  life.isRunning = false;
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

function lifeOf(process: Process, channels: Channel[], run: Run): Life {
  const above = process.channel?.events;
  const self = selfOf(process);
  const birth = findEvent(above, 'fork') ?? findEvent(above, 'attach', process);
  const [exit, end] = [findEvent(above, 'exit'), findEvent(process.events, 'end')];
  const [fromParent, received] = [requestsFromParent(process), receivedRequests(process)];
  const seenEndAt = (exit ?? end)?.time ?? vanishedAt(process, channels) ?? killedItselfAt(process);
  const groupSignal = seenEndAt === undefined ? fatalGroupSignal(process) : undefined;
  const endedAt = seenEndAt ?? groupSignal?.time ?? Infinity;
  return {
    run,
    birth,
    bornAt:
      birth?.time ?? bornAtByAge(process, [exit, end]) ?? (isServer(process) ? process.introduction?.time : undefined),
    requestsFromParent: fromParent,
    receivedRequests: received,
    askedToStopAt: Math.min(fromParent[0]?.time ?? Infinity, received[0]?.time ?? Infinity),
    endedAt,
    goneAt: endedAt,
    exit,
    end,
    fatalSignal: signalIn(exit ?? groupSignal),
    isRunning: endedAt === Infinity && !run.outlivedBy,
    isTracingOff: isTracingOff(process),
    interval: (self?.every ?? 0) * 1000 || run.interval,
    writesHeartbeats: self !== undefined || (run.hasStateInHeartbeats && process.lastTime > 0 && !isThread(process)),
    ...launchersOf(process, channels, run),
    app: birth?.fields.app ?? self?.app,
    isDevelopment: (self ?? (process.channel && selfOf(process.channel.parent)))?.development === true,
    channels,
  };
}

/** Without the placeholders for recipients that Egg did not find. */
export function childrenOf(lifeOf: LifeOf, parent: Process): Process[] {
  return lifeOf(parent).channels.flatMap(({ child }) => (child === parent || child.id === 'none' ? [] : child));
}

/** The latest channel between a process and the peer with this id. */
export function channelTo(lifeOf: LifeOf, process: Process, peerId: string): Channel | undefined {
  return lifeOf(process).channels.findLast((channel) => otherEnd(channel, process).id === peerId);
}

export function findLives(trace: TraceView): LifeOf {
  const runs = findRuns(trace);
  const channelsOf = trace.processes.map((): Channel[] => []);
  for (const channel of trace.channels.filter(isMainChannel))
    for (const { index } of [channel.parent, channel.child])
      channelsOf[index] = appended(channelsOf[index] ?? [], channel);
  const lives = trace.processes.map((process) =>
    lifeOf(process, channelsOf[process.index] ?? [], runs.get(process.run) as Run),
  );
  const life: LifeOf = (process) => lives[process.index] as Life;
  for (const process of trace.processes)
    if (process.channel) noteUnseenKill(process, life(process), life(process.channel.parent));
  linkStarters(trace, life);
  for (const process of trace.processes) {
    const master =
      isWorker(process) || isThread(process)
        ? process.channel?.parent
        : (life(process).wrapper ?? killedStarterOf(life, process));
    if (master) noteLossOfMaster(process, life(process), life(master));
  }
  return life;
}
