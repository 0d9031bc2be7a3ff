import { type Frame, isOwnCode, parseFrameFields } from '@ipc-trace/ipc-logger';
import type { Calls } from '../computed/calls';
import type { Count } from '../computed/counts';
import type { Coverage } from '../computed/coverage';
import { dayOf } from '../words/dates';
import { type Process, type Source, type TraceEvent, roleOf } from '../trace/model';
import { listText } from '../words/numbers';
import type { Cause, Death } from '../computed/deaths';
import type { Life } from '../computed/lives';
import type { Questions } from './questions';

export type Severity = 'error' | 'warning' | 'note';

export interface Finding {
  kind: string;
  severity: Severity;
  process: Process;
  time: number;
  /** When it was over, if it lasted. */
  until?: number;
  /** It had not ended when the logs did. */
  ongoing?: boolean;
  /** How many repeats it stands for. */
  count: number;
  summary: string;
  /** May end with an `ipc-trace read` command, to which `doctor` adds the logs. */
  advice: string;
  evidence: Source[];
  cause?: Cause;
  /** The top frame in the application's own code, or else the top one. */
  location?: Frame;
  stack?: Frame[];
  /** What the logs cannot show, for the closing line. */
  blindSpot?: string;
  /** The process whose death explains it, if one does. It is then listed under that death. */
  causedBy?: Process;
  /** The processes whose deaths it reports. */
  deaths?: Process[];
  consequences?: Finding[];
}

/** What the rules share, worked out once. */
export interface Facts {
  trace: Questions;
  counts: Count[];
  calls: Calls;
  coverage: Coverage;
  /** Of all times, since one may explain what came much later. */
  deaths: Map<Process, Death>;
  life(this: void, process: Process): Life;
  /** Whether something falls into the period that was asked for. */
  isWanted(this: void, from: number, to?: number): boolean;
  /** The events of one name in that period, in order of time. */
  events(this: void, name: string): TraceEvent[];
  /** The messages in that period that pass `test`, in order of time. */
  messages(this: void, test: (row: number) => boolean): Uint32Array;
  /** Whether an earlier rule has given the event as evidence. */
  isExplained(this: void, event: TraceEvent): boolean;
  clock(this: void, micros: number): string;
}

export type Rule = (facts: Facts) => Iterable<Finding>;
export type Group<Item> = [Item, ...Item[]];

export function groupBy<Item>(items: Iterable<Item>, keyOf: (item: Item) => unknown): Group<Item>[] {
  const groups = new Map<unknown, Group<Item>>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return [...groups.values()];
}

/** Repeats fold into one finding, but only those of one day. */
export function repeats<Item extends { time: number }>(
  items: Iterable<Item>,
  keyOf: (item: Item) => string | number,
): Group<Item>[] {
  return groupBy(items, (item) => `${dayOf(item.time)} ${keyOf(item)}`);
}

/** Workers of one run share their code, so what several of them do alike is one finding. */
export function kindOf(process: Process): string {
  return `${process.run} ${roleOf(process)}`;
}

export function namesOf(processes: readonly Process[]): string {
  return listText([...new Set(processes.map((process) => process.name))]);
}

export function sum<Item>(items: readonly Item[], valueOf: (item: Item) => number): number {
  return items.reduce((total, item) => total + valueOf(item), 0);
}

export function largest<Item>(items: Group<Item>, valueOf: (item: Item) => number): Item {
  return items.reduce((best, item) => (valueOf(item) > valueOf(best) ? item : best));
}

export function sourcesOf(events: readonly (TraceEvent | undefined)[]): Source[] {
  return events.flatMap((event) => event?.source ?? []);
}

export function placeOf(event: TraceEvent | undefined): Pick<Finding, 'location' | 'stack'> {
  const stack = parseFrameFields(event?.fields ?? {});
  return stack.length === 0 ? {} : { location: stack.find(isOwnCode) ?? stack[0], stack };
}

export function sentences(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(' ');
}

/** How often the faults of `group` happened, with those that only a summary counts. */
export function repeatsOf(facts: Facts, group: Group<TraceEvent>): number {
  const [{ name, writer, fields, time }] = group;
  const hidden = facts
    .events('hidden')
    .filter(
      (event) =>
        kindOf(event.writer) === kindOf(writer) &&
        event.fields.what === name &&
        event.fields.name === (fields.name ?? fields.error) &&
        dayOf(event.time) === dayOf(time),
    );
  return group.length + sum(hidden, (event) => Number(event.fields.count) || 0);
}
