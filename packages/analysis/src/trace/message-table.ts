import { OTHER_ACTIONS, detached } from '@ipc-trace/ipc-logger';

/** How a message is identified within its link. */
export const Series = { numbered: 0, cluster: 1, sentAlone: 2, receivedAlone: 3 } as const;
export const SERIES_COUNT = 4;

/** A line's position is its file's index times this, plus its number. */
export const LINES_PER_FILE = 2 ** 34;

export const Flag = {
  dropped: 1,
  unheard: 2,
  sendReplayed: 4,
  receiptReplayed: 8,
  opaque: 16,
  noTrailer: 32,
  sendSeen: 64,
  receiptSeen: 128,
  /** One of its times is approximate, so it has no delay. */
  rough: 256,
  /** Egg's messenger had no listener for it, but it may be a broadcast that another process handled. */
  ignored: 512,
  /** It has a payload, so it is no plain string. */
  hasData: 1024,
} as const;

const MAX_NAMES = 100_000;

/** Interns strings as small numbers. 0 means no string. */
export class Names {
  readonly texts: string[] = ['', OTHER_ACTIONS];
  readonly #numbers = new Map<string, number>([[OTHER_ACTIONS, 1]]);

  numberOf(text: string): number {
    const known = this.#numbers.get(text);
    if (known !== undefined || this.texts.length >= MAX_NAMES) return known ?? 1;
    const copy = detached(text);
    this.#numbers.set(copy, this.texts.length);
    return this.texts.push(copy) - 1;
  }

  /** One shared copy of the text. */
  intern(text: string): string {
    return this.texts[this.numberOf(text)] as string;
  }

  find(text: string): number | undefined {
    return this.#numbers.get(text);
  }
}

const COLUMN_TYPES = {
  /** The link's index times `SERIES_COUNT`, plus the series. */
  lane: Int32Array,
  key: Float64Array,
  nextInBucket: Int32Array,
  flags: Uint16Array,
  action: Int32Array,
  sentAt: Float64Array,
  receivedAt: Float64Array,
  sendPosition: Float64Array,
  receiptPosition: Float64Array,
  // The remaining columns are rarely set, and memory that is never written is not allocated.
  text: Float64Array,
  reason: Int32Array,
  address: Int32Array,
  protocol: Int32Array,
  callKind: Int32Array,
  callSubject: Int32Array,
  /** A hash of a call's id, or the `seq` that a cluster message acknowledges. */
  callId: Float64Array,
  viaChannel: Int32Array,
  viaNumber: Float64Array,
};

/** One typed array for each property of a message, indexed by row. */
export type Columns = { [Name in keyof typeof COLUMN_TYPES]: InstanceType<(typeof COLUMN_TYPES)[Name]> };

function allocate(size: number): Columns {
  return Object.fromEntries(Object.entries(COLUMN_TYPES).map(([name, Type]) => [name, new Type(size)])) as Columns;
}

/** Messages in typed columns, outside the JavaScript heap. The two lines of a message may be added in any order. */
export class MessageTable {
  count = 0;
  columns: Columns = allocate(1024);
  /** Hash buckets. Each holds a row plus one, so that 0 means empty. */
  #buckets = new Int32Array(1024);

  /** Consecutive numbers fall into consecutive buckets, which keeps lookups in the processor's cache. */
  #bucketOf(lane: number, key: number): number {
    return (Math.imul(lane, 0x9e3779b1) + (key >>> 0)) & (this.#buckets.length - 1);
  }

  /** The row, or -1. */
  find(lane: number, key: number): number {
    const { columns } = this;
    let row = (this.#buckets[this.#bucketOf(lane, key)] as number) - 1;
    while (row !== -1 && (columns.key[row] !== key || columns.lane[row] !== lane))
      row = (columns.nextInBucket[row] as number) - 1;
    return row;
  }

  findOrAdd(lane: number, key: number): number {
    const found = this.find(lane, key);
    if (found !== -1) return found;
    if (this.count === this.#buckets.length) this.#rebuild(this.count * 4);
    const row = this.count++;
    this.columns.lane[row] = lane;
    this.columns.key[row] = key;
    this.#index(row);
    return row;
  }

  /** Keeps only the given rows, which must be in ascending order, and renumbers them. */
  keep(rows: Uint32Array): void {
    for (const column of Object.values(this.columns))
      rows.forEach((row, index) => (column[index] = column[row] as number));
    this.count = rows.length;
    this.#rebuild(this.#buckets.length);
  }

  #index(row: number): void {
    const bucket = this.#bucketOf(this.columns.lane[row] as number, this.columns.key[row] as number);
    this.columns.nextInBucket[row] = this.#buckets[bucket] as number;
    this.#buckets[bucket] = row + 1;
  }

  #rebuild(size: number): void {
    const old = this.columns;
    this.columns = allocate(size);
    for (const name of Object.keys(old) as (keyof Columns)[]) {
      const values = old[name].subarray(0, this.count);
      if (values.some((value) => value !== 0)) this.columns[name].set(values);
    }
    this.#buckets = new Int32Array(size);
    for (let row = 0; row < this.count; row++) this.#index(row);
  }
}
