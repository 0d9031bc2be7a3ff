import { NO_ACTION, type Summary, nameWithoutCall } from './message';
import type { Decoded } from './protocols';
import { MAX_STRING, detached, hashText } from './text';

const MAX_OPEN = 10_000;
const MAX_KEPT_ID = 64;

interface Opening {
  name: string;
  subject: string | undefined;
  /** The request's number on its channel. */
  number: number;
  answered: boolean;
  /** When the request was made. Undefined for an event, which needs no answer. */
  micros: number | undefined;
}

/** The requests with one name that have no reply yet. A run of a scheduled task is named after the task. */
export interface OpenCalls {
  protocol: string;
  name: string;
  isOurs: boolean;
  count: number;
  since: number;
}

type Openings = Map<string, Opening>;
type Open = Record<'sent' | 'received', Openings>;

/** Tracks the open requests of one channel, so that a reply can be recognized and named after its request. */
export class Conversation {
  readonly #byProtocol = new Map<string, Open>();
  #hasForgotten = false;
  /** A message that could not be inspected may have answered any earlier request. */
  #blindUntil = -Infinity;

  /** Completes `summary`. Returns the number of the request that the message answers, or else its own. */
  follow(summary: Summary, isSent: boolean, number: number, micros = 0): number {
    const { call } = summary;
    if (call === undefined) {
      if (summary.shape === 'opaque') this.#blindUntil = micros;
      // workerpool differs from similar envelopes only in that its worker sends this message first.
      if (summary.action === 'ready' && summary.shape === 'name') this.#begin('workerpool');
      return number;
    }
    const known = this.#byProtocol.get(call.protocol);
    // A weak match counts only on a channel that has already carried that protocol.
    if (known === undefined && call.weak && call.kind !== 'turn') return treatAsPlainMessage(summary, number);
    const open = known ?? this.#begin(call.protocol);
    const [ours, theirs] = isSent ? [open.sent, open.received] : [open.received, open.sent];
    if (call.isInOrder) call.id = call.kind === 'request' ? number : (theirs.keys().next().value ?? 0);
    if (call.id === undefined) return number;
    const id = String(call.id);
    const key = id.length > MAX_KEPT_ID ? String(hashText(id)) : id;
    const opening = call.kind === 'request' ? undefined : theirs.get(key);

    if (call.kind === 'turn') {
      if (opening && !opening.answered) {
        call.kind = 'reply';
        opening.answered = true;
        return opening.number;
      }
      call.kind = call.weak && (ours.get(key)?.answered || opening?.answered) ? 'event' : 'request';
      ours.delete(key);
      theirs.delete(key);
      if (call.kind === 'event') return number;
    }
    if (call.kind === 'request' || (call.kind === 'event' && call.name !== undefined)) {
      this.#remember(ours, key, {
        name: summary.action,
        subject: call.subject,
        number,
        answered: false,
        micros: call.kind === 'request' ? micros : undefined,
      });
      return number;
    }
    if (opening) {
      summary.action = opening.name;
      if (call.kind === 'event') return number;
      theirs.delete(key);
      return opening.number;
    }
    if (call.weak && !this.#hasForgotten) return treatAsPlainMessage(summary, number);
    if (summary.action === NO_ACTION) summary.action = `(${call.kind})`;
    return number;
  }

  /** Stops waiting for the reply to a request that this process sent. */
  forget({ protocol, id }: Decoded): void {
    this.#byProtocol.get(protocol)?.sent.delete(String(id));
  }

  /** The open requests that were made before `micros`, the oldest first. */
  openCalls(micros: number): OpenCalls[] {
    const groups = new Map<string, OpenCalls>();
    for (const [protocol, open] of this.#byProtocol) {
      for (const isOurs of [true, false]) {
        for (const opening of (isOurs ? open.sent : open.received).values()) {
          const { subject, answered, micros: since = Infinity } = opening;
          const name = subject ?? opening.name;
          if (answered || since > micros || since <= this.#blindUntil) continue;
          const key = `${protocol} ${isOurs} ${name}`;
          const group = groups.get(key) ?? { protocol, name, isOurs, count: 0, since };
          group.count++;
          groups.set(key, group);
        }
      }
    }
    return [...groups.values()].sort((a, b) => a.since - b.since);
  }

  #begin(protocol: string): Open {
    const open = this.#byProtocol.get(protocol) ?? { sent: new Map(), received: new Map() };
    this.#byProtocol.set(protocol, open);
    return open;
  }

  #remember(openings: Openings, key: string, opening: Opening): void {
    if (openings.size >= MAX_OPEN) {
      // Removes half at a time, because repeatedly deleting a Map's oldest entry costs a scan each time.
      for (const oldest of openings.keys()) if (openings.delete(oldest) && openings.size <= MAX_OPEN / 2) break;
      this.#hasForgotten = true;
    }
    if (opening.name.length > MAX_STRING) opening.name = detached(opening.name.slice(0, MAX_STRING + 1));
    openings.set(key, opening);
  }
}

/** The message only looked like a request or a reply. */
function treatAsPlainMessage(summary: Summary, number: number): number {
  summary.action = nameWithoutCall(summary);
  summary.call = undefined;
  return number;
}
