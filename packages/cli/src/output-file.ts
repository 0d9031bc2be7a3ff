import { type BigIntStats, closeSync, createWriteStream, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { finished } from 'node:stream/promises';
import { InputError, type Trace } from '@ipc-trace/analysis';
import { writeAll } from './terminal';

/** How the report and the export for Perfetto begin. */
const OWN_OUTPUT = /^(?:<!doctype html>\n[^]*<title>IPC trace<|\{"displayTimeUnit":)/;

/** Without `bigint`, a pipe's result would stop Node's next `require` from following links. */
function statOf(input: string): BigIntStats | undefined {
  try {
    return input === '-' ? fstatSync(0, { bigint: true }) : statSync(input, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Taken now, because Node 24 and later close standard input once it has been read. */
const STANDARD_INPUT = statOf('-');

function isEarlierOutput(path: string): boolean {
  const head = Buffer.alloc(1024);
  const fd = openSync(path, 'r');
  const length = readSync(fd, head);
  closeSync(fd);
  return OWN_OUTPUT.test(head.toString('latin1', 0, length));
}

/** Compares inodes, since a file may have several names. */
function isInput(path: string, inputs: Iterable<string>): boolean {
  const output = statSync(path, { bigint: true, throwIfNoEntry: false });
  const isOutput = (input: string): boolean => {
    const stats = input === '-' ? STANDARD_INPUT : statOf(input);
    return stats?.dev === output?.dev && stats?.ino === output?.ino;
  };
  return output?.isFile() === true && [...inputs].some(isOutput) && !isEarlierOutput(path);
}

/** Writes to `path`, or to stdout for `-`. Like the log that it is made from, a new file is private. */
export async function writeOutput(path: string, trace: Trace, pieces: Iterable<string>): Promise<void> {
  if (path === '-') return writeAll(process.stdout, pieces);
  try {
    if (isInput(path, trace.inputs)) throw new InputError(`${path} is one of the logs. Give -o another name`);
    const file = createWriteStream(path, { mode: 0o600 });
    await Promise.all([finished(file), writeAll(file, pieces).then(() => file.end())]);
  } catch (error) {
    throw (error as NodeJS.ErrnoException).syscall
      ? new InputError(`cannot write to ${path}: ${(error as Error).message}`)
      : error;
  }
}
