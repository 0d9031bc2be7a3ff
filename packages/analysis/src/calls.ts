// Pairs requests with replies, by channel, direction and id.
import { OTHER_ACTIONS } from '@ipc-trace/ipc-logger';
import { hiddenLink } from './counts';
import { Flag } from './message-table';
import { type Link, type Message, type Party, amount, reverseOf } from './model';
import { percentiles } from './stats';
import type { Trace } from './trace';

/** On a channel that is still open, a reply is given up on after this long. */
const PATIENCE_MICROS = 30e6;

export type Outcome = 'ok' | 'error' | 'unanswered' | 'unknown';
export const OUTCOMES: readonly Outcome[] = ['ok', 'error', 'unanswered', 'unknown'];

export interface Call {
  protocol: string;
  name: string;
  request: Message;
  reply: Message | undefined;
  outcome: Outcome;
  /** As the caller saw it. With only the callee's log, the handler's time. */
  durationMs: number | undefined;
  handlerMs: number | undefined;
}

function span(from: number | undefined, to: number | undefined): number | undefined {
  return from === undefined || to === undefined ? undefined : Math.max(0, to - from) / 1000;
}

/** What one end's log holds of the link that replies take. */
interface Coverage {
  first: number;
  last: number;
  lines: number;
  /** The time of the last message that could not be looked into. */
  lastOpaque: number;
}

export class Calls {
  /** The rows of all requests, in order of time. */
  readonly requests: Uint32Array;
  readonly #trace: Trace;
  /** For a request its reply's row plus one, and the other way round. */
  readonly #partners: Uint32Array;
  #coverage: Coverage[] | undefined;
  readonly #silentSince = new Map<string, [from: number, to: number]>();

  constructor(trace: Trace) {
    this.#trace = trace;
    this.#partners = new Uint32Array(trace.table.count);
    const { callKind, callId, protocol } = trace.table.columns;
    const [request, reply, error] = ['request', 'reply', 'error'].map((kind) => trace.names.find(kind));
    const rows = trace.select((row) => callKind[row] === request || callKind[row] === reply || callKind[row] === error);
    const open = new Map<Link, Map<number, number>>();
    for (const row of rows) {
      const link = callKind[row] === request ? trace.link(row) : reverseOf(trace.link(row));
      const waiting = open.get(link) ?? new Map<number, number>();
      open.set(link, waiting);
      const id = (callId[row] as number) - (protocol[row] as number);
      const opening = waiting.get(id);
      if (callKind[row] === request) waiting.set(id, row);
      else if (opening !== undefined && waiting.delete(id)) {
        this.#partners[opening] = row + 1;
        this.#partners[row] = opening + 1;
      }
    }
    this.requests = rows.filter((row) => callKind[row] === request);
  }

  /** The row of a request's reply or of a reply's request, or -1. */
  partnerOf(row: number): number {
    return (this.#partners[row] ?? 0) - 1;
  }

  outcome(row: number): Outcome {
    const trace = this.#trace;
    const failed = (other: number): boolean => trace.status(other) === 'dropped' || trace.status(other) === 'lost';
    const reply = this.partnerOf(row);
    if (failed(row) || (reply !== -1 && failed(reply))) return 'unanswered';
    if (reply !== -1)
      return trace.names.texts[trace.table.columns.callKind[reply] as number] === 'error' ? 'error' : 'ok';
    const { link, action, time } = trace.message(row);
    const provesSilence = (end: Party): boolean => {
      const [from, to] = this.#watchedStretch(reverseOf(link), end, action);
      return time > from && time <= to;
    };
    const isCallerProof = trace.has(row, Flag.sendSeen) && provesSilence(link.from);
    return isCallerProof || (trace.has(row, Flag.receiptSeen) && provesSilence(link.to)) ? 'unanswered' : 'unknown';
  }

  call(row: number): Call {
    const request = this.#trace.message(row);
    const outcome = this.outcome(row);
    const reply = this.partnerOf(row) === -1 ? undefined : this.#trace.message(this.partnerOf(row));
    const handlerMs = span(request.receivedAt, reply?.sentAt);
    const durationMs = outcome === 'unanswered' ? undefined : span(request.time, reply?.receivedAt ?? reply?.sentAt);
    return {
      protocol: request.call?.protocol ?? '',
      name: request.action,
      request,
      reply,
      outcome,
      durationMs,
      handlerMs,
    };
  }

  /** The times of the requests of this name whose reply `end` would surely have logged by now. */
  #watchedStretch(replies: Link, end: Party, name: string): [from: number, to: number] {
    const key = `${replies.index} ${end.index} ${name}`;
    const known = this.#silentSince.get(key);
    if (known) return known;
    const side = end === replies.from ? 'sent' : 'received';
    const coverage = this.#coverageOf(replies, side);
    let blindUntil = coverage.lastOpaque;
    let accounted = coverage.lines;
    let last = coverage.last;
    let isClosed = false;
    for (const event of [...replies.channel.events, ...end.events]) {
      if (event.writer !== end) continue;
      const isHidden = hiddenLink(event) === replies;
      if (isHidden && event.fields.what === side) accounted += amount(event, 'count');
      const mayHideReply = isHidden && (event.fields.name === name || event.fields.name === OTHER_ACTIONS);
      if (mayHideReply || event.name === 'lines-lost' || event.name === 'level' || event.name === 'stop')
        blindUntil = Math.max(blindUntil, event.time);
      if (
        event.name === 'disconnect' ||
        event.name === 'close' ||
        (event.name === 'exit' && event.fields.signal === undefined)
      ) {
        isClosed = true;
        accounted += amount(event, 'skipped');
        last = Math.max(last, amount(event, side));
      }
    }
    // A port has no events of its own.
    isClosed ||= end.events.some((event) => event.name === 'end');
    // Numbers that neither a line nor a summary accounts for: a piece of the log is missing.
    const isWhole = accounted >= last - (coverage.lines > 0 ? coverage.first : 1) + 1;
    const stretch: [number, number] = [blindUntil, !isWhole ? 0 : isClosed ? Infinity : end.lastTime - PATIENCE_MICROS];
    this.#silentSince.set(key, stretch);
    return stretch;
  }

  #coverageOf(link: Link, side: 'sent' | 'received'): Coverage {
    const trace = this.#trace;
    if (!this.#coverage) {
      const all = (this.#coverage = Array.from({ length: trace.links.length * 2 }, () => ({
        first: Infinity,
        last: 0,
        lines: 0,
        lastOpaque: 0,
      })));
      const note = (coverage: Coverage, row: number, number: number): void => {
        coverage.first = Math.min(coverage.first, number);
        coverage.last = Math.max(coverage.last, number);
        coverage.lines++;
        if (trace.has(row, Flag.opaque)) coverage.lastOpaque = Math.max(coverage.lastOpaque, trace.time(row));
      };
      for (let row = 0; row < trace.table.count; row++) {
        const number = trace.number(row);
        if (number !== undefined && trace.has(row, Flag.sendSeen))
          note(all[trace.link(row).index * 2] as Coverage, row, number);
        if (number !== undefined && trace.has(row, Flag.receiptSeen))
          note(all[trace.link(row).index * 2 + 1] as Coverage, row, number);
      }
    }
    return this.#coverage[link.index * 2 + (side === 'sent' ? 0 : 1)] as Coverage;
  }
}

export interface CallSummary extends Record<Outcome, number> {
  protocol: string;
  name: string;
  count: number;
  p50Ms: number | null;
  p99Ms: number | null;
}

export function summariseCalls(calls: Iterable<Call>): CallSummary[] {
  const groups = new Map<string, { summary: CallSummary; durations: number[] }>();
  for (const { protocol, name, outcome, durationMs } of calls) {
    const key = `${protocol} ${name}`;
    const group = groups.get(key) ?? {
      summary: { protocol, name, count: 0, ok: 0, error: 0, unanswered: 0, unknown: 0, p50Ms: null, p99Ms: null },
      durations: [],
    };
    groups.set(key, group);
    group.summary.count++;
    group.summary[outcome]++;
    if (durationMs !== undefined) group.durations.push(durationMs);
  }
  return [...groups.values()]
    .map(({ summary, durations }) => {
      const { p50Ms, p99Ms } = percentiles(Float64Array.from(durations));
      return { ...summary, p50Ms, p99Ms };
    })
    .sort((a, b) => b.unanswered - a.unanswered || b.count - a.count || a.name.localeCompare(b.name));
}
