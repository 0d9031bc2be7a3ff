// Finds the cause of each death of a worker, an agent, a child process or a thread.
import { CRASH_SIGNALS, isDeath, isEndByStopSignal } from '@ipc-trace/ipc-logger';
import { eventsNamed, findEvent, lastWithin, sourcesOf } from '../trace/events';
import { type Process, type Source, type TraceEvent, roleOf } from '../trace/model';
import { type Exit, FAILS_WITHIN_MICROS, FOLLOWS_WITHIN_MICROS, ownSignal, wasSentByParent } from './exits';
import type { Life } from './lives';
import { type MemoryReading, isNearLimit, lastReading } from './memory';

const DISCONNECTS_WITHIN_MICROS = 2e6;
/** 128 plus the number of SIGABRT. */
const ABORT_CODE = 134;

/** The `cause` of a `worker-died` or `crash-loop` finding. */
export type DeathCause = 'uncaught-error' | 'out-of-memory' | 'signal' | 'exit';

/** An exit that was a failure, with what the logs show of its cause. */
export interface Death extends Exit {
  cause: DeathCause;
  /** The last heap reading, if the process aborted with its heap near the limit. */
  fullHeap?: MemoryReading;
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

function deathByExit(exit: Exit, life: Life): Death {
  const { process, time, signal, line, error, gaveUp, killedBy } = exit;
  const fullHeap = fullHeapBefore(exit, life);
  const listens = [process.channel?.events, process.events].flatMap((events) => eventsNamed(events, 'listen-failed'));
  const kernelKill = killedBy === 'kernel' ? findEvent(process.channel?.events, 'oom-kill') : undefined;
  return {
    ...exit,
    cause: causeOf(exit, fullHeap),
    fullHeap,
    failedListen: lastWithin(listens, time, FAILS_WITHIN_MICROS),
    hasTimedOut: findEvent(process.events, 'start-timeout') !== undefined,
    isDoubtful: isDoubtful(exit, life),
    evidence: sourcesOf([line, error, gaveUp ?? ownSignal(process, signal), kernelKill, fullHeap]),
  };
}

/** After an uncaught error a worker may disconnect at once, and exit only much later. */
function deathByDisconnect(process: Process, life: Life): Death | undefined {
  const line = findEvent(process.channel?.events, 'disconnect', process);
  if (line?.fields.by !== 'self' || roleOf(process) !== 'app' || life.askedToStopAt <= line.time) return undefined;
  const { time } = line;
  const error = eventsNamed(process.events, 'uncaught').findLast((event) => event.time <= time);
  if (!error || time - error.time > DISCONNECTS_WITHIN_MICROS) return undefined;
  const evidence = sourcesOf([error, line]);
  return { kind: 'died', process, time, code: 0, signal: undefined, line, error, cause: 'uncaught-error', evidence };
}

/** Undefined for a process that has not died, and for a master, whose end other rules report. */
export function deathOf(process: Process, exit: Exit | undefined, life: Life): Death | undefined {
  if (!/^(?:app|agent|child|thread)$/.test(roleOf(process))) return undefined;
  return exit && isDeath(exit.kind) ? deathByExit(exit, life) : deathByDisconnect(process, life);
}
