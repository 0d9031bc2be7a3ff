// Finds Egg's internal classes. Egg does not export them, but has loaded their files.
import { builtin, debugError } from '@ipc-trace/ipc-logger';
import { attempt } from '../../host/wrap';

function prototypesOf(exported: unknown): object[] {
  const values: unknown[] = typeof exported === 'function' ? [exported] : Object.values(exported ?? {});
  return [...new Set(values)].flatMap((value) => (typeof value === 'function' && (value.prototype as object)) || []);
}

/** Whether a file is in CommonJS's cache. */
export function isLoaded(file: string): boolean {
  return file in builtin('node:module').createRequire(file).cache;
}

/**
 * Calls `hook` with the prototypes of each file's classes: at once for CommonJS, and a little later for ES modules. If
 * a file cannot be loaded, `hook` gets an empty list.
 */
export function withClassesOf(files: readonly string[], hook: (prototypes: object[][]) => void): void {
  const { cache } = builtin('node:module').createRequire(files[0] as string);
  const give = (modules: unknown[]): void => attempt(() => hook(modules.map(prototypesOf)));
  if (files.every(isLoaded)) return give(files.map((file) => cache[file]?.exports));
  Promise.all(files.map((file): Promise<unknown> => import(builtin('node:url').pathToFileURL(file).href))).then(
    give,
    (error: unknown) => {
      debugError(error);
      give([]);
    },
  );
}
