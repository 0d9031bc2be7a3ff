import { type EventFields, type EventName, type IpcLine, parseEventFields, parseFields } from '@ipc-trace/ipc-logger';
import { LINES_PER_FILE, Names } from './message-table';
import type { LoggedEvent, Source } from './model';
import { TextStore } from './text-store';

/** Enough for all recent events of a usual cluster, and few enough that the others are collected while they are young. */
const MAX_PARSED = 2000;

/** An event before its fields are parsed. `position` is that of its line, and `text` is from `EventStore#addText`. */
export interface StoredEvent extends Pick<LoggedEvent, 'name' | 'time' | 'writer' | 'channel'> {
  position: number;
  text: number;
}

class LineEvent implements LoggedEvent {
  readonly name: string;
  readonly time: number;
  readonly writer: LoggedEvent['writer'];
  readonly channel: LoggedEvent['channel'];
  readonly #store: EventStore;
  readonly #position: number;
  readonly #text: number;

  constructor(store: EventStore, stored: StoredEvent) {
    ({ time: this.time, writer: this.writer, channel: this.channel } = stored);
    this.name = store.names.intern(stored.name);
    this.#store = store;
    this.#position = stored.position;
    this.#text = stored.text;
  }

  get source(): Source {
    return this.#store.source(this.#position);
  }

  get texts(): IpcLine['fields'] {
    return this.#store.textsAt(this.#text);
  }

  get fields(): EventFields<EventName> {
    return this.#store.fieldsAt(this.#text, this.name as EventName);
  }
}

/** Keeps the fields of events and heartbeats outside the JavaScript heap, and parses them when they are used. */
export class EventStore {
  /** A name that is a slice of its line would keep the whole input chunk in memory. */
  readonly names: Names = new Names();
  readonly #files: readonly string[];
  readonly #texts = new TextStore();
  #parsed = new Map<number, EventFields<EventName>>();

  constructor(files: readonly string[]) {
    this.#files = files;
  }

  /** Returns a reference to the text of an event's fields. */
  addText(fieldsText: string): number {
    return this.#texts.add(fieldsText);
  }

  eventOf(stored: StoredEvent): LoggedEvent {
    return new LineEvent(this, stored);
  }

  source(position: number): Source {
    return { file: this.#files[Math.floor(position / LINES_PER_FILE)] as string, line: position % LINES_PER_FILE };
  }

  textsAt(text: number): IpcLine['fields'] {
    return parseFields(this.#texts.get(text));
  }

  fieldsAt(text: number, name: EventName): EventFields<EventName> {
    const known = this.#parsed.get(text);
    if (known) return known;
    // `clear` would keep the old entries reachable until the next full collection.
    if (this.#parsed.size >= MAX_PARSED) this.#parsed = new Map();
    const fields = parseEventFields(name, this.textsAt(text));
    this.#parsed.set(text, fields);
    return fields;
  }

  close(): void {
    this.#texts.close();
  }
}
