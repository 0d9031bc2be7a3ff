import { NEW_CONNECTION } from '@ipc-trace/ipc-logger';
import { isStickyAction } from '../integrations';
import { eventsNamed } from '../trace/events';
import { Flag, Series } from '../trace/message-table';
import { type Process, reverseOf } from '../trace/model';
import type { Trace } from '../trace/trace';
import { type Count, countMessages, linkOfSuppressed } from './counts';

/** Percentiles of message delays. They are null if no message was logged at both ends. */
export interface Delays {
  p50Ms: number | null;
  p99Ms: number | null;
  maxMs: number | null;
}

/** The statistics of one action. */
export interface ActionStats extends Delays {
  action: string;
  count: number;
  perSecond: number | null;
  dropped: number;
  /** The number of messages for which a delay is known. */
  timed: number;
}

/** The statistics of one process. The delays are those of the messages sent to it. */
export interface ProcessStats extends Delays {
  process: Process;
  sent: number;
  received: number;
  perSecond: number | null;
  connections: number;
  acknowledgement: Delays;
}

/** What `ipc-trace stats` shows. */
export interface Stats {
  actions: ActionStats[];
  processes: ProcessStats[];
}

/** Uses the nearest rank, so each result is a delay that occurred. Sorts `values` in place. */
export function percentiles(values: Float64Array): Delays {
  values.sort();
  const at = (share: number): number | null => values[Math.ceil(values.length * share) - 1] ?? null;
  return { p50Ms: at(0.5), p99Ms: at(0.99), maxMs: at(1) };
}

/** Sorts values into `groupCount` groups, in one block of memory. `valueOf` returns NaN for a row without a value. */
function groupValues(
  rowCount: number,
  groupCount: number,
  groupOf: (row: number) => number,
  valueOf: (row: number) => number,
): Float64Array[] {
  const ends = new Uint32Array(groupCount + 1);
  for (let row = 0; row < rowCount; row++) if (!Number.isNaN(valueOf(row))) (ends[groupOf(row) + 1] as number)++;
  for (let group = 1; group <= groupCount; group++) (ends[group] as number) += ends[group - 1] as number;
  const values = new Float64Array(ends[groupCount] as number);
  const groups = Array.from({ length: groupCount }, (_, group) => values.subarray(ends[group], ends[group + 1]));
  for (let row = 0; row < rowCount; row++) {
    const value = valueOf(row);
    if (!Number.isNaN(value)) values[(ends[groupOf(row)] as number)++] = value;
  }
  return groups;
}

export function isConnection(action: string): boolean {
  return isStickyAction(action) || action === NEW_CONNECTION;
}

/** A worker acknowledges a sticky connection when it reads it. For `newconn` it sends a reply. */
function acknowledgementDelays(trace: Trace): Float64Array[] {
  const { action, callId } = trace.table.columns;
  const sticky = trace.actions.texts.findIndex(isStickyAction);
  const [newConnection, ack] = [NEW_CONNECTION, 'cluster:ack'].map((name) => trace.actions.find(name));
  function delay(row: number): number {
    if (action[row] === sticky) return trace.latencyMs(row);
    if (action[row] !== ack) return NaN;
    const offer = trace.rowOf(reverseOf(trace.link(row)), callId[row] as number, Series.cluster);
    const { sentAt, receivedAt } = trace.table.columns;
    return offer !== -1 && action[offer] === newConnection && sentAt[offer] && receivedAt[row]
      ? (receivedAt[row] - sentAt[offer]) / 1000
      : NaN;
  }
  return groupValues(trace.table.count, trace.processes.length, (row) => trace.link(row).channel.child.index, delay);
}

/** Whether the process existed in the period to which the trace was narrowed. */
function wasThere({ start, end, hasAllLines }: Trace, { channel, firstTime, lastTime }: Process): boolean {
  const events = channel?.events ?? [];
  const first = Math.min(events[0]?.time ?? Infinity, firstTime);
  return hasAllLines || (first <= end && Math.max(lastTime, events.at(-1)?.time ?? 0) >= start);
}

export function computeStats(trace: Trace, counts: Count[] = countMessages(trace)): Stats {
  const seconds = (trace.end - trace.start) / 1e6;
  const rate = (count: number): number | null => (seconds > 0 ? Number((count / seconds).toPrecision(4)) : null);
  const { action } = trace.table.columns;
  const latency = (row: number): number => trace.latencyMs(row);
  const byAction = groupValues(trace.table.count, trace.actions.texts.length, (row) => action[row] as number, latency);
  const byReceiver = groupValues(trace.table.count, trace.processes.length, (row) => trace.link(row).to.index, latency);
  const acknowledgements = acknowledgementDelays(trace);

  const actions = new Map<string, { count: number; dropped: number }>();
  const processes = trace.processes.map((process) => ({ process, sent: 0, received: 0, connections: 0 }));
  for (const { link, action: name, total, dropped } of counts) {
    const sum = actions.get(name) ?? { count: 0, dropped: 0 };
    actions.set(name, { count: sum.count + total, dropped: sum.dropped + dropped });
    const [sender, receiver] = [processes[link.from.index], processes[link.to.index]];
    if (!sender || !receiver) continue;
    sender.sent += total;
    receiver.received += total - dropped;
    if (isConnection(name)) receiver.connections += total - dropped;
  }

  return {
    actions: [...actions]
      .map(([name, { count, dropped }]) => {
        const delays = byAction[trace.actions.numberOf(name)] as Float64Array;
        return { action: name, count, perSecond: rate(count), ...percentiles(delays), timed: delays.length, dropped };
      })
      .sort((a, b) => b.count - a.count || (a.action < b.action ? -1 : 1)),
    processes: processes
      .filter(
        ({ process, sent, received }) => process.id !== 'none' && (sent + received > 0 || wasThere(trace, process)),
      )
      .map((sums) => ({
        ...sums,
        perSecond: rate(sums.sent + sums.received),
        ...percentiles(byReceiver[sums.process.index] as Float64Array),
        acknowledgement: percentiles(acknowledgements[sums.process.index] as Float64Array),
      }))
      .sort((a, b) => compareProcesses(a.process, b.process)),
  };
}

const ROLE_ORDER = ['parent', 'master', 'agent', 'app'];

/** Orders by run, and then from the parent down to the workers. */
export function compareProcesses(a: Process, b: Process): number {
  const rank = (process: Process): number => ROLE_ORDER.indexOf(process.name.split('#', 1)[0] as string) >>> 0;
  return a.run.localeCompare(b.run) || rank(a) - rank(b) || a.id.localeCompare(b.id, 'en', { numeric: true });
}

/** Traffic and delays over time, for a plot. */
export interface Activity {
  /**
   * The messages in each of several equal periods. Suppressed messages are spread over the time that their count
   * covers.
   */
  counts: number[];
  /** The longest delay of a message sent in each period. */
  maxDelayMs: number[];
}

export function activity(trace: Trace, periods: number): Activity {
  const counts = Array.from({ length: periods }, () => 0);
  const maxDelayMs = [...counts];
  const periodOf = (time: number): number =>
    Math.max(
      0,
      Math.min(periods - 1, Math.floor(((time - trace.start) / (trace.end - trace.start || 1)) * periods) || 0),
    );
  // Each message is counted at one end: the sender's, if the sender's log is available.
  for (let row = 0; row < trace.table.count; row++) {
    const period = periodOf(trace.time(row));
    if (trace.has(row, Flag.sendSeen) || trace.link(row).from.lastTime === 0) (counts[period] as number)++;
    if (trace.latencyMs(row) > (maxDelayMs[period] as number)) maxDelayMs[period] = trace.latencyMs(row);
  }
  for (const event of eventsNamed(trace.events, 'hidden')) {
    const link = linkOfSuppressed(event);
    if (!link || event.fields.what !== (link.from.lastTime === 0 ? 'received' : 'sent')) continue;
    const [first, last] = [periodOf(event.time - event.fields.ms * 1000), periodOf(event.time)];
    for (let period = first; period <= last; period++)
      (counts[period] as number) += event.fields.count / (last - first + 1);
  }
  return { counts: counts.map(Math.round), maxDelayMs };
}
