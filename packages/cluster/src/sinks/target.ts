// A place that our own sink writes to.
import { fs } from '../host/builtins';

export interface Opened {
  isPipe: boolean;
  /** The most that one write should take, if it has several lines. */
  chunkBytes: number;
  /** Writes the first `length` bytes, or some of them, and says how many. */
  write(this: void, bytes: Buffer, length: number): number;
}

export interface Target {
  /** Opens it if need be, and throws if it cannot be written to. Undefined means busy for now. */
  open(): Opened | undefined;
  /** Lets go of the descriptor if it no longer is the right one, or in any case if `force` is set. */
  release(force: boolean): void;
}

/** A pipe keeps a write of up to this size in one piece. */
export const PIPE_BUF = 4096;

/** Non-blocking, because the path may be a pipe that nobody reads. */
export const APPEND: number = fs.constants.O_WRONLY | fs.constants.O_APPEND | (fs.constants.O_NONBLOCK ?? 0);

export function openedOf(fd: number, isPipe: boolean): Opened {
  return {
    isPipe,
    chunkBytes: isPipe ? PIPE_BUF : Infinity,
    write: (bytes, length) => fs.writeSync(fd, bytes, 0, length),
  };
}

export function failure(code: string): Error {
  return Object.assign(new Error(code), { code });
}
