// Reads files into a trace.
import { createReadStream, statSync } from 'node:fs';
import { type IpcLine, parseIpcLine } from '@ipc-trace/ipc-logger';
import { markLostBroadcasts } from '../trace/broadcasts';
import { LineJoiner } from '../trace/line-joiner';
import type { Unread } from '../trace/model';
import type { Trace } from '../trace/trace';
import { type Member, Unpacker } from './archives';
import { decoderFor } from './bytes';
import type { Capacity } from './capacity';
import { STDIN, findFiles } from './find-files';
import { InputError, unreadable } from './input-error';
import { type OnLine, traceLineSplitter } from './trace-lines';

export const CHUNK_BYTES = 64 * 1024;

/** Returns the text to read instead of a trace line. */
export type RewriteLine = (line: IpcLine, text: string) => string;

/** The options of `readLogs`. */
export interface ReadOptions {
  /** Gets the bytes read so far, and the size of all files. */
  onProgress?(this: void, done: number, total: number): void;
  rewrite?: RewriteLine;
  /** Other lines are skipped. */
  isWanted?(this: void, line: IpcLine): boolean;
  capacity?: Capacity;
  /** For the times of lines without a trailer. The default is the local time zone. */
  timeZone?: string;
}

export function nothingFound(paths: readonly string[], files: readonly string[], unread: Unread): InputError {
  const where = paths.map((path) => (path === STDIN ? 'standard input' : path)).join(', ');
  if (files.length === 0) return new InputError(`no log files in ${where}`);
  if (unread.refusals.length > 0) return new InputError(unread.refusals[0]);
  if (unread.newer > 0)
    return new InputError(`the trace lines in ${where} were written by a newer ipc-trace. Upgrade to read them`);
  if (unread.damaged + unread.tooLong > 0)
    return new InputError(
      `no complete trace lines in ${where}: ${unread.damaged} are truncated, damaged or in an unknown form, and ${unread.tooLong} lines are over 1 MiB`,
    );
  return new InputError(
    `no trace lines in ${where}. A trace line contains "[egg/cluster/ipc]". Check that ipc-trace/register is preloaded, and where its lines go: EGG_CLUSTER_IPC_LOG_FILE, your logger, or standard output`,
  );
}

/** Yields the file itself, or the files in an archive. Errors are recorded in `unread`, and do not stop other files. */
export async function* membersOf(file: string, source: AsyncIterable<Buffer>, unread: Unread): AsyncGenerator<Member> {
  function refuse(error: unknown): void {
    const { message } = unreadable(file, error);
    if (!unread.refusals.includes(message)) unread.refusals.push(message);
  }
  let hasFailed = false;
  async function* guarded(bytes: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
    try {
      yield* bytes;
    } catch (error) {
      hasFailed = true;
      refuse(error);
    }
  }
  try {
    const isSeekable = file !== STDIN && statSync(file).isFile();
    for await (const member of new Unpacker(file, refuse).members(source, isSeekable)) {
      yield { ...member, bytes: guarded(member.bytes) };
      if (hasFailed) return;
    }
  } catch (error) {
    refuse(error);
  }
}

async function readMember({ name, head, bytes }: Member, unread: Unread, onLine: OnLine): Promise<void> {
  const splitter = traceLineSplitter(name, unread, onLine);
  const decode = decoderFor(head);
  for await (const chunk of bytes)
    for (let start = 0; start < chunk.length; start += CHUNK_BYTES)
      splitter.push(decode(chunk.subarray(start, start + CHUNK_BYTES)));
  splitter.end();
}

/** Passes the trace lines of each log to the function that `receiverFor` returns for it. Returns the files. */
export async function readLines(
  paths: readonly string[],
  unread: Unread,
  receiverFor: (name: string) => OnLine,
  onProgress?: ReadOptions['onProgress'],
): Promise<string[]> {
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
    const source = file === STDIN ? process.stdin : createReadStream(file, { highWaterMark: 4 * CHUNK_BYTES });
    // `membersOf` reports the error. This listener is for a file that was deleted before its first read.
    source.on('error', () => {});
    try {
      for await (const member of membersOf(file, counted(source), unread))
        await readMember(member, unread, receiverFor(member.name));
    } finally {
      source.destroy();
      if (file !== STDIN && !source.closed) await new Promise((resolve) => source.once('close', resolve));
    }
  }
  return files;
}

export async function readLogs(paths: readonly string[], trace: Trace, options: ReadOptions = {}): Promise<Trace> {
  const { onProgress, rewrite, isWanted, capacity, timeZone } = options;
  function receiverFor(name: string): OnLine {
    const joiner = new LineJoiner(trace, name, timeZone);
    return (line, given, lineNumber) => {
      if (isWanted?.(line) === false) return;
      const text = rewrite?.(line, given) ?? given;
      joiner.add(text === given ? line : (parseIpcLine(text) as IpcLine), text, lineNumber);
      capacity?.check(trace);
    };
  }
  const files = await readLines(paths, trace.unread, receiverFor, onProgress);
  for (const file of files) trace.inputs.add(file);
  if (trace.lineCount === 0)
    throw isWanted ? new InputError('no trace lines in that period') : nothingFound(paths, files, trace.unread);
  markLostBroadcasts(trace);
  trace.finish();
  return trace;
}
