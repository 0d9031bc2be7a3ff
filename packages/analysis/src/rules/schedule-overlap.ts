import { lastOf, sum } from '../collections';
import { taskTroubles } from '../computed/task-troubles';
import { countText, durationText } from '../words/numbers';
import { sentences } from '../words/phrases';
import { defineRule } from './rule';

export const scheduleOverlap = defineRule({
  kind: 'schedule-overlap',
  find: (facts) => taskTroubles(facts, 'overlap'),
  describe(troubles) {
    const { task, open, openMs, ongoing, isOver } = lastOf(troubles);
    const count = sum(troubles, ({ times }) => times);
    return {
      severity: 'warning',
      count,
      summary: sentences(
        `The task ${task} was started ${count} times while an earlier run was open.`,
        open > 0 &&
          `${ongoing ? 'Open now' : 'Open then'}: ${countText(open, 'run')}, the oldest for ${durationText(openMs)}.`,
        isOver && 'It has caught up since.',
      ),
      advice:
        'Egg starts a task whether or not its last run has ended. Give what it waits for a timeout, or lengthen its interval. See its runs with: ipc-trace calls',
      evidence: troubles.flatMap(({ evidence }) => evidence),
    };
  },
});
