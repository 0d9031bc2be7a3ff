import { builtin } from '@ipc-trace/ipc-logger';
import { cpuUsage, fs, getActiveResourcesInfo, rss, statOf, textOf, uptime } from './builtins';
import { startProfiler } from './profiler';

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
  process: Pick<NodeJS.Process, 'cpuUsage' | 'env' | 'execArgv' | 'getActiveResourcesInfo' | 'uptime'>;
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
  process: { cpuUsage, env: process.env, execArgv: process.execArgv, getActiveResourcesInfo, uptime },
};
