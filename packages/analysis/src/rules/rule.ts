// What a rule is. It finds occurrences, and describes those that `doctor` has selected and folded.
import { createHash } from 'node:crypto';
import { type Frame, type FrameFields, locationIn, parseFrameFields } from '@ipc-trace/ipc-logger';
import { type Group, lastOf, sum } from '../collections';
import type { Condition } from '../computed/conditions';
import type { Facts } from '../computed/facts';
import type { Advice } from '../formatting/advice';
import { type Process, type Source, type TraceEvent, roleOf } from '../trace/model';

export type Severity = 'error' | 'warning' | 'note';

export interface Occurrence {
  process: Process;
  time: number;
  /** When it was over, or was last seen, if it lasted. */
  until?: number;
  /** It had not ended when the logs did. */
  ongoing?: boolean;
  /**
   * What is wrong with which subject, as in "this process and this action". The finding's `id` is made from it, so it
   * must not contain a time, a count or anything else that changes as the log grows or is rotated.
   */
  identity: string;
  /** Occurrences with the same identity on one day become one finding, unless they differ in this. */
  variant?: string | number;
  /** Its line. See `isFallback`. */
  source?: Source;
}

export interface ConditionOccurrence<Values> extends Occurrence {
  until: number;
  condition: Condition<Values>;
}

/** Something about a process that one finding explains, and from which others follow. */
export type Topic = `${'death' | 'start' | 'descriptors'} of ${number}` | `leader of ${string}`;

export interface Finding extends Omit<Occurrence, 'identity' | 'variant' | 'source'> {
  /** A hash of the kind and the identity. A problem that comes back has the same id. */
  id: string;
  /** Its subject can have this problem only once, as with a death. */
  happensOnce?: boolean;
  kind: string;
  severity: Severity;
  host: string | undefined;
  /** When the logs last show the problem, or a repeat of it. */
  lastSeen: number;
  /** How many repeats it stands for. */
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
  /** What the logs cannot show, for the closing line. */
  blindSpot?: string;
  explains?: Topic[];
  /** It is listed under the finding that explains one of these. */
  followsFrom?: Topic[];
  consequences?: Finding[];
}

/** What is left out is taken from the occurrences. */
export type Description = Pick<Finding, 'severity' | 'summary' | 'evidence'> & { advice: string | Advice } & Partial<
    Omit<Finding, 'id' | 'kind' | 'host' | 'advice' | 'command'> & Pick<Occurrence, 'identity'>
  >;

export interface Context extends Facts {
  /** Writes a moment in the life of a process, by the wall clock. */
  clock(this: void, process: Process, micros: number): string;
}

export interface Rule<Found extends Occurrence = Occurrence> {
  kind: string;
  /** It reports only what no other finding gives as evidence. */
  isFallback?: boolean;
  find(facts: Facts): Iterable<Found>;
  /** The occurrences are in order of time. */
  describe(group: Group<Found>, context: Context): Description | Description[];
}

export function defineRule<Found extends Occurrence>(rule: Rule<Found>): Rule<Found> {
  return rule;
}

export function findingId(kind: string, identity: string): string {
  return createHash('sha256').update(`${kind} ${identity}`).digest('hex').slice(0, 16);
}

export function deathOf({ index }: Process): Topic {
  return `death of ${index}`;
}

/** Workers of one run share their code, so what several of them do alike is one finding. */
export function roleKey(process: Process): string {
  return `${process.run} ${roleOf(process)}`;
}

/** An event as an occurrence in its writer. */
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

export function locationOf(event: { fields: FrameFields } | undefined): Pick<Finding, 'location' | 'stack'> {
  const stack = parseFrameFields(event?.fields ?? {});
  return stack.length === 0 ? {} : { location: locationIn(stack), stack };
}

/** Faults that repeat quickly get some lines all along, and the rest is counted within this time. */
const COUNTED_WITHIN_MICROS = 5e6;

/** How often a fault happened, with the repeats that only a count tells of. */
export function countWithHidden(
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
