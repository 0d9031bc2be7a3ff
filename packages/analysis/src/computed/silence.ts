// Distinguishes a blocked process from one whose lines are only late or missing.
import { madeReadyBy } from '../integrations';
import { startByHeartbeats } from '../trace/ages';
import { eventsNamed, findEvent, startOf } from '../trace/events';
import { type Process, type TraceEvent, linkFrom, otherEnd, roleOf, selfOf } from '../trace/model';
import { type Facts, computedOnce } from './facts';
import { SILENT_INTERVALS } from './lives';

/** The watchdog writes again after 2 s, and then with each heartbeat. */
const SECOND_STACK_MICROS = 3e6;
/** A heartbeat waits for the next tick, and for any block that is too short to be logged. */
const MAX_HEARTBEAT_DELAY_MICROS = 1e6;

/** A block that had not ended at the last line about it. */
export interface Silence {
  from: number;
  to: number;
  /** Whether it lasted until the end of the logs. */
  isOpen: boolean;
  /** The evidence: the watchdog's last event, or else the heartbeat of a peer. */
  stack?: TraceEvent<'blocking'>;
  witness?: TraceEvent<'alive'>;
}

/** The time of the process's last line, or of a later message that a peer received from it. */
function lastActivityOf({ life, coverage }: Facts, process: Process): number {
  const heard = life(process).channels.map((channel) =>
    coverage.of(linkFrom(channel, process), 'received', 'lastTime'),
  );
  return heard.reduce((last, time) => Math.max(last, time), process.lastTime);
}

/**
 * The last heartbeat of each peer that has observed the process for long enough, since `lastActivity` and since the peer's
 * own last block.
 */
function witnessesOf({ life }: Facts, process: Process, lastActivity: number): TraceEvent<'alive'>[] {
  const { channels, interval } = life(process);
  return channels.flatMap((channel) => {
    const { heartbeats, events, firstTime } = otherEnd(channel, process);
    const closedAt = channel.events.find(({ name }) => name === 'disconnect' || name === 'exit')?.time ?? Infinity;
    const index = heartbeats.indexAt(closedAt);
    const watchesSince = Math.max(lastActivity || firstTime, eventsNamed(events, 'blocked').at(-1)?.time ?? 0);
    return (heartbeats.time(index) - watchesSince >= SILENT_INTERVALS * interval && heartbeats.at(index)) || [];
  });
}

/**
 * Whether the logs have only the lines that the process wrote to its master's standard output before it had a logger.
 */
export function lacksLoggerFile({ life }: Facts, process: Process): boolean {
  const master = process.channel?.parent;
  const hasOwnLog = life(process).launcher.hasWorkerLogs === true && process.name !== 'master';
  return hasOwnLog && selfOf(process)?.sink === 'stdout' && process.files.every((file) => master?.files.includes(file));
}

/**
 * Whether this process's lines, if it wrote any, would be in these logs. Otherwise a busy process would look blocked.
 */
function wouldBeLogged({ life }: Facts, process: Process, { writer, fields }: TraceEvent<'alive'>): boolean {
  if (fields.sink === 'file') return true;
  if (roleOf(process) === 'child') return false;
  const hasLoggingSibling = life(writer).channels.some(
    ({ child }) => roleOf(child) === roleOf(process) && child.heartbeats.length > 0,
  );
  return hasLoggingSibling || (fields.sink === 'stdout' && life(writer).launcher.name === undefined);
}

/** For a process that was blocked before the logs begin, so that only a peer reports it. */
function unloggedSilence(facts: Facts, process: Process): Silence | undefined {
  const { isRunning, interval } = facts.life(process);
  for (const witness of witnessesOf(facts, process, lastActivityOf(facts, process))) {
    const from = startByHeartbeats(witness, ({ busy, busyMs }) => busyMs[busy.indexOf(process.id)]) ?? witness.time;
    if (witness.time - from >= interval * 0.9 && wouldBeLogged(facts, process, witness))
      return { from, to: witness.time, isOpen: isRunning, witness };
  }
  return undefined;
}

/** Listeners that run back to back write lines during their block. The process would have logged the block's end. */
function hasNotResumed({ lastTime, events, heartbeats }: Process, { time }: TraceEvent<'blocking'>): boolean {
  const isLater = (event: TraceEvent | undefined): boolean => event !== undefined && event.time > time;
  return lastTime > time && !isLater(heartbeats.last) && !isLater(eventsNamed(events, 'blocked').at(-1));
}

export function silenceOf(facts: Facts, process: Process, isStarting = false): Silence | undefined {
  if (process.lastTime === 0) return unloggedSilence(facts, process);
  const { interval, writesHeartbeats, endedAt, run, isRunning, isTracingOff } = facts.life(process);
  const timeout = Math.max(SILENT_INTERVALS * interval, interval + MAX_HEARTBEAT_DELAY_MICROS);
  const lastActivity = lastActivityOf(facts, process);
  const stack = eventsNamed(process.events, 'blocking').at(-1);
  if (stack && (stack.time >= lastActivity || hasNotResumed(process, stack))) {
    const to = Math.max(stack.time, process.lastTime);
    const isOpen = isRunning && run.end - to < Math.max(SECOND_STACK_MICROS, timeout);
    return { from: startOf(stack), to, isOpen, stack };
  }
  if (!writesHeartbeats || isTracingOff || Math.min(endedAt, run.end) - lastActivity < timeout) return undefined;
  if (!isStarting && process.heartbeats.length === 0 && lacksLoggerFile(facts, process)) return undefined;

  const witnesses = witnessesOf(facts, process, lastActivity);
  const seeing = witnesses.filter(({ fields }) => fields.busy.length > 0);
  // If the kernel shows nothing about other processes, it is enough that the peer keeps writing to the same file.
  const sharesFile = ({ source }: TraceEvent): boolean =>
    selfOf(process)?.sink === 'file' && source.file === facts.trace.source(process.lastPosition).file;
  const witness =
    seeing.length > 0 ? seeing.find(({ fields }) => fields.busy.includes(process.id)) : witnesses.find(sharesFile);
  return witness && { from: lastActivity, to: witness.time, isOpen: isRunning, witness };
}

/** The time of the fork, if the master's last heartbeat lists the process as not ready. */
export function unreadySince({ channel, id }: Process): number | undefined {
  const heartbeat = channel?.parent.heartbeats.last;
  return heartbeat && startByHeartbeats(heartbeat, ({ unready }) => unready.find(({ pid }) => pid === id)?.ms);
}

/** The workers that have not sent their ready signal. */
export const startingProcesses = computedOnce(({ trace, life }): Set<Process> => {
  function mayBeStarting(process: Process): boolean {
    const { launcher, birth, writesHeartbeats } = life(process);
    if (findEvent(process.channel?.events, 'listening')) return false;
    const isYoung =
      launcher.awaitsReady === true && process.name !== 'master' && birth !== undefined && writesHeartbeats;
    return process.heartbeats.last?.fields.starting ?? (isYoung || unreadySince(process) !== undefined);
  }
  const starting = new Set(trace.processes.filter(mayBeStarting));
  for (let row = 0; starting.size > 0 && row < trace.messageCount; row++)
    starting.delete(madeReadyBy(trace.action(row), trace.link(row)) as Process);
  return starting;
});
