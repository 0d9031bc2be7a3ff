// Finds our own preload among the flags of a child. An application may well have a `dist/register` of its own.
import { TRACER_FILE, dirname, isSameFile, join, resolve, statOf } from '../host/builtins';
import { attempt } from '../host/wrap';

/** Undefined in a bundle. */
export const PRELOAD_FILE: string | undefined = TRACER_FILE && join(dirname(TRACER_FILE), 'register.js');

const FLAG = /^(-r|--require|--import)(?:=(.*))?$/;

function isOurs(given: string, cwd: string): boolean {
  if (given === 'ipc-trace/register') return true;
  if (PRELOAD_FILE === undefined || !/register(?:\.js)?$/.test(given)) return false;
  const path = given.startsWith('file://') ? decodeURIComponent(given.slice('file://'.length)) : resolve(cwd, given);
  return attempt(() => isSameFile(statOf(path.replace(/(?:\.js)?$/, '.js')), statOf(PRELOAD_FILE))) ?? false;
}

/** The flag with which a child gets the preload, if it does. */
export function preloadFlag(args: readonly string[], nodeOptions: string | undefined, cwd = '.'): string | undefined {
  const options = nodeOptions?.match(/(?:"(?:\\.|[^"\\])*"|[^\s"])+/g) ?? [];
  const words = [...options.map((word) => word.replace(/\\(.)|"/g, '$1')), ...args];
  const flags = words.flatMap((word, index) => {
    const [, flag, value = words[index + 1] ?? ''] = FLAG.exec(word) ?? [];
    return flag !== undefined && isOurs(value, cwd) ? flag : [];
  });
  return flags.find((flag) => flag !== '--import') ?? flags[0];
}
