import type { ProcessState } from './lifecycle/process-state';
import type { MonitorRegistry } from './monitors/registry';
import type { LogWriter } from './sinks/log-writer';

/** A shutdown that has become slow gets one early heartbeat, which shows what delays it. */
const SLOW_STOP_MICROS = 3.1e6;

/** Writes a status line with the fields of all monitors every 10 s, so that a rotated log can be read alone. */
export class Heartbeat {
  readonly #writer: LogWriter;
  readonly #state: ProcessState;
  readonly #monitors: MonitorRegistry;
  #lastAt = Infinity;

  constructor(writer: LogWriter, state: ProcessState, monitors: MonitorRegistry) {
    this.#writer = writer;
    this.#state = state;
    this.#monitors = monitors;
  }

  start(now: number): void {
    this.#lastAt = now;
  }

  /** Returns true if a heartbeat was due, even if this process writes none. */
  tick(now: number): boolean {
    const slowAt = (this.#state.shutdown.since ?? Infinity) + SLOW_STOP_MICROS;
    const dueAt = this.#lastAt + this.#writer.settings.heartbeatMs * 1000;
    if (now < Math.min(dueAt, this.#lastAt < slowAt ? slowAt : Infinity)) return false;
    const span = (now - this.#lastAt) / 1000;
    this.#lastAt = now;
    // Monitors are called even without a line, so that their next values cover only the next interval.
    const fields = this.#monitors.heartbeat(now);
    if (!this.#isWanted()) return true;
    this.#writer.event('alive', { ...fields, span }, now);
    this.#monitors.notify('measured', now, fields);
    return true;
  }

  #isWanted(): boolean {
    const { self, mainPeers, shutdown, isListening } = this.#state;
    if (this.#writer.settings.level === 'none') return false;
    // A thread is a cluster worker only if a launcher has started it.
    if (self.threadId !== 0) return self.launch !== undefined;
    const isServer =
      self.name.startsWith('server#') || (this.#writer.settings.file !== undefined && isListening?.() === true);
    return mainPeers.length > 0 || isServer || shutdown.isStopping || self.name === 'master';
  }
}
