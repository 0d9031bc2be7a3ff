// All the files that are followed. Behind on several, it reads them side by side in time, so that both ends meet.
import { readdirSync, statSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { STDIN, findFiles } from '../input/find-files';
import { unreadable } from '../input/input-error';
import { Tail, type TailReader, readStream } from './tail';

/** A writer may go on with a rotated file for a while. */
const ROTATED_GRACE_MS = 5000;

/** What a rotation has made of `file` since then, such as `ipc.log.1` or `ipc.log-20260131.gz`. */
function rotatedFrom(file: string, sinceMs: number): string[] {
  const name = basename(file);
  return readdirSync(dirname(file))
    .filter((other) => other.startsWith(name) && /^[.-]\d/.test(other.slice(name.length)))
    .map((other) => join(dirname(file), other))
    .filter((other) => (statSync(other, { throwIfNoEntry: false })?.mtimeMs ?? 0) >= sinceMs);
}

export class Tails {
  /** Standard input was the only source, and has ended. */
  hasEnded = false;
  readonly #paths: readonly string[];
  readonly #reader: TailReader;
  readonly #rotatedSinceMs: number;
  readonly #tails = new Map<string, Tail>();
  #stdin: { chunks: AsyncGenerator<unknown>; isReading: boolean } | undefined;
  #failure: unknown;
  #isFirstLook = true;

  /** Rotated files that were written to after `rotatedSinceMs` are read too. */
  constructor(paths: readonly string[], reader: TailReader, rotatedSinceMs: number) {
    this.#paths = paths;
    this.#reader = reader;
    this.#rotatedSinceMs = rotatedSinceMs;
    // A pipe cannot be read again, so no bookmark applies to it.
    const piped = { ...reader, bookmarks: () => [], begins() {}, ends() {} };
    if (paths.includes(STDIN))
      this.#stdin = { chunks: readStream(STDIN, process.stdin, piped, true), isReading: false };
  }

  /** Reads up to `chunks` chunks. Returns the time that it has got to, or Infinity once it has all there is. */
  async read(chunks: number): Promise<number> {
    if (this.#failure) throw this.#failure;
    void this.#readStdin(chunks);
    await this.#discover();
    const behind = new Set(this.#tails.values());
    const hindmost = (): Tail => [...behind].reduce((a, b) => (b.time < a.time ? b : a));
    while (behind.size > 0 && chunks > 0) {
      const tail = hindmost();
      if (await tail.read()) chunks--;
      else behind.delete(tail);
    }
    for (const [key, tail] of this.#tails)
      if (!behind.has(tail) && Date.now() - tail.lastSeen > ROTATED_GRACE_MS && this.#tails.delete(key))
        await tail.close();
    return behind.size > 0 ? hindmost().time : Infinity;
  }

  /** Beside the files, because it may have to wait. */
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

  async #discover(): Promise<void> {
    for (const path of this.#paths.filter((each) => each !== STDIN)) {
      try {
        const files = findFiles([path]);
        const rotated =
          files[0] === path && this.#rotatedSinceMs < Infinity ? rotatedFrom(path, this.#rotatedSinceMs) : [];
        for (const file of [...rotated, ...files]) {
          const { dev, ino } = statSync(file);
          const tail =
            this.#tails.get(`${dev} ${ino}`) ?? new Tail(await open(file), file, this.#reader, file === path);
          tail.lastSeen = Date.now();
          this.#tails.set(`${dev} ${ino}`, tail);
        }
      } catch (error) {
        // During a rotation a file is missing for a moment.
        if (this.#isFirstLook) throw unreadable(path, error);
      }
    }
    this.#isFirstLook = false;
  }

  async close(): Promise<void> {
    if (this.#stdin) process.stdin.destroy();
    await Promise.all([...this.#tails.values()].map((tail) => tail.close()));
  }
}
