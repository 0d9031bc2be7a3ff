import { type CallKind } from '@ipc-trace/ipc-logger';
import { Flag, MessageTable, Names, SERIES_COUNT, Series } from './message-table';
import type { Link, Message, Process, Status } from './model';
import { Topology } from './topology';

/** The messages between the processes of a topology. Each is addressed by its row in the table. */
export class Messages extends Topology {
  readonly table: MessageTable = new MessageTable();
  readonly actions: Names = new Names();
  readonly addresses: Names = new Names();
  readonly names: Names = new Names();

  get messageCount(): number {
    return this.table.count;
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
