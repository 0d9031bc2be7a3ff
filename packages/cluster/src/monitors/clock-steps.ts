// A line's time is from the monotonic clock, which knows of no step of the wall clock, and stands still in a suspend.
import type { GivenFields } from '@ipc-trace/ipc-logger';
import { wallClock } from '../host/builtins';
import type { Identity } from '../host/identity';

const STEP_MS = 1000;

export class ClockWatch {
  /** What to add to a line's time to get that of the wall clock. */
  skew = 0;
  readonly #self: Identity;

  constructor(self: Identity) {
    this.#self = self;
  }

  /** The fields of a `clock` event, if there was a step. */
  check(): GivenFields<'clock'> | undefined {
    const before = this.#self.now() / 1000;
    const skew = wallClock() - before;
    const wasInterrupted = this.#self.now() / 1000 - before > STEP_MS / 10;
    const ms = skew - this.skew;
    if (wasInterrupted || Math.abs(ms) < STEP_MS) return undefined;
    this.skew = skew;
    return { skew, ms };
  }
}
