// Describes each process for the page.
import {
  type Facts,
  type Finding,
  type Process,
  deathTopic,
  eventsNamed,
  findEvent,
  startOf,
} from '@ipc-trace/analysis';
import type { Lane } from './page/report-data';

/** What the findings add to the lanes. */
interface LaneMarks {
  topics: Set<string>;
  openStalls: Finding[];
}

export function laneOf(
  { trace, life }: Facts,
  process: Process,
  connections: number | null,
  { topics, openStalls }: LaneMarks,
  since: (time: number) => number,
): Lane {
  const hasDied = topics.has(deathTopic(process));
  const open = openStalls.filter((finding) => finding.process === process);
  const events = process.channel?.events ?? [];
  const birth =
    findEvent(events, 'fork') ?? findEvent(events, 'attach', process) ?? findEvent(process.events, 'listening');
  const end = findEvent(events, 'exit') ?? findEvent(process.events, 'end');
  const { bornAt = process.introduction?.time, run } = life(process);
  const startedAt = birth?.time ?? bornAt ?? 0;
  const lastSeenAt = hasDied ? process.lastTime : run.outlivedBy ? run.end : Infinity;
  const endedAt = end?.time ?? lastSeenAt;
  const signal = end?.name === 'exit' ? end.fields.signal : undefined;
  return {
    name: process.name,
    born: startedAt >= trace.start ? since(startedAt) : null,
    ended: endedAt <= trace.end ? since(endedAt) : null,
    ending: !end ? 'log ends' : (signal ?? `exit ${end.fields.code}`),
    hasDied,
    connections,
    blocks: [
      ...eventsNamed(process.events, 'blocked').flatMap((event) =>
        event.time >= trace.start ? [[startOf(event), event.time]] : [],
      ),
      ...open.map(({ time }) => [time, trace.end]),
    ].map(([from = 0, to = 0]) => [since(from), since(to)]),
  };
}
