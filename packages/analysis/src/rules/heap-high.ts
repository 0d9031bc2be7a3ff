import { largest, lastOf } from '../collections';
import { sampledConditions } from '../computed/conditions';
import type { Facts } from '../computed/facts';
import { type MemoryReading, isNearLimit, lastReading, memoryReadings } from '../computed/memory';
import { heapText, periodText, sentences } from '../formatting/phrases';
import { eventsNamed, sourcesOf } from '../trace/events';
import type { Process } from '../trace/model';
import { type ConditionOccurrence, defineRule, occurrenceOfCondition } from './rule';

const ADVICE =
  'Node aborts when the heap is full. ipc-trace report plots its growth, and a heap snapshot shows what it holds.';

function highPeriodsOf(facts: Facts, process: Process): ConditionOccurrence<MemoryReading>[] {
  const last = lastReading(process);
  const wasEverHigh = eventsNamed(process.events, 'heap-high').length > 0 || (last && isNearLimit(last));
  if (!wasEverHigh || facts.deaths.get(process)?.cause === 'out-of-memory') return [];
  const isHigh = (reading: MemoryReading): boolean => isNearLimit(reading) || reading.kind === 'heap-high';
  // A `heap-high` event below the threshold only predicts a full heap.
  return sampledConditions(facts, process, memoryReadings(process), isHigh).map((period) => ({
    ...occurrenceOfCondition(period),
    ongoing: period.isOngoing && isNearLimit(period.values),
  }));
}

export const heapHigh = defineRule({
  kind: 'heap-high',
  find: (facts) => facts.trace.processes.flatMap((process) => highPeriodsOf(facts, process)),
  describe(periods, { life }) {
    const { process, time, ongoing, condition } = lastOf(periods);
    const hasFallen = condition.until !== undefined;
    const hasStayed = !hasFallen && isNearLimit(condition.values);
    const readings = periods.flatMap((period) => period.condition.readings) as typeof condition.readings;
    const reading = hasStayed ? condition.values : largest(readings, ({ values }) => values.heap).values;
    return {
      severity: hasStayed ? 'warning' : 'note',
      values: { heap: reading.heap, heapLimit: reading.limit },
      summary: sentences(
        `The heap of ${process.name} ${ongoing ? 'is' : 'was'} at ${heapText(process, reading)}.`,
        ongoing && `It has been near its limit for ${periodText(time, life(process).run.end)}.`,
        hasFallen && 'It fell again.',
      ),
      advice: ADVICE,
      evidence: sourcesOf([reading, ...eventsNamed(process.events, 'heap-high')]),
      followsFrom: [`heap of ${process.index}`],
    };
  },
});
