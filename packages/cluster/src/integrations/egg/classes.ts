// Finds Egg's classes. Egg exports none of those that we need, but has loaded their files.
import { builtin, debugError } from '@ipc-trace/ipc-logger';
import { attempt } from '../../host/wrap';

/** The application may have lowered the limit, and every wrapper of `emit` takes some of it. */
function stackFrames(): string[] {
  const limit = Error.stackTraceLimit;
  Reflect.set(Error, 'stackTraceLimit', 50);
  const error = new Error();
  Reflect.set(Error, 'stackTraceLimit', limit);
  return String(error.stack).split('\n');
}

/** The file of a function that is on the stack now. */
export function callerMatching(pattern: RegExp): string | undefined {
  for (const frame of stackFrames()) {
    const file = /(?:\(|at (?=file:|\/|\w:\\))(.+):\d+:\d+\)?$/.exec(frame)?.[1];
    if (file !== undefined && pattern.test(file))
      return file.startsWith('file:') ? builtin('node:url').fileURLToPath(file) : file;
  }
  return undefined;
}

function prototypesOf(exported: unknown): object[] {
  const values: unknown[] = typeof exported === 'function' ? [exported] : Object.values(exported as object);
  return [...new Set(values)].flatMap((value) => (typeof value === 'function' && (value.prototype as object)) || []);
}

/** Gives `hook` the prototypes of each file's classes: at once for CommonJS, and a little later for ES modules. */
export function withClassesOf(files: readonly string[], hook: (prototypes: object[][]) => void): void {
  const { cache } = builtin('node:module').createRequire(files[0] as string);
  if (files.every((file) => cache[file]))
    return attempt(() => hook(files.map((file) => prototypesOf(cache[file]?.exports))));
  Promise.all(files.map((file): Promise<unknown> => import(builtin('node:url').pathToFileURL(file).href)))
    .then((modules) => hook(modules.map(prototypesOf)))
    .catch(debugError);
}
