import { createWriteStream } from 'node:fs';
import { resolve } from 'node:path';
import { finished } from 'node:stream/promises';
import { InputError, type Trace } from '@ipc-trace/analysis';
import { writeAll } from './terminal';

/** Writes to `path`, or to stdout for `-`. Like the log that it is made from, a new file is private. */
export async function writeOutput(path: string, trace: Trace, pieces: Iterable<string>): Promise<void> {
  if (path === '-') return writeAll(process.stdout, pieces);
  if ([...trace.inputs].some((file) => resolve(file) === resolve(path)))
    throw new InputError(`${path} is one of the logs. Give -o another name`);
  const file = createWriteStream(path, { mode: 0o600 });
  try {
    await Promise.all([finished(file), writeAll(file, pieces).then(() => file.end())]);
  } catch (error) {
    throw (error as NodeJS.ErrnoException).syscall
      ? new InputError(`cannot write to ${path}: ${(error as Error).message}`)
      : error;
  }
}
