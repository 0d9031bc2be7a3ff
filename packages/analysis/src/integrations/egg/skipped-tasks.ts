import { eventsNamed } from '../../trace/events';
import type { Process, Source } from '../../trace/model';

/** A task whose runs a worker ignores, and the line that shows it. */
export interface SkippedTask {
  task: string;
  time: number;
  source: Source;
}

/** Such a run gets no reply, so it only looks open. */
export function tasksSkippedBy({ events, heartbeats: { last } }: Process): SkippedTask[] {
  const logged = eventsNamed(events, 'task-skipped').map(({ fields, time, source }) => ({ ...fields, time, source }));
  const listed = last?.fields.skippedTasks.map((task) => ({ task, time: last.time, source: last.source })) ?? [];
  return [...logged, ...listed];
}
