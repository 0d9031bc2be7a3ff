import type { Facts } from '../computed/facts';
import { type Failure, failuresOf, isMostlyErrors, siblingResults } from '../computed/failures';
import { countText, percentText } from '../formatting/numbers';
import { TOO_SHORT_TO_JUDGE, namesOf, periodText, sentences } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import type { Process } from '../trace/model';
import { appKey, defineRule, mainOccurrence, msBetween, occurrenceOfCondition } from './rule';

/** A sibling is fine if it had this many results, of which less than this share were errors. */
const MIN_HEALTHY_RESULTS = 3;
const HEALTHY_SHARE = 0.2;

interface Comparison {
  cause: 'one-worker' | 'all-workers' | undefined;
  failing: Process[];
  healthy: Process[];
}

function compareWithSiblings(facts: Facts, failure: Failure): Comparison {
  const siblings = siblingResults(facts, failure);
  const failing = siblings.filter(isMostlyErrors).map(({ process }) => process);
  const healthy = siblings
    .filter(({ total, errors }) => total >= MIN_HEALTHY_RESULTS && errors < total * HEALTHY_SHARE)
    .map(({ process }) => process);
  if (healthy.length > 0) return { cause: 'one-worker', failing, healthy };
  return {
    cause: failing.length > 0 && failing.length === siblings.length ? 'all-workers' : undefined,
    failing,
    healthy,
  };
}

function comparisonText({ cause, failing, healthy }: Comparison): string {
  if (cause === 'all-workers') return `All its siblings fail alike: ${namesOf(failing)}.`;
  return sentences(
    failing.length > 0 && `The same applies to ${namesOf(failing)}.`,
    healthy.length > 0 && `${namesOf(healthy)} ${healthy.length > 1 ? 'are' : 'is'} fine.`,
  );
}

function adviceFor({ life }: Facts, { type, condition: { subject } }: Failure, { cause }: Comparison): string {
  const errors =
    type === 'responses'
      ? `The errors are in ${life(subject).launcher.errorLog}, or in the application's own log.`
      : `ipc-trace read --pid ${Number.parseInt(subject.id)} shows the replies.`;
  if (cause === 'all-workers')
    return `Check what they share: a database, another service, or the last deploy. A restart is unlikely to help. ${errors}`;
  if (cause === 'one-worker')
    return `Something in that process is broken, such as a lost connection or a bad cache. ${errors} Then restart it.`;
  return `The logs do not show whether the fault is in that process or in something that it calls. ${errors}`;
}

export const workerFailing = defineRule({
  kind: 'worker-failing',
  find: (facts) =>
    facts.trace.processes
      .flatMap((process) => failuresOf(facts, process))
      .map((failure) => ({
        ...occurrenceOfCondition(failure.condition),
        failure,
        identity: `${appKey(facts, failure.condition.subject)} ${failure.type}`,
        fault: failure.type,
      })),
  describe(group, facts) {
    const { process, time, until, ongoing, failure } = mainOccurrence(
      group,
      (each) => each.failure.condition.isSustained,
    );
    const { type, total, errors, condition } = failure;
    const comparison = compareWithSiblings(facts, failure);
    const results =
      type === 'responses'
        ? `${countText(total, 'HTTP response')} had a 5xx status`
        : `${countText(total, 'message')} to its parent reported an error`;
    return {
      severity: condition.isSustained ? 'warning' : 'note',
      cause: comparison.cause,
      values: { errors, total, durationMs: msBetween(time, until) },
      process,
      time,
      summary: sentences(
        `${process.name} ${ongoing ? 'is' : 'was'} failing: in ${periodText(time, until)}, ${percentText(errors / total)} of its ${results}.`,
        comparisonText(comparison),
        !condition.isSustained && TOO_SHORT_TO_JUDGE,
      ),
      advice: adviceFor(facts, failure, comparison),
      evidence: sourcesOf(condition.readings.slice(-3).toReversed()),
    };
  },
});
