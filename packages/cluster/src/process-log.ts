import { type EventName, type GivenFields, typeOfEvent } from '@ipc-trace/ipc-logger';
import type { FaultLimit } from './messages/faults';
import type { MonitorLog } from './monitors/monitor';
import type { MonitorRegistry } from './monitors/registry';
import type { Settings } from './settings/settings';
import type { LogWriter } from './sinks/log-writer';

const MAX_COUNTED = 100;

/** Logs the events that are about this process alone. Faults that repeat quickly are suppressed and counted. */
export class ProcessLog implements MonitorLog {
  readonly #writer: LogWriter;
  readonly #monitors: MonitorRegistry;
  readonly #limit: FaultLimit;
  readonly #suppressed = new Map<string, { what: string; name: string | undefined; count: number }>();

  constructor(writer: LogWriter, monitors: MonitorRegistry, limit: FaultLimit) {
    this.#writer = writer;
    this.#monitors = monitors;
    this.#limit = limit;
  }

  get settings(): Settings {
    return this.#writer.settings;
  }

  get sinkName(): string {
    return this.#writer.output.sinkName;
  }

  notice(text: string, fields?: GivenFields<'notice'>): void {
    this.#writer.notice(text, fields);
  }

  event<Name extends EventName>(what: Name, fields: GivenFields<Name>, micros?: number): void {
    const { error, at1, address, name = error ?? address } = fields as Record<string, string | undefined>;
    if (!typeOfEvent(what).repeats || !this.#limit.suppresses(what, `${name} ${at1}`))
      return this.#writer.event(what, this.#monitors.beforeLog(what, fields), micros);
    const counter = this.#suppressed.get(`${what} ${name}`) ?? { what, name, count: 0 };
    counter.count++;
    if (this.#suppressed.size < MAX_COUNTED) this.#suppressed.set(`${what} ${name}`, counter);
  }

  writeCounts(): void {
    for (const counter of this.#suppressed.values()) this.#writer.event('hidden', counter);
    this.#suppressed.clear();
  }
}
