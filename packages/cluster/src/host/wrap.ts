// All patching goes through these functions. A hook only observes: it cannot change a call, and its errors are caught.
import { debug, debugError } from '@ipc-trace/ipc-logger/debug';

/** Callbacks around the calls of a method. What `before` returns is passed to `after`. */
export interface Hook<State> {
  before?(args: unknown[], self: unknown): State;
  /** Runs also when the call threw. */
  after?(state: State, args: unknown[], result: unknown, hasThrown: boolean): void;
}

/** Undoes a patch or a registration. */
export type Remover = () => void;
/** Any function that can be patched. */
export type Method = (this: unknown, ...args: unknown[]) => unknown;

/** The state of one installed wrapper. */
export interface Patch {
  /**
   * False once the patch is removed. If other code has wrapped ours, ours stays in its chain and only forwards calls.
   */
  isActive: boolean;
  /**
   * The object with the method to call. For an inherited method it is the prototype, which `domain` may patch later.
   */
  readonly holder: Record<PropertyKey, Method>;
  /** For `process.emit`, which may have several of our wrappers: whether an outer one has reported this event. */
  isRepeat?(event: unknown): boolean;
}

/** Runs tracer code whose failure must not reach the application. Returns undefined if it throws. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    debugError(error);
    return undefined;
  }
}

/** A private field of Node that is keyed by a symbol. */
export function privateKey(object: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(object).find((symbol) => symbol.description === description);
}

/** Names a method or a property for the debug log, as in `ChildProcess.send`. */
function hookName(target: object, key: PropertyKey): string {
  const owner = (target as { [Symbol.toStringTag]?: string })[Symbol.toStringTag] ?? target.constructor?.name;
  return `${owner}.${String(key)}`;
}

/** Copies the name and the other own properties of a function to its wrapper. */
export function copyProperties(original: object, wrapper: Method): Method {
  for (const name of Reflect.ownKeys(original)) {
    const property = Object.getOwnPropertyDescriptor(original, name);
    if (property && name !== 'prototype') Reflect.defineProperty(wrapper, name, property);
  }
  return wrapper;
}

/**
 * Replaces the method `target[key]` with what `build` returns, if it can be replaced. Use it only for methods that run
 * for every message: V8 cannot optimize the one wrapper that all users of `wrap` share.
 */
export function replace(target: object, key: PropertyKey, build: (patch: Patch) => Method): Remover {
  const own = Object.getOwnPropertyDescriptor(target, key);
  const original: unknown = own ? own.value : Reflect.get(target, key);
  if (typeof original !== 'function') {
    debug(() => `cannot attach to ${hookName(target, key)}: no such method`);
    return () => {};
  }
  const patch: Patch = { isActive: true, holder: own ? { [key]: original } : Object.getPrototypeOf(target) };
  const wrapper = copyProperties(original, build(patch));
  const isAttached = Reflect.defineProperty(target, key, {
    configurable: true,
    writable: true,
    ...own,
    value: wrapper,
  });
  debug(() => `${isAttached ? 'attached to' : 'cannot attach to the read-only'} ${hookName(target, key)}`);

  return () => {
    patch.isActive = false;
    if (Object.getOwnPropertyDescriptor(target, key)?.value !== wrapper) return;
    if (own) Reflect.defineProperty(target, key, own);
    else Reflect.deleteProperty(target, key);
  };
}

/** Builds a wrapper that calls `hook` around the method. */
export function watcher<State>(key: PropertyKey, hook: Hook<State>): (patch: Patch) => Method {
  return (patch) =>
    function (...args) {
      const method = patch.holder[key] as Method;
      if (!patch.isActive) return Reflect.apply(method, this, args);
      const state = attempt(() => hook.before?.(args, this));
      let result: unknown;
      let hasThrown = true;
      // No catch: throwing again would make Node's crash report point here.
      try {
        result = Reflect.apply(method, this, args);
        hasThrown = false;
        return result;
      } finally {
        if (patch.isActive) attempt(() => hook.after?.(state as State, args, result, hasThrown));
      }
    };
}

/** Watches the calls of `target[key]`. */
export function wrap<State>(target: object, key: PropertyKey, hook: Hook<State>): Remover {
  return replace(target, key, watcher(key, hook));
}

/** Routes `new` of the class `owners[i][key]` through `build`. `instanceof` and subclasses keep working. */
export function replaceClass(
  owners: readonly object[],
  key: string,
  build: (construct: (args: unknown[]) => object, args: unknown[]) => object,
): Remover {
  const original = Reflect.get(owners[0] as object, key) as new (...args: unknown[]) => object;
  const replacement: typeof original = new Proxy(original, {
    construct(target, args, newTarget) {
      const kind = newTarget === replacement ? target : newTarget;
      return build((given) => Reflect.construct(target, given, kind) as object, args);
    },
  });
  function swap(from: unknown, to: unknown): void {
    for (const owner of owners) if (Reflect.get(owner, key) === from) Reflect.set(owner, key, to);
    Reflect.set(original.prototype as object, 'constructor', to);
  }
  swap(original, replacement);
  debug(() => `attached to the constructor of ${key}`);
  return () => swap(replacement, original);
}

/** Calls `onValue` with what a lazy getter returns, whenever the application uses it. */
export function watchGetter(target: object, key: string, onValue: (value: unknown) => void): void {
  const property = Object.getOwnPropertyDescriptor(target, key);
  if (!property?.get) return onValue(property?.value);
  const { get } = property;
  Reflect.defineProperty(target, key, {
    ...property,
    get(): unknown {
      const value: unknown = get.call(this);
      onValue(value);
      return value;
    },
  });
  debug(() => `attached to the getter ${hookName(target, key)}`);
}

/** Combines removers into one that calls them in reverse order. */
export function removerOf(removers: Remover[]): Remover {
  return () => {
    for (const remove of removers.splice(0).reverse()) attempt(remove);
  };
}
