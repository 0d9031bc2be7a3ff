// The interface of a rule, and the helpers that rules share.
import { createHash } from 'node:crypto';
import { type Frame, type FrameFields, locationIn, parseFrameFields } from '@ipc-trace/ipc-logger';
import { type Group, largest, lastOf, sum } from '../collections';
import type { Condition } from '../computed/conditions';
import type { Facts } from '../computed/facts';
import { compareProcesses } from '../computed/stats';
import type { Advice } from '../formatting/advice';
import { type Process, type Source, type TraceEvent, roleOf } from '../trace/model';

/** `doctor` exits with 1 for an error or a warning, but not for a note. */
export type Severity = 'error' | 'warning' | 'note';

/** One instance of a problem, as a rule finds it. Repeats are grouped into one finding. */
export interface Occurrence {
  process: Process;
  time: number;
  /** When it ended or was last seen, if it has a duration. */
  until?: number;
  /** It had not ended at the end of the logs. */
  ongoing?: boolean;
  /**
   * What is wrong with which subject, as in "this process and this action". The finding's `id` is made from it, so it
   * must not contain a time, a count or anything else that changes as the log grows or is rotated.
   */
  identity: string;
  /** Occurrences with the same identity on one day become one finding, unless they differ in this. */
  variant?: string | number;
  /** Its line. Only a fallback rule needs this. */
  source?: Source;
}

/** An occurrence that is made from a condition. */
export interface ConditionOccurrence<Values> extends Occurrence {
  until: number;
  condition: Condition<Values>;
}

/** The problems that make a process slow. */
export type Slowdown = 'starvation' | 'overload' | 'block';

/** Links a cause to its consequences: one finding `explains` a topic, and others follow from it. */
export type Topic =
  | `${'death' | 'start' | 'descriptors' | 'heap'} of ${number}`
  | `${Slowdown} of ${number} at ${number}`
  | `leader of ${string}`;

/** The numbers in a finding. A name that ends in `Ms` is a duration, and sizes are in bytes. */
export type FindingValues = Record<string, number | undefined>;

/** What every finding has. `Finding` adds the kind and its values. */
export interface FindingBase extends Omit<Occurrence, 'identity' | 'variant' | 'source'> {
  /** A hash of the kind and the identity. A problem that comes back has the same id. */
  id: string;
  /** Its subject can have this problem only once, as with a death. */
  happensOnce?: boolean;
  severity: Severity;
  host: string | undefined;
  /** When the logs last show the problem, or a repeat of it. */
  lastSeen: number;
  /** The number of repeats. */
  count: number;
  summary: string;
  advice: string;
  /** The command that `advice` leads up to. */
  command?: Advice['command'];
  evidence: Source[];
  cause?: string;
  /** The top frame in the application's own code, or else the top one. */
  location?: Frame;
  stack?: Frame[];
  /** A sentence for the verdict about what the logs cannot show. */
  blindSpot?: string;
  explains?: Topic[];
  /** The finding is nested under the one that explains any of these topics. */
  followsFrom?: Topic[];
}

/** What a rule says about a group of occurrences. Fields that it leaves out are taken from the occurrences. */
export interface Description<Values extends FindingValues = FindingValues> extends Partial<
  Omit<FindingBase, 'id' | 'host' | 'advice' | 'command'>
> {
  severity: Severity;
  summary: string;
  values: Values;
  advice: string | Advice;
  evidence: Source[];
  identity?: string;
}

/** The facts, and what a rule needs to write its text. */
export interface Context extends Facts {
  /** Formats a time of a process as wall clock time. */
  clock(this: void, process: Process, micros: number): string;
}

/** Finds one kind of problem. `doctor` selects its occurrences by time and groups them, and then has it describe each group. */
export interface Rule<
  Kind extends string = string,
  Found extends Occurrence = Occurrence,
  Values extends FindingValues = FindingValues,
> {
  kind: Kind;
  /** The rule reports only lines that no other finding has as evidence. */
  isFallback?: boolean;
  find(facts: Facts): Iterable<Found>;
  /** The occurrences are in order of time. */
  describe(group: Group<Found>, context: Context): Description<Values> | Description<Values>[];
}

export function defineRule<Kind extends string, Found extends Occurrence, Values extends FindingValues>(
  rule: Rule<Kind, Found, Values>,
): Rule<Kind, Found, Values> {
  return rule;
}

export function findingId(kind: string, identity: string): string {
  return createHash('sha256').update(`${kind} ${identity}`).digest('hex').slice(0, 16);
}

/** For a finding's values: whole milliseconds between two times. */
export function msBetween(from: number, to: number): number {
  return Math.round((to - from) / 1000);
}

export function deathTopic({ index }: Process): Topic {
  return `death of ${index}`;
}

/** A process may have the same problem several times, and only one of these explains a consequence. */
export function periodTopic(problem: Slowdown, { process, time }: Pick<Occurrence, 'process' | 'time'>): Topic {
  return `${problem} of ${process.index} at ${time}`;
}

/**
 * The run and the role of a process. Workers run the same code, so the same problem in several of them is one finding.
 */
export function roleKey(process: Process): string {
  return `${process.run} ${roleOf(process)}`;
}

/** Like `roleKey`, but it also distinguishes the apps of one launcher. */
export function appKey({ life }: Facts, process: Process): string {
  return `${roleKey(process)} ${life(process).app ?? ''}`;
}

/**
 * The occurrence that a finding about several workers describes. While they are ongoing it is that of the first worker,
 * because their lengths depend on where the log was cut. Serious ones come before all others.
 */
export function mainOccurrence<Found extends Occurrence>(
  group: Group<Found>,
  isSerious: (each: Found) => boolean,
): Found {
  const candidates = (group.some(isSerious) ? group.filter(isSerious) : group) as Group<Found>;
  if (group[0].ongoing) return candidates.toSorted((a, b) => compareProcesses(a.process, b.process))[0] as Found;
  return largest(candidates, ({ time, until = time }) => until - time);
}

/** An event as an occurrence in the process that logged it. */
export function occurrenceOf<Event extends TraceEvent>(
  event: Event,
  identity: string,
): Occurrence & { event: Event; source: Source } {
  return { event, process: event.writer, time: event.time, source: event.source, identity };
}

/** A condition as an occurrence in its subject. */
export function occurrenceOfCondition<Values>(condition: Condition<Values>): ConditionOccurrence<Values> {
  const { id, subject, since, lastSeen, isOngoing } = condition;
  return { condition, identity: id, process: subject, time: since, until: lastSeen, ongoing: isOngoing };
}

export function locationOf(event: { fields: FrameFields } | undefined): Pick<FindingBase, 'location' | 'stack'> {
  const stack = parseFrameFields(event?.fields ?? {});
  return stack.length === 0 ? {} : { location: locationIn(stack), stack };
}

/** When a fault repeats quickly, some repeats are logged, and the count of the others follows within this time. */
const COUNTED_WITHIN_MICROS = 5e6;

/** How often a fault happened, including the repeats that the rate limit suppressed. */
export function countWithSuppressed(
  { events }: Facts,
  group: Group<Occurrence & { event: TraceEvent }>,
  name: string | undefined,
): number {
  const [{ event, process, time: from }] = group;
  const until = lastOf(group).time + COUNTED_WITHIN_MICROS;
  const counts = events('hidden').filter(
    ({ writer, fields, time }) =>
      fields.what === event.name &&
      fields.name === name &&
      roleKey(writer) === roleKey(process) &&
      time >= from &&
      time <= until,
  );
  return group.length + sum(counts, ({ fields }) => fields.count);
}
