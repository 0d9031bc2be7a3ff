// Every built-in that the tracer uses, captured at load, because fake timers and virtual file systems replace them
// later. Nothing here uses `require` or `import`: a bundle may lack them, and `node --watch` reports them over IPC.
import type { BigIntStats } from 'node:fs';
import { builtin, earliest } from '@ipc-trace/ipc-logger/builtin';
import { debugError } from '@ipc-trace/ipc-logger/debug';

const FS_NAMES = [
  ...(['closeSync', 'constants', 'fstatSync', 'lstatSync', 'mkdirSync', 'openSync', 'readFileSync'] as const),
  ...([
    'readSync',
    'readdirSync',
    'readlinkSync',
    'renameSync',
    'statSync',
    'unlinkSync',
    'writeFileSync',
    'writeSync',
  ] as const),
];

/** Copies only the named properties. Copying a whole module would run its getters, which load streams and promises. */
function capture<Owner, Name extends keyof Owner & string>(owner: Owner, names: readonly Name[]): Pick<Owner, Name> {
  return earliest(names.join(), Object.fromEntries(names.map((name) => [name, owner[name]]))) as Pick<Owner, Name>;
}

export const fs = capture(builtin('node:fs'), FS_NAMES);
export const { basename, dirname, isAbsolute, join, parse: parsePath, resolve, sep } = builtin('node:path');
export const { clearInterval, setImmediate, setInterval } = capture(builtin('node:timers'), [
  'clearInterval',
  'setImmediate',
  'setInterval',
]);
export const { subscribe, unsubscribe } = builtin('node:diagnostics_channel');
export const { format, getSystemErrorName } = builtin('node:util');
export const { cpuUsage, getActiveResourcesInfo, hrtime, nextTick, uptime } = capture(process, [
  'cpuUsage',
  'getActiveResourcesInfo',
  'hrtime',
  'nextTick',
  'uptime',
]);
export const { rss } = capture(process.memoryUsage, ['rss']);
export const { wait: atomicsWait } = capture(Atomics, ['wait']);
export const { Date: RealDate } = capture(globalThis, ['Date']);
export const { now: wallClock } = capture(RealDate, ['now']);

// Without `bigint`, Node keeps the result in a buffer that `realpathSync` reads too. If that was a pipe or a socket,
// the application's next `require` stops following symbolic links, and under pnpm it loads the wrong packages.

export function statOf(file: string | number): BigIntStats {
  return typeof file === 'number' ? fs.fstatSync(file, { bigint: true }) : fs.statSync(file, { bigint: true });
}

/** Does not follow a link. Undefined if there is no such file. */
export function entryAt(path: string): BigIntStats | undefined {
  return fs.lstatSync(path, { bigint: true, throwIfNoEntry: false });
}

export function isSameFile(one: BigIntStats | undefined, other: BigIntStats): boolean {
  return one?.ino === other.ino && one.dev === other.dev;
}

/** Returns undefined for a file that is missing or cannot be read. */
export function textOf(path: string): string | undefined {
  try {
    return fs.readFileSync(path, 'utf8');
  } catch (error) {
    debugError(error);
    return undefined;
  }
}

/** The file that the tracer was loaded from. Undefined in a bundle, where that file is the application's. */
export const TRACER_FILE: string | undefined =
  typeof __filename === 'string' && module.filename === __filename ? __filename : undefined;

/**
 * In a thread, `process.abort` is marked as disabled. Checking that avoids loading `worker_threads` in every process.
 */
export const IS_THREAD: boolean = 'disabled' in process.abort;

export function mayBeLoaded(builtinName: string): boolean {
  return (process as { moduleLoadList?: string[] }).moduleLoadList?.includes(`NativeModule ${builtinName}`) ?? true;
}

/** The environment variable in which a parent passes a `Handoff` to its child. */
export const HANDOFF_VARIABLE = 'IPC_TRACE_HANDOFF';

/** Marks the class of the tracer's own thread, so that it is not traced. */
export const OWN_THREAD: unique symbol = Symbol('ipc-trace');
