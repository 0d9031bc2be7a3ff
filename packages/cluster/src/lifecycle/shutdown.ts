import { type GivenFields, STOP_SIGNALS } from '@ipc-trace/ipc-logger';
import type { Identity } from '../host/identity';

/** Tracks whether this process is shutting down. A stop signal usually means that, but its handler may keep the process running. */
export class Shutdown {
  /** When the shutdown began. Undefined before that, and after the process has resumed its work. */
  since: number | undefined;
  /** A shutdown has begun at some time, even if the process has resumed since. */
  wasRequested = false;
  /** Infinity once the shutdown has a cause that cannot be ignored, such as a closed channel. */
  lastSignalAt = 0;
  readonly #self: Identity;
  #request: { how: string; micros: number } | undefined;

  constructor(self: Identity) {
    this.#self = self;
  }

  get isStopping(): boolean {
    return this.since !== undefined;
  }

  /** `how` is the signal or request. It is undefined for a worker that has lost its master. */
  begin(how: string | undefined): void {
    const micros = this.#self.now();
    this.since ??= micros;
    this.wasRequested = true;
    this.lastSignalAt = Math.max(this.lastSignalAt, STOP_SIGNALS.includes(how ?? '') ? micros : Infinity);
    if (how !== undefined) this.#request ??= { how, micros };
  }

  resume(): void {
    this.since = this.#request = undefined;
  }

  /** Describes the request, for each line that must be readable without the lines before it. */
  fields(): GivenFields<'end'> {
    if (!this.#request) return {};
    const { how, micros } = this.#request;
    return { asked: how, ms: (this.#self.now() - micros) / 1000, ...this.#self.launch?.limit };
  }
}
