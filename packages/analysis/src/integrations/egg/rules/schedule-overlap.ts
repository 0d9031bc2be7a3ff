import { lastOf, sum } from '../../../collections';
import { withCommand } from '../../../formatting/advice';
import { countText, durationText } from '../../../formatting/numbers';
import { sentences } from '../../../formatting/phrases';
import { defineRule, occurrenceOfCondition } from '../../../rules/rule';
import { sourcesOf } from '../../../trace/events';
import { taskProblems } from '../task-problems';

export const scheduleOverlap = defineRule({
  kind: 'schedule-overlap',
  find: (facts) => taskProblems(facts, 'overlap').map(occurrenceOfCondition),
  describe(problems) {
    const { values, isOngoing, until } = lastOf(problems).condition;
    const { task, open, openMs } = values;
    const count = sum(problems, ({ condition }) => condition.values.times);
    return {
      severity: 'warning',
      values: { overlaps: count, openRuns: open, oldestRunMs: openMs },
      count,
      summary: sentences(
        `The task ${task} was started ${count} times while an earlier run was open.`,
        open > 0 &&
          `${isOngoing ? 'Open now' : 'Open then'}: ${countText(open, 'run')}, the oldest for ${durationText(openMs)}.`,
        until !== undefined && 'It has caught up since.',
      ),
      advice: withCommand(
        'Egg starts a task whether or not its last run has ended. Give what it waits for a timeout, or lengthen its interval. See its runs with:',
        'calls',
      ),
      evidence: problems.flatMap(({ condition }) => sourcesOf(condition.readings)),
    };
  },
});
