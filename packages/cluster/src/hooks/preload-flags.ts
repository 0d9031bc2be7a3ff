// Finds this package's preload among Node's flags. An application may have a `dist/register` of its own.
import { TRACER_FILE, dirname, isSameFile, join, resolve, statOf } from '../host/builtins';
import { attempt } from '../host/wrap';

export const PACKAGE_ENTRY = 'ipc-trace/register';
/** Undefined in a bundle. */
export const PRELOAD_FILE: string | undefined = TRACER_FILE && join(dirname(TRACER_FILE), 'register.js');

const FLAG = /^(-r|--require|--import)(?:=(.*))?$/;

interface Preload {
  flag: string;
  name: string;
  /** The index of the argument that holds the name. */
  index: number;
}

export function isPreloadFile(path: string): boolean {
  return attempt(() => isSameFile(statOf(path), statOf(PRELOAD_FILE as string))) ?? false;
}

function isOurs(name: string, cwd: string): boolean {
  if (name === PACKAGE_ENTRY) return true;
  if (!/register(?:\.js)?$/.test(name)) return false;
  const path = name.startsWith('file://') ? decodeURIComponent(name.slice('file://'.length)) : resolve(cwd, name);
  return isPreloadFile(path.replace(/(?:\.js)?$/, '.js'));
}

/** Splits `NODE_OPTIONS` as Node does. */
export function splitOptions(nodeOptions = ''): string[] {
  const words = nodeOptions.match(/(?:"(?:\\.|[^"\\])*"|[^\s"])+/g) ?? [];
  const unescaped = (_: string, inside: string): string => inside.replace(/\\(.)/g, '$1');
  return words.map((word) => word.replace(/"((?:\\.|[^"\\])*)"/g, unescaped));
}

export function findPreloads(words: readonly string[], cwd: string): Preload[] {
  return words.flatMap((word, position) => {
    const [, flag, attached] = FLAG.exec(word) ?? [];
    const index = attached === undefined ? position + 1 : position;
    const name = attached ?? words[index] ?? '';
    return flag !== undefined && isOurs(name, cwd) ? { flag, name, index } : [];
  });
}

/** The flag that gives a child the preload, or undefined if it has none. */
export function preloadFlag(args: readonly string[], nodeOptions: string | undefined, cwd = '.'): string | undefined {
  const flags = findPreloads([...splitOptions(nodeOptions), ...args], cwd).map(({ flag }) => flag);
  return flags.find((flag) => flag !== '--import') ?? flags[0];
}
