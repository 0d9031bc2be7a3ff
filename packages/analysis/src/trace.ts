// What the logs say: parties, channels, events, and a table of messages with the ways to ask about a row.
import type { CallKind } from '@ipc-trace/ipc-logger';
import { LineJoiner } from './line-joiner';
import { Flag, LINES_PER_FILE, MessageTable, Names, SERIES_COUNT, Series } from './message-table';
import type { Link, Message, Source, Status, TraceEvent } from './model';
import { TextStore } from './text-store';
import { Topology } from './topology';

export class Trace extends Topology {
  readonly files: string[] = [];
  /** The indexes of those that gave a trace line. */
  readonly filesWithLines = new Set<number>();
  readonly table: MessageTable = new MessageTable();
  readonly actions: Names = new Names();
  readonly addresses: Names = new Names();
  readonly names: Names = new Names();
  readonly skipped = { damaged: 0, tooLong: 0, newer: 0 };
  events: TraceEvent[] = [];
  lineCount = 0;
  start = Infinity;
  end = 0;
  /** Told of each row that a line adds to. */
  onRow: ((row: number) => void) | undefined;
  readonly texts: TextStore | undefined;
  readonly lines: LineJoiner = new LineJoiner(this);
  hasSortedEvents = true;

  /** Without `keepsText` payloads cannot be shown, and reading is faster. */
  constructor(keepsText: boolean) {
    super();
    this.texts = keepsText ? new TextStore() : undefined;
  }

  /** Puts every list of events in order of time. */
  sortEvents(): void {
    if (this.hasSortedEvents) return;
    this.hasSortedEvents = true;
    for (const { events } of [this, ...this.parties, ...this.channels]) events.sort((a, b) => a.time - b.time);
  }

  /** For a trace that is followed for days: forgets the oldest `rows`, and the events from before `time`. */
  forget(rows: number, time: number): void {
    this.table.forget(rows);
    this.texts?.forgetBefore(
      this.table.columns.text.subarray(0, this.table.count).reduce((a, b) => Math.min(a, b), Infinity),
    );
    for (const owner of [this, ...this.parties, ...this.channels])
      owner.events = owner.events.filter((event) => event.time >= time);
    this.lines.forgetEvents();
  }

  source(place: number): Source {
    return { file: this.files[Math.floor(place / LINES_PER_FILE)] as string, line: place % LINES_PER_FILE };
  }

  /** Where a message's lines are, the sender's first. */
  sources(row: number): Source[] {
    const { sendPlace, receiptPlace } = this.table.columns;
    return [sendPlace[row], receiptPlace[row]].flatMap((place) => (place ? this.source(place) : []));
  }

  /** The text of a message's line, if the trace keeps text. */
  text(row: number): string {
    return this.texts?.get(this.table.columns.text[row] as number) ?? '';
  }

  has(row: number, flags: number): boolean {
    return ((this.table.columns.flags[row] as number) & flags) !== 0;
  }

  link(row: number): Link {
    return this.links[((this.table.columns.lane[row] as number) / SERIES_COUNT) | 0] as Link;
  }

  number(row: number): number | undefined {
    const { lane, key } = this.table.columns;
    return (lane[row] as number) % SERIES_COUNT === Series.numbered ? key[row] : undefined;
  }

  /** Tells a message without a number from the others of its link. */
  keyOf(row: number): string {
    const { lane, key } = this.table.columns;
    return `${(lane[row] as number) % SERIES_COUNT}-${key[row]}`;
  }

  time(row: number): number {
    const { sentAt, receivedAt } = this.table.columns;
    return Math.min(sentAt[row] || Infinity, receivedAt[row] || sentAt[row] || 0);
  }

  /** NaN unless both ends logged the message and a listener got it. */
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

  /** The row of the message that this one relays, or -1. */
  relayed(row: number): number {
    const { viaChannel, viaNumber } = this.table.columns;
    if (!viaChannel[row]) return -1;
    const [channel = '', from = ''] = (this.names.texts[viaChannel[row] as number] as string).split('/');
    const link = this.linkOf(channel, from);
    return link ? this.rowOf(link, viaNumber[row] as number) : -1;
  }

  /** The row of the first hop of a message's journey. */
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
      action: this.actions.texts[columns.action[row] as number] as string,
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
          : { protocol, kind: name(columns.callKind) as CallKind, id: columns.callId[row] as number },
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

  /** By time. Ties go by what the lines say, not by where they were found. */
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
