// Finds the cause of each death of a worker, an agent, a child process, a thread or a server without a channel.
import { CRASH_SIGNALS, isDeath, isEndByStopSignal } from '@ipc-trace/ipc-logger';
import { eventsNamed, failedListensOf, findEvent, lastWithin, sourcesOf } from '../trace/events';
import { type Process, type Source, type TraceEvent, roleOf } from '../trace/model';
import {
  type ErrorEvent,
  type Exit,
  FAILS_WITHIN_MICROS,
  FOLLOWS_WITHIN_MICROS,
  errorAtDisconnect,
  ownSignal,
  wasSentByParent,
} from './exits';
import type { Life, LifeOf } from './lives';
import { type MemoryReading, isNearLimit, lastReading } from './memory';
import { type MemoryPressure, memoryPressureAt } from './memory-pressure';

/** 128 plus the number of SIGABRT. */
const ABORT_CODE = 134;

/** The `cause` of a `worker-died` or `crash-loop` finding. */
export type DeathCause = 'uncaught-error' | 'out-of-memory' | 'signal' | 'exit';

/** An exit that was a failure, with what the logs show of its cause. */
export interface Death extends Exit {
  cause: DeathCause;
  /** The event with the stack that explains it: the error, or a call of `process.exit` without another reason. */
  origin?: ErrorEvent | TraceEvent<'end'>;
  /** The last heap reading, if the process aborted with its heap near the limit. */
  fullHeap?: MemoryReading;
  /** Set if the kernel has killed it. */
  pressure?: MemoryPressure;
  failedListen?: TraceEvent<'listen-failed'>;
  /** The launcher's start timeout had expired. */
  hasTimedOut?: boolean;
  /** It ended as it would on a stop request, and the logs begin too late to have that request. */
  isDoubtful?: boolean;
  evidence: Source[];
}

/** V8 aborts when its heap is full. */
function fullHeapBefore(exit: Exit, life: Life): MemoryReading | undefined {
  const { process, time, code, signal, killedBy } = exit;
  const hasAborted = CRASH_SIGNALS.includes(signal ?? '') && !wasSentByParent(exit, life) && killedBy !== 'itself';
  const reading = hasAborted || code === ABORT_CODE ? lastReading(process) : undefined;
  if (!reading || isNearLimit(reading)) return reading;
  const within = reading.kind === 'heap-high' ? FAILS_WITHIN_MICROS : FOLLOWS_WITHIN_MICROS;
  return lastWithin(eventsNamed(process.events, 'heap-high'), time, within) && reading;
}

function isDoubtful({ process, time, code, signal, error }: Exit, { birth, run, exit, interval }: Life): boolean {
  const looksRequested = isEndByStopSignal(code, signal) || exit?.fields.exitedAfterDisconnect === true;
  const isAtStartOfLogs = !birth && process.heartbeats.length === 0 && run.hasInfoLines && time - run.start < interval;
  return !error && looksRequested && isAtStartOfLogs;
}

function causeOf({ signal, error, killedBy }: Exit, fullHeap: MemoryReading | undefined): DeathCause {
  if (fullHeap || killedBy === 'kernel' || error?.fields.error === 'ERR_WORKER_OUT_OF_MEMORY') return 'out-of-memory';
  if (error && error.name !== 'start-failed') return 'uncaught-error';
  return signal === undefined ? 'exit' : 'signal';
}

function deathByExit(exit: Exit, lifeOf: LifeOf): Death {
  const { process, time, signal, line, error, gaveUp, killedBy } = exit;
  const life = lifeOf(process);
  const fullHeap = fullHeapBefore(exit, life);
  const kernelKill = killedBy === 'kernel' ? findEvent(process.channel?.events, 'oom-kill') : undefined;
  const failedListen = lastWithin(failedListensOf(process), time, FAILS_WITHIN_MICROS);
  const hasTimedOut = findEvent(process.events, 'start-timeout') !== undefined;
  const origin = error ?? (failedListen || hasTimedOut ? undefined : exit.call);
  return {
    ...exit,
    origin,
    cause: causeOf(exit, fullHeap),
    fullHeap,
    pressure: kernelKill && memoryPressureAt(lifeOf, process, time),
    failedListen,
    hasTimedOut,
    isDoubtful: isDoubtful(exit, life),
    evidence: sourcesOf([line, origin, gaveUp ?? ownSignal(process, signal), kernelKill, fullHeap]),
  };
}

/** After an uncaught error a worker may disconnect at once, and exit only much later. */
function deathByDisconnect(process: Process, life: Life): Death | undefined {
  const line = findEvent(process.channel?.events, 'disconnect', process);
  const error = errorAtDisconnect(process, life);
  if (!line || !error) return undefined;
  const { time } = line;
  const evidence = sourcesOf([error, line]);
  return {
    kind: 'died',
    process,
    time,
    code: 0,
    signal: undefined,
    line,
    error,
    origin: error,
    cause: 'uncaught-error',
    evidence,
  };
}

/** The time of the error, which may be long before that of the exit. */
export function failedAt({ error, time }: Death): number {
  return Math.min(error?.time ?? time, time);
}

/** A wrapper such as npm only passes on the exit code of its server, whose death has the cause. */
export function rootDeathOf({ life, deaths }: { life: LifeOf; deaths: Map<Process, Death> }, death: Death): Death {
  const { server } = life(death.process);
  return (server && deaths.get(server)) ?? death;
}

/** Undefined for a process that has not died, and for a master, whose end other rules report. */
export function deathOf(process: Process, exit: Exit | undefined, lifeOf: LifeOf): Death | undefined {
  if (!/^(?:app|agent|child|thread|server)$/.test(roleOf(process))) return undefined;
  return exit && isDeath(exit.kind) ? deathByExit(exit, lifeOf) : deathByDisconnect(process, lifeOf(process));
}
