// Watches how this process ends. It adds no listener, because a signal listener would disable the default action.
import { STOP_SIGNALS, builtin } from '@ipc-trace/ipc-logger';
import { repairProcessMethods, replaceProcessMethod, wrapNextAssignments } from '../host/process-method';
import { type Remover, removerOf, watcher, wrap } from '../host/wrap';
import { watchEarlySignals } from './early-signals';
import type { Scope } from './scope';
import { watchEvents } from './watch-events';

const SIGNALS = [...STOP_SIGNALS, 'SIGHUP', 'SIGUSR2'];
/**
 * signal-exit adds or removes a listener for this signal, which hardly anyone else uses, just before it assigns to
 * `process.emit`. What it assigns may date from before the tracer, and its exit handlers have to run before our last line.
 */
const SIGNAL_EXIT_MARK = 'SIGVTALRM';

/** `kill` takes a signal's number too, and a child's `kill` takes any letter case. */
export function signalName(signal: unknown): string {
  const named = Object.entries(builtin('node:os').constants.signals).find(([, number]) => number === signal);
  return named?.[0] ?? String(signal || 'SIGTERM').toUpperCase();
}

export function watchProcessLife({ facts, channelOf }: Scope): Remover {
  let hasDrained = false;
  /** A listener may rethrow the rejection that it was given. */
  const reported = new WeakSet<object>();

  function threw(error: unknown, isRejection: boolean): void {
    hasDrained = false;
    if (!isRejection && reported.delete(error as object)) return;
    facts.threw('uncaught', error, { origin: isRejection ? 'rejection' : undefined });
  }

  function before(event: unknown, first: unknown, origin: unknown): void {
    if (event === 'exit') facts.beginsToExit();
    else if (event === 'beforeExit') hasDrained = true;
    else if (first === SIGNAL_EXIT_MARK && (event === 'newListener' || event === 'removeListener'))
      wrapNextAssignments();
    else if (event === 'uncaughtExceptionMonitor') threw(first, origin === 'unhandledRejection');
    // Without a listener, Node reports the rejection again as an uncaught exception.
    else if (event === 'unhandledRejection' && process.listenerCount(event) > 0) {
      threw(first, true);
      if (first instanceof Object) reported.add(first);
    } else if (SIGNALS.includes(event as string)) facts.receivedSignal(event as string);
  }

  function beforeKill([pid, signal = 'SIGTERM']: unknown[]): void {
    if (signal === 0) return;
    if (Number(pid) !== process.pid) return channelOf(pid)?.event('stop-asked', { how: signalName(signal) });
    const name = signalName(signal);
    // The first process of a container ignores every signal that it does not handle.
    const fatal = [...SIGNALS, 'SIGKILL'].includes(name) && process.listenerCount(name) === 0 && process.pid !== 1;
    facts.signalsItself({ signal: name, from: 'self', fatal, exitCode: Number(process.exitCode) || undefined });
  }

  return removerOf([
    watchEvents(process, {
      before,
      after: (event, code) => event === 'exit' && facts.exits(Number(process.exitCode ?? code ?? 0), hasDrained),
    }),
    // An exit listener that calls `process.exit` never returns.
    replaceProcessMethod(
      'reallyExit',
      watcher('reallyExit', { before: ([code]) => facts.exits(Number(code ?? 0), hasDrained) }),
    ),
    facts.addMonitor('process-methods', { tick: repairProcessMethods }),
    watchEarlySignals(SIGNALS, (signal) => facts.receivedSignal(signal)),
    wrap(process, 'kill', { before: beforeKill }),
  ]);
}
