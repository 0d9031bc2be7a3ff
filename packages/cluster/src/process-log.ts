// The events of a process about itself. One that handles its errors may have any number of them.
import { type EventName, type GivenFields, errorName, framesOf, typeOfEvent } from '@ipc-trace/ipc-logger';
import { TRACER_FILE } from './host/builtins';
import { locatedFields } from './host/compiled';
import type { FaultLimit } from './messages/faults';
import type { MonitorLog } from './monitors/monitor';
import type { MonitorRegistry } from './monitors/registry';
import type { Settings } from './settings/settings';
import type { LogWriter } from './sinks/log-writer';

const MAX_COUNTED = 100;

export function errorFields(thrown: unknown): GivenFields<'uncaught'> {
  return { error: errorName(thrown), ...locatedFields(framesOf(thrown), TRACER_FILE) };
}

export class ProcessEvents implements MonitorLog {
  readonly #writer: LogWriter;
  readonly #limit: FaultLimit;
  readonly #monitors: MonitorRegistry;
  readonly #hidden = new Map<string, { what: string; name: string | undefined; count: number }>();

  constructor(writer: LogWriter, limit: FaultLimit, monitors: MonitorRegistry) {
    this.#monitors = monitors;
    this.#writer = writer;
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
    if (!typeOfEvent(what).repeats || !this.#limit.hides(what, `${name} ${at1}`))
      return this.#writer.event(what, this.#monitors.beforeLog(what, fields), micros);
    const tally = this.#hidden.get(`${what} ${name}`) ?? { what, name, count: 0 };
    tally.count++;
    if (this.#hidden.size < MAX_COUNTED) this.#hidden.set(`${what} ${name}`, tally);
  }

  writeCounts(): void {
    for (const tally of this.#hidden.values()) this.#writer.event('hidden', tally);
    this.#hidden.clear();
  }
}
