// What a process's lines say of its heap.
import { type Process, type TraceEvent, amount } from '../trace/model';
import { durationText, sizeText } from '../words/numbers';

const NEAR_SHARE = 0.8;
/** Growth is told over this many readings. */
const RECENT_READINGS = 30;

export function memoryReadings(process: Process): TraceEvent[] {
  const events = process.introduction ? [process.introduction, ...process.events] : process.events;
  return events.filter(({ fields }) => fields.heap !== undefined);
}

export function isNearLimit(reading: TraceEvent): boolean {
  return amount(reading, 'heap') >= amount(reading, 'limit') * NEAR_SHARE;
}

/** As in "61 MiB of its limit of 64 MiB, up from 12 MiB in 20 s". */
export function heapText(process: Process, reading: TraceEvent): string {
  const earlier = memoryReadings(process)
    .filter(({ time }) => time < reading.time)
    .slice(-RECENT_READINGS);
  const lowest = earlier.reduce((low, each) => (amount(each, 'heap') <= amount(low, 'heap') ? each : low), reading);
  const growth =
    lowest === reading
      ? ''
      : `, up from ${sizeText(amount(lowest, 'heap'))} in ${durationText((reading.time - lowest.time) / 1000)}`;
  return `${sizeText(amount(reading, 'heap'))} of its limit of ${sizeText(amount(reading, 'limit'))}${growth}`;
}
