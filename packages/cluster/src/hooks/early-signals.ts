// With a signal's first listener, Node binds the signal to the `emit` of that moment. If that came before the tracer,
// the signal passes our wrapper by, and shows only in the call of its first listener.
import { nextTick } from '../host/builtins';
import { type Method, type Remover, attempt, removerOf } from '../host/wrap';
import { isPassing, watchEvents } from './watch-events';

type Listener = Method & { listener?: Method };
type Listeners = Record<string, Listener | Listener[] | undefined>;

const ORIGINAL = Symbol('original');

function firstListener(signal: string): (Listener & { [ORIGINAL]?: Listener }) | undefined {
  return process.rawListeners(signal as NodeJS.Signals)[0] as Listener | undefined;
}

/** In place: removing the last listener, even for a moment, would let the signal end the process. */
function setFirstListener(signal: string, listener: Listener): void {
  const listeners = Reflect.get(process, '_events') as Listeners;
  const present = listeners[signal];
  if (Array.isArray(present)) present[0] = listener;
  else listeners[signal] = listener;
}

/** Like the wrapper of `once`, it has the real one as `listener`, which is what Node lists and removes by. */
function standInFor(original: Listener, signal: string, onSignal: (signal: string) => void): Listener {
  function standIn(this: unknown, ...args: unknown[]): unknown {
    const isFirst = firstListener(signal) === standIn;
    if (isFirst && !isPassing(process, signal)) attempt(() => onSignal(signal));
    // The wrapper of `once` would look for itself in vain.
    if (original.listener) process.removeListener(signal, standIn);
    return original.apply(this, args);
  }
  return Object.assign(standIn, { listener: original.listener ?? original, [ORIGINAL]: original });
}

export function watchEarlySignals(signals: readonly string[], onSignal: (signal: string) => void): Remover {
  const early = new Set(signals.filter(firstListener));
  if (early.size === 0) return () => {};

  function standIn(): void {
    for (const signal of early) {
      const first = firstListener(signal);
      if (!first) early.delete(signal);
      else if (!first[ORIGINAL]) setFirstListener(signal, standInFor(first, signal, onSignal));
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
    // A new listener is announced before it is added.
    if ((event === 'newListener' || event === 'removeListener') && early.has(signal as string)) nextTick(standIn);
  }

  standIn();
  return removerOf([restore, watchEvents(process, { after })]);
}
