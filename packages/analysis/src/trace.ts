// Collects lines and joins them into messages and events. The result does not depend on their order or on repeats.
import {
  type CallKind,
  type IpcLine,
  NO_FIELDS,
  actionGroup,
  detached,
  hashText,
  parseIpcLine,
} from '@ipc-trace/ipc-logger';
import { Flag, MessageTable, Names, SERIES_COUNT, Series } from './message-table';
import { type Link, type Message, type Party, type Source, type Status, type TraceEvent, amount } from './model';
import { TextStore } from './text-store';
import { type End, Topology } from './topology';

const LINES_PER_FILE = 2 ** 34;

/** For a line without a trailer: Egg's prefix, which has no time zone, or an ISO time. */
function timeInPrefix(text: string): number {
  const match = /(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d:\d\d)(?:[,.](\d{3})\d*)?(Z|[+-]\d\d:?\d\d)?/.exec(
    text.slice(0, text.indexOf('[egg/')),
  );
  return match ? Date.parse(`${match[1]}T${match[2]}.${match[3] ?? '000'}${match[4] ?? ''}`) * 1000 || 0 : 0;
}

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
  readonly #eventKeys = new Set<number>();
  readonly #repeats = new Map<number, number>();
  #repeatsFile = -1;
  #isSorted = true;

  /** Without `keepsText` payloads cannot be shown, and reading is faster. */
  constructor(keepsText: boolean) {
    super();
    this.texts = keepsText ? new TextStore() : undefined;
  }

  add(line: IpcLine, text: string, file: number, lineNumber: number): void {
    const place = file * LINES_PER_FILE + lineNumber;
    const time = line.micros ?? timeInPrefix(text);
    const end = line.peer === undefined ? undefined : this.endOf(line);
    const writer = end?.writer ?? this.writerOf(line);
    this.lineCount++;
    if (time > this.end) this.end = time;
    if (time < this.start && time > 0) this.start = time;
    if (time > writer.lastTime) {
      writer.lastTime = time;
      writer.lastPlace = place;
    }
    if (line.event !== undefined) this.#addEvent(text, writer, end, place);
    else if (end) this.#addMessage(line, text, end, time, place);
  }

  #addEvent(text: string, writer: Party, end: End | undefined, place: number): void {
    // A copy, or the event would keep alive the whole chunk that it was read in.
    const {
      event: name = '',
      micros: time = 0,
      fields,
      channel,
      writerId,
    } = parseIpcLine(detached(text.slice(text.lastIndexOf('[egg/cluster/ipc]')))) as IpcLine;
    const key = hashText(`${time} ${channel} ${writerId} ${name} ${Object.values(fields).join(' ')}`);
    if (this.#eventKeys.size === this.#eventKeys.add(key).size) return;
    const event: TraceEvent = {
      name,
      time,
      writer,
      channel: end?.outgoing.channel,
      fields,
      source: this.source(place),
    };
    this.events.push(event);
    (event.channel ?? writer).events.push(event);
    this.#isSorted = false;
    if (end && name === 'unsent' && fields.first !== undefined)
      this.#proveLoss(end.outgoing, amount(event, 'first'), event);
    if (end && fields.received !== undefined) this.#proveLoss(end.incoming, amount(event, 'received') + 1, event);
  }

  #proveLoss(link: Link, from: number, proof: TraceEvent): void {
    link.lostFrom = Math.min(link.lostFrom, from);
    if (link.lossProof?.name !== 'unsent') link.lossProof = proof;
  }

  #addMessage(line: IpcLine, text: string, end: End, time: number, place: number): void {
    const { fields, action = '' } = line;
    const isSent = line.direction === 'sent';
    let series: number = Series.numbered;
    let key = line.number;
    if (key === undefined) {
      const seq = fields.dropped === undefined ? Number(fields.seq) : NaN;
      series = seq >= 0 ? Series.cluster : isSent ? Series.sentAlone : Series.receivedAlone;
      key =
        seq >= 0
          ? seq
          : line.version === undefined
            ? this.#keyWithoutTrailer(text, place)
            : hashText(`${time} ${action}`);
    }
    const row = this.table.findOrAdd((isSent ? end.outgoing : end.incoming).index * SERIES_COUNT + series, key);
    const { columns } = this.table;
    const flags = columns.flags[row] as number;
    const seen = isSent ? Flag.sendSeen : Flag.receiptSeen;
    if (flags & seen) return;

    columns.flags[row] = flags | seen | (line.version === undefined ? Flag.noTrailer : 0);
    (isSent ? columns.sentAt : columns.receivedAt)[row] = time;
    (isSent ? columns.sendPlace : columns.receiptPlace)[row] = place;
    if (flags === 0 || this.#saysMore(row, fields, isSent)) {
      columns.action[row] = this.actions.numberOf(series === Series.numbered ? action : actionGroup(action));
      if (this.texts) columns.text[row] = this.texts.add(text);
    }
    if (fields !== NO_FIELDS) this.#addFields(row, fields, isSent);
    if (series === Series.cluster && action.startsWith('cluster:ack#'))
      columns.callId[row] = Number(action.slice('cluster:ack#'.length));
    this.onRow?.(row);
  }

  /** Which of a message's two lines names it: one that decoded a call, else the sender's, and a replayed one last. */
  #saysMore(row: number, fields: IpcLine['fields'], isSent: boolean): boolean {
    if (fields.replay !== undefined) return false;
    const isDecoded = fields.proto !== undefined;
    if (isDecoded !== (this.table.columns.protocol[row] !== 0)) return isDecoded;
    return isSent || this.has(row, Flag.sendReplayed);
  }

  /** Equal lines in one file are separate messages. In two files they are copies. */
  #keyWithoutTrailer(text: string, place: number): number {
    const file = Math.floor(place / LINES_PER_FILE);
    if (file !== this.#repeatsFile || this.#repeats.size > 500_000) this.#repeats.clear();
    this.#repeatsFile = file;
    const hash = hashText(`${timeInPrefix(text)} ${text.slice(text.indexOf('[egg/')).trimEnd()}`);
    const earlier = this.#repeats.get(hash) ?? 0;
    this.#repeats.set(hash, earlier + 1);
    return hash - earlier;
  }

  #addFields(row: number, fields: IpcLine['fields'], isSent: boolean): void {
    const { columns } = this.table;
    let flags = columns.flags[row] as number;
    if (fields.dropped !== undefined) flags |= Flag.dropped;
    if (fields.unheard !== undefined) flags |= Flag.unheard;
    if (fields.opaque !== undefined) flags |= Flag.opaque;
    if (fields.rough !== undefined) flags |= Flag.rough;
    if (fields.replay !== undefined) flags |= isSent ? Flag.sendReplayed : Flag.receiptReplayed;
    columns.flags[row] = flags;
    const reason = fields.dropped ?? fields.unheard;
    if (reason !== undefined) columns.reason[row] = this.names.numberOf(reason);
    if (fields.addr !== undefined) columns.address[row] = this.addresses.numberOf(fields.addr);
    if (fields.proto !== undefined && fields.call !== undefined && (isSent || columns.protocol[row] === 0)) {
      columns.protocol[row] = this.names.numberOf(fields.proto);
      columns.callKind[row] = this.names.numberOf(fields.call);
      columns.callId[row] = hashText(fields.id ?? '');
    }
    if (fields.via !== undefined) {
      const slash = fields.via.lastIndexOf('/');
      columns.viaChannel[row] = this.names.numberOf(fields.via.slice(0, slash));
      columns.viaNumber[row] = Number(fields.via.slice(slash + 1));
    }
  }

  /** Puts every list of events in order of time. */
  sortEvents(): void {
    if (this.#isSorted) return;
    this.#isSorted = true;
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
    this.#eventKeys.clear();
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
