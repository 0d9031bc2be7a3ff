// Determines how long a message waited for its receiver, also if only the receiver has logged it.
import { firstPassing } from '../collections';
import { eventsNamed } from '../trace/events';
import { type Link, type Process, type TraceEvent, isMainChannel } from '../trace/model';
import { linkOfSuppressed } from './counts';
import { type Facts, computedOnce } from './facts';
import { readyAt } from './readiness';

/** By `time`, the message with this `number` had been sent. */
interface SentMark {
  time: number;
  number: number;
}

/** Finds the waits of messages. In a flood, and after a rotation, the sender's counts give a lower bound. */
export class MessageWaits {
  readonly #facts: Facts;
  readonly #marks = new Map<Link, SentMark[]>();
  readonly #sentCounts = new Map<Process, Map<number, Map<string, number | undefined>>>();

  constructor(facts: Facts) {
    this.#facts = facts;
  }

  /** In microseconds, since the receiver was ready. 0 if the logs do not show it, and for the job queue of a pool. */
  of(row: number): number {
    const { trace, coverage } = this.#facts;
    const link = trace.link(row);
    const receivedAt = trace.receivedAt(row);
    if (receivedAt === undefined || coverage.poolWorkers.has(link.to)) return 0;
    const sentAt = trace.isSendLogged(row) ? trace.time(row) : this.#sentBy(link, trace.number(row), receivedAt);
    return Math.max(0, receivedAt - Math.max(sentAt, readyAt(this.#facts, link.to)));
  }

  #sentBy(link: Link, number: number | undefined, receivedAt: number): number {
    if (number === undefined) return Infinity;
    const marks = this.#marksOf(link);
    const byMark = marks[firstPassing(marks.length, (index) => (marks[index] as SentMark).number >= number)]?.time;
    const { heartbeats } = link.from;
    const last = isMainChannel(link.channel) ? heartbeats.indexAt(receivedAt) : -1;
    let first = last + 1;
    while (first > 0 && this.#sentCountAt(link, first - 1) >= number) first--;
    return Math.min(byMark ?? Infinity, first <= last ? heartbeats.time(first) : Infinity);
  }

  /** In order of time and of number. */
  #marksOf(link: Link): SentMark[] {
    const known = this.#marks.get(link);
    if (known) return known;
    const marks: SentMark[] = [];
    for (const event of eventsNamed(link.channel.events, 'hidden')) {
      const { number = 0 } = event.fields;
      if (number > (marks.at(-1)?.number ?? 0) && linkOfSuppressed(event) === link)
        marks.push({ time: event.time, number });
    }
    this.#marks.set(link, marks);
    return marks;
  }

  #sentCountAt({ from, to }: Link, index: number): number {
    const parsed = this.#sentCounts.get(from) ?? new Map<number, Map<string, number | undefined>>();
    this.#sentCounts.set(from, parsed);
    if (!parsed.has(index)) {
      const { took, gave } = (from.heartbeats.at(index) as TraceEvent<'alive'>).fields;
      parsed.set(index, new Map(took.map(({ pid }, position) => [pid, gave[position]])));
    }
    return parsed.get(index)?.get(to.id) ?? 0;
  }
}

export const messageWaitsOf = computedOnce((facts) => new MessageWaits(facts));
