// Sees the events of an emitter without being its listener. All hooks on one emitter share one wrapper.
import { type Method, type Patch, type Remover, attempt, replace } from '../host/wrap';

/** For the two events that come with every message. */
interface ChannelHook {
  onMessage(message: unknown, handle: unknown): void;
  onInternalMessage(message: unknown, handle: unknown): void;
}

export interface EventHook {
  before?(event: unknown, first: unknown, second: unknown): void;
  after?(event: unknown, first: unknown): void;
  /** At most one hook of an emitter has this. */
  channel?: ChannelHook;
}

interface Watch {
  hooks: EventHook[];
  channel: ChannelHook | undefined;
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
    // Node always passes a handle, if only undefined. Programs that emit `message` themselves seldom do.
    const isMessage = (event === 'message' || event === 'internalMessage') && arguments.length === 3;
    if (!isMessage || watch.channel === undefined) return emitOther.apply(this, arguments as never);
    try {
      if (event === 'message') watch.channel.onMessage(message, handle);
      else watch.channel.onInternalMessage(message, handle);
    } catch {}
    return (holder.emit as Method).call(this, event, message, handle);
  };
}

export function watchEvents(target: object, hook: EventHook): Remover {
  const watch = watches.get(target) ?? { hooks: [], channel: undefined, remove: () => {} };
  if (watch.hooks.length === 0) watch.remove = replace(target, 'emit', (patch) => emitter(watch, patch));
  watches.set(target, watch);
  watch.hooks = [...watch.hooks, hook];
  watch.channel ??= hook.channel;
  return () => {
    watch.hooks = watch.hooks.filter((other) => other !== hook);
    if (hook.channel) watch.channel = undefined;
    if (watch.hooks.length > 0) return;
    watches.delete(target);
    watch.remove();
  };
}
