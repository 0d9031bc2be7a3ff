// Finds the block, overload or starvation that explains why something waited for a process.
import { sum } from '../collections';
import type { Facts } from '../computed/facts';
import { isPartOf, overloadsOf } from '../computed/overloads';
import { stallsOf } from '../computed/stalls';
import { starvationsOf } from '../computed/starvation';
import type { Process } from '../trace/model';
import { type Slowdown, type Topic, periodTopic } from './rule';

/** Slowdowns explain a period if they cover this share of it. */
const MIN_COVERED_SHARE = 0.5;

/** A period in which a process was slow, with the topic of the finding that reports it. */
export interface SlowPeriod {
  topic: Topic;
  time: number;
  until: number;
  ongoing: boolean;
}

function slowPeriodsOf(facts: Facts, process: Process): SlowPeriod[] {
  function periodOf(problem: Slowdown, subject: Process, time: number, until: number, ongoing: boolean): SlowPeriod {
    return {
      topic: periodTopic(problem, { process: subject, time }),
      time,
      until: ongoing ? Infinity : until,
      ongoing,
    };
  }
  const overloads = overloadsOf(facts).filter(({ subject, isSustained }) => subject === process && isSustained);
  const starvations = starvationsOf(facts).filter(
    ({ type, shortages }) =>
      type === 'sustained' && shortages.some(({ waits }) => waits.some((wait) => wait.process === process)),
  );
  const stalls = stallsOf(facts).filter(
    (stall) => stall.process === process && !overloads.some((overload) => isPartOf(facts, stall, overload)),
  );
  return [
    ...stalls.map((each) => periodOf('block', process, each.time, each.until, each.end === 'open')),
    ...overloads.map((each) => periodOf('overload', process, each.since, each.lastSeen, each.isOngoing)),
    ...starvations.map((each) => periodOf('starvation', each.process, each.time, each.until, each.ongoing)),
  ];
}

/** The most specific come first. Empty unless they explain most of the period. */
export function slowdownsDuring(facts: Facts, process: Process, from: number, to: number): SlowPeriod[] {
  const overlapOf = ({ time, until }: SlowPeriod): number => Math.min(until, to) - Math.max(time, from);
  const periods = slowPeriodsOf(facts, process).filter((period) => overlapOf(period) > 0);
  return sum(periods, overlapOf) >= (to - from) * MIN_COVERED_SHARE ? periods : [];
}
