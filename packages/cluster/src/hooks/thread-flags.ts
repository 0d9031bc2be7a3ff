// A thread inherits the flags that Node parsed at the start, with the preload's name as it was given. After a `chdir`
// that name may not resolve, and the thread would die. Explicit flags avoid that, but Node treats them differently.
import type { WorkerOptions } from 'node:worker_threads';
import { builtin } from '@ipc-trace/ipc-logger/builtin';
import { attempt, replaceClass } from '../host/wrap';
import { splitOptions } from './preload-flags';

const EXEC_ARGV_KEY = 'ipc-trace.execArgv';

/** Each flag with its value, if that is a separate word. Node accepts no such value that starts with a dash. */
function groupFlags(words: readonly string[]): string[][] {
  const flags: string[][] = [];
  for (const word of words) {
    if (word.startsWith('-')) flags.push([word]);
    else flags.at(-1)?.push(word);
  }
  return flags;
}

/** A thread refuses the flags that apply to the whole process, and its error lists them. Rethrows any other error. */
function withoutRefused(flags: string[][], error: unknown): string[][] {
  const { code, message } = error as NodeJS.ErrnoException;
  if (code !== 'ERR_WORKER_INVALID_EXEC_ARGV') throw error;
  const listed = `${message.replace(':', ',')},`;
  return flags.filter(([flag]) => !listed.includes(`, ${flag},`) && !listed.includes(`, ${flag} `));
}

/** Passes `process.execArgv` to each new thread, if that changes nothing or the thread could not start otherwise. */
export function passFlagsToThreads(): void {
  const threads = builtin('node:worker_threads');
  const start = { directory: process.cwd(), execArgv: [...process.execArgv], nodeOptions: process.env.NODE_OPTIONS };

  replaceClass([threads], 'Worker', (construct, args) => {
    const [file, options = {}] = args as [unknown, WorkerOptions | null | undefined];
    if (options === null || options.execArgv) return construct(args);
    const hasMoved = attempt(() => process.cwd()) !== start.directory;
    // With explicit flags, Node reads NODE_OPTIONS again. With `env`, it does so anyway.
    const hasOwnEnv = typeof options.env === 'object';
    const hasOtherOptions = !hasOwnEnv && process.env.NODE_OPTIONS !== start.nodeOptions;
    if (!hasMoved && (hasOwnEnv || hasOtherOptions)) return construct(args);

    // The program may also call `chdir` while the thread is starting, so flags that are all accepted are always given.
    let flags = groupFlags([...(hasOtherOptions ? splitOptions(start.nodeOptions) : []), ...start.execArgv]);
    for (;;) {
      try {
        threads.setEnvironmentData(EXEC_ARGV_KEY, start.execArgv);
        return construct([file, Object.create(options, { execArgv: { value: flags.flat() } })]);
      } catch (error) {
        const accepted = withoutRefused(flags, error);
        if (!hasMoved || accepted.length === flags.length) break;
        flags = accepted;
      } finally {
        threads.setEnvironmentData(EXEC_ARGV_KEY, undefined);
      }
    }
    return construct(args);
  });
}

/** Inside a thread: puts back the flags that it refused, since its own forks inherit `process.execArgv`. */
export function restoreThreadFlags(): void {
  const threads = builtin('node:worker_threads');
  const execArgv = threads.getEnvironmentData(EXEC_ARGV_KEY) as string[] | undefined;
  if (execArgv) process.execArgv.splice(0, process.execArgv.length, ...execArgv);
  threads.setEnvironmentData(EXEC_ARGV_KEY, undefined);
}
