// The one way in which anything is patched. A hook only watches: it cannot change a call, and its errors stop here.
import { debug, debugError } from '@ipc-trace/ipc-logger/debug';

export interface Hook<State> {
  before?(args: unknown[], self: unknown): State;
  /** Runs also when the call threw. */
  after?(state: State, args: unknown[], result: unknown, hasThrown: boolean): void;
}

export type Remover = () => void;
export type Method = (this: unknown, ...args: unknown[]) => unknown;

export interface Patch {
  /** False once it is removed. If someone has wrapped on top, ours stays in their chain and only passes calls on. */
  isActive: boolean;
  /** Has the method to call. For an inherited one that is the prototype, which `domain` and others patch later. */
  readonly holder: Record<PropertyKey, Method>;
  /** For `process.emit`, which may have several of our wrappers: whether an outer one has reported this event. */
  isRepeat?(event: unknown): boolean;
}

/** Runs a piece of the tracer whose failure must cost a detail, never the application. */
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

/** Gives a wrapper the name and the other properties of the function that it stands for. */
export function copyProperties(original: object, wrapper: Method): Method {
  for (const name of Reflect.ownKeys(original)) {
    const property = Object.getOwnPropertyDescriptor(original, name);
    if (property && name !== 'prototype') Reflect.defineProperty(wrapper, name, property);
  }
  return wrapper;
}

/**
 * Puts what `build` returns in the place of `target[key]`, if that is a method and can be replaced.
 * Only for methods that run for every message: V8 cannot optimise the one wrapper that all users of `wrap` share.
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

/** Has `build` make each instance of the class that `owners` have under `key`. It stays the same class to its users. */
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

/** Joins removers into one that undoes them last to first. */
export function removerOf(removers: Remover[]): Remover {
  return () => {
    for (const remove of removers.splice(0).reverse()) attempt(remove);
  };
}
