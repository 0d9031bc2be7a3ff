// Tells a death from a stop that someone asked for, and finds its cause. Several rules depend on the difference.
import { constants } from 'node:os';
import { CRASH_SIGNALS } from '@ipc-trace/ipc-logger';
import { type Process, type TraceEvent, findEvent, roleOf } from '../trace/model';
import { type Ends, type Life, stopRequests } from './lives';
import { isNearLimit, memoryReadings } from './memory';

/** A signal to a process group reaches its members within this time. */
const GROUP_SIGNAL_MICROS = 2e6;
const RETIRES_WITHIN_MICROS = 2e6;
/** Egg lets a worker finish its requests for 30 s after an uncaught error. */
const FAILS_WITHIN_MICROS = 35e6;
/** An exit with 0, or a signal to itself, follows from an error or a request only if it comes this soon. */
const FOLLOWS_WITHIN_MICROS = 5e6;
export const CLOSED_CHANNEL_ERRORS: readonly string[] = ['EPIPE', 'ERR_IPC_CHANNEL_CLOSED'];

export type Cause = 'uncaught-error' | 'out-of-memory' | 'signal' | 'exit';

export interface Death {
  process: Process;
  time: number;
  /** As in "exited with code 1". */
  how: string;
  cause: Cause;
  /** As in "an uncaught TypeError". */
  after?: string;
  /** The line with the error's frames. */
  error?: TraceEvent;
  signal?: string;
  /** Its parent sent SIGKILL without asking for a stop first, as a watchdog does; or it sent the signal itself. */
  killedBy?: 'parent' | 'itself' | 'kernel';
  evidence: (TraceEvent | undefined)[];
}

type LifeOf = (process: Process) => Life;

function lastBefore(events: readonly TraceEvent[], name: string, time: number, within: number): TraceEvent | undefined {
  return events.findLast((event) => event.name === name && time - event.time < within);
}

/** The line in which the process sent itself `signal`, by name or by number, if that is the last signal in its log. */
function ownSignal(process: Process, signal: string | undefined): TraceEvent | undefined {
  const event = process.events.findLast(({ name }) => name === 'signal');
  if (signal === undefined || event?.fields.from !== 'self') return undefined;
  const sent = event.fields.signal;
  return sent === signal || Number(sent) === constants.signals[signal as NodeJS.Signals] ? event : undefined;
}

/** The error that ended it, which is a thread's in its exit. */
function fatalError(
  process: Process,
  last: TraceEvent,
  signal: string | undefined,
  life: Life,
): TraceEvent | undefined {
  const isFailure = Number(last.fields.code) > 0 || process.events.some(({ fields }) => fields.exitCode !== undefined);
  const within = isFailure ? FAILS_WITHIN_MICROS : FOLLOWS_WITHIN_MICROS;
  const uncaught = lastBefore(process.events, 'uncaught', last.time, within);
  if (isFailure)
    return (
      uncaught ??
      lastBefore(process.events, 'start-failed', last.time, within) ??
      (last.fields.error ? last : undefined)
    );
  // A handler may end the process in any way. But it may also have gone on, and then finished its work or been stopped.
  const hasGoneOn = life.askedToStopAt <= last.time || findEvent(process.events, 'end')?.fields.drained !== undefined;
  return hasGoneOn || (signal !== undefined && !ownSignal(process, signal)) ? undefined : uncaught;
}

/** A supervisor may ask with any signal, and the answer may be another: nodemon's is SIGUSR2. */
export function wasAskedToEnd(channel: Ends, time: number, signal: string | undefined, lifeOf: LifeOf): boolean {
  const { parent, child, events } = channel;
  const isRecent = (event: TraceEvent): boolean => event.time <= time && time - event.time < FOLLOWS_WITHIN_MICROS;
  const wasSignalled =
    events.some((event) => event.name === 'stop-asked' && isRecent(event)) ||
    child.events.some((event) => event.name === 'signal' && event.fields.from !== 'self' && isRecent(event));
  const isGroupSignal = parent.events.some(
    (event) =>
      event.name === 'signal' && event.fields.signal === signal && Math.abs(event.time - time) < GROUP_SIGNAL_MICROS,
  );
  const isAnswer = signal !== undefined && (signal !== 'SIGKILL' || ownSignal(child, signal) !== undefined);
  return lifeOf(child).askedToStopAt <= time || isGroupSignal || (wasSignalled && isAnswer);
}

/** V8 aborts when its heap is full. */
function fullHeap(process: Process, time: number): TraceEvent | undefined {
  const reading = memoryReadings(process).at(-1);
  if (reading && isNearLimit(reading)) return reading;
  return lastBefore(
    process.events,
    'heap-high',
    time,
    reading?.name === 'heap-high' ? FAILS_WITHIN_MICROS : FOLLOWS_WITHIN_MICROS,
  );
}

function errorText({ name, fields }: TraceEvent): string {
  if (name === 'start-failed') return `its start failed with ${fields.error}`;
  return `an uncaught ${fields.error}${fields.origin === 'rejection' ? ' (a rejected promise)' : ''}`;
}

function deathOf(process: Process, channel: Ends, lifeOf: LifeOf): Death | undefined {
  const exit = findEvent(channel.events, 'exit');
  const gaveUp = process.events.find((event) => event.name === 'signal' && event.fields.exitCode !== undefined);
  const last = exit ?? findEvent(process.events, 'end') ?? gaveUp;
  if (!last) return undefined;
  const { time } = last;
  const signal = exit?.fields.signal === 'null' ? undefined : exit?.fields.signal;
  const code = Number(last.fields.code) || 0;
  const error = fatalError(process, last, signal, lifeOf(process));
  const timeout = findEvent(process.events, 'start-timeout');
  if (signal === undefined && code === 0 && !gaveUp && !error) return undefined;

  // A worker that is still starting when its cluster stops writes to a channel that has closed.
  const stoppingSince = Math.min(lifeOf(process).askedToStopAt, lifeOf(channel.parent).askedToStopAt);
  if (error && stoppingSince <= error.time && CLOSED_CHANNEL_ERRORS.includes(error.fields.error ?? ''))
    return undefined;
  const wasSent = channel.events.some(({ name, fields }) => name === 'stop-asked' && fields.how === signal);
  const isOrphan = !exit && findEvent(channel.events, 'disconnect', process)?.fields.by === 'peer';
  const isAbort = CRASH_SIGNALS.includes(signal ?? '') && !wasSent;
  const kernelKill = wasSent ? undefined : findEvent(channel.events, 'oom-kill');
  const wasPutDown = signal === 'SIGKILL' && /^(?:SIGKILL|9)$/.test(stopRequests(channel)[0]?.fields.how ?? '');
  // A plain fork is often ended that way, and so is any worker of a master that is itself stopping.
  const isAbrupt = wasPutDown && roleOf(process) !== 'child' && lifeOf(channel.parent).askedToStopAt > time;
  const isFault = error || gaveUp || isAbort || isAbrupt || kernelKill;
  if (!isFault && (wasSent || isOrphan || wasAskedToEnd(channel, time, signal, lifeOf))) return undefined;

  const own = wasPutDown ? undefined : ownSignal(process, signal);
  const killedBy = wasPutDown ? 'parent' : own ? 'itself' : kernelKill && 'kernel';
  const sender = {
    parent: ` from ${channel.parent.name}, without a request to stop`,
    itself: ' from itself',
    kernel: " from the kernel's out-of-memory killer",
  };
  const how = gaveUp
    ? `gave up with exit code ${gaveUp.fields.exitCode}`
    : signal === undefined
      ? `exited with code ${code}`
      : `was killed by ${signal}${killedBy ? sender[killedBy] : ''}`;
  // A shell that runs Node turns its SIGABRT into 134.
  const heap = (isAbort && !own) || code === 134 ? fullHeap(process, time) : undefined;
  const isOutOfMemory =
    heap !== undefined || killedBy === 'kernel' || error?.fields.error === 'ERR_WORKER_OUT_OF_MEMORY';
  const isUncaught = error !== undefined && error.name !== 'start-failed';
  const cause = isOutOfMemory
    ? 'out-of-memory'
    : isUncaught
      ? 'uncaught-error'
      : signal === undefined
        ? 'exit'
        : 'signal';
  const listen = lastBefore(channel.events, 'listen-failed', time, FAILS_WITHIN_MICROS);
  const reasons = [
    heap && 'it ran out of memory',
    listen && `${listen.fields.reason} on ${listen.fields.address}`,
    error && errorText(error),
    timeout && "Egg's start timeout",
  ];
  const evidence = [last, error, gaveUp ?? own, heap, kernelKill];
  return { process, time, how, cause, after: reasons.find(Boolean), error, signal, killedBy, evidence };
}

/** After an uncaught error Egg takes a worker out of the cluster at once, and lets it exit only 30 s later. */
function retirementOf(process: Process, channel: Ends, life: Life): Death | undefined {
  const left = findEvent(channel.events, 'disconnect', process);
  if (left?.fields.by !== 'self' || roleOf(process) !== 'app' || life.askedToStopAt <= left.time) return undefined;
  const error = process.events.findLast((event) => event.name === 'uncaught' && event.time <= left.time);
  if (!error || left.time - error.time > RETIRES_WITHIN_MICROS) return undefined;
  const after = errorText(error);
  return {
    process,
    time: left.time,
    how: 'left the cluster',
    cause: 'uncaught-error',
    after,
    error,
    evidence: [error, left],
  };
}

export function findDeaths(processes: readonly Process[], lifeOf: LifeOf): Death[] {
  return processes.flatMap((process) => {
    if (!/^(?:app|agent|child|thread)$/.test(roleOf(process))) return [];
    // A log without `info` may have no line about its channel.
    const channel = process.channel ?? { parent: process, child: process, events: [] };
    return deathOf(process, channel, lifeOf) ?? retirementOf(process, channel, lifeOf(process)) ?? [];
  });
}
