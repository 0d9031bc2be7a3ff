import { OTHER_ACTIONS } from '@ipc-trace/ipc-logger';
import { isTaskTrigger } from '../integrations';
import { eventsNamed, findEvent } from '../trace/events';
import { type Link, type Message, type Process, linkFrom, reverseOf, selfOf } from '../trace/model';
import type { Trace } from '../trace/trace';
import { linkOfSuppressed } from './counts';
import { Coverage, closingOf } from './coverage';
import { DEFAULT_INTERVAL_MICROS } from './runs';
import { percentiles } from './stats';

/** On an open channel, a request counts as unanswered after this many heartbeat intervals. */
export const TIMEOUT_INTERVALS = 3;

/** How a call ended. `unknown` means that the logs cannot show whether there was a reply. */
export type Outcome = 'ok' | 'error' | 'unanswered' | 'unknown';
export const OUTCOMES: readonly Outcome[] = ['ok', 'error', 'unanswered', 'unknown'];

/** A request with its reply, if there is one. */
export interface Call {
  protocol: string;
  name: string;
  request: Message;
  reply: Message | undefined;
  outcome: Outcome;
  /** There is no reply yet, and one may still come. */
  isOpen: boolean;
  /** The time that the caller waited. With only the callee's log, it is the handler's time. */
  durationMs: number | undefined;
  handlerMs: number | undefined;
}

function span(from: number | undefined, to: number | undefined): number | undefined {
  return from === undefined || to === undefined ? undefined : Math.max(0, to - from) / 1000;
}

/** Pairs requests with replies, by channel, direction and id. */
export class Calls {
  /** The rows of all requests, in order of time. */
  readonly requests: Uint32Array;
  readonly #trace: Trace;
  /** Maps a request's row to its reply's row and back. Rows are stored plus one, so that 0 means none. */
  readonly #partners: Uint32Array;
  readonly #replies: Uint32Array;
  /** How long the caller had waited, by the row of each request that it gave up on. */
  readonly #abandoned = new Map<number, number>();
  #coverage: Coverage | undefined;
  readonly #silentSince = new Map<string, [from: number, to: number]>();

  constructor(trace: Trace) {
    this.#trace = trace;
    this.#partners = new Uint32Array(trace.table.count);
    const { callKind, callId, protocol } = trace.table.columns;
    const [request, reply, error] = ['request', 'reply', 'error'].map((kind) => trace.names.find(kind));
    const rows = trace.select((row) => callKind[row] === request || callKind[row] === reply || callKind[row] === error);
    const copies = new Set<number>();
    const open = new Map<Link, Map<number, number>>();
    for (const row of rows) {
      const link = callKind[row] === request ? trace.link(row) : reverseOf(trace.link(row));
      const waiting = open.get(link) ?? new Map<number, number>();
      open.set(link, waiting);
      const id = (callId[row] as number) - (protocol[row] as number);
      const opening = waiting.get(id);
      // If one end does not number its messages, each message has a separate row for each end.
      const isCopy =
        opening !== undefined &&
        trace.isSendLogged(opening) !== trace.isSendLogged(row) &&
        [opening, row].some((each) => trace.number(each) === undefined);
      if (callKind[row] === request && isCopy) copies.add(row);
      else if (callKind[row] === request) waiting.set(id, row);
      else if (opening !== undefined && waiting.delete(id)) {
        this.#partners[opening] = row + 1;
        this.#partners[row] = opening + 1;
      }
    }
    const isTrigger = (row: number): boolean =>
      isTaskTrigger(trace.names.texts[protocol[row] as number] as string, trace.link(row));
    this.requests = rows.filter((row) => callKind[row] === request && !copies.has(row) && !isTrigger(row));
    for (const { channel, writer, fields } of eventsNamed(trace.events, 'gave-up'))
      if (channel) this.#abandoned.set(trace.rowOf(linkFrom(channel, writer), fields.number ?? 0), fields.ms);
    this.#replies = rows.filter((row) => callKind[row] !== request);
  }

  get coverage(): Coverage {
    return (this.#coverage ??= new Coverage(this.#trace));
  }

  /** The row of a request's reply or of a reply's request, or -1. */
  partnerOf(row: number): number {
    return (this.#partners[row] ?? 0) - 1;
  }

  /** When `callee` last answered a call of this name, or 0. */
  lastReplyTime(callee: Process, name: string): number {
    const trace = this.#trace;
    const row = this.#replies.findLast((each) => trace.link(each).from === callee && trace.action(each) === name);
    return row === undefined ? 0 : trace.time(row);
  }

  outcome(row: number): Outcome {
    const trace = this.#trace;
    const failed = (other: number): boolean => trace.status(other) === 'dropped' || trace.status(other) === 'lost';
    const reply = this.partnerOf(row);
    if (failed(row) || this.#abandoned.has(row) || (reply !== -1 && failed(reply))) return 'unanswered';
    if (reply !== -1)
      return trace.names.texts[trace.table.columns.callKind[reply] as number] === 'error' ? 'error' : 'ok';
    const { link, action, time } = trace.message(row);
    const provesSilence = (end: Process): boolean => {
      const [from, to] = this.#watchedPeriod(reverseOf(link), end, action);
      return time > from && time <= to;
    };
    const isCallerProof = trace.isSendLogged(row) && provesSilence(link.from);
    return isCallerProof || (trace.isReceiptLogged(row) && provesSilence(link.to)) ? 'unanswered' : 'unknown';
  }

  call(row: number): Call {
    const request = this.#trace.message(row);
    const outcome = this.outcome(row);
    const reply = this.partnerOf(row) === -1 ? undefined : this.#trace.message(this.partnerOf(row));
    const handlerMs = span(request.receivedAt, reply?.sentAt);
    const durationMs =
      outcome === 'unanswered' ? this.#abandoned.get(row) : span(request.time, reply?.receivedAt ?? reply?.sentAt);
    return {
      protocol: request.call?.protocol ?? '',
      name: request.call?.subject ?? request.action,
      isOpen: reply === undefined && this.#isOpen(request),
      request,
      reply,
      outcome,
      durationMs,
      handlerMs,
    };
  }

  /** Whether both ends are still running, and the caller would have logged a reply. */
  #isOpen({ row, link, action, time, status }: Message): boolean {
    const { channel, from, to } = link;
    const hasEnded = [from, to].some(
      (end) => closingOf(channel, end) ?? findEvent(end.events, 'end') ?? findEvent(end.channel?.events, 'exit'),
    );
    if (hasEnded || this.#abandoned.has(row) || status === 'dropped' || status === 'lost') return false;
    const [since, until] = this.#watchedPeriod(reverseOf(link), this.#trace.isSendLogged(row) ? from : to, action);
    return time > since && until > 0;
  }

  /** The period in which a request of this name must have been sent for `end` to have logged any reply by now. */
  #watchedPeriod(replies: Link, end: Process, name: string): [from: number, to: number] {
    const key = `${replies.index} ${end.index} ${name}`;
    const known = this.#silentSince.get(key);
    if (known) return known;
    let blindUntil = this.coverage.of(replies, end === replies.from ? 'sent' : 'received', 'lastOpaque');
    for (const event of [...replies.channel.events, ...end.events]) {
      const mayHideReply =
        event.name === 'hidden' &&
        (linkOfSuppressed(event) === replies || event.fields.what === 'gave-up') &&
        [name, OTHER_ACTIONS].includes(event.fields.name ?? '');
      if (event.writer === end && (mayHideReply || ['lines-lost', 'level', 'stop'].includes(event.name)))
        blindUntil = Math.max(blindUntil, event.time);
    }
    // A port has no events of its own.
    const isClosed = closingOf(replies.channel, end) !== undefined || end.events.some((event) => event.name === 'end');
    const interval = (selfOf(end)?.every ?? 0) * 1000 || DEFAULT_INTERVAL_MICROS;
    const until = isClosed ? Infinity : end.lastTime - TIMEOUT_INTERVALS * interval;
    const period: [number, number] = [blindUntil, this.coverage.missingLines(replies.channel, end) > 0 ? 0 : until];
    this.#silentSince.set(key, period);
    return period;
  }
}

/** The outcomes and durations of all calls with one name. */
export interface CallSummary extends Record<Outcome, number> {
  protocol: string;
  name: string;
  count: number;
  /** How many of the `unanswered` and `unknown` calls may still get a reply. */
  open: number;
  p50Ms: number | null;
  p99Ms: number | null;
}

export function summariseCalls(calls: Iterable<Call>): CallSummary[] {
  const groups = new Map<string, { summary: CallSummary; durations: number[] }>();
  for (const { protocol, name, outcome, isOpen, durationMs } of calls) {
    const key = `${protocol} ${name}`;
    const group = groups.get(key) ?? {
      summary: {
        protocol,
        name,
        count: 0,
        ok: 0,
        error: 0,
        unanswered: 0,
        unknown: 0,
        open: 0,
        p50Ms: null,
        p99Ms: null,
      },
      durations: [],
    };
    groups.set(key, group);
    group.summary.count++;
    group.summary[outcome]++;
    if (isOpen) group.summary.open++;
    if (durationMs !== undefined) group.durations.push(durationMs);
  }
  return [...groups.values()]
    .map(({ summary, durations }) => {
      const { p50Ms, p99Ms } = percentiles(Float64Array.from(durations));
      return { ...summary, p50Ms, p99Ms };
    })
    .sort((a, b) => b.unanswered - a.unanswered || b.count - a.count || a.name.localeCompare(b.name));
}
