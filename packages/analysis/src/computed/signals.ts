// Finds the worst measured value of each health signal, on which an all-clear rests.
import type { HeartbeatSample, Period, Process } from '../trace/model';
import type { Facts } from './facts';
import { messageWaitsOf } from './message-waits';

/** How bad a heartbeat is for each signal. NaN if it was not measured. */
const SCORES = {
  cpu: (heartbeat) => heartbeat.gauge('cpu'),
  loop: (heartbeat) => heartbeat.gauge('loop'),
  delay: (heartbeat) => heartbeat.gauge('delay'),
  gc: (heartbeat) => heartbeat.gauge('gc'),
  cpuWait: (heartbeat) => heartbeat.gauge('cpuWait'),
  throttled: (heartbeat) => heartbeat.gauge('throttled'),
  heap: (heartbeat) => heartbeat.gauge('heap') / heartbeat.gauge('limit'),
  rss: (heartbeat) => heartbeat.gauge('rss'),
  container: (heartbeat) => heartbeat.gauge('memUsed') / heartbeat.gauge('memLimit'),
  descriptors: (heartbeat) => heartbeat.gauge('fds') / heartbeat.gauge('fdLimit'),
  oldestRequest: (heartbeat) => heartbeat.gauge('oldestMs'),
  // Without failures, the interval with the most responses is shown.
  failed: (heartbeat) => heartbeat.gauge('failed') || -1 / (heartbeat.gauge('answered') + 1),
  errorReplies: (heartbeat) => heartbeat.gauge('errorReplies') || NaN,
} satisfies Record<string, (heartbeat: HeartbeatSample) => number>;

/** A signal that heartbeats carry. */
export type SignalName = keyof typeof SCORES;

/** The worst values of a period. A signal that was not measured has no entry. */
export interface Signals {
  worst: Map<SignalName, { process: Process; heartbeat: HeartbeatSample; score: number }>;
  messageDelay: { process: Process; micros: number } | undefined;
  /** The processes that have a heartbeat in the period. */
  measured: Process[];
}

function longestWait(facts: Facts, period: Period): Signals['messageDelay'] {
  const { trace } = facts;
  const waits = messageWaitsOf(facts);
  let longest: Signals['messageDelay'];
  for (let row = 0; row < trace.messageCount; row++) {
    const latency = trace.latencyMs(row) * 1000;
    if (latency <= (longest?.micros ?? -1)) continue;
    const [micros, process] = [waits.of(row), trace.link(row).to];
    // Without the sender's line, 0 only means that the wait is unknown.
    const isLonger = micros > (longest?.micros ?? -1) && (micros > 0 || latency >= 0);
    if (isLonger && trace.overlaps(period, process, trace.receivedAt(row) ?? 0)) longest = { process, micros };
  }
  return longest;
}

/** The heartbeats of a process that is starting are left out, because loading code uses all the CPU that it gets. */
export function signalsOf(facts: Facts, period: Period): Signals {
  const worst: Signals['worst'] = new Map();
  const measured = new Set<Process>();
  const scores = Object.entries(SCORES) as [SignalName, (heartbeat: HeartbeatSample) => number][];
  for (const process of facts.trace.processes) {
    for (const heartbeat of process.heartbeats.samples()) {
      if (heartbeat.gauge('starting') > 0 || !facts.trace.overlaps(period, process, heartbeat.time)) continue;
      measured.add(process);
      for (const [name, scoreOf] of scores) {
        const score = scoreOf(heartbeat);
        if (score > (worst.get(name)?.score ?? -Infinity)) worst.set(name, { process, heartbeat, score });
      }
    }
  }
  return { worst, messageDelay: longestWait(facts, period), measured: [...measured] };
}
