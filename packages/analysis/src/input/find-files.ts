import { existsSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { globSync, isDynamicPattern } from 'tinyglobby';
import { InputError, unreadable } from './input-error';

export const STDIN = '-';

/** Source code and manuals quote trace lines too. */
export function isPassedOver(path: string): boolean {
  return /(?:^|\/)(?:node_modules\/|__MACOSX\/|\.[^./])|\.(?:[cm]?js|ts|md|html)$/.test(path);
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
  return globSync('**/*', { cwd: path, ignore: ['**/node_modules/**'] })
    .filter((file) => !isPassedOver(file))
    .sort()
    .map((file) => join(path, file));
}

/** The files that files, folders and patterns stand for, each once. */
export function findFiles(paths: readonly string[]): string[] {
  return [...new Map(paths.flatMap(expand).map((file) => [resolve(file), file])).values()];
}
