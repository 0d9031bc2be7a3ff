// Gathers what all lines show about the end of each process, and classifies it.
import { type ExitKind, classifyExit } from '@ipc-trace/ipc-logger';
import { between } from '../collections';
import { eventsNamed, findEvent, lastWithin } from '../trace/events';
import { type Process, type TraceEvent, isWorker, roleOf } from '../trace/model';
import type { Life, LifeOf } from './lives';

/** A signal to a process group reaches its members within this time. */
const GROUP_SIGNAL_MICROS = 2e6;
/** A launcher may let a worker finish its requests for 30 s after an uncaught error. */
export const FAILS_WITHIN_MICROS = 35e6;
/** An exit with code 0, or a signal to itself, follows from an error or a request only if it comes this soon. */
export const FOLLOWS_WITHIN_MICROS = 5e6;
const DISCONNECTS_WITHIN_MICROS = 2e6;
export const CLOSED_CHANNEL_ERRORS: readonly string[] = ['EPIPE', 'ERR_IPC_CHANNEL_CLOSED'];

/** An event with an error's class and stack. A thread's error is in its `exit`. */
export type ErrorEvent = TraceEvent<'uncaught' | 'start-failed' | 'exit'>;

/** How a process ended. */
export interface Exit {
  kind: ExitKind;
  process: Process;
  time: number;
  code: number;
  signal: string | undefined;
  /** The event that shows the end. */
  line: TraceEvent<'exit' | 'end' | 'signal' | 'disconnect'>;
  /** The error that ended it. */
  error?: ErrorEvent;
  /** Its `end` event, if that has the stack of a call of `process.exit`. */
  call?: TraceEvent<'end'>;
  /** It set a failing exit code and then sent itself this signal. */
  gaveUp?: TraceEvent<'signal'>;
  /** `parent` means SIGKILL without an earlier stop request, as a watchdog sends it. */
  killedBy?: 'parent' | 'itself' | 'kernel';
}

type Ending = Omit<Exit, 'kind'>;

/** The event in which the process sent itself `signal`, if that is the last signal in its log. */
export function ownSignal({ events }: Process, signal: string | undefined): TraceEvent<'signal'> | undefined {
  const last = eventsNamed(events, 'signal').at(-1);
  return signal !== undefined && last?.fields.from === 'self' && last.fields.signal === signal ? last : undefined;
}

export function wasSentByParent({ process, signal }: Ending, { exit }: Life): boolean {
  const requests = eventsNamed(process.channel?.events, 'stop-asked');
  return (
    signal !== undefined && (exit?.fields.asked === signal || requests.some(({ fields }) => fields.how === signal))
  );
}

/** A supervisor may ask with any signal, and the process may answer with another: nodemon uses SIGUSR2. */
export function wasAskedToEnd(
  process: Process,
  time: number,
  signal: string | undefined,
  { askedToStopAt }: Life,
): boolean {
  const isRecent = (event: TraceEvent): boolean => event.time <= time && time - event.time < FOLLOWS_WITHIN_MICROS;
  const wasSignalled =
    eventsNamed(process.channel?.events, 'stop-asked').some(isRecent) ||
    eventsNamed(process.events, 'signal').some((event) => event.fields.from !== 'self' && isRecent(event));
  const isAnswer = signal !== undefined && (signal !== 'SIGKILL' || ownSignal(process, signal) !== undefined);
  const ofParent = between(
    process.channel?.parent.events ?? [],
    time - GROUP_SIGNAL_MICROS,
    time + GROUP_SIGNAL_MICROS,
  );
  const isGroupSignal = eventsNamed(ofParent, 'signal').some(({ fields }) => fields.signal === signal);
  return askedToStopAt <= time || isGroupSignal || (wasSignalled && isAnswer);
}

/** Egg's worker disconnects at its first uncaught error, and may have more of them before it exits. */
export function errorAtDisconnect(process: Process, life: Life): TraceEvent<'uncaught'> | undefined {
  const line = findEvent(process.channel?.events, 'disconnect', process);
  if (line?.fields.by !== 'self' || roleOf(process) !== 'app' || life.askedToStopAt <= line.time) return undefined;
  const earlier = eventsNamed(process.events, 'uncaught').filter(({ time }) => time <= line.time);
  return lastWithin(earlier, line.time, DISCONNECTS_WITHIN_MICROS);
}

function fatalError({ process, time, code, signal, gaveUp }: Ending, life: Life): ErrorEvent | undefined {
  const uncaught = eventsNamed(process.events, 'uncaught');
  if (code > 0 || gaveUp) {
    return (
      errorAtDisconnect(process, life) ??
      lastWithin(uncaught, time, FAILS_WITHIN_MICROS) ??
      lastWithin(eventsNamed(process.events, 'start-failed'), time, FAILS_WITHIN_MICROS) ??
      (life.exit?.fields.error ? life.exit : undefined)
    );
  }
  // An error handler may end the process in any way. But the process may also have survived, and finished or been stopped.
  const hasSurvived = life.askedToStopAt <= time || life.end?.fields.drained;
  const wasKilled = signal !== undefined && !ownSignal(process, signal);
  return hasSurvived || wasKilled ? undefined : lastWithin(uncaught, time, FOLLOWS_WITHIN_MICROS);
}

function killerOf(ending: Ending, life: Life): Exit['killedBy'] {
  const { process, signal } = ending;
  if (signal === 'SIGKILL' && life.requestsFromParent[0]?.how === 'SIGKILL') return 'parent';
  if (ownSignal(process, signal)) return 'itself';
  return !wasSentByParent(ending, life) && findEvent(process.channel?.events, 'oom-kill') ? 'kernel' : undefined;
}

/** The signal or other request that explains the exit, if any line shows one. */
function requestOf(ending: Ending, life: Life): string | undefined {
  const { process, time, signal, killedBy } = ending;
  if (killedBy === 'parent' || (signal !== 'SIGKILL' && wasSentByParent(ending, life))) return signal;
  // A daemon's master is meant to outlive the program that started it.
  const hasLostParent =
    !life.exit &&
    roleOf(process) !== 'master' &&
    findEvent(process.channel?.events, 'disconnect', process)?.fields.by === 'peer';
  return hasLostParent || wasAskedToEnd(process, time, signal, life) ? 'stop' : undefined;
}

function classify(ending: Ending, lifeOf: LifeOf): ExitKind {
  const { process, time, code, signal, error, gaveUp, killedBy } = ending;
  const life = lifeOf(process);
  const parentStopsAt = process.channel ? lifeOf(process.channel.parent).askedToStopAt : Infinity;
  // A worker that is still starting when its cluster stops writes to a channel that has closed.
  const isErrorOfStop =
    error !== undefined &&
    CLOSED_CHANNEL_ERRORS.includes(error.fields.error ?? '') &&
    Math.min(life.askedToStopAt, parentStopsAt) <= error.time;
  const { ms, stopLimit, lived, stopping } = life.exit?.fields ?? {};
  return classifyExit({
    code,
    signal,
    ms,
    stopLimit,
    lived,
    isWorker: isWorker(process),
    hasFailed: error ? !isErrorOfStop : gaveUp !== undefined || killedBy === 'kernel',
    asked: isErrorOfStop ? 'disconnect' : requestOf(ending, life),
    stopping: parentStopsAt <= time || stopping,
  });
}

/** Undefined unless the process or its parent has logged the end. */
export function exitOf(process: Process, lifeOf: LifeOf): Exit | undefined {
  const life = lifeOf(process);
  const gaveUp = eventsNamed(process.events, 'signal').find(({ fields }) => fields.exitCode !== undefined);
  const line = life.exit ?? life.end ?? gaveUp;
  if (!line) return undefined;
  const code = (life.exit ?? life.end)?.fields.code ?? 0;
  const call = life.end?.fields.at1 === undefined ? undefined : life.end;
  const signal = life.exit?.fields.signal ?? undefined;
  // Filled in step by step. V8 would create a hidden class for each spread copy that gains a property.
  const exit: Exit = { kind: 'finished', process, time: line.time, code, signal, gaveUp, call, line };
  exit.error = fatalError(exit, life);
  exit.killedBy = killerOf(exit, life);
  exit.kind = classify(exit, lifeOf);
  return exit;
}
