// Keeps a wrapper in place when others assign to the method. signal-exit, for one, assigns what it saw before we loaded.
import { type Method, type Patch, type Remover, dressedAs } from './wrap';

const repairs = new Set<() => boolean>();

/** Like `replace`, but whatever is assigned later is wrapped too. Only the outermost of our wrappers is active. */
export function hold(target: object, key: PropertyKey, build: (patch: Patch) => Method): Remover {
  if (typeof Reflect.get(target, key) !== 'function') return () => {};
  const patches = new WeakMap<object, Patch>();
  const prototype = Object.getPrototypeOf(target) as Patch['holder'];
  const { enumerable } = Object.getOwnPropertyDescriptor(target, key) ?? {};
  let current: unknown;
  let active: Patch | undefined;

  function use(holder: Patch['holder']): void {
    if (active) active.isActive = false;
    current = holder[key];
    active = patches.get(current as object);
    if (active) active.isActive = true;
    else if (typeof current === 'function') {
      active = { isActive: true, holder };
      current = dressedAs(current, build(active));
      patches.set(current as Method, active);
    }
  }

  const get = (): unknown => current;
  const isInPlace = (): boolean => Object.getOwnPropertyDescriptor(target, key)?.get === get;

  function set(this: object, value: Method): void {
    if (this === target) use({ [key]: value });
    // An object that inherits from the target, as a test runner's copy of `process` may.
    else Reflect.defineProperty(this, key, { value, configurable: true, enumerable: true, writable: true });
  }

  function repair(): boolean {
    if (isInPlace()) return false;
    use(Object.hasOwn(target, key) ? { [key]: Reflect.get(target, key) as Method } : prototype);
    return Reflect.defineProperty(target, key, { configurable: true, enumerable, get, set });
  }

  repair();
  repairs.add(repair);
  return () => {
    repairs.delete(repair);
    if (active) active.isActive = false;
    if (!isInPlace()) return;
    if (active?.holder === prototype) Reflect.deleteProperty(target, key);
    else Reflect.defineProperty(target, key, { value: active ? active.holder[key] : current, writable: true });
  };
}

/** `delete` and `defineProperty` still remove a wrapper. True if one had to be put back. */
export function repairHolds(): boolean {
  return [...repairs].filter((repair) => repair()).length > 0;
}
