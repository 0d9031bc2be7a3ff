import { accessSync, constants, existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { InputError, unreadable } from './input-error';

export const STDIN = '-';

/** Source code and manuals quote trace lines too. Hidden directories are read, because `.pm2` holds logs. */
export function isSkipped(path: string): boolean {
  return /(?:^|\/)(?:node_modules\/|__MACOSX\/|\.git\/|\.[^/]*$)|\.(?:[cm]?js|ts|md|html)$/.test(path);
}

/** True for a file, and for an inaccessible directory, which has to be reported. A socket or a pipe would never end. */
function isInput(path: string): boolean {
  try {
    const stats = statSync(path);
    if (stats.isDirectory()) accessSync(path, constants.R_OK | constants.X_OK);
    return stats.isFile();
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EACCES';
  }
}

function expand(path: string): string[] {
  if (path === STDIN) return [path];
  if (!existsSync(path) && isDynamicPattern(path)) {
    const matches = globSync(path, { absolute: path.startsWith('/') });
    if (matches.length === 0) throw new InputError(`no file matches ${path}`);
    return matches.sort();
  }
  try {
    if (!statSync(path).isDirectory()) return [path];
  } catch (error) {
    throw unreadable(path, error);
  }
  const entries = globSync('**/*', {
    cwd: path,
    dot: true,
    onlyFiles: false,
    ignore: ['**/node_modules/**', '**/.git/**'],
  });
  return entries
    .filter((entry) => !isSkipped(entry) && isInput(join(path, entry)))
    .sort()
    .map((file) => join(path, file));
}

/** Expands files, directories and glob patterns into a list of files without duplicates. */
export function findFiles(paths: readonly string[]): string[] {
  return [...new Map(paths.flatMap(expand).map((file) => [resolve(file), file])).values()];
}
