import { largest, lastOf } from '../collections';
import type { Facts } from '../computed/facts';
import { type MemoryReading, isNearLimit, lastReading, memoryReadings } from '../computed/memory';
import { eventsNamed } from '../trace/events';
import { type Process, processKey } from '../trace/model';
import { heapText, periodText, sentences } from '../words/phrases';
import { type Occurrence, defineRule } from './rule';

const ADVICE =
  'Node aborts when the heap is full. ipc-trace report plots its growth, and a heap snapshot shows what it holds.';

interface HighPeriod extends Occurrence {
  until: number;
  /** The highest, or the last if it did not fall again. */
  reading: MemoryReading;
  outcome: 'stayed' | 'fell' | 'unknown';
}

function* highPeriodsOf({ life }: Facts, process: Process): Iterable<HighPeriod> {
  let period: HighPeriod | undefined;
  for (const reading of memoryReadings(process)) {
    if (isNearLimit(reading) || reading.kind === 'heap-high') {
      period ??= {
        process,
        time: reading.time,
        until: reading.time,
        reading,
        outcome: 'fell',
        identity: processKey(process),
      };
      period.until = reading.time;
      if (reading.heap > period.reading.heap) period.reading = reading;
    } else if (period) {
      yield period;
      period = undefined;
    }
  }
  const last = lastReading(process);
  if (!period || !last) return;
  if (isNearLimit(last)) yield { ...period, reading: last, outcome: 'stayed', ongoing: life(process).isRunning };
  else yield { ...period, outcome: 'unknown' };
}

export const heapHigh = defineRule({
  kind: 'heap-high',
  *find(facts) {
    for (const process of facts.trace.processes) {
      const last = lastReading(process);
      const wasEverHigh = eventsNamed(process.events, 'heap-high').length > 0 || (last && isNearLimit(last));
      if (wasEverHigh && facts.deaths.get(process)?.cause !== 'out-of-memory') yield* highPeriodsOf(facts, process);
    }
  },
  describe(periods, { life }) {
    const { process, time, outcome, ongoing } = lastOf(periods);
    const { reading } = outcome === 'stayed' ? lastOf(periods) : largest(periods, (period) => period.reading.heap);
    return {
      severity: outcome === 'stayed' ? 'warning' : 'note',
      summary: sentences(
        `The heap of ${process.name} ${ongoing ? 'is' : 'was'} at ${heapText(process, reading)}.`,
        ongoing && `It has been near its limit for ${periodText(time, life(process).run.end)}.`,
        outcome === 'fell' && 'It fell again.',
      ),
      advice: ADVICE,
      evidence: [reading.source(), ...eventsNamed(process.events, 'heap-high').map(({ source }) => source)],
    };
  },
});
