import { lastOf, sum } from '../../../collections';
import type { Facts } from '../../../computed/facts';
import { workersOf } from '../../../computed/replacements';
import { withCommand } from '../../../formatting/advice';
import { countText, durationText } from '../../../formatting/numbers';
import { sentences } from '../../../formatting/phrases';
import { defineRule, occurrenceOfCondition } from '../../../rules/rule';
import { sourcesOf } from '../../../trace/events';
import { roleOf } from '../../../trace/model';
import { tasksSkippedBy } from '../skipped-tasks';
import { type TaskProblem, taskProblems } from '../task-problems';

/** In development a reload may have disabled the task, which only a worker's lines show. */
function mayBeSkipped(facts: Facts, { subject: master, values, since }: TaskProblem): boolean {
  const workers = workersOf(facts, master).filter(
    (worker) => roleOf(worker) === 'app' && facts.life(worker).endedAt >= since,
  );
  const areLogged = workers.some(({ introduction, heartbeats }) => introduction ?? heartbeats.last);
  const isSkipped = workers.flatMap(tasksSkippedBy).some(({ task }) => task === values.task);
  return isSkipped || (facts.life(master).isDevelopment && !areLogged);
}

export const scheduleOverlap = defineRule({
  kind: 'schedule-overlap',
  find: (facts) =>
    taskProblems(facts, 'overlap')
      .filter((problem) => !mayBeSkipped(facts, problem))
      .map((problem) => ({ ...occurrenceOfCondition(problem), fault: problem.values.task })),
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
