// Observes the events of an emitter without adding a listener. All hooks on one emitter share one wrapper.
import { debugError } from '@ipc-trace/ipc-logger';
import { replaceProcessMethod, verifyProcessEmit } from '../host/process-method';
import { type Method, type Patch, type Remover, attempt, replace } from '../host/wrap';

/** A faster path for the two events that carry messages. */
interface ChannelHook {
  onMessage(message: unknown, handle: unknown): void;
  /** Not called if a listener throws. */
  afterMessage(): void;
  onInternalMessage(message: unknown, handle: unknown): void;
}

/** Callbacks that run before and after the listeners of each event. */
export interface EventHook {
  before?(event: unknown, first: unknown, second: unknown): void;
  after?(event: unknown, first: unknown): void;
  /** At most one hook of an emitter has this. */
  channel?: ChannelHook;
}

interface Watch {
  hooks: EventHook[];
  channel: ChannelHook | undefined;
  /** The event that has been reported to the hooks and is now being passed to the listeners. */
  passing: unknown;
  remove: Remover;
}

const watches = new WeakMap<object, Watch>();

function emitter(watch: Watch, patch: Patch): Method {
  const { holder } = patch;

  function emitOther(this: unknown, ...args: unknown[]): unknown {
    const { hooks, passing } = watch;
    if (patch.isRepeat?.(args[0])) return (holder.emit as Method).apply(this, args);
    for (const hook of hooks) attempt(() => hook.before?.(args[0], args[1], args[2]));
    watch.passing = args[0];
    try {
      return (holder.emit as Method).apply(this, args);
    } finally {
      watch.passing = passing;
      for (const hook of hooks) attempt(() => hook.after?.(args[0], args[1]));
    }
  }

  return function (event, message, handle) {
    // Node always passes a handle argument, even if it is undefined. Programs that emit `message` themselves rarely do.
    const isMessage = (event === 'message' || event === 'internalMessage') && arguments.length === 3;
    if (!isMessage || watch.channel === undefined) return emitOther.apply(this, arguments as never);
    if (!patch.isRepeat?.(event)) {
      try {
        if (event === 'message') watch.channel.onMessage(message, handle);
        else watch.channel.onInternalMessage(message, handle);
      } catch (error) {
        debugError(error);
      }
    }
    const result = (holder.emit as Method).call(this, event, message, handle);
    try {
      watch.channel?.afterMessage();
    } catch (error) {
      debugError(error);
    }
    // A listener may have replaced `emit`, and the next message may have been read already.
    if (patch.isRepeat) verifyProcessEmit();
    return result;
  };
}

/** Whether the wrapper has already reported the event that is being emitted. */
export function isPassing(target: object, event: string): boolean {
  return watches.get(target)?.passing === event;
}

export function watchEvents(target: object, hook: EventHook): Remover {
  const watch = watches.get(target) ?? { hooks: [], channel: undefined, passing: undefined, remove: () => {} };
  const build = (patch: Patch): Method => emitter(watch, patch);
  if (watch.hooks.length === 0)
    watch.remove = target === process ? replaceProcessMethod('emit', build) : replace(target, 'emit', build);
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
