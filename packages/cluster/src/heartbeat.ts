// Writes the state of the process, so that a reader needs no line from before.
import type { ProcessState } from './lifecycle/process-state';
import type { MonitorRegistry } from './monitors/registry';
import type { LogWriter } from './sinks/log-writer';

/** A stop that has become slow gets one early heartbeat, to say what holds it. */
const SLOW_STOP_MICROS = 3.1e6;

export class Heartbeat {
  readonly #state: ProcessState;
  readonly #writer: LogWriter;
  readonly #monitors: MonitorRegistry;
  #lastAt = Infinity;

  constructor(writer: LogWriter, monitors: MonitorRegistry, state: ProcessState) {
    this.#state = state;
    this.#monitors = monitors;
    this.#writer = writer;
  }

  begin(): void {
    this.#lastAt = this.#writer.self.now();
  }

  #isDue(now: number): boolean {
    const slowAt = (this.#state.shutdown.since ?? Infinity) + SLOW_STOP_MICROS;
    return now >= this.#lastAt + this.#writer.settings.heartbeatMs * 1000 || (now >= slowAt && this.#lastAt < slowAt);
  }

  /** True if it was time for one. */
  tick(now: number): boolean {
    const { self, settings } = this.#writer;
    if (!this.#isDue(now)) return false;
    this.#lastAt = now;
    // Of all threads, only those of a launcher are workers.
    const isOfInterest =
      self.threadId === 0
        ? this.#state.mainPeers.length > 0 || this.#state.shutdown.isStopping || self.name === 'master'
        : self.launch;
    if (!isOfInterest || settings.level === 'none') return true;
    this.#writer.event('alive', this.#monitors.heartbeat(now), now);
    return true;
  }
}
