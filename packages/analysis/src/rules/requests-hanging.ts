import { largest, sum } from '../collections';
import type { Facts } from '../computed/facts';
import { HANGING_INTERVALS, type Hang, hangsOf } from '../computed/hanging-requests';
import { countText, durationText } from '../formatting/numbers';
import { othersText, sentences } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import type { HeartbeatSample } from '../trace/model';
import { type ConditionOccurrence, appKey, defineRule, mainOccurrence, occurrenceOfCondition } from './rule';
import { slowdownsDuring } from './slowdowns';

/** The last heartbeat while it is ongoing, and otherwise the worst. */
function heartbeatOf({ condition }: Hang): HeartbeatSample {
  return condition.isOngoing
    ? condition.values
    : largest(condition.readings, ({ values }) => values.gauge('hanging')).values;
}

function* occurrencesOf(facts: Facts): Iterable<ConditionOccurrence<HeartbeatSample> & { hang: Hang }> {
  for (const process of facts.trace.processes) {
    for (const hang of hangsOf(facts, process)) {
      const [{ time, values }] = hang.condition.readings;
      yield {
        ...occurrenceOfCondition(hang.condition),
        hang,
        time: time - values.gauge('hangingMs') * 1000,
        identity: appKey(facts, process),
      };
    }
  }
}

export const requestsHanging = defineRule({
  kind: 'requests-hanging',
  find: occurrencesOf,
  describe(group, facts) {
    const { process, time, until, ongoing, hang } = mainOccurrence(group, (each) => each.hang.isAccumulating);
    const { hanging, hangingMs } = heartbeatOf(hang).fields;
    const threshold = durationText((HANGING_INTERVALS * facts.life(process).interval) / 1000);
    const causes = slowdownsDuring(facts, process, time, until);
    const wasMostlyIdle = heartbeatOf(hang).gauge('loop') < 0.5;
    const accumulating = ongoing ? 'They have been accumulating.' : 'They accumulated.';
    const requests = `${countText(hanging, 'request')} without a response for ${threshold} or more`;
    return {
      severity: hang.isAccumulating ? 'warning' : 'note',
      values: { requests: sum(group, (each) => heartbeatOf(each.hang).gauge('hanging')), oldestMs: hangingMs },
      process,
      time,
      summary: sentences(
        `${process.name} ${ongoing ? 'has' : 'had'} ${requests}, the oldest for ${durationText(hangingMs)}.`,
        hang.isAccumulating
          ? accumulating
          : 'Their number is steady, so they may be long polls, but none has been answered.',
        wasMostlyIdle && `Its event loop ${ongoing ? 'is' : 'was'} not busy, so the handlers wait for something.`,
        othersText(group, process),
      ),
      advice:
        'Look for a database, an upstream service, a connection pool or a lock that does not answer, and give such calls a timeout. Check for a code path that never ends the response.',
      evidence: sourcesOf([heartbeatOf(hang), ...hang.condition.readings.slice(0, 3)]),
      followsFrom: causes.map(({ topic }) => topic),
    };
  },
});
