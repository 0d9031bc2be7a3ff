// Tells a death from a stop that someone asked for, and finds its cause. Several rules depend on the difference.
import { CRASH_SIGNALS, STOP_SIGNALS } from '@ipc-trace/ipc-logger';
import { eventsNamed, findEvent, sourcesOf } from '../trace/events';
import { type Process, type Source, type TraceEvent, roleOf } from '../trace/model';
import type { Life } from './lives';
import { type MemoryReading, isNearLimit, lastReading } from './memory';

/** A signal to a process group reaches its members within this time. */
const GROUP_SIGNAL_MICROS = 2e6;
const RETIRES_WITHIN_MICROS = 2e6;
/** A launcher may let a worker finish its requests for 30 s after an uncaught error. */
export const FAILS_WITHIN_MICROS = 35e6;
/** An exit with 0, or a signal to itself, follows from an error or a request only if it comes this soon. */
export const FOLLOWS_WITHIN_MICROS = 5e6;
export const CLOSED_CHANNEL_ERRORS: readonly string[] = ['EPIPE', 'ERR_IPC_CHANNEL_CLOSED'];
/** By custom, 128 plus the number of SIGINT, SIGTERM and SIGABRT. */
const STOP_CODES = [130, 143];
const ABORT_CODE = 134;

export type DeathCause = 'uncaught-error' | 'out-of-memory' | 'signal' | 'exit';
/** A thread's error is in its exit. */
export type ErrorEvent = TraceEvent<'uncaught' | 'start-failed' | 'exit'>;

interface Ending {
  process: Process;
  time: number;
  code: number;
  signal: string | undefined;
  /** It sent itself a signal, with a failing exit code set. */
  gaveUp: TraceEvent<'signal'> | undefined;
  line: TraceEvent<'exit' | 'end' | 'signal' | 'disconnect'>;
}

export interface Death extends Ending {
  cause: DeathCause;
  error?: ErrorEvent;
  /** Its parent sent SIGKILL without asking for a stop first, as a watchdog does; or it sent the signal itself. */
  killedBy?: 'parent' | 'itself' | 'kernel';
  fullHeap?: MemoryReading;
  failedListen?: TraceEvent<'listen-failed'>;
  hasTimedOut?: boolean;
  /** It ended as on a request, and the logs begin too late to have one. */
  isDoubtful?: boolean;
  evidence: Source[];
}

type LifeOf = (process: Process) => Life;

function lastWithin<Event extends { time: number }>(
  events: readonly Event[],
  time: number,
  micros: number,
): Event | undefined {
  return events.findLast((event) => time - event.time < micros);
}

/** The line in which the process sent itself `signal`, if that is the last signal in its log. */
function ownSignal({ events }: Process, signal: string | undefined): TraceEvent<'signal'> | undefined {
  const last = eventsNamed(events, 'signal').at(-1);
  return signal !== undefined && last?.fields.from === 'self' && last.fields.signal === signal ? last : undefined;
}

function endingOf(process: Process, { exit, end }: Life): Ending | undefined {
  const gaveUp = eventsNamed(process.events, 'signal').find(({ fields }) => fields.exitCode !== undefined);
  const line = exit ?? end ?? gaveUp;
  const code = (exit ?? end)?.fields.code ?? 0;
  return line && { process, time: line.time, code, signal: exit?.fields.signal ?? undefined, gaveUp, line };
}

function fatalError({ process, time, code, signal, gaveUp }: Ending, life: Life): ErrorEvent | undefined {
  const uncaught = eventsNamed(process.events, 'uncaught');
  if (code > 0 || gaveUp) {
    const failedStart = lastWithin(eventsNamed(process.events, 'start-failed'), time, FAILS_WITHIN_MICROS);
    return (
      lastWithin(uncaught, time, FAILS_WITHIN_MICROS) ??
      failedStart ??
      (life.exit?.fields.error ? life.exit : undefined)
    );
  }
  // A handler may end the process in any way. But it may also have gone on, and then finished its work or been stopped.
  const hasGoneOn = life.askedToStopAt <= time || life.end?.fields.drained;
  const wasKilled = signal !== undefined && !ownSignal(process, signal);
  return hasGoneOn || wasKilled ? undefined : lastWithin(uncaught, time, FOLLOWS_WITHIN_MICROS);
}

/** A supervisor may ask with any signal, and the answer may be another: nodemon's is SIGUSR2. */
export function wasAskedToEnd(process: Process, time: number, signal: string | undefined, lifeOf: LifeOf): boolean {
  const { askedToStopAt, exit } = lifeOf(process);
  const isRecent = (event: TraceEvent): boolean => event.time <= time && time - event.time < FOLLOWS_WITHIN_MICROS;
  const wasSignalled =
    eventsNamed(process.channel?.events, 'stop-asked').some(isRecent) ||
    eventsNamed(process.events, 'signal').some((event) => event.fields.from !== 'self' && isRecent(event));
  const isAnswer = signal !== undefined && (signal !== 'SIGKILL' || ownSignal(process, signal) !== undefined);
  const isGroupSignal =
    (exit?.fields.stopping && STOP_SIGNALS.includes(signal ?? '')) ||
    eventsNamed(process.channel?.parent.events, 'signal').some(
      (event) => event.fields.signal === signal && Math.abs(event.time - time) < GROUP_SIGNAL_MICROS,
    );
  return askedToStopAt <= time || isGroupSignal || (wasSignalled && isAnswer);
}

function wasSentByParent({ process, signal }: Ending, { exit }: Life): boolean {
  const requests = eventsNamed(process.channel?.events, 'stop-asked');
  return (
    signal !== undefined && (exit?.fields.asked === signal || requests.some(({ fields }) => fields.how === signal))
  );
}

function killerOf(ending: Ending, life: Life): Death['killedBy'] {
  const { process, signal } = ending;
  if (signal === 'SIGKILL' && life.parentsRequests[0]?.how === 'SIGKILL') return 'parent';
  if (ownSignal(process, signal)) return 'itself';
  return !wasSentByParent(ending, life) && findEvent(process.channel?.events, 'oom-kill') ? 'kernel' : undefined;
}

function isAbort(ending: Ending, life: Life): boolean {
  return CRASH_SIGNALS.includes(ending.signal ?? '') && !wasSentByParent(ending, life);
}

function isHealthy(ending: Ending, error: ErrorEvent | undefined, lifeOf: LifeOf): boolean {
  const { process, time, code, signal, gaveUp } = ending;
  const life = lifeOf(process);
  const parentStopsAt =
    life.exit?.fields.stopping && !process.channel ? time : lifeOf(process.channel?.parent ?? process).askedToStopAt;
  // A worker that is still starting when its cluster stops writes to a channel that has closed.
  if (error)
    return (
      Math.min(life.askedToStopAt, parentStopsAt) <= error.time &&
      CLOSED_CHANNEL_ERRORS.includes(error.fields.error ?? '')
    );
  const killedBy = killerOf(ending, life);
  if (gaveUp || isAbort(ending, life) || killedBy === 'kernel') return false;
  // A plain fork is often ended that way, and so is any worker of a master that is itself stopping.
  if (killedBy === 'parent')
    return roleOf(process) === 'child' || parentStopsAt <= time || life.exit?.fields.stopping === true;
  const isOrphan = !life.exit && findEvent(process.channel?.events, 'disconnect', process)?.fields.by === 'peer';
  return (
    (code === 0 && !signal) || isOrphan || wasSentByParent(ending, life) || wasAskedToEnd(process, time, signal, lifeOf)
  );
}

/** V8 aborts when its heap is full. */
function fullHeapBefore({ process, time }: Ending): MemoryReading | undefined {
  const reading = lastReading(process);
  if (!reading || isNearLimit(reading)) return reading;
  const within = reading.kind === 'heap-high' ? FAILS_WITHIN_MICROS : FOLLOWS_WITHIN_MICROS;
  return lastWithin(eventsNamed(process.events, 'heap-high'), time, within) && reading;
}

function isDoubtful({ process, time, code, signal }: Ending, { birth, run, exit, interval }: Life): boolean {
  const looksAsked =
    STOP_SIGNALS.includes(signal ?? '') || STOP_CODES.includes(code) || exit?.fields.exitedAfterDisconnect;
  return (
    Boolean(looksAsked) && !birth && process.heartbeats.length === 0 && run.hasInfoLines && time - run.start < interval
  );
}

function causeOf({ signal, error, fullHeap, killedBy }: Omit<Death, 'cause' | 'evidence'>): DeathCause {
  if (fullHeap || killedBy === 'kernel' || error?.fields.error === 'ERR_WORKER_OUT_OF_MEMORY') return 'out-of-memory';
  if (error && error.name !== 'start-failed') return 'uncaught-error';
  return signal === undefined ? 'exit' : 'signal';
}

function deathOf(process: Process, lifeOf: LifeOf): Death | undefined {
  const life = lifeOf(process);
  const ending = endingOf(process, life);
  const error = ending && fatalError(ending, life);
  if (!ending || isHealthy(ending, error, lifeOf)) return undefined;
  const killedBy = killerOf(ending, life);
  const mayBeFull = (isAbort(ending, life) && killedBy !== 'itself') || ending.code === ABORT_CODE;
  const listens = [
    ...eventsNamed(process.channel?.events, 'listen-failed'),
    ...eventsNamed(process.events, 'listen-failed'),
  ];
  const death = {
    ...ending,
    error,
    killedBy,
    fullHeap: mayBeFull ? fullHeapBefore(ending) : undefined,
    failedListen: lastWithin(listens, ending.time, FAILS_WITHIN_MICROS),
    hasTimedOut: findEvent(process.events, 'start-timeout') !== undefined,
    isDoubtful: !error && isDoubtful(ending, life),
  };
  const kernelKill = killedBy === 'kernel' ? findEvent(process.channel?.events, 'oom-kill') : undefined;
  const evidence = sourcesOf([ending.line, error, ending.gaveUp ?? ownSignal(process, ending.signal), kernelKill]);
  return {
    ...death,
    cause: causeOf(death),
    evidence: death.fullHeap ? [...evidence, death.fullHeap.source()] : evidence,
  };
}

/** After an uncaught error a worker may leave the cluster at once, and exit only much later. */
function retirementOf(process: Process, life: Life): Death | undefined {
  const line = findEvent(process.channel?.events, 'disconnect', process);
  if (line?.fields.by !== 'self' || roleOf(process) !== 'app' || life.askedToStopAt <= line.time) return undefined;
  const { time } = line;
  const error = eventsNamed(process.events, 'uncaught').findLast((event) => event.time <= time);
  if (!error || time - error.time > RETIRES_WITHIN_MICROS) return undefined;
  return {
    process,
    time,
    code: 0,
    signal: undefined,
    gaveUp: undefined,
    line,
    cause: 'uncaught-error',
    error,
    evidence: sourcesOf([error, line]),
  };
}

export function findDeaths(processes: readonly Process[], lifeOf: LifeOf): Death[] {
  return processes
    .filter((process) => /^(?:app|agent|child|thread)$/.test(roleOf(process)))
    .flatMap((process) => deathOf(process, lifeOf) ?? retirementOf(process, lifeOf(process)) ?? []);
}
