import type { EventFields } from '@ipc-trace/ipc-logger';
import { type Condition, reportedConditions } from '../../computed/conditions';
import type { Facts } from '../../computed/facts';

/** A period in which the runs of a scheduled task kept overlapping or failing. Its subject is the master. */
export type TaskProblem = Condition<EventFields<'task-trouble'>>;

export function taskProblems(facts: Facts, kind: 'overlap' | 'failure'): TaskProblem[] {
  const conditions = reportedConditions(facts, {
    inHeartbeat: ({ troubles }) => troubles,
    keyOf: (values) => `${values.kind} ${values.task}`,
    events: { start: 'task-trouble', end: 'task-trouble-end', valuesOf: ({ fields }) => fields },
  });
  return conditions.filter(({ values }) => values.kind === kind);
}
