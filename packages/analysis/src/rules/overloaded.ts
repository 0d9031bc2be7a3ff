import { largest, sum } from '../collections';
import type { Facts } from '../computed/facts';
import { type Overload, isPartOf, overloadsOf } from '../computed/overloads';
import { type Profile, profilesOf } from '../computed/profiles';
import { stallsOf } from '../computed/stalls';
import { STARVED_SHARE, starvationDuring } from '../computed/starvation';
import type { Advice } from '../formatting/advice';
import { capacityOf, cpuAdvice } from '../formatting/cpus';
import { durationText, percentText, sizeText } from '../formatting/numbers';
import { TOO_SHORT_TO_JUDGE, othersText, periodText, sentences } from '../formatting/phrases';
import { INLINING_HINT, sharesText } from '../formatting/profiles';
import { withStacksHint } from '../formatting/stacks';
import { sourcesOf } from '../trace/events';
import { type Gauge, selfOf } from '../trace/model';
import { appKey, defineRule, mainOccurrence, msBetween, occurrenceOfCondition, periodTopic } from './rule';

const GC_SHARE = 0.3;
const FULL_HEAP_SHARE = 0.7;

/** NaN if it was not measured. */
function meanOf({ readings }: Overload, gauge: Gauge): number {
  const mean =
    sum(readings, ({ values }) => values.gauge(gauge) * values.span) / sum(readings, ({ values }) => values.span);
  return Math.round(mean * 1000) / 1000;
}

function listenersText({ values }: Overload): string | false {
  const [top] = values.fields.listeners;
  const share = ((top?.ms ?? 0) * 1000) / values.span;
  return share >= 0.5 && `Its listeners for ${top?.action} used ${percentText(share)} of the time.`;
}

function gcAdvice({ values }: Overload): string {
  const [live, limit] = [values.gauge('live'), values.gauge('limit')];
  return live >= limit * FULL_HEAP_SHARE
    ? `The heap is nearly full: ${sizeText(live)} of ${sizeText(limit)} are alive. Keep less in it, or raise --max-old-space-size.`
    : 'Create fewer temporary objects, or raise --max-semi-space-size so that fewer of them survive a collection.';
}

function adviceFor(facts: Facts, overload: Overload, profile: Profile | undefined): string | Advice {
  const { subject } = overload;
  if (profile?.location)
    return `Make that function cheaper, split its work into smaller parts, or move it to a worker thread. ${INLINING_HINT}`;
  if (profile?.functions.length === 0)
    return 'The CPU profile has no JavaScript function, so the time is in Node itself or in native code. Add workers or instances.';
  if (profile) return 'No single function uses most of the time. Add workers if there are free CPUs, or add instances.';
  const general = 'Split long synchronous work into smaller parts, or spread the load over more workers.';
  return selfOf(subject)?.stacks
    ? `${general} The logs have no CPU profile yet. None is taken while a debugger or another profiler is active.`
    : withStacksHint(facts, subject, general, 'To name the function');
}

export const overloaded = defineRule({
  kind: 'overloaded',
  find: (facts) =>
    overloadsOf(facts).map((overload) => ({
      ...occurrenceOfCondition(overload),
      overload,
      identity: appKey(facts, overload.subject),
    })),
  describe(group, facts) {
    const main = mainOccurrence(group, (each) => each.overload.isSustained);
    const { process, time, until, ongoing, overload } = main;
    const [loopUtilization, gcShare] = [meanOf(overload, 'loop'), meanOf(overload, 'gc') || 0];
    const delayMs = largest(overload.readings, ({ values }) => values.gauge('delay')).values.gauge('delay');
    const profile = [main, ...group]
      .map((each) => profilesOf(each.process, 'cpu', each.time, each.until).at(-1))
      .find(Boolean);
    const isStarved = meanOf(overload, 'cpuWait') >= STARVED_SHARE;
    const starvation = isStarved ? starvationDuring(facts, process, time, until) : undefined;
    const isGc = gcShare >= GC_SHARE;
    const blocks = stallsOf(facts).filter((stall) => group.some((each) => isPartOf(facts, stall, each.overload)));
    const ownAdvice = isGc ? gcAdvice(overload) : adviceFor(facts, overload, profile);
    const load = `its event loop was ${percentText(loopUtilization)} busy for ${periodText(time, until)}`;
    return {
      severity: overload.isSustained ? 'warning' : 'note',
      cause: isGc ? 'gc' : undefined,
      values: { loopUtilization, delayMs, gcShare, durationMs: msBetween(time, until) },
      process,
      time,
      summary: sentences(
        `${process.name} ${ongoing ? 'is' : 'was'} overloaded: ${load}, and events waited up to ${durationText(delayMs)}.`,
        isGc && `Garbage collection took ${percentText(gcShare)} of the time.`,
        isStarved && 'It spent much of that time waiting for a CPU.',
        listenersText(overload),
        profile?.location && `A CPU profile has ${sharesText(profile)}.`,
        othersText(group, process),
        !overload.isSustained && TOO_SHORT_TO_JUDGE,
      ),
      advice: isStarved ? cpuAdvice(facts, process, capacityOf(facts, process, until)) : ownAdvice,
      location: profile?.location,
      stack: profile?.location && [profile.location],
      evidence: [
        ...sourcesOf([...overload.readings.slice(-3).toReversed(), profile?.event]),
        ...blocks.flatMap(({ evidence }) => evidence),
      ],
      explains: group.map((each) => periodTopic('overload', each)),
      followsFrom: starvation && [periodTopic('starvation', starvation)],
    };
  },
});
