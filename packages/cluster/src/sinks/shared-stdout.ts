// Standard output that cannot be opened a second time: a socket, or another user's pipe. All processes that have it
// share one blocking mode, and Node makes it blocking whenever one of them forks or exits.
import type { Socket } from 'node:net';
import { builtin, errorName } from '@ipc-trace/ipc-logger';
import { fs, hrtime } from '../host/builtins';
import { type Opened, PIPE_BUF } from './target';

const MIN_RETRY_MS = 8;
const MAX_RETRY_MS = 2000;

/** What `SharedStdout` needs from the operating system. */
export interface StdoutSystem {
  setNonBlocking(): void;
  /** Throws EAGAIN if there is no room. */
  write(bytes: Buffer, length: number): number;
  /** Milliseconds, by a clock that all processes share. */
  now(): number;
}

/**
 * Makes the descriptor non-blocking before every write, and never restores the mode: that could happen in the middle of
 * another process's write. A fork or an exit can still fall between the two system calls, which matters only if the
 * descriptor is full. So a full descriptor is tried less and less often.
 */
export class SharedStdout implements Opened {
  readonly isPipe = true;
  readonly chunkBytes = PIPE_BUF;
  readonly #system: StdoutSystem;
  #fullSince: number | undefined;
  #retryAt = 0;
  #isWarm = false;

  constructor(system: StdoutSystem) {
    this.#system = system;
  }

  /** Undefined unless the last write found no room. */
  get fullSince(): number | undefined {
    return this.#fullSince;
  }

  /** Delays the next write by the time for which the descriptor has been full, within limits. */
  backOff(fullSince: number): void {
    const now = this.#system.now();
    this.#fullSince = fullSince;
    this.#retryAt = now + Math.min(MAX_RETRY_MS, Math.max(MIN_RETRY_MS, now - fullSince));
  }

  /** True while no write should be tried. */
  isBusy(): boolean {
    if (this.#fullSince === undefined || this.#system.now() >= this.#retryAt) return false;
    // Otherwise the application's next write would block, if a fork or an exit has reset the mode.
    this.#system.setNonBlocking();
    return true;
  }

  readonly write = (bytes: Buffer, length: number): number => {
    // The first call compiles code between the two system calls, so it writes nothing.
    if (!this.#isWarm) this.#writeNonBlocking(bytes, 0);
    this.#isWarm = true;
    try {
      const written = this.#writeNonBlocking(bytes, length);
      this.#fullSince = undefined;
      return written;
    } catch (error) {
      if (errorName(error) === 'EAGAIN') this.backOff(this.#fullSince ?? this.#system.now());
      throw error;
    }
  };

  #writeNonBlocking(bytes: Buffer, length: number): number {
    this.#system.setNonBlocking();
    return this.#system.write(bytes, length);
  }
}

/** Never read or written. Node offers no other way to change the mode. */
let modeSwitch: (Socket & { _handle?: { setBlocking(isBlocking: boolean): void } }) | undefined;

export const sharedStdout: SharedStdout = new SharedStdout({
  setNonBlocking() {
    modeSwitch ??= new (builtin('node:net').Socket)({ fd: 1, readable: false, writable: false }).unref();
    modeSwitch._handle?.setBlocking(false);
  },
  write: (bytes, length) => fs.writeSync(1, bytes, 0, length),
  now() {
    const [seconds, nanos] = hrtime();
    return seconds * 1000 + nanos / 1e6;
  },
});
