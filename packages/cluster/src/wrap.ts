// The one way in which anything is patched. A hook only watches: it cannot change a call, and its errors stop here.

export interface Hook<State> {
  before?(args: unknown[], self: unknown): State;
  /** Runs also when the call threw. */
  after?(state: State, args: unknown[], result: unknown, hasThrown: boolean): void;
}

export type Remover = () => void;
type Method = (this: unknown, ...args: unknown[]) => unknown;

/** Runs a piece of the tracer whose failure must cost a detail, never the application. */
export function attempt<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** A private field of Node that is keyed by a symbol. */
export function privateKey(object: object, description: string): symbol | undefined {
  return Object.getOwnPropertySymbols(object).find((symbol) => symbol.description === description);
}

/** Watches the calls of `target[key]`. Does nothing if there is no such method, or if it cannot be replaced. */
export function wrap<State>(target: object, key: PropertyKey, hook: Hook<State>): Remover {
  const own = Object.getOwnPropertyDescriptor(target, key);
  const original: unknown = own ? own.value : Reflect.get(target, key);
  if (typeof original !== 'function') return () => {};
  const prototype = Object.getPrototypeOf(target) as Record<PropertyKey, Method>;
  let active: Hook<State> | undefined = hook;

  function wrapper(this: unknown, ...args: unknown[]): unknown {
    // An inherited method is looked up each time, because `domain` and others patch prototypes later.
    const method = (own ? original : prototype[key]) as Method;
    if (!active) return Reflect.apply(method, this, args);
    let state: State | undefined;
    try {
      state = active.before?.(args, this);
    } catch {}
    let result: unknown;
    let hasThrown = true;
    // No catch: throwing again would make Node's crash report point here.
    try {
      result = Reflect.apply(method, this, args);
      hasThrown = false;
      return result;
    } finally {
      try {
        active?.after?.(state as State, args, result, hasThrown);
      } catch {}
    }
  }

  for (const name of Reflect.ownKeys(original)) {
    const property = Object.getOwnPropertyDescriptor(original, name);
    if (property && name !== 'prototype') Reflect.defineProperty(wrapper, name, property);
  }
  Reflect.defineProperty(target, key, { configurable: true, writable: true, ...own, value: wrapper });

  return () => {
    // If someone has wrapped on top, ours stays in their chain and passes calls through.
    active = undefined;
    if (Object.getOwnPropertyDescriptor(target, key)?.value !== wrapper) return;
    if (own) Reflect.defineProperty(target, key, own);
    else Reflect.deleteProperty(target, key);
  };
}

/** Joins removers into one that undoes them last to first. */
export function removerOf(removers: Remover[]): Remover {
  return () => {
    for (const remove of removers.splice(0).reverse()) attempt(remove);
  };
}
