import { type EventName, type GivenFields, debug, debugError } from '@ipc-trace/ipc-logger';
import type { Remover } from '../host/wrap';
import type { EventChannel, Monitor, MonitorContext, MonitorDefinition, Notifications } from './monitor';

interface Entry {
  name: string;
  monitor: Monitor;
}

interface Subscriber {
  name: string;
  handle(this: void, ...args: unknown[]): void;
}

/** Several monitors may contribute to one list, such as one for each channel. */
function mergeFields(target: Record<string, unknown>, fields: object | undefined): void {
  for (const [name, value] of Object.entries(fields ?? {})) {
    const known = target[name];
    target[name] = Array.isArray(known) && Array.isArray(value) ? [...known, ...value] : (value ?? known);
  }
}

function reportFailure(name: string, error: unknown): void {
  debug(() => `the monitor ${name} failed`);
  debugError(error);
}

/** Runs the monitors of a process in the order in which they were added. An error in one does not affect the others. */
export class MonitorRegistry {
  readonly #all = new Set<Entry>();
  /** By notification. Some are sent for every logged message, and few monitors want them. */
  readonly #subscribers = new Map<string, readonly Subscriber[]>();
  #isIntroduced = false;

  start(definitions: readonly MonitorDefinition[], context: MonitorContext): void {
    for (const { name, create } of definitions) {
      try {
        this.add(name, create(context));
      } catch (error) {
        reportFailure(name, error);
      }
    }
  }

  add(name: string, monitor: Monitor): Remover {
    const entry = { name, monitor };
    const handlers = Object.entries(monitor.on ?? {}) as [string, Subscriber['handle']][];
    const own = new Map(handlers.map(([topic, handle]) => [topic, { name, handle }]));
    this.#all.add(entry);
    for (const [topic, subscriber] of own) this.#subscribers.set(topic, [...this.#subscribersOf(topic), subscriber]);
    return () => {
      this.#all.delete(entry);
      for (const [topic, subscriber] of own)
        this.#subscribers.set(
          topic,
          this.#subscribersOf(topic).filter((other) => other !== subscriber),
        );
    };
  }

  tick(now: number): void {
    this.#call((monitor) => monitor.tick?.(now));
  }

  heartbeat(now: number): GivenFields<'alive'> {
    return this.#collect({}, (monitor) => monitor.heartbeat?.(now));
  }

  /** Returns fields only the first time. */
  takeIntroduction(): GivenFields<'attach'> {
    if (this.#isIntroduced) return {};
    this.#isIntroduced = true;
    return this.#collect({}, (monitor) => monitor.introduction?.());
  }

  /** Returns the event's fields, with those that monitors have added. */
  beforeLog<Name extends EventName>(name: Name, fields: GivenFields<Name>, channel?: EventChannel): GivenFields<Name> {
    type Handler = (given: typeof fields, on: typeof channel) => object | undefined;
    return this.#collect({ ...fields }, ({ beforeLog }) =>
      (beforeLog?.[name] as Handler | undefined)?.(fields, channel),
    );
  }

  notify<Topic extends keyof Notifications>(topic: Topic, ...args: Parameters<Notifications[Topic]>): void {
    const subscribers = this.#subscribersOf(topic);
    // An iterator and a callback would cost more than the handlers themselves, until V8 has optimized this.
    for (let index = 0; index < subscribers.length; index++) {
      const { name, handle } = subscribers[index] as Subscriber;
      try {
        Reflect.apply(handle, undefined, args);
      } catch (error) {
        reportFailure(name, error);
      }
    }
  }

  #subscribersOf(topic: string): readonly Subscriber[] {
    return this.#subscribers.get(topic) ?? [];
  }

  #collect<Fields extends object>(fields: Fields, read: (monitor: Monitor) => object | undefined): Fields {
    this.#call((monitor) => mergeFields(fields as Record<string, unknown>, read(monitor)));
    return fields;
  }

  #call(action: (monitor: Monitor) => void): void {
    for (const { name, monitor } of this.#all) {
      try {
        action(monitor);
      } catch (error) {
        reportFailure(name, error);
      }
    }
  }
}
