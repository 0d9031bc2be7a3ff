// Where the wrappers of `process.emit` and `process.reallyExit` go.
import { dormant } from '@ipc-trace/ipc-logger/builtin';
import { type Method, replace } from './wrap';

/** The methods of `process` that other libraries replace too. */
export type ProcessMethodName = 'emit' | 'reallyExit';

/** The object whose method `key` has to be wrapped. */
export function hookPointOf(key: ProcessMethodName): object {
  return dormant?.hookPoints?.[key] ?? process;
}

/**
 * Routes a method through an object on which the tracer can wrap it later. The application's own patches and mocks then
 * stay on top, instead of being covered when the tracer loads.
 */
export function reserveHookPoint(key: ProcessMethodName): object | undefined {
  let hookPoint: Record<string, Method> | undefined;
  replace(process, key, ({ holder }) => {
    const methods = (hookPoint = Object.create(holder, { [Symbol.toStringTag]: { value: 'process' } }));
    return function (...args) {
      return Reflect.apply(methods[key], this, args);
    };
  });
  return hookPoint;
}
