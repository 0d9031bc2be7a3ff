// Phrases that several rules use.
import { type MemoryReading, memoryReadings } from '../computed/memory';
import type { Process } from '../trace/model';
import { durationText, listText, sizeText } from './numbers';

/** Growth is reported over this many readings. */
const RECENT_READINGS = 30;

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

export function namesOf(items: readonly (Process | { process: Process })[]): string {
  return listText([...new Set(items.map((item) => ('process' in item ? item.process : item).name))]);
}

/** Names the processes of a group other than `main`. */
export function othersText(group: readonly { process: Process }[], main: Process): string | false {
  const others = group.filter(({ process }) => process !== main);
  return others.length > 0 && `The same applies to ${namesOf(others)}.`;
}

/** For an ongoing condition that has not lasted long enough to be a warning. */
export const TOO_SHORT_TO_JUDGE = 'That is too short to judge: read the log again in 20 s.';

export function periodText(from: number, to: number): string {
  return durationText((to - from) / 1000);
}

/** As in ", 3 times". Empty for one. */
export function timesText(count: number): string {
  return count > 1 ? `, ${count.toLocaleString('en-US')} times` : '';
}

export function uncaughtText({ error, origin }: { error?: string; origin?: string }): string {
  return `an uncaught ${error}${origin === 'rejection' ? ' (a rejected promise)' : ''}`;
}

/** As in "61 MiB of its limit of 64 MiB, up from 12 MiB in 20 s". */
export function heapText(process: Process, reading: MemoryReading): string {
  const earlier = memoryReadings(process, reading.time - 1, RECENT_READINGS);
  const lowest = earlier.reduce((low, each) => (each.heap <= low.heap ? each : low), reading);
  const growth =
    lowest === reading ? '' : `, up from ${sizeText(lowest.heap)} in ${periodText(lowest.time, reading.time)}`;
  return `${sizeText(reading.heap)} of its limit of ${sizeText(reading.limit)}${growth}`;
}
