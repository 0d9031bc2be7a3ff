// The times in which the runs of a scheduled task kept overlapping or failing, as its master has stated them.
import type { EventFields } from '@ipc-trace/ipc-logger';
import { byTime, groupBy } from '../collections';
import { type Process, type Source, type TraceEvent, processKey } from '../trace/model';
import type { Facts } from './facts';

export interface TaskTrouble extends EventFields<'task-trouble'> {
  process: Process;
  identity: string;
  time: number;
  until: number;
  ongoing: boolean;
  isOver: boolean;
  evidence: Source[];
}

interface Statement {
  time: number;
  event: TraceEvent;
  fields: EventFields<'task-trouble'>;
}

export function* taskTroubles({ events, states, life }: Facts, kind: 'overlap' | 'failure'): Iterable<TaskTrouble> {
  const statements: Statement[] = [
    ...[...events('task-trouble'), ...events('task-trouble-end')].map((event) => ({ event, fields: event.fields })),
    ...states.flatMap((event) => event.fields.troubles.map((fields) => ({ event, fields }))),
  ].flatMap((each) => (each.fields.kind === kind ? { ...each, time: each.event.time } : []));

  for (const ofTask of groupBy(
    statements.sort(byTime),
    ({ event, fields }) => `${event.writer.index} ${fields.task}`,
  )) {
    let evidence: Source[] = [];
    for (const [index, { time: until, event, fields }] of ofTask.entries()) {
      const { writer: process, source, name } = event;
      const isOver = name === 'task-trouble-end';
      evidence.push(source);
      if (!isOver && index < ofTask.length - 1) continue;
      const ongoing = !isOver && life(process).isRunning;
      const identity = `${processKey(process)} ${fields.task}`;
      yield { ...fields, process, identity, time: until - fields.ms * 1000, until, ongoing, isOver, evidence };
      evidence = [];
    }
  }
}
