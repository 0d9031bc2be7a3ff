// Describes a death, for the rules that report one.
import { CRASH_SIGNALS, isOwnCode, parseFrameFields } from '@ipc-trace/ipc-logger';
import type { Death } from '../computed/deaths';
import type { Exit } from '../computed/exits';
import type { Facts } from '../computed/facts';
import { lastReading, rssGrowth } from '../computed/memory';
import type { MemoryPressure } from '../computed/memory-pressure';
import { readyAt } from '../computed/readiness';
import type { Launcher } from '../integrations';
import type { TraceEvent } from '../trace/model';
import { type Advice, withCommand } from './advice';
import { sizeText } from './numbers';
import { errorText, heapText, periodText, sentences, uncaughtText } from './phrases';

/** For a master whose log ends abruptly. */
export const KILLED_ADVICE =
  'It was killed by a signal that it did not handle, or it crashed. Look for the out-of-memory killer (dmesg), a supervisor, or a closed terminal.';

export function howText({
  process,
  line,
  code,
  signal,
  gaveUp,
  killedBy,
  origin,
}: Exit & Pick<Death, 'origin'>): string {
  if (line.name === 'disconnect') return 'disconnected';
  if (gaveUp) return `gave up with exit code ${gaveUp.fields.exitCode}`;
  if (signal === undefined)
    return `exited with code ${code}${origin?.name === 'end' ? ' by calling process.exit' : ''}`;
  const senders = {
    parent: ` from ${process.channel?.parent.name}, without a stop request`,
    itself: ' from itself',
    kernel: " from the kernel's out-of-memory killer",
  };
  return `was killed by ${signal}${killedBy ? senders[killedBy] : ''}`;
}

function reasonText({ fullHeap, failedListen, error, hasTimedOut }: Death, launcher: Launcher): string | undefined {
  if (fullHeap) return 'it ran out of memory';
  if (failedListen) return `${failedListen.fields.reason} on ${failedListen.fields.address}`;
  if (error?.name === 'start-failed') return `its start failed with ${errorText(error.fields)}`;
  if (error) return uncaughtText(error.fields);
  return hasTimedOut ? `${launcher.title}'s start timeout` : undefined;
}

/** As in "exited with code 1 after an uncaught TypeError". */
export function deathText(death: Death, launcher: Launcher): string {
  const reason = reasonText(death, launcher);
  return reason ? `${howText(death)} after ${reason}` : howText(death);
}

function pressureText({ processes, workers, limit, used, isCrowded }: MemoryPressure): string {
  return sentences(
    limit === undefined
      ? `${processes} processes had ${sizeText(used)} resident in all, and the logs show no container limit.`
      : `${processes} processes used ${sizeText(Math.min(used, limit))} or more of the container's limit of ${sizeText(limit)}.`,
    isCrowded && `No single process was large or growing: ${workers} workers together need more than that.`,
  );
}

/** Describes the memory of the process, if that may have caused its death. */
export function memoryText({ process, cause, signal, killedBy, time, pressure }: Death): string | undefined {
  const reading = lastReading(process);
  const resident = reading && reading.rss > 0 ? `, with ${sizeText(reading.rss)} resident` : '';
  const heap =
    reading?.kind !== 'first-line' &&
    reading &&
    `Its heap was at ${heapText(process, reading)}${resident}, ${periodText(reading.time, time)} before.`;
  if (pressure) return sentences(pressureText(pressure), !pressure.isCrowded && heap);
  if (cause === 'out-of-memory') return heap || undefined;
  if (killedBy !== undefined || (signal !== 'SIGKILL' && signal !== 'SIGABRT')) return undefined;
  return sentences(signal === 'SIGKILL' ? 'Who sent it is unknown.' : 'Why it aborted is unknown.', heap);
}

export function growthText({ process }: Death): string | undefined {
  const [from, to] = rssGrowth(process) ?? [];
  if (!from || !to) return undefined;
  const growth = `Its RSS had been growing, from ${sizeText(from.rss)} to ${sizeText(to.rss)} in ${periodText(from.time, to.time)}`;
  const isOutsideHeap = to.heap - from.heap < (to.rss - from.rss) / 4;
  return isOutsideHeap ? `${growth}, while its heap had not: look for Buffers and native memory.` : `${growth}.`;
}

/** Undefined without a stack. */
export function stackAdvice(origin: Death['origin']): string | undefined {
  const stack = parseFrameFields(origin?.fields ?? {});
  if (stack.length === 0) return undefined;
  return stack.some(isOwnCode)
    ? 'Look at that line.'
    : 'No frame is in your own code: look at what that library was given.';
}

export function exitCallAdvice({ fields }: TraceEvent<'end'>, errorLog: string): string {
  return parseFrameFields(fields).some(isOwnCode)
    ? 'Look at what leads to that call of process.exit.'
    : `A library made that call. Read its last output in ${errorLog}.`;
}

/** Says where the error's message is, unless the finding has it. */
export function messageAdvice(error: Death['error'], log: string): string | false {
  return error?.fields.message === undefined && `The error's message is in ${log}.`;
}

export function deathAdvice(facts: Facts, death: Death): Advice {
  const { signal, cause, error, origin, process, killedBy, pressure } = death;
  const { launcher } = facts.life(process);
  const wasStarting = error?.name === 'start-failed' || readyAt(facts, process) === Infinity;
  const errorLog = (wasStarting && launcher.startErrorLog) || launcher.errorLog;
  const withMessages = (text: string): Advice => withCommand(text, 'read', '--pid', process.id);
  if (pressure?.isCrowded)
    return { text: `Run fewer workers (${launcher.advice.workerCount}), or raise the memory limit of the container.` };
  if (killedBy === 'kernel')
    return { text: 'Raise the memory limit of its container, or find what grows. ipc-trace report plots its memory.' };
  if (cause === 'out-of-memory')
    return {
      text: 'Start it with --heapsnapshot-near-heap-limit=1 to see what fills the heap. If it needs that much, raise --max-old-space-size.',
    };
  if (stackAdvice(error))
    return withMessages(sentences(stackAdvice(error), messageAdvice(error, errorLog), 'See its last messages with:'));
  if (error?.fields.syscall === 'connect' && error.fields.address)
    return { text: `Check the server at ${error.fields.address}, and handle the error of the connection to it.` };
  if (origin?.name === 'end') return withMessages(`${exitCallAdvice(origin, errorLog)} See its last messages with:`);
  if (killedBy === 'parent') return withMessages('If that was a watchdog, see what the worker received last with:');
  if (killedBy === 'itself')
    return withMessages(
      'Look for process.kill(process.pid) in its code and its libraries, and see what it received last with:',
    );
  if (signal === 'SIGKILL')
    return {
      text: 'Nothing in the trace sent that signal. Look for the out-of-memory killer (dmesg, or OOMKilled on the pod) and for a supervisor.',
    };
  if (CRASH_SIGNALS.includes(signal ?? '')) {
    const output = errorLog === 'standard error' ? errorLog : "the launcher's standard error";
    return { text: `Look in ${output} for 'heap out of memory' or a crash in a native addon.` };
  }
  if (signal !== undefined) return { text: `Find out what sent ${signal}: the parent's log shows no stop request.` };
  return withMessages(
    `Read ${error ? 'the stack trace' : 'its last output'} in ${errorLog}, and see its last messages with:`,
  );
}
