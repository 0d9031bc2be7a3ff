// The interface between `FdSink` and the file or stream that it writes to.
import { fs } from '../host/builtins';

/** An open file descriptor. */
export interface Opened {
  isPipe: boolean;
  /** The largest write that may contain several lines. */
  chunkBytes: number;
  /** Writes up to `length` bytes, and returns how many were written. */
  write(this: void, bytes: Buffer, length: number): number;
}

/** A file or stream that can be opened again after an error or a rotation. */
export interface Target {
  /** Opens it if necessary, and throws if it is not writable. Returns undefined while it is busy. */
  open(): Opened | undefined;
  /** Closes the descriptor if the file has been rotated, or in any case if `force` is set. */
  release(force: boolean): void;
}

/** A write of up to this size to a pipe is atomic. */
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
