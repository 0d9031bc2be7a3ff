// Watches how this process ends, without a listener: one for a signal would take the signal over.
import { errorName } from '@ipc-trace/ipc-logger';
import type { Recorder } from '../recorder';
import { watchEvents } from '../watch-events';
import { type Remover, removerOf, wrap } from '../wrap';
import type { Children } from './children';

const STOP_SIGNALS: readonly unknown[] = ['SIGTERM', 'SIGINT', 'SIGQUIT', 'SIGHUP'];

export function traceProcessLife(recorder: Recorder, children: Children, onExit: () => void): Remover {
  let hasEnded = false;

  function end(code: unknown): void {
    if (hasEnded || !recorder.isAwake) return;
    hasEnded = true;
    onExit();
    for (const channel of recorder.channels) channel.onExit?.();
    recorder.event('end', { code: Number(code ?? 0) });
    recorder.output.eachOwnSink('drain');
  }

  /** A signal that we send ourselves may be the last thing that this process does. */
  function beforeKill([pid, signal = 'SIGTERM']: unknown[]): void {
    if (signal === 0) return;
    if (Number(pid) !== process.pid) return children.channelOf(pid)?.event('stop-asked', { how: String(signal) });
    for (const channel of recorder.channels) channel.summarise();
    recorder.event('signal', {
      signal: String(signal),
      from: 'self',
      exitCode: process.exitCode ? Number(process.exitCode) : undefined,
    });
    recorder.output.eachOwnSink('flush');
  }

  return removerOf([
    watchEvents(process, {
      before(event, error) {
        if (event === 'exit') recorder.output.eachOwnSink('beginExit');
        else if (event === 'uncaughtExceptionMonitor') recorder.uncaught(errorName(error));
        else if (STOP_SIGNALS.includes(event)) recorder.event('signal', { signal: event as string });
      },
      after(event, code) {
        if (event === 'exit') end(process.exitCode ?? code);
      },
    }),
    // An exit listener that calls `process.exit` never returns.
    wrap(process, 'reallyExit', { before: ([code]) => end(code) }),
    wrap(process, 'kill', { before: beforeKill }),
  ]);
}
