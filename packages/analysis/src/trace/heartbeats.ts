import type { EventFields, IpcLine } from '@ipc-trace/ipc-logger';
import type { EventStore } from './event-store';
import {
  GAUGES,
  type Gauge,
  type HeartbeatSample,
  type HeartbeatSeries,
  type Process,
  type Source,
  type TraceEvent,
} from './model';

const [TIME, POSITION, TEXT, FIRST_GAUGE] = [0, 1, 2, 3];
const WIDTH = FIRST_GAUGE + GAUGES.length;
const COLUMNS = new Map<string, number>(GAUGES.map((gauge, index) => [gauge, FIRST_GAUGE + index]));
const NO_CELLS = new Float64Array(0);

class Sample implements HeartbeatSample {
  readonly time: number;
  readonly #series: HeartbeatSeries;
  readonly #index: number;

  constructor(series: HeartbeatSeries, index: number) {
    this.time = series.time(index);
    this.#series = series;
    this.#index = index;
  }

  get span(): number {
    return this.gauge('span') * 1000;
  }

  get source(): Source {
    return (this.#series.at(this.#index) as TraceEvent).source;
  }

  get fields(): EventFields<'alive'> {
    return (this.#series.at(this.#index) as TraceEvent<'alive'>).fields;
  }

  gauge(name: Gauge): number {
    return this.#series.gauge(this.#index, name);
  }
}

/**
 * The heartbeats of one process, stored outside the JavaScript heap. A day has many, and only a few are ever parsed
 * fully.
 */
export class Heartbeats implements HeartbeatSeries {
  readonly #store: EventStore;
  readonly #writer: Process;
  #cells = NO_CELLS;
  #length = 0;
  /** The number of leading entries that are in order of time. */
  #sorted = 0;
  #last: TraceEvent<'alive'> | undefined;

  constructor(store: EventStore, writer: Process) {
    this.#store = store;
    this.#writer = writer;
  }

  get length(): number {
    if (this.#sorted < this.#length) this.#sort();
    return this.#length;
  }

  get last(): TraceEvent<'alive'> | undefined {
    return (this.#last ??= this.at(this.length - 1));
  }

  add({ micros: time = 0, fields }: IpcLine, fieldsText: string, position: number): TraceEvent<'alive'> | undefined {
    const isNewest = this.#sorted === 0 || time > this.time(this.#sorted - 1);
    if (!isNewest && this.time(this.#search(time)) === time) return undefined;
    if (this.#cells.length === this.#length * WIDTH) {
      const cells = new Float64Array(Math.max(4, this.#length * 2) * WIDTH);
      cells.set(this.#cells);
      this.#cells = cells;
    }
    const row = this.#length * WIDTH;
    this.#cells.set([time, position, this.#store.addText(fieldsText)], row);
    // A line has only some of the gauges, and looking up the others would cost more than all the rest.
    this.#cells.fill(NaN, row + FIRST_GAUGE, row + WIDTH);
    for (const name in fields) {
      const column = COLUMNS.get(name);
      if (column !== undefined) this.#cells[row + column] = Number(fields[name]);
    }
    if (isNewest && this.#sorted === this.#length) this.#sorted++;
    this.#length++;
    this.#last = undefined;
    return this.#eventAt(this.#length - 1);
  }

  time(index: number): number {
    return this.#cell(index, TIME);
  }

  gauge(index: number, name: Gauge): number {
    return this.#cell(index, COLUMNS.get(name) as number);
  }

  at(index: number): TraceEvent<'alive'> | undefined {
    return index >= 0 && index < this.length ? this.#eventAt(index) : undefined;
  }

  *samples(from = -Infinity, to = Infinity): Iterable<HeartbeatSample> {
    const last = this.indexAt(to);
    for (let index = this.indexAt(from) + 1; index <= last; index++) yield new Sample(this, index);
  }

  indexAt(time: number): number {
    return this.length === 0 ? -1 : this.#search(time);
  }

  #eventAt(index: number): TraceEvent<'alive'> {
    return this.#store.eventOf({
      name: 'alive',
      time: this.time(index),
      writer: this.#writer,
      channel: undefined,
      position: this.#cell(index, POSITION),
      text: this.#cell(index, TEXT),
    }) as TraceEvent<'alive'>;
  }

  #cell(index: number, column: number): number {
    return index < this.#length ? (this.#cells[index * WIDTH + column] ?? NaN) : NaN;
  }

  #search(time: number): number {
    let [low, high] = [0, this.#sorted];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (this.time(middle) <= time) low = middle + 1;
      else high = middle;
    }
    return low - 1;
  }

  /** Also removes duplicates. */
  #sort(): void {
    const order = Uint32Array.from({ length: this.#length }, (_, index) => index).sort(
      (a, b) => this.time(a) - this.time(b),
    );
    const kept = order.filter((index, rank) => this.time(index) !== this.time(order[rank - 1] ?? -1));
    const cells = new Float64Array(kept.length * WIDTH);
    kept.forEach((index, rank) => cells.set(this.#cells.subarray(index * WIDTH, (index + 1) * WIDTH), rank * WIDTH));
    this.#cells = cells;
    this.#length = this.#sorted = kept.length;
  }
}
