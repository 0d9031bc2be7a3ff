import { type IpcLine, NO_FIELDS, actionGroup, fieldsTextOf, hashText, isEventName } from '@ipc-trace/ipc-logger';
import { appended } from '../collections';
import { isKnown } from './events';
import { Flag, LINES_PER_FILE, SERIES_COUNT, Series } from './message-table';
import type { Entry, Link, LoggedEvent, Process, TraceEvent } from './model';
import type { End } from './topology';
import { parseIsoTime } from './time-zones';
import type { Trace } from './trace';

/** For a line without a trailer: Egg's prefix, which has no time zone, or an ISO time. */
function timeInPrefix(text: string, timeZone?: string): number {
  const match = /(\d{4}-\d\d-\d\d)[ T](\d\d:\d\d:\d\d)(?:[,.](\d{3})\d*)?(Z|[+-]\d\d:?\d\d)?/.exec(
    text.slice(0, text.indexOf('[egg/')),
  );
  return match ? parseIsoTime(`${match[1]}T${match[2]}.${match[3] ?? '000'}${match[4] ?? ''}`, timeZone) || 0 : 0;
}

/**
 * Joins the lines of one file into the messages and events of a trace. The result does not depend on the order of the
 * lines or on duplicates.
 */
export class LineJoiner {
  readonly #trace: Trace;
  readonly #file: number;
  readonly #timeZone: string | undefined;
  readonly #repeats = new Map<number, number>();

  constructor(trace: Trace, fileName: string, timeZone?: string) {
    this.#timeZone = timeZone;
    this.#trace = trace;
    this.#file = trace.files.push(fileName) - 1;
  }

  /** Returns the message or event that the line belongs to, or undefined for a duplicate. */
  add(line: IpcLine, text: string, lineNumber: number): Entry | undefined {
    const position = this.#file * LINES_PER_FILE + lineNumber;
    const time = line.micros ?? timeInPrefix(text, this.#timeZone);
    const isUnknown = line.event !== undefined && !isEventName(line.event);
    const topology = isUnknown ? this.#trace.unknownTopology : this.#trace;
    const end = line.peer === undefined ? undefined : topology.endOf(line);
    const writer = end?.writer ?? topology.writerOf(line);
    this.#trace.lineCount++;
    if (!isUnknown) this.#extend(writer, time, position);
    if (line.event === 'alive') return this.#addHeartbeat(line, text, writer, position);
    if (line.event !== undefined) return this.#addEvent(line, text, writer, end, position);
    return end && this.#addMessage(line, text, end, time, position);
  }

  #extend(writer: Process, time: number, position: number): void {
    if (writer.files.lastIndexOf(this.#file) === -1) writer.files = appended(writer.files, this.#file);
    if (time === 0) return;
    if (time > this.#trace.end) this.#trace.end = time;
    if (time < this.#trace.start) this.#trace.start = time;
    if (time < writer.firstTime) writer.firstTime = time;
    if (time <= writer.lastTime) return;
    writer.lastTime = time;
    writer.lastPosition = position;
  }

  #addHeartbeat(line: IpcLine, text: string, writer: Process, position: number): LoggedEvent | undefined {
    const heartbeat = writer.heartbeats.add(line, fieldsTextOf(text), position);
    if (heartbeat) this.#trace.wallClock.note(writer, heartbeat.time, Number(line.fields.skew) || 0);
    return heartbeat;
  }

  #addEvent(
    line: IpcLine,
    text: string,
    writer: Process,
    end: End | undefined,
    position: number,
  ): LoggedEvent | undefined {
    const trace = this.#trace;
    const fieldsText = fieldsTextOf(text);
    const key = hashText(`${line.micros} ${line.channel} ${line.writerId} ${fieldsText}`);
    const event = trace.addEvent(key, () =>
      trace.eventStore.eventOf({
        name: line.event ?? '',
        time: line.micros ?? 0,
        writer,
        channel: end?.outgoing.channel,
        position,
        text: trace.eventStore.addText(fieldsText),
      }),
    );
    if (event && isKnown(event)) this.#learnFrom(event, line, end);
    return event;
  }

  #learnFrom(event: TraceEvent, { fields }: IpcLine, end: End | undefined): void {
    const { writer, time } = event;
    const { wallClock } = this.#trace;
    if (event.name === 'clock') {
      wallClock.note(writer, time - 1e6, event.fields.skew - event.fields.ms);
      wallClock.note(writer, time, event.fields.skew);
    } else if (fields.every !== undefined) {
      writer.introduction = event as Process['introduction'];
      wallClock.note(writer, time, Number(fields.skew) || 0);
    } else if (end && event.name === 'unsent' && event.fields.first !== undefined) {
      this.#proveLoss(end.outgoing, event.fields.first, event);
    } else if (end && (event.name === 'disconnect' || event.name === 'close') && event.fields.received !== undefined) {
      this.#proveLoss(end.incoming, event.fields.received + 1, event);
    }
  }

  #proveLoss(link: Link, from: number, proof: TraceEvent): void {
    link.lostFrom = Math.min(link.lostFrom, from);
    if (link.lossProof?.name !== 'unsent') link.lossProof = proof;
  }

  #addMessage(line: IpcLine, text: string, end: End, time: number, position: number): number | undefined {
    const { fields, action = '' } = line;
    const isSent = line.direction === 'sent';
    let series: number = Series.numbered;
    let key = line.number;
    if (key === undefined) {
      const seq = fields.dropped === undefined ? Number(fields.seq) : NaN;
      series = seq >= 0 ? Series.cluster : isSent ? Series.sentAlone : Series.receivedAlone;
      key = seq >= 0 ? seq : line.version === undefined ? this.#keyWithoutTrailer(text) : hashText(`${time} ${action}`);
    }
    const row = this.#trace.table.findOrAdd((isSent ? end.outgoing : end.incoming).index * SERIES_COUNT + series, key);
    const { columns } = this.#trace.table;
    const flags = columns.flags[row] as number;
    const seen = isSent ? Flag.sendSeen : Flag.receiptSeen;
    if (flags & seen) return undefined;

    const shape = (line.version === undefined ? Flag.noTrailer : 0) | (line.data === undefined ? 0 : Flag.hasData);
    columns.flags[row] = flags | seen | shape;
    (isSent ? columns.sentAt : columns.receivedAt)[row] = time;
    (isSent ? columns.sendPosition : columns.receiptPosition)[row] = position;
    if (flags === 0 || this.#shouldNameMessage(row, fields, isSent)) {
      columns.action[row] = this.#trace.actions.numberOf(series === Series.numbered ? action : actionGroup(action));
      if (this.#trace.texts) columns.text[row] = this.#trace.texts.add(text);
    }
    if (fields !== NO_FIELDS) this.#addFields(row, fields, isSent);
    if (series === Series.cluster && action.startsWith('cluster:ack#'))
      columns.callId[row] = Number(action.slice('cluster:ack#'.length));
    return row;
  }

  /**
   * Whether this line should name the message. A line that decoded a call is preferred, then the sender's, and a
   * replayed line comes last.
   */
  #shouldNameMessage(row: number, fields: IpcLine['fields'], isSent: boolean): boolean {
    if (fields.replay !== undefined) return false;
    const isDecoded = fields.proto !== undefined;
    if (isDecoded !== (this.#trace.table.columns.protocol[row] !== 0)) return isDecoded;
    return isSent || this.#trace.has(row, Flag.sendReplayed);
  }

  /** Equal lines in one file are separate messages. In two files they are duplicates. */
  #keyWithoutTrailer(text: string): number {
    if (this.#repeats.size > 500_000) this.#repeats.clear();
    const hash = hashText(`${timeInPrefix(text)} ${text.slice(text.indexOf('[egg/')).trimEnd()}`);
    const earlier = this.#repeats.get(hash) ?? 0;
    this.#repeats.set(hash, earlier + 1);
    return hash - earlier;
  }

  #addFields(row: number, fields: IpcLine['fields'], isSent: boolean): void {
    const { columns } = this.#trace.table;
    let flags = columns.flags[row] as number;
    if (fields.dropped !== undefined) flags |= Flag.dropped;
    if (fields.unheard !== undefined) flags |= Flag.unheard;
    if (fields.opaque !== undefined) flags |= Flag.opaque;
    if (fields.ignored !== undefined) flags |= Flag.ignored;
    if (fields.skipped !== undefined) {
      const [link, side] = [this.#trace.link(row), isSent ? 'sent' : 'received'] as const;
      link.skipped = { ...link.skipped, [side]: link.skipped[side] + (Number(fields.skipped) || 0) };
    }
    if (fields.rough !== undefined) flags |= Flag.rough;
    if (fields.replay !== undefined) flags |= isSent ? Flag.sendReplayed : Flag.receiptReplayed;
    columns.flags[row] = flags;
    const reason = fields.dropped ?? fields.unheard;
    if (reason !== undefined) columns.reason[row] = this.#trace.names.numberOf(reason);
    if (fields.addr !== undefined) columns.address[row] = this.#trace.addresses.numberOf(fields.addr);
    if (fields.proto !== undefined && fields.call !== undefined && (isSent || columns.protocol[row] === 0)) {
      columns.protocol[row] = this.#trace.names.numberOf(fields.proto);
      columns.callKind[row] = this.#trace.names.numberOf(fields.call);
      columns.callId[row] = hashText(fields.id ?? '');
      if (fields.of !== undefined) columns.callSubject[row] = this.#trace.names.numberOf(fields.of);
    }
    if (fields.via !== undefined) {
      const slash = fields.via.lastIndexOf('/');
      columns.viaChannel[row] = this.#trace.names.numberOf(fields.via.slice(0, slash));
      columns.viaNumber[row] = Number(fields.via.slice(slash + 1));
    }
  }
}
