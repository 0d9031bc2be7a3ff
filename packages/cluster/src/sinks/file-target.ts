import type { BigIntStats as Stats } from 'node:fs';
import { debugError, errorName } from '@ipc-trace/ipc-logger';
import { entryAt, fs, isSameFile, statOf, wallClock } from '../host/builtins';
import { attempt } from '../host/wrap';
import { openSafely } from './open-safely';
import { type Opened, type Target, openedOf } from './target';

/** A lock is held for two system calls, so an older lock was left by a process that died. */
const STALE_LOCK_MS = 5000;
/** Limits the size of a write, because the file may exceed its maximum by one write from each writer. */
const WRITES_PER_FILE = 32;

interface OpenFile {
  fd: number;
  stats: Stats;
  path: string;
  opened: Opened;
}

/**
 * Uses a lock. Otherwise two writers could both rename, and the second would overwrite the full file with a new one.
 */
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

/** The log file. Many processes append to it, and any of them may rotate it. */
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
    if (this.#maxSize < Infinity) this.#enforceMaxSize();
    if (this.#file) return this.#file.opened;
    const file = openSafely(this.#path);
    const opened = openedOf(file.fd, file.stats.isFIFO() || file.stats.isSocket());
    opened.chunkBytes = Math.min(opened.chunkBytes, Math.ceil(this.#maxSize / WRITES_PER_FILE));
    this.#file = { ...file, opened };
    if (file.stats.size >= this.#maxSize) this.#enforceMaxSize();
    return this.#file?.opened ?? this.open();
  }

  /** Before each write. A file that another writer has rotated is full too, so this also finds the new one. */
  #enforceMaxSize(): void {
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
      // After `setuid` the path may be inaccessible, while the descriptor still works.
      return errorName(error) === 'EACCES';
    }
  }
}
