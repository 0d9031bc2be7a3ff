// Reads files into a trace as they grow and rotate.
import { statSync } from 'node:fs';
import { type FileHandle, open } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Trace } from '../trace';
import { isGzip, utf16Encoding } from './bytes';
import { STDIN, findFiles } from './find-files';
import { InputError, unreadable } from './input-error';
import type { LineSplitter } from './line-splitter';
import { CHUNK_BYTES, nothingFound, pour, splitterInto } from './read-logs';

const POLL_MS = 100;
/** A writer may go on with a rotated file for a while. */
const ROTATED_GRACE_MS = 5000;
const HEAD_BYTES = 256;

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
