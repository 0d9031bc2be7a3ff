import { type CallKind } from '@ipc-trace/ipc-logger';
import { appended, byTime } from '../collections';
import { EventStore } from './event-store';
import { isKnown, startOf } from './events';
import { HashSet } from './hash-set';
import { Heartbeats } from './heartbeats';
import { Flag, MessageTable, Names, SERIES_COUNT, Series } from './message-table';
import {
  ALL_TIME,
  type Link,
  type LoggedEvent,
  type Message,
  type Period,
  type Process,
  type Source,
  type Status,
  type TraceEvent,
  Unread,
} from './model';
import { TextStore } from './text-store';
import { Topology } from './topology';
import { WallClock } from './wall-clock';

/** The part of a `Trace` that rules may use. It hides how messages are stored. */
export type TraceView = Omit<
  Trace,
  'table' | 'has' | 'names' | 'actions' | 'addresses' | 'keyOf' | 'narrow' | 'texts' | 'text' | 'eventStore'
>;

/** The content of the logs: processes, channels, events, and a table of messages, which are addressed by row. */
export class Trace extends Topology {
  readonly files: string[] = [];
  /** The files that were opened, and not those inside them. */
  readonly inputs = new Set<string>();
  readonly table: MessageTable = new MessageTable();
  readonly actions: Names = new Names();
  readonly addresses: Names = new Names();
  readonly names: Names = new Names();
  readonly unread: Unread = new Unread();
  /** False if older lines have been discarded, so that gaps in the message numbers prove nothing. */
  hasAllLines = true;
  /** Up to this time, a live window has discarded the messages, and may have kept the events. */
  discardedUntil = 0;
  /** The time of the newest line of the input, if only a period of that was read. */
  endOfSkippedInput: number | undefined;
  /** Without the heartbeats. */
  events: TraceEvent[] = [];
  /** The events of a later release. They are shown, but have separate processes so that they affect nothing else. */
  unknownEvents: LoggedEvent[] = [];
  readonly unknownTopology: Topology = new Topology((process) => new Heartbeats(this.eventStore, process));
  readonly wallClock: WallClock = new WallClock();
  readonly eventStore: EventStore = new EventStore(this.files);
  lineCount = 0;
  start = Infinity;
  end = 0;
  readonly texts: TextStore | undefined;
  readonly #eventKeys = new HashSet();
  #shown = ALL_TIME;
  #settledLines = 0;
  #whole: (Period & { lineCount: number }) | undefined;

  /** Without `keepsText` payloads cannot be shown, and reading is faster. */
  constructor(keepsText: boolean) {
    super((process) => new Heartbeats(this.eventStore, process));
    this.texts = keepsText ? new TextStore() : undefined;
  }

  get messageCount(): number {
    return this.table.count;
  }

  /** `create` is called unless an event with that key is there already. */
  addEvent(key: number, create: () => LoggedEvent): LoggedEvent | undefined {
    if (!this.#eventKeys.add(key)) return undefined;
    const event = create();
    if (isKnown(event)) {
      const owner = event.channel ?? event.writer;
      owner.events = appended(owner.events, event);
      this.events.push(event);
    } else this.unknownEvents.push(event);
    return event;
  }

  /** Call it after lines have been added. It sorts the events, and adds the peers that only heartbeats name. */
  settle(): void {
    if (this.#settledLines === this.lineCount) return;
    this.#settledLines = this.lineCount;
    for (const { events } of [this, ...this.processes, ...this.channels]) events.sort(byTime);
    this.unknownEvents.sort(byTime);
    const lastHeartbeats = this.processes.flatMap(({ heartbeats }) => heartbeats.last ?? []);
    for (const side of ['parent', 'children'] as const) for (const state of lastHeartbeats) this.addPeers(state, side);
  }

  /** Frees what is needed only to add lines. */
  override finish(): void {
    this.settle();
    super.finish();
  }

  /** Frees the temporary files. The text of lines cannot be read afterwards. */
  close(): void {
    this.eventStore.close();
    this.texts?.close();
  }

  wallTime(process: Process, time: number): number {
    return this.wallClock.timeOf(process, time);
  }

  /** From the first line to the last. */
  get wallPeriod(): Period {
    if (this.#whole?.lineCount !== this.lineCount) this.#whole = { ...this.#wholePeriod(), lineCount: this.lineCount };
    const { since, until } = this.#whole;
    return { since: Math.max(since, this.#shown.since), until: Math.min(until, this.#shown.until) };
  }

  /** The time from which a relative time counts back. */
  get endOfInput(): number {
    return this.endOfSkippedInput ?? this.wallPeriod.until;
  }

  #wholePeriod(): Period {
    let [since, until] = [Infinity, 0];
    for (const process of this.processes.filter(({ lastTime }) => lastTime > 0)) {
      const last = this.wallTime(process, process.lastTime);
      since = Math.min(since, this.wallTime(process, process.firstTime), last);
      until = Math.max(until, last);
    }
    return { since, until };
  }

  overlaps({ since, until }: Period, process: Process, from: number, to: number = from): boolean {
    if (since === -Infinity && until === Infinity) return true;
    const ends = [this.wallTime(process, from), this.wallTime(process, to)];
    return Math.max(...ends) >= since && Math.min(...ends) <= until;
  }

  /** Whether a time is within the period to which the trace was narrowed. */
  isShown(process: Process, time: number): boolean {
    return this.overlaps(this.#shown, process, time);
  }

  /** Removes the messages and events outside the period. Processes and channels keep their own events. */
  narrow(period: Period): void {
    const whole = this.wallPeriod;
    if (period.since <= whole.since && period.until >= whole.until) return;
    this.hasAllLines = false;
    this.#shown = period;
    this.table.keep(this.select((row) => this.isShown(this.link(row).from, this.time(row))).sort());
    const isKept = (event: LoggedEvent): boolean => this.overlaps(period, event.writer, startOf(event), event.time);
    this.events = this.events.filter(isKept);
    this.unknownEvents = this.unknownEvents.filter(isKept);
    const skew = whole.until - this.end;
    this.start = Math.max(this.start, period.since - skew);
    this.end = Math.max(this.start, Math.min(this.end, period.until - skew));
  }

  /** The last line of a process, or an empty list if it has none. */
  lastLineOf({ lastTime, lastPosition }: Process): Source[] {
    return lastTime > 0 ? [this.source(lastPosition)] : [];
  }

  source(position: number): Source {
    return this.eventStore.source(position);
  }

  /** Where a message's lines are, the sender's first. */
  sources(row: number): Source[] {
    const { sendPosition, receiptPosition } = this.table.columns;
    return [sendPosition[row], receiptPosition[row]].flatMap((position) => (position ? this.source(position) : []));
  }

  /** The text of a message's line, if the trace keeps text. */
  text(row: number): string {
    return this.texts?.get(this.table.columns.text[row] as number) ?? '';
  }

  has(row: number, flags: number): boolean {
    return ((this.table.columns.flags[row] as number) & flags) !== 0;
  }

  isSendLogged(row: number): boolean {
    return this.has(row, Flag.sendSeen);
  }

  isReceiptLogged(row: number): boolean {
    return this.has(row, Flag.receiptSeen);
  }

  lacksTrailer(row: number): boolean {
    return this.has(row, Flag.noTrailer);
  }

  /** Whether the receiver's messenger had no listener for the message, even if that is no loss. */
  wasIgnored(row: number): boolean {
    return this.has(row, Flag.ignored);
  }

  action(row: number): string {
    return this.actions.texts[this.table.columns.action[row] as number] as string;
  }

  link(row: number): Link {
    return this.links[((this.table.columns.lane[row] as number) / SERIES_COUNT) | 0] as Link;
  }

  number(row: number): number | undefined {
    const { lane, key } = this.table.columns;
    return (lane[row] as number) % SERIES_COUNT === Series.numbered ? key[row] : undefined;
  }

  /** Identifies a message that has no number within its link. */
  keyOf(row: number): string {
    const { lane, key } = this.table.columns;
    return `${(lane[row] as number) % SERIES_COUNT}-${key[row]}`;
  }

  time(row: number): number {
    const { sentAt, receivedAt } = this.table.columns;
    return Math.min(sentAt[row] || Infinity, receivedAt[row] || sentAt[row] || 0);
  }

  /** Undefined unless a listener received the message, and its line has the exact time. */
  receivedAt(row: number): number | undefined {
    const isExact = !this.has(row, Flag.unheard | Flag.rough | Flag.noTrailer);
    return (isExact && this.table.columns.receivedAt[row]) || undefined;
  }

  /** NaN unless both ends logged the message and a listener received it. */
  latencyMs(row: number): number {
    const { sentAt, receivedAt } = this.table.columns;
    if (!sentAt[row] || !receivedAt[row] || this.has(row, Flag.unheard | Flag.rough)) return NaN;
    return Math.max(0, (receivedAt[row] as number) - (sentAt[row] as number)) / 1000;
  }

  status(row: number): Status {
    if (this.has(row, Flag.noTrailer)) return 'unconfirmed';
    if (this.has(row, Flag.dropped)) return 'dropped';
    if (this.has(row, Flag.receiptSeen)) return this.has(row, Flag.unheard) ? 'lost' : 'delivered';
    return (this.number(row) ?? -1) >= this.link(row).lostFrom ? 'lost' : 'unconfirmed';
  }

  #relayedLink(row: number): Link | undefined {
    const via = this.table.columns.viaChannel[row];
    if (!via) return undefined;
    const [channel = '', from = ''] = (this.names.texts[via] as string).split('/');
    return this.linkOf(channel, from);
  }

  /** The row of the message that this one relays, or -1. */
  relayed(row: number): number {
    const link = this.#relayedLink(row);
    return link ? this.rowOf(link, this.table.columns.viaNumber[row] as number) : -1;
  }

  /** The original sender of a forwarded message, even if the first hop was not logged. */
  origin(row: number): Process | undefined {
    const first = this.journeyStart(row);
    return this.#relayedLink(first)?.from ?? (first === row ? undefined : this.link(first).from);
  }

  /** The row of the first hop of a forwarded message. */
  journeyStart(row: number): number {
    let first = row;
    for (let hop = 0, before = this.relayed(row); before !== -1 && hop < 16; hop++, before = this.relayed(before))
      first = before;
    return first;
  }

  rowOf(link: Link, number: number, series: number = Series.numbered): number {
    return this.table.find(link.index * SERIES_COUNT + series, number);
  }

  message(row: number): Message {
    const { columns } = this.table;
    const name = (column: Int32Array): string | undefined => this.names.texts[column[row] as number] || undefined;
    const link = this.link(row);
    const status = this.status(row);
    const latencyMs = this.latencyMs(row);
    const protocol = name(columns.protocol);
    const proof = link.lossProof?.name === 'unsent' ? 'never-written' : 'never-read';
    return {
      row,
      link,
      action: this.action(row),
      status,
      time: this.time(row),
      sentAt: columns.sentAt[row] || undefined,
      receivedAt: columns.receivedAt[row] || undefined,
      latencyMs: Number.isNaN(latencyMs) ? undefined : latencyMs,
      number: this.number(row),
      reason: name(columns.reason) ?? (status === 'lost' ? proof : undefined),
      address: this.addresses.texts[columns.address[row] as number] || undefined,
      call:
        protocol === undefined
          ? undefined
          : {
              protocol,
              kind: name(columns.callKind) as CallKind,
              id: columns.callId[row] as number,
              subject: name(columns.callSubject),
            },
    };
  }

  /** The rows that pass `test`, in order of time. */
  select(test: (row: number) => boolean): Uint32Array {
    const rows = new Uint32Array(this.table.count);
    let count = 0;
    let isInOrder = true;
    for (let row = 0; row < this.table.count; row++) {
      if (!test(row)) continue;
      isInOrder &&= count === 0 || this.time(rows[count - 1] as number) < this.time(row);
      rows[count++] = row;
    }
    return isInOrder ? rows.subarray(0, count) : rows.subarray(0, count).sort((a, b) => this.compare(a, b));
  }

  /** Orders by time. Ties are broken by the content of the lines, so the order of the files does not matter. */
  compare(a: number, b: number): number {
    const time = this.time(a);
    if (time !== this.time(b) || this.has(a, Flag.noTrailer)) return time - this.time(b) || a - b;
    const [one, other] = [this.link(a), this.link(b)];
    return one === other
      ? (this.number(a) ?? 0) - (this.number(b) ?? 0)
      : one.channel.id + one.from.id < other.channel.id + other.from.id
        ? -1
        : 1;
  }
}
