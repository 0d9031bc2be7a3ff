// Finds the periods in which messages kept waiting for one receiver.
import { groupBy } from '../collections';
import type { Process } from '../trace/model';
import { type Facts, computedOnce } from './facts';
import { messageWaitsOf } from './message-waits';

const LATE_MICROS = 1e6;
const MIN_MESSAGES = 3;
/** Late messages that are all received at once have waited for one block, which is not a lasting delay. */
const MIN_SPREAD_MICROS = 1e6;
const MIN_SPREAD_INTERVALS = 0.2;
const MIN_GAP_MICROS = 2e6;

/** A period in which one process received its messages late. */
export interface MessageDelay {
  process: Process;
  /** When the first late message was sent. */
  time: number;
  /** When the first and the last one were received. */
  firstReceivedAt: number;
  until: number;
  /** The logged ones. */
  messages: number;
  longest: { row: number; micros: number };
  lastRow: number;
  /** By action: the number of late messages, and the time from their receipts until the next receipt. */
  actions: Map<string, { count: number; microsAfter: number }>;
}

/** A delay is over after this long without a late message. */
export function maxGapOf({ life }: Facts, process: Process): number {
  return Math.max(life(process).interval, MIN_GAP_MICROS);
}

/** `rows` are the late messages of one receiver. */
function delaysOfReceiver(facts: Facts, rows: number[]): MessageDelay[] {
  const { trace } = facts;
  const receivedAt = (row: number): number => trace.receivedAt(row) as number;
  const delays: MessageDelay[] = [];
  for (const row of rows.sort((a, b) => receivedAt(a) - receivedAt(b))) {
    const [process, until, micros] = [trace.link(row).to, receivedAt(row), messageWaitsOf(facts).of(row)];
    let delay = delays.at(-1);
    // After a long block the next message has waited all that time, so the delay has lasted.
    if (!delay || until - micros > delay.until + maxGapOf(facts, process) - LATE_MICROS) {
      const [time, longest] = [until - micros, { row, micros }];
      delay = { process, time, firstReceivedAt: until, until, messages: 0, longest, lastRow: row, actions: new Map() };
      delays.push(delay);
    }
    const before = delay.actions.get(trace.action(delay.lastRow));
    if (before && until - micros < delay.until) before.microsAfter += until - delay.until;
    const action = delay.actions.get(trace.action(row)) ?? { count: 0, microsAfter: 0 };
    action.count++;
    delay.actions.set(trace.action(row), action);
    if (micros > delay.longest.micros) delay.longest = { row, micros };
    Object.assign(delay, { until, lastRow: row, messages: delay.messages + 1 });
  }
  return delays;
}

function isLasting({ life }: Facts, { process, firstReceivedAt, until, messages }: MessageDelay): boolean {
  const minSpread = Math.max(MIN_SPREAD_MICROS, life(process).interval * MIN_SPREAD_INTERVALS);
  return messages >= MIN_MESSAGES && until - firstReceivedAt >= minSpread;
}

export const messageDelaysOf = computedOnce((facts): MessageDelay[] => {
  const { trace } = facts;
  const waits = messageWaitsOf(facts);
  const late = trace.select((row) => !(trace.latencyMs(row) * 1000 < LATE_MICROS) && waits.of(row) >= LATE_MICROS);
  return groupBy(late, (row) => trace.link(row).to)
    .flatMap((rows) => delaysOfReceiver(facts, rows))
    .filter((delay) => isLasting(facts, delay));
});
