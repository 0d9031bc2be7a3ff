import { type Entry, type MessageCount, MessageCounter, type Side, type Trace } from '@ipc-trace/analysis';
import { FREE_TEXT, NO_ACTION, OTHER_ACTIONS, isIdentifier, printable } from '@ipc-trace/ipc-logger';
import { Counter, Histogram, type Registry } from 'prom-client';

/** It includes the labels for free text and for all further actions. */
const MAX_ACTIONS = 200;
const DELAY_BUCKETS = [0.001, 0.005, 0.025, 0.1, 0.5, 1, 5, 20];
/** An application may put a sentence into the action of an object too. */
const ONE_WORD = /^\S{1,64}$/;

interface Series {
  messages: Counter.Internal;
  dropped: Counter.Internal;
  delay: Histogram.Internal<'action'>;
}

/** The counts and the delays of messages, by action. */
export class MessageMetrics {
  readonly #counter = new MessageCounter();
  readonly #series = new Map<string, Series>();
  readonly #names = new Set<string>();
  readonly #messages: Counter<'action'>;
  readonly #dropped: Counter<'action'>;
  readonly #delay: Histogram<'action'>;

  constructor(registry: Registry) {
    const shared = { labelNames: ['action'] as const, registers: [registry] };
    this.#messages = new Counter({
      ...shared,
      name: 'ipc_trace_messages_total',
      help: 'Messages, including those that the rate limit left out of the log. Each hop counts.',
    });
    this.#dropped = new Counter({
      ...shared,
      name: 'ipc_trace_messages_dropped_total',
      help: 'Messages that never entered their channel.',
    });
    this.#delay = new Histogram({
      ...shared,
      name: 'ipc_trace_message_delay_seconds',
      help: 'The time from send to receipt, of the messages that both ends logged.',
      buckets: DELAY_BUCKETS,
    });
  }

  /** `sides` are the ends whose lines are new, by default both. */
  add(trace: Trace, entry: Entry, sides?: readonly (Side | undefined)[]): void {
    const counted = this.#counter.add(trace, entry, sides);
    if (!counted) return;
    const series = this.#seriesOf(this.#labelOf(counted));
    if (counted.count > 0) series.messages.inc(counted.count);
    if (counted.dropped > 0) series.dropped.inc(counted.dropped);
    if (counted.delayMs >= 0) series.delay.observe(counted.delayMs / 1000);
  }

  #labelOf({ action, isName }: MessageCount): string {
    if (this.#names.has(action) || action === OTHER_ACTIONS) return action;
    if (action !== NO_ACTION && !isIdentifier(action) && !(isName && ONE_WORD.test(action))) return FREE_TEXT;
    if (action === FREE_TEXT) return action;
    if (this.#names.size >= MAX_ACTIONS - 2) return OTHER_ACTIONS;
    this.#names.add(action);
    return action;
  }

  #seriesOf(label: string): Series {
    const known = this.#series.get(label);
    if (known) return known;
    const labels = { action: printable(label) };
    const series = {
      messages: this.#messages.labels(labels),
      dropped: this.#dropped.labels(labels),
      delay: this.#delay.labels(labels),
    };
    series.dropped.inc(0);
    this.#series.set(label, series);
    return series;
  }
}
