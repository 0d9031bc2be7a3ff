import { lastOf, sum } from '../collections';
import { taskTroubles } from '../computed/task-troubles';
import { periodText } from '../words/phrases';
import { defineRule } from './rule';

export const scheduleFailed = defineRule({
  kind: 'schedule-failed',
  find: (facts) => taskTroubles(facts, 'failure'),
  describe(troubles) {
    const { task, times, time, until, isOver } = lastOf(troubles);
    return {
      severity: isOver ? 'warning' : 'error',
      count: sum(troubles, (trouble) => trouble.times),
      summary: isOver
        ? `${times} runs in a row of the task ${task} failed. One has succeeded since, after ${periodText(time, until)}.`
        : `The last ${times} runs of the task ${task} failed, and none has succeeded for ${periodText(time, until)}.`,
      advice: "The error is in Egg's common-error.log and egg-schedule.log. Search them for the task's file.",
      evidence: troubles.flatMap(({ evidence }) => evidence),
    };
  },
});
