// Describes messages and events as spans, following OpenTelemetry's messaging conventions.
import { createHash } from 'node:crypto';
import {
  type Calls,
  type Entry,
  type LoggedEvent,
  type Process,
  type Released,
  type Trace,
  type TraceView,
  isFault,
  isOptionalAction,
  otherEnd,
  startOf,
} from '@ipc-trace/analysis';
import { parseIpcLine } from '@ipc-trace/ipc-logger';
import { type Attributes, SpanKind } from '@opentelemetry/api';
import { exportedTexts } from './event-texts';

/** Everything that is needed to build one span. Times are microseconds since 1970. */
export interface SpanPlan {
  process: Process;
  name: string;
  kind: SpanKind;
  traceId: string;
  spanId: string;
  parentId: string | undefined;
  start: number;
  end: number;
  attributes: Attributes;
  error: string | undefined;
}

const MAX_HOPS = 16;

/** Ids are derived from the content of the lines, so that exporting a log twice gives the same spans. */
export function idOf(key: string, length: 16 | 32): string {
  return createHash('sha256').update(key).digest('hex').slice(0, length);
}

export function byWallClock(trace: TraceView, span: SpanPlan): SpanPlan {
  const start = trace.wallTime(span.process, span.start);
  return { ...span, start, end: start + span.end - span.start };
}

/** Turns the messages and events of a trace into spans. */
export class SpanMaker {
  /** The number of lines that have no time, and so get no span. */
  linesWithoutTime = 0;
  readonly #trace: Trace;
  /** With --follow: which ends of each message are new. */
  readonly #released: Released | undefined;

  constructor(trace: Trace, released?: Released) {
    this.#trace = trace;
    this.#released = released;
  }

  *spansOf(entries: Iterable<Entry>, calls: () => Calls): Iterable<SpanPlan> {
    for (const entry of entries) {
      if (typeof entry !== 'number') {
        yield byWallClock(this.#trace, this.#eventSpan(entry));
        continue;
      }
      const spans = this.#messageSpans(entry, calls).map((span) => byWallClock(this.#trace, span));
      const sides = this.#released?.get(entry);
      if (spans.length === 0) this.linesWithoutTime++;
      yield* spans.filter(({ kind }) => sides?.includes(kind === SpanKind.PRODUCER ? 'sent' : 'received') !== false);
    }
  }

  #keyOf(row: number): string {
    const { channel, from } = this.#trace.link(row);
    return `${channel.id}/${from.id}/${this.#trace.number(row) ?? this.#trace.keyOf(row)}`;
  }

  /** The message that led to this one: the one that it relays, or the request that it answers. */
  #causeOf(row: number, calls: () => Calls): number {
    const kind = this.#trace.message(row).call?.kind;
    const request = kind === 'reply' || kind === 'error' ? calls().partnerOf(row) : -1;
    return request === -1 ? this.#trace.relayed(row) : request;
  }

  #messageSpans(row: number, calls: () => Calls): SpanPlan[] {
    const trace = this.#trace;
    const { link, action, status, reason, sentAt, receivedAt, call } = trace.message(row);
    const key = this.#keyOf(row);
    const cause = this.#causeOf(row, calls);
    let root = row;
    for (let hop = 0, before = cause; before !== -1 && hop < MAX_HOPS; hop++, before = this.#causeOf(before, calls))
      root = before;

    const isUnanswered = call?.kind === 'request' && !this.#released && calls().outcome(row) === 'unanswered';
    const hasFailed = (status === 'dropped' || status === 'lost') && !isOptionalAction(action);
    const error = hasFailed
      ? (reason ?? status)
      : call?.kind === 'error'
        ? 'error-reply'
        : isUnanswered
          ? 'unanswered'
          : undefined;
    const shared = { traceId: idOf(this.#keyOf(root), 32), error };
    const attributes = (operation: string): Attributes => ({
      'messaging.system': 'node_ipc',
      'messaging.operation.name': operation,
      'messaging.operation.type': operation,
      'messaging.destination.name': action,
      'messaging.message.id': key,
      'error.type': error,
      'ipc.from': link.from.name,
      'ipc.to': link.to.name,
      'ipc.status': status,
      'ipc.call.protocol': call?.protocol,
      'ipc.call.kind': call?.kind,
      'ipc.payload': parseIpcLine(trace.text(row))?.data,
    });

    const spans: SpanPlan[] = [];
    let parentId =
      cause === -1
        ? undefined
        : idOf(`${trace.message(cause).receivedAt ? 'process' : 'send'} ${this.#keyOf(cause)}`, 16);
    if (sentAt !== undefined) {
      // The span lasts until the message is received, so its duration is the delay.
      spans.push({
        ...shared,
        process: link.from,
        name: `send ${action}`,
        kind: SpanKind.PRODUCER,
        spanId: idOf(`send ${key}`, 16),
        parentId,
        start: sentAt,
        end: Math.max(sentAt, receivedAt ?? 0),
        attributes: attributes('send'),
      });
      parentId = spans[0]?.spanId;
    }
    if (receivedAt !== undefined) {
      const reply = call?.kind === 'request' ? calls().partnerOf(row) : -1;
      const end = Math.max(receivedAt, (reply !== -1 && trace.message(reply).sentAt) || 0);
      spans.push({
        ...shared,
        process: link.to,
        name: `process ${action}`,
        kind: SpanKind.CONSUMER,
        spanId: idOf(`process ${key}`, 16),
        parentId,
        start: receivedAt,
        end,
        attributes: attributes('process'),
      });
    }
    return spans;
  }

  #eventSpan(event: LoggedEvent): SpanPlan {
    const { name, time, writer, channel } = event;
    const fields = exportedTexts(this.#trace, event);
    const key = `${writer.run}/${writer.id}/${channel?.id}/${time}/${name}/${JSON.stringify(fields)}`;
    const error = isFault(event) ? (fields.reason ?? fields.error ?? name) : undefined;
    const details = Object.fromEntries(Object.entries(fields).map(([field, value]) => [`ipc.event.${field}`, value]));
    const attributes = { ...details, 'ipc.peer': channel && otherEnd(channel, writer).name, 'error.type': error };
    const start = startOf(event);
    return {
      process: writer,
      name: `ipc ${name}`,
      kind: SpanKind.INTERNAL,
      traceId: idOf(key, 32),
      spanId: idOf(`event ${key}`, 16),
      parentId: undefined,
      start,
      end: time,
      attributes,
      error,
    };
  }
}
