import type { BigIntStats } from 'node:fs';

const { fstatSync, lstatSync, statSync } = process.getBuiltinModule('node:fs');

// Without `bigint`, Node keeps the result in a buffer that `realpathSync` reads too. If that was a pipe or a socket,
// the application's next `require` stops following symbolic links, and under pnpm it loads the wrong packages.

export function statOf(file: string | number): BigIntStats {
  return typeof file === 'number' ? fstatSync(file, { bigint: true }) : statSync(file, { bigint: true });
}

/** Does not follow a link. Undefined if there is no such file. */
export function entryAt(path: string): BigIntStats | undefined {
  return lstatSync(path, { bigint: true, throwIfNoEntry: false });
}
