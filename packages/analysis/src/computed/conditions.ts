// The one place that turns events and heartbeats into conditions. Rules judge and describe them.
import type { EventFields, EventName } from '@ipc-trace/ipc-logger';
import { type Group, byTime, sum } from '../collections';
import { SAME_START_MICROS, startByHeartbeats } from '../trace/ages';
import { type Process, type Source, type TraceEvent, processKey } from '../trace/model';
import type { Facts } from './facts';

/** What one line has measured of a condition. */
export interface Reading<Values> {
  time: number;
  values: Values;
  source: Source;
}

/** Something that was true of a process for a period, such as "no listener on port 7001". */
export interface Condition<Values> {
  /** The subject and the key. A condition that comes back has the same id. */
  id: string;
  subject: Process;
  since: number;
  /** Undefined unless a line shows that it has ended. */
  until: number | undefined;
  /** The time of the last reading. */
  lastSeen: number;
  /** It has not ended, and its subject is running at the end of the logs. */
  isOngoing: boolean;
  /** Those of the last reading. */
  values: Values;
  /** In order of time. They are the evidence. */
  readings: Group<Reading<Values>>;
}

interface Observation<Values> {
  subject: Process;
  key: string;
  time: number;
  /** Undefined if the line does not say when the condition began. */
  since?: number;
  /** Undefined if the line only shows that the condition is over. */
  reading?: Reading<Values>;
  isEnd?: boolean;
}

function conditionsFrom<Values>({ life }: Facts, observations: Observation<Values>[]): Condition<Values>[] {
  const conditions: Condition<Values>[] = [];
  const open = new Map<string, Condition<Values>>();
  for (const { subject, key, time, since, reading, isEnd } of observations.sort(byTime)) {
    const id = `${processKey(subject)} ${key}`;
    let condition = open.get(id);
    // A later start means that the line about the end of the earlier condition is missing.
    if (condition && (since ?? 0) > condition.lastSeen + SAME_START_MICROS) condition = undefined;
    if (condition && reading) {
      condition.readings.push(reading);
      Object.assign(condition, { lastSeen: time, values: reading.values });
      // Within the rounding error, the first line decides, so that the start does not move as the log grows.
      if (since !== undefined && since < condition.since - SAME_START_MICROS) condition.since = since;
    } else if (reading) {
      const { values } = reading;
      condition = {
        id,
        subject,
        since: since ?? time,
        until: undefined,
        lastSeen: time,
        isOngoing: false,
        values,
        readings: [reading],
      };
      conditions.push(condition);
      open.set(id, condition);
    }
    if (!condition || !isEnd) continue;
    condition.until = time;
    open.delete(id);
  }
  for (const condition of open.values()) condition.isOngoing = life(condition.subject).isRunning;
  return conditions;
}

/** How the tracer reports one type of condition. `ms` is its age at the time of the line. */
export interface ConditionType<Name extends EventName, Values extends { ms?: number }> {
  /** Distinguishes the conditions of one process, such as by their address. */
  keyOf(values: Values): string;
  /** The conditions that a heartbeat lists. */
  inHeartbeat(fields: EventFields<'alive'>): Values[];
  /** The heartbeat to read. The default is the last one. */
  heartbeatOf?(process: Process): TraceEvent<'alive'> | undefined;
  events?: { start: Name; end?: Name; valuesOf(event: TraceEvent<Name>): Values };
}

/** Merges start and end events with the state in heartbeats, so that a condition is found wherever the log was cut. */
export function reportedConditions<Name extends Exclude<EventName, 'alive'>, Values extends { ms?: number }>(
  facts: Facts,
  type: ConditionType<Name, Values>,
): Condition<Values>[] {
  function observe({ writer, time, source }: TraceEvent, values: Values): Observation<Values> {
    const since = values.ms === undefined ? undefined : time - values.ms * 1000;
    return { subject: writer, key: type.keyOf(values), time, since, reading: { time, values, source } };
  }

  function fromEvents(name: Name | undefined, isEnd: boolean): Observation<Values>[] {
    const { events } = type;
    if (!events || !name) return [];
    return facts.events(name).map((event) => ({ ...observe(event, events.valuesOf(event)), isEnd }));
  }

  function fromHeartbeat(process: Process): Observation<Values>[] {
    const heartbeat = type.heartbeatOf ? type.heartbeatOf(process) : process.heartbeats.last;
    if (!heartbeat) return [];
    return type.inHeartbeat(heartbeat.fields).map((values) => {
      const ageIn = (fields: EventFields<'alive'>): number | undefined =>
        type.inHeartbeat(fields).find((other) => type.keyOf(other) === type.keyOf(values))?.ms;
      return { ...observe(heartbeat, values), since: startByHeartbeats(heartbeat, ageIn) };
    });
  }

  return conditionsFrom(facts, [
    ...fromEvents(type.events?.start, false),
    ...fromEvents(type.events?.end, true),
    ...facts.trace.processes.flatMap(fromHeartbeat),
  ]);
}

/** The periods in which consecutive samples of a process pass `isActive`, such as a count above its threshold. */
export function sampledConditions<Sample extends { time: number; source: Source }>(
  facts: Facts,
  subject: Process,
  samples: Iterable<Sample>,
  isActive: (sample: Sample) => boolean,
): Condition<Sample>[] {
  const observations: Observation<Sample>[] = [];
  for (const sample of samples) {
    const { time } = sample;
    if (isActive(sample))
      observations.push({ subject, key: '', time, reading: { time, values: sample, source: sample.source } });
    else if (observations.at(-1)?.reading) observations.push({ subject, key: '', time, isEnd: true });
  }
  return conditionsFrom(facts, observations);
}

/** What was measured in the `span` of microseconds that ends at `time`, usually between two heartbeats. */
export interface Interval {
  time: number;
  span: number;
  source: Source;
}

/** A condition that held in consecutive intervals. */
export interface IntervalCondition<Sample> extends Condition<Sample> {
  /** It has lasted for two heartbeat intervals, which is 20 s by default. */
  isSustained: boolean;
  /** It is sustained, or it is ongoing and halfway there. */
  isNotable: boolean;
}

/** Tests use short heartbeat intervals. */
const MIN_SUSTAINED_MICROS = 4e6;
/** A heartbeat may come a little early. */
const SUSTAINED_TOLERANCE = 0.95;

/** Like `sampledConditions`, but a condition begins at the start of its first interval. */
export function intervalConditions<Sample extends Interval>(
  facts: Facts,
  subject: Process,
  samples: Iterable<Sample>,
  isActive: (sample: Sample) => boolean,
  minSustainedMicros: number = MIN_SUSTAINED_MICROS,
): IntervalCondition<Sample>[] {
  const minMicros = Math.max(2 * facts.life(subject).interval, minSustainedMicros) * SUSTAINED_TOLERANCE;
  return sampledConditions(facts, subject, samples, isActive).map((condition) => {
    const { readings } = condition;
    const micros = sum(readings, ({ values }) => values.span);
    const isSustained = readings.length > 1 && micros >= minMicros;
    const isNotable = isSustained || (condition.isOngoing && micros >= minMicros / 2);
    return { ...condition, since: condition.since - readings[0].values.span, isSustained, isNotable };
  });
}
