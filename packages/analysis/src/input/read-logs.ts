// Reads files into a trace.
import { createReadStream, statSync } from 'node:fs';
import { parseIpcLine } from '@ipc-trace/ipc-logger';
import type { Trace } from '../trace';
import { plainBytes } from './bytes';
import { STDIN, findFiles } from './find-files';
import { InputError, unreadable } from './input-error';
import { LineSplitter } from './line-splitter';
import { unwrap } from './unwrap';

export const CHUNK_BYTES = 64 * 1024;

export function splitterInto(trace: Trace, name: string): LineSplitter {
  const file = trace.files.push(name) - 1;
  let hasTrailers = false;
  return new LineSplitter((raw, lineNumber, isTerminated) => {
    const text = unwrap(raw);
    if (text === undefined) return;
    const line = parseIpcLine(text);
    hasTrailers ||= line?.version !== undefined;
    // A last line that was cut before its trailer looks like one that never had any.
    if (line && (line.version !== undefined || isTerminated || !hasTrailers))
      trace.lines.add(line, text, file, lineNumber);
    else if (Number(/ ipc=(\d+) /.exec(text)?.[1]) > 1) trace.skipped.newer++;
    else trace.skipped.damaged++;
  });
}

export async function pour(
  source: AsyncIterable<Buffer>,
  splitter: LineSplitter,
  trace: Trace,
  name: string,
): Promise<void> {
  try {
    for await (const chunk of plainBytes(source)) {
      for (let start = 0; start < chunk.length; start += CHUNK_BYTES)
        splitter.push(chunk.subarray(start, start + CHUNK_BYTES));
    }
  } catch (error) {
    throw (error as NodeJS.ErrnoException).code === undefined ? error : unreadable(name, error);
  }
  splitter.end();
  trace.skipped.tooLong += splitter.tooLong;
}

export function nothingFound(paths: readonly string[], files: readonly string[], { skipped }: Trace): InputError {
  const where = paths.map((path) => (path === STDIN ? 'standard input' : path)).join(', ');
  if (files.length === 0) return new InputError(`no log files in ${where}`);
  if (skipped.newer > 0)
    return new InputError(`the trace lines in ${where} were written by a newer ipc-trace. Upgrade to read them`);
  if (skipped.damaged + skipped.tooLong > 0)
    return new InputError(
      `no whole trace lines in ${where}: ${skipped.damaged} are cut or damaged, and ${skipped.tooLong} lines are over 1 MiB`,
    );
  return new InputError(
    `no trace lines in ${where}. They hold "[egg/cluster/ipc]". Check that ipc-trace/register is preloaded, and where its lines go: EGG_CLUSTER_IPC_LOG_FILE, your logger, or standard output`,
  );
}

/** `onProgress` gets the bytes read so far, and the size of all files. */
export async function readLogs(
  paths: readonly string[],
  trace: Trace,
  onProgress?: (done: number, total: number) => void,
): Promise<Trace> {
  const files = findFiles(paths);
  const total = files.reduce(
    (sum, file) => sum + (file === STDIN ? 0 : (statSync(file, { throwIfNoEntry: false })?.size ?? 0)),
    0,
  );
  let done = 0;
  async function* counted(source: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    for await (const chunk of source) {
      onProgress?.((done += chunk.length), total);
      yield chunk;
    }
  }
  for (const file of files) {
    const source = file === STDIN ? process.stdin : createReadStream(file, { highWaterMark: 16 * CHUNK_BYTES });
    const linesBefore = trace.lineCount;
    await pour(counted(source), splitterInto(trace, file), trace, file);
    if (trace.lineCount > linesBefore) trace.filesWithLines.add(trace.files.length - 1);
  }
  if (trace.lineCount === 0) throw nothingFound(paths, files, trace);
  return trace;
}
