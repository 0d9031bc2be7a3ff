// Sees the events of an emitter without being its listener. All hooks on one emitter share one wrapper.
import { type Method, type Patch, type Remover, attempt, replace } from './wrap';

export interface EventHook {
  /** For every other event. */
  before?(event: unknown, first: unknown, second: unknown): void;
  after?(event: unknown, first: unknown): void;
  /** At most one hook of an emitter has this. `leave` runs after the listeners, and must not throw. */
  message?: { enter(message: unknown, handle: unknown): void; leave(): void };
}

interface Watch {
  hooks: EventHook[];
  message: EventHook['message'];
  remove: Remover;
}

const watches = new WeakMap<object, Watch>();

function emitter(watch: Watch, { holder }: Patch): Method {
  function emitOther(this: unknown, ...args: unknown[]): unknown {
    const { hooks } = watch;
    for (const hook of hooks) attempt(() => hook.before?.(args[0], args[1], args[2]));
    try {
      return (holder.emit as Method).apply(this, args);
    } finally {
      for (const hook of hooks) attempt(() => hook.after?.(args[0], args[1]));
    }
  }

  return function (event, message, handle) {
    const hook = watch.message;
    // Node always passes a handle, if only undefined. Programs that emit `message` themselves seldom do.
    if (event !== 'message' || arguments.length !== 3 || !hook) return emitOther.apply(this, arguments as never);
    try {
      hook.enter(message, handle);
    } catch {}
    try {
      return (holder.emit as Method).call(this, event, message, handle);
    } finally {
      hook.leave();
    }
  };
}

export function watchEvents(target: object, hook: EventHook): Remover {
  const watch = watches.get(target) ?? { hooks: [], message: undefined, remove: () => {} };
  if (watch.hooks.length === 0) watch.remove = replace(target, 'emit', (patch) => emitter(watch, patch));
  watches.set(target, watch);
  watch.hooks = [...watch.hooks, hook];
  watch.message ??= hook.message;
  return () => {
    watch.hooks = watch.hooks.filter((other) => other !== hook);
    if (hook.message) watch.message = undefined;
    if (watch.hooks.length > 0) return;
    watches.delete(target);
    watch.remove();
  };
}
