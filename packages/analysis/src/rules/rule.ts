import { EGG_OWN_ACTIONS } from '@ipc-trace/ipc-logger';
import type { Calls } from '../calls';
import type { Count } from '../counts';
import { type Party, type Source, type TraceEvent, roleOf } from '../model';
import type { Trace } from '../trace';
import { listText } from '../words';
import type { Death } from './endings';

export type Severity = 'error' | 'warning' | 'note';

export interface Finding {
  kind: string;
  severity: Severity;
  party: Party;
  time: number;
  /** How many repeats it stands for. */
  count: number;
  summary: string;
  /** May end with an `ipc-trace read` command, to which `doctor` adds the logs. */
  advice: string;
  evidence: Source[];
  /** The party whose death explains it, if one does. It is then listed under that death. */
  causedBy?: Party;
  /** The parties whose deaths it reports. */
  deaths?: Party[];
  consequences?: Finding[];
}

/** What the rules share, worked out once. */
export interface Facts {
  trace: Trace;
  counts: Count[];
  calls: Calls;
  deaths: Map<Party, Death>;
  /** The events of one name, in order of time. */
  events(name: string): TraceEvent[];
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

/** Workers of one run share their code, so what several of them do alike is one finding. */
export function kindOf(party: Party): string {
  return `${party.run} ${roleOf(party)}`;
}

export function namesOf(parties: readonly Party[]): string {
  return listText([...new Set(parties.map((party) => party.name))]);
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

/** Egg's own housekeeping, as the table of messages numbers it. */
export function eggActionNumbers(trace: Trace): Set<number | undefined> {
  return new Set([...EGG_OWN_ACTIONS].map((action) => trace.actions.find(action)));
}

/** How often the faults of `group` happened, with those that only a summary counts. */
export function repeatsOf(facts: Facts, group: Group<TraceEvent>): number {
  const [{ name, writer, fields }] = group;
  const hidden = facts
    .events('hidden')
    .filter(
      (event) =>
        kindOf(event.writer) === kindOf(writer) && event.fields.what === name && event.fields.name === fields.name,
    );
  return group.length + sum(hidden, (event) => Number(event.fields.count) || 0);
}
