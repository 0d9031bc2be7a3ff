// The interface of a monitor. docs/architecture.md shows how to add one.
import type { GivenFields } from '@ipc-trace/ipc-logger';

/** What a monitor can subscribe to, besides events that are logged. All times are microseconds since 1970. */
export interface Notifications {
  /** The process may be about to end, so anything that is pending should be logged now. */
  flush(): void;
  /** The process is exiting. */
  exit(): void;
}

/** Measures one thing. The registry calls the methods that it has, and catches their errors. */
export interface Monitor {
  /** Called four times a second. */
  tick?(now: number): void;
  /** Returns the monitor's fields for the heartbeat that is about to be logged. */
  heartbeat?(now: number): GivenFields<'alive'> | undefined;
  on?: Partial<Notifications>;
}
