// Watches how this process ends, without a listener: one for a signal would take the signal over.
import { hold } from '../host/hold';
import { type Remover, removerOf, wrap } from '../host/wrap';
import type { ChannelFacts } from '../recording/facts';
import { watchEarlySignals } from './early-signals';
import type { Scope } from './scope';
import { watchEvents } from './watch-events';

const STOP_SIGNALS = ['SIGTERM', 'SIGINT', 'SIGQUIT'];
const SIGNALS = [...STOP_SIGNALS, 'SIGHUP', 'SIGUSR2'];

export function watchProcessLife({ facts }: Scope, channelOf: (pid: unknown) => ChannelFacts | undefined): Remover {
  let hasDrained = false;
  /** A listener may throw again the rejection that it was given. */
  const reported = new WeakSet<object>();

  function threw(error: unknown, isRejection: boolean): void {
    hasDrained = false;
    if (!isRejection && reported.delete(error as object)) return;
    facts.threw('uncaught', error, { origin: isRejection ? 'rejection' : undefined });
  }

  function before(event: unknown, first: unknown, origin: unknown): void {
    if (event === 'exit') facts.beginsToExit();
    else if (event === 'beforeExit') hasDrained = true;
    else if (event === 'uncaughtExceptionMonitor') threw(first, origin === 'unhandledRejection');
    // Without a listener it comes again, as an uncaught exception.
    else if (event === 'unhandledRejection' && process.listenerCount(event) > 0) {
      threw(first, true);
      if (first instanceof Object) reported.add(first);
    } else if (SIGNALS.includes(event as string)) onSignal(event as string);
  }

  function onSignal(signal: string): void {
    facts.event('signal', { signal });
    if (STOP_SIGNALS.includes(signal)) facts.askedToStop();
  }

  function beforeKill([pid, signal = 'SIGTERM']: unknown[]): void {
    if (signal === 0) return;
    if (Number(pid) !== process.pid) return channelOf(pid)?.event('stop-asked', { how: String(signal) });
    facts.signalsItself({ signal: String(signal), from: 'self', exitCode: Number(process.exitCode) || undefined });
  }

  return removerOf([
    watchEvents(process, {
      before,
      after: (event, code) => event === 'exit' && facts.exits(Number(process.exitCode ?? code ?? 0), hasDrained),
    }),
    // An exit listener that calls `process.exit` never returns.
    wrap(process, 'reallyExit', { before: ([code]) => facts.exits(Number(code ?? 0), hasDrained) }, hold),
    watchEarlySignals(SIGNALS, onSignal),
    wrap(process, 'kill', { before: beforeKill }),
  ]);
}
