// The log file, which many processes append to and any of them may rotate.
import type { BigIntStats as Stats } from 'node:fs';
import { debugError, errorName } from '@ipc-trace/ipc-logger';
import { entryAt, fs, isSameFile, statOf, wallClock } from '../host/builtins';
import { attempt } from '../host/wrap';
import { openSafely } from './open-safely';
import { type Opened, type Target, openedOf } from './target';

/** A lock is held for two system calls, so an older one is that of a process that died. */
const STALE_LOCK_MS = 5000;
/** The file may pass its limit by one write of each writer. */
const WRITES_PER_FILE = 32;

interface OpenFile {
  fd: number;
  stats: Stats;
  path: string;
  opened: Opened;
}

/** Under a lock, or two writers would both rename, and the second would put a nearly empty file over the full one. */
function rotate({ path, stats }: OpenFile): void {
  const lock = `${path}.lock`;
  if (wallClock() - Number(entryAt(lock)?.mtimeMs ?? Infinity) > STALE_LOCK_MS) attempt(() => fs.unlinkSync(lock));
  try {
    fs.closeSync(fs.openSync(lock, 'wx', 0o600));
  } catch (error) {
    if (errorName(error) === 'EEXIST') return;
    throw error;
  }
  try {
    if (isSameFile(entryAt(path), stats)) fs.renameSync(path, `${path}.1`);
  } finally {
    fs.unlinkSync(lock);
  }
}

export class FileTarget implements Target {
  /** Why the file could not be rotated. It is still written to. */
  rotationFailure: string | undefined;
  readonly #path: string;
  readonly #maxSize: number;
  #file: OpenFile | undefined;

  constructor(path: string, maxSize = Infinity) {
    this.#path = path;
    this.#maxSize = maxSize;
  }

  open(): Opened {
    if (this.#maxSize < Infinity) this.#keepToSize();
    if (this.#file) return this.#file.opened;
    const file = openSafely(this.#path);
    const opened = openedOf(file.fd, file.stats.isFIFO() || file.stats.isSocket());
    opened.chunkBytes = Math.min(opened.chunkBytes, Math.ceil(this.#maxSize / WRITES_PER_FILE));
    this.#file = { ...file, opened };
    if (file.stats.size >= this.#maxSize) this.#keepToSize();
    return this.#file?.opened ?? this.open();
  }

  /** Before each write. A file that another writer has rotated is full too, so this also finds the new one. */
  #keepToSize(): void {
    const file = this.#file;
    if (!file?.stats.isFile() || this.rotationFailure !== undefined || statOf(file.fd).size < this.#maxSize) return;
    try {
      rotate(file);
    } catch (error) {
      debugError(error);
      this.rotationFailure = errorName(error);
    }
    this.release(false);
  }

  release(force: boolean): void {
    const file = this.#file;
    if (!file || (!force && this.#isAtItsPath(file))) return;
    this.#file = this.rotationFailure = undefined;
    attempt(() => fs.closeSync(file.fd));
  }

  #isAtItsPath({ stats }: OpenFile): boolean {
    try {
      return isSameFile(statOf(this.#path), stats);
    } catch (error) {
      // After `setuid` the path may be closed to us, while the descriptor still works.
      return errorName(error) === 'EACCES';
    }
  }
}
