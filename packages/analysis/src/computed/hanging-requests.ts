// Distinguishes requests that hang from long polls, which also stay open without a response.
import { type Group, firstPassing } from '../collections';
import type { HeartbeatSample, Process } from '../trace/model';
import { type Condition, sampledConditions } from './conditions';
import type { Facts } from './facts';

/** The tracer counts a request as hanging from this age, in heartbeat intervals. */
export const HANGING_INTERVALS = 2;
const MIN_RISE = 2;
/** Long polls have a maximum age. If the oldest request ages at this share of the clock's speed, nothing limits it. */
const MIN_AGEING = 0.25;
const LATE_ANSWER_SHARE = 0.7;
const STEADY_SHARE = 0.8;
/** Requests that are this old, and of which none is ever answered, get a note even if their number is steady. */
const UNUSUAL_INTERVALS = 6;

/** A period in which a process had requests without a response. */
export interface Hang {
  /** Of the heartbeats that have such requests. */
  condition: Condition<HeartbeatSample>;
  isAccumulating: boolean;
}

/** Whether requests are answered at about the age of the oldest one, as long polls are. */
function hasLateAnswer(sample: HeartbeatSample): boolean {
  return sample.gauge('slowestMs') >= sample.gauge('hangingMs') * LATE_ANSWER_SHARE;
}

/** Compares a heartbeat with the first one that counted the request that is now the oldest. */
function isAccumulating(samples: readonly HeartbeatSample[], index: number, hangsAfter: number): boolean {
  const sample = samples[index] as HeartbeatSample;
  const hangingSince = sample.time - sample.gauge('hangingMs') * 1000 + hangsAfter;
  const first = firstPassing(index, (earlier) => (samples[earlier] as HeartbeatSample).time >= hangingSince);
  const base = samples[Math.min(first, index - 1)];
  const previous = samples[index - 1];
  if (!base || !previous) return false;
  if (hasLateAnswer(sample) && sample.gauge('unanswered') <= previous.gauge('unanswered')) return false;
  const rise = (gauge: 'hanging' | 'unanswered' | 'hangingMs'): number => sample.gauge(gauge) - base.gauge(gauge);
  // Long polls that all began at once become old together, but the number of all waiting requests does not rise.
  return (
    rise('hanging') >= MIN_RISE &&
    rise('unanswered') >= Math.max(MIN_RISE, rise('hanging') / 2) &&
    rise('hangingMs') * 1000 >= (sample.time - base.time) * MIN_AGEING
  );
}

function hangOf({ life }: Facts, condition: Condition<HeartbeatSample>): Hang | [] {
  const { interval } = life(condition.subject);
  const hangsAfter = HANGING_INTERVALS * interval;
  const samples = condition.readings.map(({ values }) => values) as Group<HeartbeatSample>;
  const accumulates = (index: number): boolean => isAccumulating(samples, index, hangsAfter);
  // Where some requests are answered that late, one rise may be chance, or the end of the clients' connecting.
  const last = samples.findLastIndex(
    (sample, index) =>
      accumulates(index) && (!(sample.gauge('slowestMs') * 1000 >= hangsAfter) || accumulates(index - 1)),
  );
  if (last === -1) {
    const isUnusual = condition.values.gauge('hangingMs') * 1000 >= UNUSUAL_INTERVALS * interval;
    return condition.isOngoing && isUnusual && !samples.some(hasLateAnswer) ? { condition, isAccumulating: false } : [];
  }
  // If the number has stayed and the requests get their answers, it was long polls whose clients were connecting.
  const peak = (samples[last] as HeartbeatSample).gauge('unanswered');
  const wasLongPolls = samples
    .slice(last + 1)
    .some((sample) => hasLateAnswer(sample) && sample.gauge('unanswered') >= peak * STEADY_SHARE);
  return wasLongPolls ? [] : { condition, isAccumulating: true };
}

export function hangsOf(facts: Facts, process: Process): Hang[] {
  return sampledConditions(
    facts,
    process,
    process.heartbeats.samples(),
    (sample) => sample.gauge('hanging') > 0,
  ).flatMap((condition) => hangOf(facts, condition));
}
