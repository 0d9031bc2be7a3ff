import { amount } from '../trace/model';
import { durationText } from '../words/numbers';
import { heapText, isNearLimit, memoryReadings } from '../computed/memory';
import { type Facts, type Finding, largest, repeats, sourcesOf } from './rule';

export function* heapHigh({ events, deaths, life }: Facts): Iterable<Finding> {
  for (const group of repeats(events('heap-high'), ({ writer }) => writer.index)) {
    const [{ writer, time }] = group;
    if (deaths.get(writer)?.cause === 'out-of-memory') continue;
    const readings = memoryReadings(writer);
    const since = readings[readings.findLastIndex((reading) => !isNearLimit(reading)) + 1];
    const isStillHigh = since !== undefined && since.time <= (group.at(-1)?.time ?? time);
    const ongoing = isStillHigh && life(writer).isRunning;
    const shown = (isStillHigh && readings.at(-1)) || largest(group, (event) => amount(event, 'heap'));
    const outcome = ongoing
      ? ` It has been near its limit for ${durationText((life(writer).now - since.time) / 1000)}.`
      : isStillHigh || readings.at(-1) === group.at(-1)
        ? ''
        : ' It fell again.';
    yield {
      kind: 'heap-high',
      severity: isStillHigh ? 'warning' : 'note',
      process: writer,
      time,
      until: shown.time,
      ongoing,
      count: group.length,
      summary: `The heap of ${writer.name} ${ongoing ? 'is' : 'was'} at ${heapText(writer, shown)}.${outcome}`,
      advice:
        'Node aborts when the heap is full. ipc-trace report plots its growth, and a heap snapshot shows what it holds.',
      evidence: sourcesOf([shown, ...group]),
    };
  }
}
