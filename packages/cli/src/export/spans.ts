// Describes messages as spans, by OpenTelemetry's messaging conventions.
import { createHash } from 'node:crypto';
import { type Calls, type Entry, type Party, type Trace, type TraceEvent, otherEnd } from '@ipc-trace/analysis';
import { EGG_OWN_ACTIONS, parseIpcLine } from '@ipc-trace/ipc-logger';
import { type Attributes, SpanKind } from '@opentelemetry/api';

export interface SpanPlan {
  party: Party;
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

const FAULT_EVENTS = new Set([
  'backlog',
  'blocked',
  'connection-waiting',
  'large',
  'lines-lost',
  'listen-failed',
  'mangled',
  'unacknowledged',
  'uncaught',
  'unsent',
  'write-failed',
]);
const MAX_HOPS = 16;
const MAX_HALF_SENT = 100_000;

/** Ids come from what the lines say, so that exporting a log twice gives the same spans. */
function idOf(key: string, length: 16 | 32): string {
  return createHash('sha256').update(key).digest('hex').slice(0, length);
}

function isFault({ name, fields }: TraceEvent): boolean {
  if (name === 'hidden') return fields.what !== 'sent' && fields.what !== 'received';
  if (name !== 'exit') return FAULT_EVENTS.has(name);
  return Number(fields.code) > 0 || !['null', 'SIGTERM', 'SIGINT'].includes(fields.signal ?? 'null');
}

export class SpanMaker {
  /** Lines without a time, of which no span can be made. */
  timeless = 0;
  readonly #trace: Trace;
  /** While following: the spans of messages that will come again with their other end. */
  readonly #halfSent: Set<string> | undefined;

  constructor(trace: Trace, isLive: boolean) {
    this.#trace = trace;
    this.#halfSent = isLive ? new Set() : undefined;
  }

  *spansOf(entries: Iterable<Entry>, calls: () => Calls): Iterable<SpanPlan> {
    for (const entry of entries) {
      const spans = typeof entry === 'number' ? this.#messageSpans(entry, calls) : [this.#eventSpan(entry)];
      if (spans.length === 0) this.timeless++;
      for (const span of spans) {
        if (this.#halfSent?.delete(span.spanId)) continue;
        if (this.#halfSent?.size === MAX_HALF_SENT) this.#halfSent.clear();
        if (typeof entry === 'number' && spans.length === 1) this.#halfSent?.add(span.spanId);
        yield span;
      }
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

    const isUnanswered = call?.kind === 'request' && !this.#halfSent && calls().outcome(row) === 'unanswered';
    const hasFailed = (status === 'dropped' || status === 'lost') && !EGG_OWN_ACTIONS.has(action);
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
      // It lasts until the receipt, so its length is the delay.
      spans.push({
        ...shared,
        party: link.from,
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
        party: link.to,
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

  #eventSpan(event: TraceEvent): SpanPlan {
    const { name, time, writer, channel, fields } = event;
    const key = `${writer.run}/${writer.id}/${channel?.id}/${time}/${name}/${JSON.stringify(fields)}`;
    const error = isFault(event) ? (fields.reason ?? fields.error ?? name) : undefined;
    const details = Object.fromEntries(Object.entries(fields).map(([field, value]) => [`ipc.event.${field}`, value]));
    const attributes = { ...details, 'ipc.peer': channel && otherEnd(channel, writer).name, 'error.type': error };
    const start = time - (name === 'blocked' ? Number(fields.ms) * 1000 || 0 : 0);
    return {
      party: writer,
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
