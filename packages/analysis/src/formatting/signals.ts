// Formats the table of health signals on which the verdict rests.
import type { EventFields } from '@ipc-trace/ipc-logger';
import type { Facts } from '../computed/facts';
import { lacksFinalCount } from '../computed/open-requests';
import { type SignalName, type Signals, signalsOf } from '../computed/signals';
import { MIN_READINGS } from '../computed/steady-rise';
import type { Period, Process } from '../trace/model';
import { countText, durationText, percentText, sizeText, wholeMsText } from './numbers';
import { namesOf } from './phrases';

/** The worst value of each signal with the process that had it, and sentences about what could not be checked. */
export interface SignalTable {
  head: string[];
  rows: string[][];
  notChecked: string[];
}

interface SignalText {
  title: string;
  value(fields: EventFields<'alive'>): string;
  /** Why a heartbeat of this release may lack it. Undefined if a healthy service need not have it. */
  lacks?: string;
}

const UNAVAILABLE = 'this system does not provide the measurement';
const NO_SERVER = 'no heartbeat shows an HTTP server';

const SIGNALS: Record<SignalName, SignalText> = {
  cpu: { title: 'CPU use', value: ({ cpu = 0 }) => `${percentText(cpu)} of a core`, lacks: UNAVAILABLE },
  cpuWait: { title: 'waiting for a CPU', value: ({ cpuWait = 0 }) => timeShare(cpuWait), lacks: UNAVAILABLE },
  throttled: { title: 'CPU throttling', value: ({ throttled = 0 }) => timeShare(throttled) },
  loop: { title: 'event loop utilization', value: ({ loop = 0 }) => percentText(loop), lacks: UNAVAILABLE },
  delay: { title: 'event loop delay', value: ({ delay = 0 }) => wholeMsText(delay), lacks: UNAVAILABLE },
  gc: { title: 'garbage collection', value: ({ gc = 0 }) => timeShare(gc), lacks: UNAVAILABLE },
  heap: {
    title: 'heap',
    value: ({ heap = 0, limit }) => `${sizeText(heap)} of ${sizeText(limit)}`,
    lacks: UNAVAILABLE,
  },
  rss: { title: 'RSS', value: ({ rss = 0 }) => sizeText(rss), lacks: UNAVAILABLE },
  container: {
    title: 'container memory',
    value: ({ memUsed = 0, memLimit = 0 }) => `${sizeText(memUsed)} of ${sizeText(memLimit)}`,
  },
  descriptors: { title: 'file descriptors', value: ({ fds, fdLimit }) => `${fds} of ${fdLimit}`, lacks: UNAVAILABLE },
  oldestRequest: {
    title: 'oldest open request',
    value: ({ oldestMs }) => (oldestMs ? wholeMsText(oldestMs) : 'none'),
    lacks: NO_SERVER,
  },
  failed: {
    title: '5xx responses',
    value: ({ failed, answered = 0, span = 0 }) => `${failed} of ${answered} in ${durationText(span)}`,
    lacks: NO_SERVER,
  },
  errorReplies: {
    title: 'errors from children',
    value: ({ errorReplies = 0, span = 0 }) => `${countText(errorReplies, 'message')} in ${durationText(span)}`,
  },
};

function timeShare(share: number): string {
  return `${percentText(share)} of the time`;
}

/** The processes whose heartbeats are from a release that did not measure the load. */
export function ofOlderRelease(processes: readonly Process[]): Process[] {
  return processes.filter(({ heartbeats }) => heartbeats.last && heartbeats.last.fields.span === undefined);
}

function notCheckedText({ worst, messageDelay, measured }: Signals, uncounted: Process[]): string[] {
  const older = ofOlderRelease(measured);
  const common =
    measured.length === 0
      ? 'the logs have no heartbeat of a started process for this time'
      : older.length === measured.length && 'an older release wrote these logs';
  const byReason = new Map<string, string[]>();
  const add = (title: string, reason: string): unknown =>
    byReason.set(reason, [...(byReason.get(reason) ?? []), title]);
  for (const [name, { title, lacks }] of Object.entries(SIGNALS))
    if (lacks && !worst.has(name as SignalName)) add(title, common || lacks);
  if (older.length > 0 && !common) add(`the load of ${namesOf(older)}`, 'an older release wrote their lines');
  if (!measured.some(({ heartbeats }) => heartbeats.length >= MIN_READINGS))
    add('memory growth', (measured.length === 0 && common) || `it needs ${MIN_READINGS} heartbeats of a process`);
  if (uncounted.length > 0) add(`the last requests of ${namesOf(uncounted)}`, 'a signal left no time to count them');
  if (!messageDelay) add('message delay', 'no message was logged at both ends');
  return [...byReason].map(([reason, titles]) => `Not checked: ${titles.join(', ')} (${reason}).`);
}

export function signalTable(facts: Facts, period: Period): SignalTable {
  const signals = signalsOf(facts, period);
  const hasHosts = new Set(signals.measured.map((process) => facts.life(process).run.host)).size > 1;
  const nameOf = (process: Process): string =>
    hasHosts ? `${process.name} on ${facts.life(process).run.host}` : process.name;
  const rows = Object.entries(SIGNALS).flatMap(([name, signal]) => {
    const worst = signals.worst.get(name as SignalName);
    return worst ? [[signal.title, signal.value(worst.heartbeat.fields), nameOf(worst.process)]] : [];
  });
  const { messageDelay: delay } = signals;
  if (delay) rows.push(['message delay', durationText(delay.micros / 1000), nameOf(delay.process)]);
  const uncounted = facts.trace.processes.filter(
    (process) => lacksFinalCount(facts, process) && facts.trace.overlaps(period, process, facts.life(process).goneAt),
  );
  return { head: ['signal', 'worst', 'process'], rows, notChecked: notCheckedText(signals, uncounted) };
}
