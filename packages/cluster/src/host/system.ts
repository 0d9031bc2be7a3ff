import { type FrameFields, builtin, parseStack } from '@ipc-trace/ipc-logger';
import { TRACER_FILE, cpuUsage, fs, getActiveResourcesInfo, rss, statOf, textOf, uptime } from './builtins';
import { locatedFields } from './compiled';
import { startProfiler } from './profiler';
import { stackNow } from './stack-now';

/** Access to the operating system and to Node's own statistics. Monitors use only this, so that tests can replace it. */
export interface System {
  /** Returns undefined for a file that is missing or cannot be read. */
  readFile(path: string): string | undefined;
  readDirectory(path: string): string[];
  fileSize(path: string): number;
  /** Loads one of Node's modules, such as `node:v8`. */
  builtin: typeof builtin;
  /** Resident memory in bytes. Throws if the process has no file descriptor left. */
  rss(this: void): number;
  /** The total time for which the event loop of this thread has waited for events. */
  idleMicros(this: void): number;
  startProfiler: typeof startProfiler;
  /** The callers of the hook that is running. */
  stackFields(this: void): FrameFields;
  process: Pick<
    NodeJS.Process,
    'argv' | 'cpuUsage' | 'env' | 'execArgv' | 'getActiveResourcesInfo' | 'listenerCount' | 'uptime'
  >;
}

let nodeTiming: { idleTime: number } | undefined;

export const system: System = {
  readFile: textOf,
  readDirectory: (path) => fs.readdirSync(path),
  fileSize: (path) => Number(statOf(path).size),
  builtin,
  rss,
  idleMicros: () => (nodeTiming ??= builtin('node:perf_hooks').performance.nodeTiming).idleTime * 1000,
  startProfiler,
  stackFields: () => locatedFields(parseStack(stackNow()), TRACER_FILE),
  process: {
    argv: process.argv,
    cpuUsage,
    env: process.env,
    execArgv: process.execArgv,
    getActiveResourcesInfo,
    listenerCount: (name) => process.listenerCount(name),
    uptime,
  },
};
