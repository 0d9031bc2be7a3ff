// Whether the process is shutting down. A stop signal usually means that, but a handler may do something else and go on.
import { type GivenFields, SLOW_STOP_MS, STOP_SIGNALS } from '@ipc-trace/ipc-logger';
import type { LogWriter } from '../sinks/log-writer';

/** A process gets this many heartbeats to begin its shutdown. */
const GRACE_HEARTBEATS = 3;

export class Shutdown {
  /** When it was asked to stop, or lost its master. Undefined again once it has resumed. */
  since: number | undefined;
  /** It has been asked to stop, even if it has resumed since. */
  wasRequested = false;
  readonly #writer: LogWriter;
  #request: { how: string; micros: number } | undefined;
  /** Infinity once the stop has a cause that cannot be ignored, such as a closed channel. */
  #lastSignalAt = 0;

  constructor(writer: LogWriter) {
    this.#writer = writer;
  }

  get isStopping(): boolean {
    return this.since !== undefined;
  }

  /** The signal, or other request, that began the shutdown. */
  get how(): string | undefined {
    return this.#request?.how;
  }

  /** Without `how`, nobody has asked, but the process has no reason to go on. */
  begin(how: string | undefined): void {
    const micros = this.#writer.self.now();
    this.since ??= micros;
    this.wasRequested = true;
    this.#lastSignalAt = Math.max(this.#lastSignalAt, STOP_SIGNALS.includes(how ?? '') ? micros : Infinity);
    if (how !== undefined) this.#request ??= { how, micros };
  }

  /** For each line that must show the request without the lines before it. */
  fields(): GivenFields<'end'> {
    const { self } = this.#writer;
    const request = this.#request;
    return request ? { asked: request.how, ms: (self.now() - request.micros) / 1000, ...self.launch?.limit } : {};
  }

  /** Ends the state if the process still works long after a signal. True if it has. */
  resumeIf(isStillWorking: () => boolean, now: number): boolean {
    const { self, settings } = this.#writer;
    const graceMs = GRACE_HEARTBEATS * Math.max(settings.heartbeatMs, SLOW_STOP_MS);
    const waitMs = Math.max(graceMs, self.launch?.limit?.stopLimit ?? 0);
    if (!this.isStopping || now - this.#lastSignalAt < waitMs * 1000 || !isStillWorking()) return false;
    this.#writer.event('resumed', this.fields(), now);
    this.since = this.#request = undefined;
    return true;
  }
}
