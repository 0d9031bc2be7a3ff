import { lastOf, sum } from '../../../collections';
import { periodText } from '../../../formatting/phrases';
import { defineRule, msBetween, occurrenceOfCondition } from '../../../rules/rule';
import { sourcesOf } from '../../../trace/events';
import { taskProblems } from '../task-problems';

export const scheduleFailed = defineRule({
  kind: 'schedule-failed',
  find: (facts) =>
    taskProblems(facts, 'failure').map((problem) => ({
      ...occurrenceOfCondition(problem),
      fault: problem.values.task,
    })),
  describe(problems) {
    const { condition, time, until } = lastOf(problems);
    const { task, times } = condition.values;
    const isOver = condition.until !== undefined;
    return {
      severity: isOver ? 'warning' : 'error',
      values: { failures: times, durationMs: msBetween(time, until) },
      count: sum(problems, (problem) => problem.condition.values.times),
      summary: isOver
        ? `${times} runs in a row of the task ${task} failed. The task recovered after ${periodText(time, until)}.`
        : `The last ${times} runs of the task ${task} failed, and none has succeeded for ${periodText(time, until)}.`,
      advice: "The error is in Egg's common-error.log and egg-schedule.log. Search them for the task's file.",
      evidence: problems.flatMap(({ condition }) => sourcesOf(condition.readings)),
    };
  },
});
