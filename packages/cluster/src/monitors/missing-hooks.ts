// The hooks into a launcher that should have attached and did not. Without them, a log that shows no fault proves less.
import { type GivenFields, type HookName, debug } from '@ipc-trace/ipc-logger';
import type { LogWriter } from '../sinks/log-writer';

export class MissingHooks {
  readonly #writer: LogWriter;
  readonly #names = new Set<HookName>();
  #unreported: HookName[] = [];

  constructor(writer: LogWriter) {
    this.#writer = writer;
  }

  add(name: HookName): void {
    if (this.#names.has(name)) return;
    debug(() => `cannot attach the hook ${name}`);
    this.#names.add(name);
    this.#unreported.push(name);
  }

  /** Writes one notice for all hooks that have failed since the last call. */
  report(): void {
    if (this.#unreported.length === 0) return;
    const unhooked = this.#unreported.splice(0);
    this.#writer.notice(`The tracer could not attach ${unhooked.join(', ')}`, { unhooked });
  }

  state(): GivenFields<'alive'> {
    return { unhooked: [...this.#names] };
  }
}
