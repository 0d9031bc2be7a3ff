import type { EventName } from '@ipc-trace/ipc-logger';
import { indexBy } from '../collections';
import type { Process, TraceEvent } from '../trace/model';
import type { Trace, TraceView } from '../trace/trace';
import { Calls } from './calls';
import { type Count, countMessages } from './counts';
import type { Coverage } from './coverage';
import { type Death, deathOf } from './deaths';
import { type Exit, exitOf } from './exits';
import { type Life, findLives } from './lives';

/** The age from which a log is reported as stale, and the time at which that is checked. Both are in microseconds. */
export interface AgeLimit {
  maxAge: number;
  now: number;
}

/** What the caller wants of the rules. */
export interface FactOptions {
  /** Set with `--max-age`. */
  ageLimit?: AgeLimit;
  /** For alerts: each death is a finding of its own, and so is a fault that comes back after a pause. */
  separatesRepeats?: boolean;
  /** Texts show times with this offset east of UTC. */
  zoneMinutes?: number;
  /** The texts are read later, so they must not say how long ago something was. */
  isSaved?: boolean;
}

/** The trace, and what is computed from it once for all rules. */
export interface Facts extends FactOptions {
  trace: TraceView;
  counts: Count[];
  calls: Calls;
  coverage: Coverage;
  exits: Map<Process, Exit>;
  deaths: Map<Process, Death>;
  /** The names of all hosts in the logs. */
  hosts: Set<string>;
  life(this: void, process: Process): Life;
  /** All events of one name, in order of time. Heartbeats are in `Process#heartbeats`. */
  events<Name extends Exclude<EventName, 'alive'>>(this: void, name: Name): TraceEvent<Name>[];
  /** The last heartbeat of each process. */
  lastHeartbeats: TraceEvent<'alive'>[];
}

function byProcess<Item extends { process: Process }>(items: (Item | undefined)[]): Map<Process, Item> {
  return new Map(items.flatMap((item) => (item ? [[item.process, item] as const] : [])));
}

export function factsOf(trace: Trace, options: FactOptions = {}): Facts {
  trace.settle();
  const calls = new Calls(trace);
  const byName = indexBy(trace.events, ({ name }) => name);
  const life = findLives(trace);
  const exits = trace.processes.map((process) => exitOf(process, life));
  return {
    ...options,
    trace,
    calls,
    counts: countMessages(trace),
    coverage: calls.coverage,
    exits: byProcess(exits),
    deaths: byProcess(trace.processes.map((process, index) => deathOf(process, exits[index], life))),
    hosts: new Set(trace.processes.flatMap((process) => life(process).run.host ?? [])),
    life,
    events: <Name extends EventName>(name: Name) => (byName.get(name) ?? []) as TraceEvent<Name>[],
    lastHeartbeats: trace.processes.flatMap(({ heartbeats }) => heartbeats.last ?? []),
  };
}

/** Memoizes a computation that several rules need. */
export function computedOnce<Value>(compute: (facts: Facts) => Value): (facts: Facts) => Value {
  const values = new WeakMap<Facts, Value>();
  return (facts) => {
    if (!values.has(facts)) values.set(facts, compute(facts));
    return values.get(facts) as Value;
  };
}
