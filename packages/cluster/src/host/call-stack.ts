// Lists the files of the running functions. `error.stack` cannot be used, because source maps rewrite its file names.
import { builtin } from '@ipc-trace/ipc-logger';

/** The application may have lowered the limit, and every wrapper of `emit` uses some of it. */
const MAX_FRAMES = 50;

/** A function on the call stack, with the file that Node has loaded it from. */
export interface Caller {
  name: string | null;
  file: string;
}

/** Calls `action` while errors get their stacks from `formatter`, and then restores the application's settings. */
export function withStackFormatter<Result>(
  formatter: typeof Error.prepareStackTrace | undefined,
  limit: number,
  action: () => Result,
): Result {
  const { stackTraceLimit } = Error;
  const property = Object.getOwnPropertyDescriptor(Error, 'prepareStackTrace');
  // Not by assignment, which would run the setter of a library that wraps every formatter.
  Object.defineProperty(Error, 'prepareStackTrace', { value: formatter, configurable: true, writable: true });
  Error.stackTraceLimit = limit;
  try {
    return action();
  } finally {
    Error.stackTraceLimit = stackTraceLimit;
    if (property) Object.defineProperty(Error, 'prepareStackTrace', property);
    else Reflect.deleteProperty(Error, 'prepareStackTrace');
  }
}

/** The innermost comes first. */
export function callers(): Caller[] {
  const sites = withStackFormatter(
    (_, given) => given,
    MAX_FRAMES,
    () => new Error().stack as unknown as NodeJS.CallSite[],
  );
  return sites.flatMap((site) => {
    const file = site.getFileName();
    if (!file) return [];
    return {
      name: site.getFunctionName(),
      file: file.startsWith('file:') ? builtin('node:url').fileURLToPath(file) : file,
    };
  });
}
