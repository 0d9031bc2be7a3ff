import { largest, sum } from '../collections';
import { type Starvation, starvationsOf } from '../computed/starvation';
import { compareProcesses } from '../computed/stats';
import { capacityOf, capacityText, cpuAdvice, hasTooManyWorkers } from '../formatting/cpus';
import { percentText } from '../formatting/numbers';
import { TOO_SHORT_TO_JUDGE, namesOf, periodText, sentences } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import { processKey } from '../trace/model';
import { defineRule, msBetween, periodTopic } from './rule';

const REMARKS: Record<Starvation['type'], string | false> = {
  sustained: false,
  startup: 'That was during the start-up, which has succeeded.',
  batch: 'That is background work, so it may be expected.',
  short: TOO_SHORT_TO_JUDGE,
};

function meanOf(shares: number[]): number | undefined {
  return shares.length > 0 ? Math.round((sum(shares, (share) => share) / shares.length) * 1000) / 1000 : undefined;
}

export const cpuStarved = defineRule({
  kind: 'cpu-starved',
  find: (facts) =>
    starvationsOf(facts).map((starvation) => ({
      ...starvation,
      identity: processKey(starvation.process),
      variant: starvation.type,
    })),
  describe(periods, facts) {
    const { process, time, until, ongoing, type, shortages } = largest(periods, (each) => each.until - each.time);
    const waits = shortages.flatMap((shortage) => shortage.waits);
    const starved = [...new Set(waits.map((wait) => wait.process))].sort(compareProcesses);
    const waitShare = meanOf(waits.map(({ share }) => share));
    const throttledShare = meanOf(shortages.flatMap(({ throttled }) => throttled ?? []));
    const capacity = capacityOf(facts, process, until);
    const lack =
      throttledShare === undefined
        ? `waited for a CPU ${percentText(waitShare ?? 0)}`
        : `${starved.length > 1 ? 'were' : 'was'} throttled by the CPU limit ${percentText(throttledShare)}`;
    return {
      severity: type === 'sustained' ? 'warning' : 'note',
      cause: hasTooManyWorkers(capacity) ? 'too-many-workers' : throttledShare ? 'throttled' : undefined,
      values: { ...capacity, waitShare, throttledShare, durationMs: msBetween(time, until) },
      time,
      summary: sentences(
        `${namesOf(starved)} ${lack} of the time, for ${periodText(time, until)}${ongoing ? ' so far' : ''}.`,
        capacityText(capacity),
        REMARKS[type],
        periods.length > 1 && `That is the longest of ${periods.length} such periods.`,
      ),
      advice: cpuAdvice(facts, process, capacity, throttledShare !== undefined),
      evidence: sourcesOf(shortages.slice(-6).toReversed()),
      explains: periods.map((period) => periodTopic('starvation', period)),
    };
  },
});
