// Phrases that several rules use.
import type { ErrorDetails } from '@ipc-trace/ipc-logger';
import { type MemoryReading, memoryReadings } from '../computed/memory';
import type { Process } from '../trace/model';
import { countText, durationText, listText, sizeText } from './numbers';

/** Growth is reported over this many readings. */
const RECENT_READINGS = 30;

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

export function namesOf(items: readonly (Process | { process: Process })[]): string {
  return listText([...new Set(items.map((item) => ('process' in item ? item.process : item).name))]);
}

/** As in "app#7 (shop)". */
export function withApp(name: string, app: string | undefined): string {
  return app ? `${name} (${app})` : name;
}

/** Ends a summary in the logs of several hosts. */
export function onHostText(host: string): string {
  return `This is on host ${host}.`;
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

/** As in "ECONNREFUSED (connect to 127.0.0.1:5432)". */
export function errorText({ error, causeCode, syscall, address, module }: ErrorDetails & { error?: string }): string {
  const call =
    syscall && sentences(syscall, address && `${/^(?:connect|send)$/.test(syscall) ? 'to' : 'for'} ${address}`);
  const details = module === undefined ? call : `the module ${module} is missing`;
  const remarks = [causeCode, details].filter(Boolean).join(': ');
  return remarks ? `${error} (${remarks})` : String(error);
}

export function uncaughtText(fields: ErrorDetails & { error?: string; origin?: string }): string {
  return `an uncaught ${errorText(fields)}${fields.origin === 'rejection' ? ' (a rejected promise)' : ''}`;
}

export function strandedText(count: number, isOneWorker: boolean): string {
  return `${isOneWorker ? 'It' : 'They'} never acknowledged ${countText(count, 'connection')}, whose ${count > 1 ? 'clients hang' : 'client hangs'}.`;
}

/** As in "61 MiB of its limit of 64 MiB, up from 12 MiB in 20 s". */
export function heapText(process: Process, reading: MemoryReading): string {
  const earlier = memoryReadings(process, reading.time - 1, RECENT_READINGS);
  const lowest = earlier.reduce((low, each) => (each.heap <= low.heap ? each : low), reading);
  const growth =
    lowest === reading ? '' : `, up from ${sizeText(lowest.heap)} in ${periodText(lowest.time, reading.time)}`;
  return `${sizeText(reading.heap)} of its limit of ${sizeText(reading.limit)}${growth}`;
}
