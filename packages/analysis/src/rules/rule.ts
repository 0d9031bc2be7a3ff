// The interface of a rule, and the helpers that rules share.
import { createHash } from 'node:crypto';
import { type Frame, type FrameFields, locationIn, parseFrameFields } from '@ipc-trace/ipc-logger';
import { type Group, indexBy, largest, lastOf, sum } from '../collections';
import type { AppRun } from '../computed/app-runs';
import type { Condition } from '../computed/conditions';
import type { Death } from '../computed/deaths';
import { type Facts, computedOnce } from '../computed/facts';
import { compareProcesses } from '../computed/stats';
import type { Advice } from '../formatting/advice';
import { deathText } from '../formatting/deaths';
import { type Process, type Source, type TraceEvent, isServer, processKey, roleOf } from '../trace/model';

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
  /**
   * What tells this fault from others of its kind, such as the action or the task. The finding's `group` is made from it,
   * so it must be the same on every host and in every run.
   */
  fault?: string;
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
  | `${'death' | 'exit' | 'start' | 'descriptors' | 'heap'} of ${number}`
  | `${Slowdown} of ${number} at ${number}`
  | `leader of ${string}`
  | `process ${number}`;

/** The numbers in a finding. A name that ends in `Ms` is a duration, and sizes are in bytes. */
export type FindingValues = Record<string, number | undefined>;

/** What every finding has. `Finding` adds the kind and its values. */
export interface FindingBase extends Omit<Occurrence, 'identity' | 'variant' | 'fault' | 'source'> {
  /** A hash of the kind and the identity. A problem that comes back has the same id. */
  id: string;
  /** Equal for the same fault in any process, run and host. */
  group: string;
  appRun: AppRun | undefined;
  /** Its subject can have this problem only once, as with a death. */
  happensOnce?: boolean;
  severity: Severity;
  host: string | undefined;
  /** Set under a launcher that runs several apps. */
  app?: string;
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
  /** The error's message, if it was logged. It is kept out of `summary`, which goes into reports and exports. */
  errorMessage?: string;
  /** A sentence for the verdict about what the logs cannot show. */
  blindSpot?: string;
  explains?: Topic[];
  /** The finding is nested under the one that explains any of these topics. */
  followsFrom?: Topic[];
}

/** What a rule says about a group of occurrences. Fields that it leaves out are taken from the occurrences. */
export interface Description<Values extends FindingValues = FindingValues> extends Partial<
  Omit<FindingBase, 'id' | 'group' | 'appRun' | 'advice' | 'command'>
> {
  severity: Severity;
  summary: string;
  values: Values;
  advice: string | Advice;
  evidence: Source[];
  identity?: string;
  /** It is added to that of the occurrences. */
  fault?: string;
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

/** The type of its occurrences stays private to the rule. */
export function defineRule<Kind extends string, Found extends Occurrence, Values extends FindingValues>(
  rule: Rule<Kind, Found, Values>,
): Rule<Kind, Occurrence, Values> {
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

/** Every finding about a process follows from this topic. */
export function processTopic({ index }: Process): Topic {
  return `process ${index}`;
}

/** An exit that is no death, but has cut off work. */
export function exitTopic({ index }: Process): Topic {
  return `exit of ${index}`;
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
  // Each server is a run of its own.
  const run = isServer(process) ? (life(process).wrapper?.run ?? life(process).run.host) : process.run;
  return `${run} ${roleOf(process)} ${life(process).app ?? ''}`;
}

/** The same for workers of one app that died in the same way. */
export function deathKey(facts: Facts, death: Death): string {
  const { process, origin, isDoubtful } = death;
  return `${appKey(facts, process)} ${deathText(death, facts.life(process).launcher)} ${origin?.fields.at1} ${isDoubtful}`;
}

const MAX_SEPARATE_DEATHS = 3;

/** Whether these deaths, which have one key, become one finding. */
export function areFolded({ separatesRepeats }: Facts, deaths: readonly Death[]): boolean {
  return !separatesRepeats && deaths.length > MAX_SEPARATE_DEATHS;
}

const deathsByKey = computedOnce((facts) => indexBy(facts.deaths.values(), (death) => deathKey(facts, death)));

/** Groups the work that exits have cut off in the same way as `worker-died` groups the deaths. */
export function lostWorkKey(facts: Facts, process: Process): string {
  const death = facts.deaths.get(process);
  if (!death) return appKey(facts, process);
  const alike = deathsByKey(facts).get(deathKey(facts, death)) ?? [death];
  return processKey(areFolded(facts, alike) ? alike[0].process : process);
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
  fault?: string,
): Occurrence & { event: Event; source: Source } {
  return { event, process: event.writer, time: event.time, source: event.source, identity, fault };
}

/** A condition as an occurrence in its subject. */
export function occurrenceOfCondition<Values>(condition: Condition<Values>): ConditionOccurrence<Values> {
  const { id, subject, since, lastSeen, isOngoing } = condition;
  return { condition, identity: id, process: subject, time: since, until: lastSeen, ongoing: isOngoing };
}

/** The stack of an event, and its message if it is an error. */
export function locationOf(
  event: { fields: FrameFields & { error?: string; message?: string } } | undefined,
): Pick<Description, 'location' | 'stack' | 'errorMessage' | 'fault'> {
  const stack = parseFrameFields(event?.fields ?? {});
  const location = locationIn(stack);
  const { error, message } = event?.fields ?? {};
  return {
    ...(stack.length > 0 && { location, stack }),
    // An error has an exact line. The line of a stack that was sampled differs from one sample to the next.
    ...(error !== undefined && { fault: `${error} ${location?.line}` }),
    errorMessage: message,
  };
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
