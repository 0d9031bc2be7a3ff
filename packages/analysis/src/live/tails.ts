import { readdirSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { STDIN, findFiles } from '../input/find-files';
import { InputError, unreadable } from '../input/input-error';
import { Tail, type TailReader, readStream } from './tail';

/** A writer may keep writing to a rotated file for a while. */
const ROTATED_GRACE_MS = 5000;

/** The rotated copies of `file` that were modified since `sinceMs`, such as `ipc.log.1` or `ipc.log-20260131.gz`. */
function rotatedFrom(file: string, sinceMs: number): string[] {
  const name = basename(file);
  return readdirSync(dirname(file))
    .filter((other) => other.startsWith(name) && /^[.-]\d/.test(other.slice(name.length)))
    .map((other) => join(dirname(file), other))
    .filter((other) => (statSync(other, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= sinceMs);
}

/**
 * All followed files. When several have unread data, they are read in order of time, so that both ends of a message
 * meet.
 */
export class Tails {
  /** Standard input was the only source, and has ended. */
  hasEnded = false;
  readonly #paths: readonly string[];
  readonly #reader: TailReader;
  readonly #rotatedSinceMs: number;
  readonly #tails = new Map<string, Tail>();
  readonly #refused = new Set<string>();
  #stdin: { chunks: AsyncGenerator<unknown>; isReading: boolean } | undefined;
  #failure: unknown;
  #isFirstScan = true;

  /** Rotated files that were written to after `rotatedSinceMs` are read too. */
  constructor(paths: readonly string[], reader: TailReader, rotatedSinceMs: number) {
    this.#paths = paths;
    this.#reader = reader;
    this.#rotatedSinceMs = rotatedSinceMs;
    // A pipe cannot be read again, so no bookmark applies to it.
    const piped = { ...reader, bookmarks: () => [], begins() {}, ends() {} };
    if (paths.includes(STDIN)) this.#stdin = { chunks: readStream(STDIN, process.stdin, piped), isReading: false };
  }

  /** Reads up to `chunks` chunks. Returns the time up to which all files are read, or Infinity if no data is left. */
  async read(chunks: number): Promise<number> {
    if (this.#failure) throw this.#failure;
    void this.#readStdin(chunks);
    await this.#discover();
    const behind = new Set(this.#tails.values());
    const earliest = (): Tail => [...behind].reduce((a, b) => (b.time < a.time ? b : a));
    while (behind.size > 0 && chunks > 0) {
      const tail = earliest();
      if (await tail.read().catch((error: unknown) => this.#refuse(tail.name, error))) chunks--;
      else behind.delete(tail);
    }
    for (const [key, tail] of this.#tails)
      if (!behind.has(tail) && Date.now() - tail.lastSeen > ROTATED_GRACE_MS && this.#tails.delete(key))
        await tail.close();
    return behind.size > 0 ? earliest().time : Infinity;
  }

  /** Runs concurrently with the files, because it may have to wait. */
  async #readStdin(chunks: number): Promise<void> {
    const stdin = this.#stdin;
    if (!stdin || stdin.isReading) return;
    stdin.isReading = true;
    try {
      while (chunks-- > 0) if ((await stdin.chunks.next()).done) return void (this.hasEnded = this.#paths.length === 1);
      stdin.isReading = false;
    } catch (error) {
      this.#failure = error;
    }
  }

  /** Each file and reason is reported once. The file is retried, since its permissions may change. */
  #refuse(file: string, error: unknown): false {
    const { message } = unreadable(file, error);
    // During a rotation a file is missing for a moment.
    const isMissing = (error as NodeJS.ErrnoException).code === 'ENOENT';
    if (!isMissing && !this.#refused.has(message)) this.#reader.unread.refusals.push(message);
    this.#refused.add(message);
    return false;
  }

  #filesOf(path: string): string[] {
    try {
      const files = findFiles([path]);
      const isResumed = files[0] === path && this.#rotatedSinceMs < Infinity;
      return isResumed ? [...rotatedFrom(path, this.#rotatedSinceMs), ...files] : files;
    } catch (error) {
      if (this.#isFirstScan) throw unreadable(path, error);
      return [];
    }
  }

  async #open(file: string): Promise<void> {
    const { dev, ino } = statSync(file);
    const tail = this.#tails.get(`${dev} ${ino}`) ?? new Tail(await open(file), file, this.#reader);
    tail.lastSeen = Date.now();
    this.#tails.set(`${dev} ${ino}`, tail);
  }

  async #discover(): Promise<void> {
    const files = this.#paths.filter((path) => path !== STDIN).flatMap((path) => this.#filesOf(path));
    for (const file of files) await this.#open(file).catch((error: unknown) => this.#refuse(file, error));
    const [refusal] = this.#reader.unread.refusals;
    if (this.#isFirstScan && refusal && this.#tails.size === 0 && !this.#stdin) throw new InputError(refusal);
    this.#isFirstScan = false;
  }

  async close(): Promise<void> {
    if (this.#stdin) process.stdin.destroy();
    await Promise.all([...this.#tails.values()].map((tail) => tail.close()));
  }
}
