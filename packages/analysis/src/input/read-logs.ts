// Reads files into a trace, once or as they grow.
import { createReadStream, statSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseIpcLine } from '@ipc-trace/ipc-logger';
import type { Trace } from '../trace';
import { isGzip, plainBytes, utf16Encoding } from './bytes';
import { STDIN, findFiles } from './find-files';
import { InputError, unreadable } from './input-error';
import { LineSplitter } from './line-splitter';
import { unwrap } from './unwrap';

const CHUNK_BYTES = 64 * 1024;
const POLL_MS = 100;
/** A writer may go on with a rotated file for a while. */
const ROTATED_GRACE_MS = 5000;
const HEAD_BYTES = 256;

function splitterInto(trace: Trace, name: string): LineSplitter {
  const file = trace.files.push(name) - 1;
  let hasTrailers = false;
  return new LineSplitter((raw, lineNumber, isTerminated) => {
    const text = unwrap(raw);
    if (text === undefined) return;
    const line = parseIpcLine(text);
    hasTrailers ||= line?.version !== undefined;
    // A last line that was cut before its trailer looks like one that never had any.
    if (line && (line.version !== undefined || isTerminated || !hasTrailers)) trace.add(line, text, file, lineNumber);
    else if (Number(/ ipc=(\d+) /.exec(text)?.[1]) > 1) trace.skipped.newer++;
    else trace.skipped.damaged++;
  });
}

async function pour(source: AsyncIterable<Buffer>, splitter: LineSplitter, trace: Trace, name: string): Promise<void> {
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

function nothingFound(paths: readonly string[], files: readonly string[], { skipped }: Trace): InputError {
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

/** One open file. It stays the same file when it is renamed. */
class Tail {
  lastSeen = Date.now();
  readonly #handle: FileHandle;
  readonly #name: string;
  readonly #trace: Trace;
  #splitter: LineSplitter;
  #position = 0;
  #head: Buffer = Buffer.alloc(0);
  #decoder: InstanceType<typeof TextDecoder> | undefined;
  #isArchive = false;

  constructor(handle: FileHandle, name: string, trace: Trace) {
    this.#handle = handle;
    this.#name = name;
    this.#trace = trace;
    this.#splitter = splitterInto(trace, name);
  }

  /** An archive that appears later holds what was read before it was packed. */
  async read(isFirstPass: boolean): Promise<void> {
    if (this.#isArchive) return;
    const head = await this.#readAt(0, HEAD_BYTES);
    if (isGzip(head)) {
      this.#isArchive = true;
      if (isFirstPass)
        await pour(
          this.#handle.createReadStream({ start: 0, autoClose: false }),
          this.#splitter,
          this.#trace,
          this.#name,
        );
      return;
    }
    // Rotation by truncating: the file may already have grown past our position again.
    if (!head.subarray(0, this.#head.length).equals(this.#head) || (await this.#handle.stat()).size < this.#position) {
      this.#position = 0;
      this.#splitter = splitterInto(this.#trace, this.#name);
    }
    this.#head = head;
    const encoding = utf16Encoding(head);
    if (encoding) this.#decoder ??= new TextDecoder(encoding);
    for (let chunk = await this.#readAt(this.#position, CHUNK_BYTES); chunk.length > 0;) {
      this.#position += chunk.length;
      this.#splitter.push(this.#decoder ? Buffer.from(this.#decoder.decode(chunk, { stream: true })) : chunk);
      if (chunk.length < CHUNK_BYTES) break;
      chunk = await this.#readAt(this.#position, CHUNK_BYTES);
    }
  }

  async #readAt(position: number, length: number): Promise<Buffer> {
    const { buffer, bytesRead } = await this.#handle.read(Buffer.allocUnsafe(length), 0, length, position);
    return buffer.subarray(0, bytesRead);
  }

  close(): Promise<void> {
    return this.#handle.close();
  }
}

/** Yields after each look at the files, until `signal` aborts or standard input, if it is the only source, ends. */
export async function* followLogs(paths: readonly string[], trace: Trace, signal: AbortSignal): AsyncGenerator<void> {
  const tails = new Map<string, Tail>();
  let isDone = false;
  let failure: unknown;
  if (paths.includes(STDIN)) {
    pour(process.stdin, splitterInto(trace, STDIN), trace, STDIN).then(
      () => (isDone = paths.length === 1),
      (error: unknown) => (failure = error),
    );
  }

  async function discover(path: string): Promise<void> {
    for (const file of findFiles([path])) {
      const { dev, ino } = statSync(file);
      const tail = tails.get(`${dev} ${ino}`) ?? new Tail(await open(file), file, trace);
      tail.lastSeen = Date.now();
      tails.set(`${dev} ${ino}`, tail);
    }
  }

  try {
    for (let isFirstPass = true, isLastPass = false; !isLastPass; isFirstPass = false) {
      isLastPass = isDone || signal.aborted;
      if (failure) throw failure;
      for (const path of paths.filter((other) => other !== STDIN)) {
        // During a rotation a file is missing for a moment.
        await discover(path).catch((error: unknown) => {
          if (isFirstPass) throw error instanceof InputError ? error : unreadable(path, error);
        });
      }
      for (const [key, tail] of tails) {
        await tail.read(isFirstPass);
        if (Date.now() - tail.lastSeen > ROTATED_GRACE_MS && tails.delete(key)) await tail.close();
      }
      yield;
      if (!isLastPass) await sleep(POLL_MS);
    }
    if (isDone && trace.lineCount === 0) throw nothingFound(paths, paths, trace);
  } finally {
    if (paths.includes(STDIN)) process.stdin.destroy();
    await Promise.all([...tails.values()].map((tail) => tail.close()));
  }
}
