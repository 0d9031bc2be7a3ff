// Describes a death, for the rules that report one.
import { CRASH_SIGNALS, isOwnCode, parseFrameFields } from '@ipc-trace/ipc-logger';
import type { Death } from '../computed/deaths';
import { lastReading, rssGrowth } from '../computed/memory';
import type { Launcher } from '../integrations';
import { type Advice, withCommand } from './advice';
import { sizeText } from './numbers';
import { heapText, periodText, sentences, uncaughtText } from './phrases';

function howText({ process, line, code, signal, gaveUp, killedBy }: Death): string {
  if (line.name === 'disconnect') return 'disconnected';
  if (gaveUp) return `gave up with exit code ${gaveUp.fields.exitCode}`;
  if (signal === undefined) return `exited with code ${code}`;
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
  if (error?.name === 'start-failed') return `its start failed with ${error.fields.error}`;
  if (error) return uncaughtText(error.fields);
  return hasTimedOut ? `${launcher.title}'s start timeout` : undefined;
}

/** As in "exited with code 1 after an uncaught TypeError". */
export function deathText(death: Death, launcher: Launcher): string {
  const reason = reasonText(death, launcher);
  return reason ? `${howText(death)} after ${reason}` : howText(death);
}

/** Describes the memory of the process, if that may have caused its death. */
export function memoryText({ process, cause, signal, killedBy, time }: Death): string | undefined {
  const reading = lastReading(process);
  const resident = reading && reading.rss > 0 ? `, with ${sizeText(reading.rss)} resident` : '';
  const heap =
    reading?.kind !== 'first-line' &&
    reading &&
    `Its heap was at ${heapText(process, reading)}${resident}, ${periodText(reading.time, time)} before.`;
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
export function stackAdvice(error: Death['error']): string | undefined {
  const stack = parseFrameFields(error?.fields ?? {});
  if (stack.length === 0) return undefined;
  return stack.some(isOwnCode)
    ? 'Look at that line.'
    : 'No frame is in your own code: look at what that library was given.';
}

export function deathAdvice({ signal, cause, error, process, killedBy }: Death, { errorLog }: Launcher): Advice {
  const withMessages = (text: string): Advice => withCommand(text, 'read', '--pid', process.id);
  if (killedBy === 'kernel')
    return { text: 'Raise the memory limit of its container, or find what grows. ipc-trace report plots its memory.' };
  if (cause === 'out-of-memory')
    return {
      text: 'Start it with --heapsnapshot-near-heap-limit=1 to see what fills the heap. If it needs that much, raise --max-old-space-size.',
    };
  if (stackAdvice(error))
    return withMessages(`${stackAdvice(error)} The error's message is in ${errorLog}. See its last messages with:`);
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
