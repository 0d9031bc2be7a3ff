// Keeps `process.emit` and `process.reallyExit` wrapped when other code assigns to them. Both stay plain properties that
// return what was assigned, as mocks and "patch unless already patched" expect. Most assigned functions call the one that
// they replace, and so reach our wrapper. Only a function that bypasses it gets a second wrapper, on top.
import { debug } from '@ipc-trace/ipc-logger';
import { nextTick } from './builtins';
import { type ProcessMethodName, hookPointOf } from './hook-point';
import { type Method, type Patch, type Remover, copyProperties, replace } from './wrap';

const installed = new Map<ProcessMethodName, ProcessMethod>();

class ProcessMethod {
  readonly #key: ProcessMethodName;
  readonly #build: (patch: Patch) => Method;
  readonly #removeFirst: Remover;
  /** The functions that were there before ours, and so cannot reach it. */
  readonly #originals: unknown[];
  /** Each later wrapper, with the function that it covers. */
  readonly #covered = new WeakMap<Method, Method>();
  /** The value that was last found to reach a wrapper. */
  #verified: unknown;
  /** A wrapper that stays only if the function below it turns out to bypass the others. */
  #trial: Method | undefined;
  /** The event that a later wrapper has reported, and is passing on. */
  #reported: unknown;

  constructor(key: ProcessMethodName, build: (patch: Patch) => Method) {
    const hookPoint = hookPointOf(key);
    this.#key = key;
    this.#build = build;
    this.#originals = [Reflect.get(hookPoint, key), Reflect.get(Object.getPrototypeOf(process), key)];
    this.#removeFirst = replace(hookPoint, key, (patch) => build(Object.assign(patch, { isRepeat: this.#isRepeat })));
    this.#verified = Reflect.get(hookPoint, key);
  }

  get #current(): Method {
    // A plain read, because this runs for every message and V8 does not optimize `Reflect.get`.
    return (process as unknown as Record<ProcessMethodName, Method>)[this.#key];
  }

  readonly #isRepeat = (event: unknown): boolean => {
    if (this.#reported === undefined || event !== this.#reported) return false;
    if (this.#trial) this.#verified = this.#endTrial();
    return true;
  };

  #isKnown(method: Method): boolean {
    return method === this.#verified || this.#covered.has(method);
  }

  /** Wraps the current value. Undefined if that needs no wrapper, or cannot be replaced. */
  #cover(): Method | undefined {
    const method = this.#current;
    if (typeof method !== 'function' || this.#isKnown(method)) return undefined;
    const call = (self: unknown, args: unknown[]): unknown => {
      const outer = this.#reported;
      this.#reported = args[0];
      try {
        return Reflect.apply(method, self, args);
      } finally {
        this.#reported = outer;
        this.#trial = undefined;
      }
    };
    const holder: Patch['holder'] = {
      [this.#key](...args) {
        return call(this, args);
      },
    };
    const wrapper = copyProperties(method, this.#build({ isActive: true, holder, isRepeat: this.#isRepeat }));
    this.#covered.set(wrapper, method);
    if (!Reflect.set(process, this.#key, wrapper)) return undefined;
    debug(() => `attached to process.${this.#key} again, because other code has replaced it`);
    return wrapper;
  }

  #uncover(wrapper: Method | undefined): Method | undefined {
    const method = wrapper && this.#covered.get(wrapper);
    if (method && this.#current === wrapper) Reflect.set(process, this.#key, method);
    return method;
  }

  #endTrial(): Method | undefined {
    const method = this.#uncover(this.#trial);
    this.#trial = undefined;
    return method;
  }

  verify(): boolean {
    if (this.#isKnown(this.#current)) return true;
    const trial = (this.#trial = this.#cover());
    if (trial) nextTick(() => this.#trial === trial && this.#endTrial());
    return trial !== undefined;
  }

  repair(): void {
    if (this.#originals.includes(this.#current)) this.#cover();
  }

  coverNextAssignment(): void {
    const [key, method] = [this.#key, this.#current];
    const before = Object.getOwnPropertyDescriptor(process, key);
    if (!before?.writable) return;
    // It may be assigned back later, and needs no wrapper then either.
    if (!this.#isKnown(method)) this.#verified = method;
    const get = (): Method => method;
    const set = (value: unknown): void => {
      Reflect.defineProperty(process, key, { value, writable: true });
      this.#cover();
    };
    Reflect.defineProperty(process, key, { get, set });
    nextTick(() => {
      if (Object.getOwnPropertyDescriptor(process, key)?.get === get) Reflect.defineProperty(process, key, before);
    });
  }

  remove(): void {
    this.#uncover(this.#current);
    this.#removeFirst();
  }
}

/** Like `replace`, for a method of `process` that other code may assign to. */
export function replaceProcessMethod(key: ProcessMethodName, build: (patch: Patch) => Method): Remover {
  const method = new ProcessMethod(key, build);
  installed.set(key, method);
  return () => {
    installed.delete(key);
    method.remove();
  };
}

/**
 * Call it just before Node emits a message. If `process.emit` is new, that message shows whether it needs a wrapper.
 * False if it is new and cannot be wrapped.
 */
export function verifyProcessEmit(): boolean {
  return installed.get('emit')?.verify() ?? true;
}

/** Wraps a method again that was set back to what it was before the tracer loaded. */
export function repairProcessMethods(): void {
  for (const method of installed.values()) method.repair();
}

/** Wraps what is assigned to the methods before the current code has finished. Only until then are they accessors. */
export function wrapNextAssignments(): void {
  for (const method of installed.values()) method.coverNextAssignment();
}
