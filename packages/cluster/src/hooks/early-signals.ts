// When a signal gets its first listener, Node binds the signal to the current `process.emit`. If that happened before
// the tracer loaded, the signal bypasses our wrapper, and is visible only as a call of its first listener.
import { nextTick } from '../host/builtins';
import { type Method, type Remover, attempt, removerOf } from '../host/wrap';
import { isPassing, watchEvents } from './watch-events';

type Listener = Method & { listener?: Method };
type Listeners = Record<string, Listener | Listener[] | undefined>;

const ORIGINAL = Symbol('original');

function firstListener(signal: string): (Listener & { [ORIGINAL]?: Listener }) | undefined {
  return process.rawListeners(signal as NodeJS.Signals)[0] as Listener | undefined;
}

/** Replaces it in place: removing the last listener, even for a moment, would let the signal end the process. */
function setFirstListener(signal: string, listener: Listener): void {
  const listeners = Reflect.get(process, '_events') as Listeners;
  const present = listeners[signal];
  if (Array.isArray(present)) present[0] = listener;
  else listeners[signal] = listener;
}

/** Like Node's wrapper for `once`, the result has the original as `listener`, so listing and removing still work. */
function wrapListener(original: Listener, signal: string, onSignal: (signal: string) => void): Listener {
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    const isFirst = firstListener(signal) === wrapper;
    if (isFirst && !isPassing(process, signal)) attempt(() => onSignal(signal));
    // The wrapper for `once` removes itself by identity, and would not find itself.
    if (original.listener) process.removeListener(signal, wrapper);
    return original.apply(this, args);
  }
  return Object.assign(wrapper, { listener: original.listener ?? original, [ORIGINAL]: original });
}

export function watchEarlySignals(signals: readonly string[], onSignal: (signal: string) => void): Remover {
  const early = new Set(signals.filter(firstListener));
  if (early.size === 0) return () => {};

  function wrapFirstListeners(): void {
    for (const signal of early) {
      const first = firstListener(signal);
      if (!first) early.delete(signal);
      else if (!first[ORIGINAL]) setFirstListener(signal, wrapListener(first, signal, onSignal));
    }
  }

  function restore(): void {
    for (const signal of early) {
      const original = firstListener(signal)?.[ORIGINAL];
      if (original) setFirstListener(signal, original);
    }
    early.clear();
  }

  function after(event: unknown, signal: unknown): void {
    // `newListener` is emitted before the listener is added.
    if ((event === 'newListener' || event === 'removeListener') && early.has(signal as string))
      nextTick(wrapFirstListeners);
  }

  wrapFirstListeners();
  return removerOf([restore, watchEvents(process, { after })]);
}
