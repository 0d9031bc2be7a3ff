// The periods in which an address had no listener, each with the cause that the order of the events shows.
import { type EventFields, isDeath } from '@ipc-trace/ipc-logger';
import { between, byTime, firstPassing, groupBy, indexBy, lastOf } from '../collections';
import { eventsNamed, listensOf } from '../trace/events';
import { type Process, type TraceEvent, roleOf } from '../trace/model';
import { type Condition, reportedConditions } from './conditions';
import type { Exit } from './exits';
import type { Facts } from './facts';
import { childrenOf } from './lives';

/** The start of an outage is known to the millisecond, or to a tick for a port that the master polls. */
const SAME_TIME_MICROS = 0.3e6;
/** A worker closes its server within this time of a stop request. */
const REQUEST_AHEAD_MICROS = 2e6;
/** In a reload, the old worker is stopped up to this long after the launcher's decision. */
const MAX_RELOAD_MICROS = 60e6;
/** The workers of one restart are asked to stop within this time. */
const SAME_RESTART_MICROS = 1e6;

/**
 * - `crash`: the last worker that listened has died.
 * - `exit`: it exited by itself with code 0.
 * - `stopped-early`: it was stopped while its replacement was still starting.
 * - `restart`: it was stopped before its replacement was forked.
 * - `server-closed`: it closed its server and kept running.
 */
export type OutageCause = 'crash' | 'exit' | 'stopped-early' | 'restart' | 'server-closed';

/** A period without a listener. The subject of its condition is the master. */
export interface Outage {
  condition: Condition<Partial<EventFields<'outage'>> & { ms: number }>;
  until: number;
  /** Undefined if the logs do not show how it began. */
  cause: OutageCause | undefined;
  /** The worker that listened last, and the first new one. */
  last: Process | undefined;
  next: Process | undefined;
  /** The launcher's reason for the restart, such as `reload`. */
  request: string | undefined;
}

/** What happened to the workers of one app, each list in order of time. A long log has thousands of outages. */
interface History {
  workers: Process[];
  byId: Map<string, Process[]>;
  listens: { time: number; worker: Process; port: string | undefined }[];
  stops: { time: number; worker: Process }[];
  ends: { time: number; worker: Process }[];
  requests: TraceEvent<'restart-asked'>[];
}

function portOf(address: string | undefined): string | undefined {
  return address?.split(':').at(-1);
}

function historyOf({ life }: Facts, master: Process, app: string | undefined): History {
  const workers = childrenOf(life, master).filter((each) => roleOf(each) !== 'agent' && life(each).app === app);
  const timesOf = (field: 'askedToStopAt' | 'endedAt'): History['stops'] =>
    workers
      .flatMap((worker) => (life(worker)[field] < Infinity ? { worker, time: life(worker)[field] } : []))
      .sort(byTime);
  const listens = workers.flatMap((worker) =>
    listensOf(worker).map(({ time, fields }) => ({ worker, time, port: portOf(fields.address) })),
  );
  return {
    workers,
    byId: indexBy(workers, ({ id }) => id),
    listens: listens.sort(byTime),
    stops: timesOf('askedToStopAt'),
    ends: timesOf('endedAt'),
    requests: eventsNamed(master.events, 'restart-asked').filter(({ fields }) => fields.app === app),
  };
}

function lastListener(
  { life }: Facts,
  { byId, ends }: History,
  { since, readings }: Outage['condition'],
): Process | undefined {
  const pid = readings.find(({ values }) => values.pid !== undefined)?.values.pid;
  if (pid !== undefined) return byId.get(pid)?.findLast((worker) => (life(worker).bornAt ?? 0) <= since);
  // A heartbeat, and a line of the first release, name no worker.
  return between(ends, since - SAME_TIME_MICROS, since + SAME_TIME_MICROS).at(-1)?.worker;
}

/** For an outage that no listen has ended: a worker that was starting during it. */
function startingWorker(
  { life }: Facts,
  { workers }: History,
  { since, values }: Outage['condition'],
  until: number,
  last: Process | undefined,
): Process | undefined {
  const hasListened = (worker: Process): boolean =>
    listensOf(worker).some(({ time, fields }) => time <= since && portOf(fields.address) === portOf(values.address));
  return workers.find((worker) => {
    const { birth, askedToStopAt, endedAt } = life(worker);
    // The listens of an app that is a cluster of its own are not logged, so the old one would look new.
    const isStaying = worker !== last && Math.min(askedToStopAt, endedAt) > since;
    return birth !== undefined && birth.time <= until && isStaying && !hasListened(worker);
  });
}

/** Whether `next` was forked before any of the workers that were stopped along with `last` had exited. */
function wasForkedAhead({ life }: Facts, { stops }: History, last: Process, next: Process | undefined): boolean {
  const { askedToStopAt } = life(last);
  const stopped = between(stops, askedToStopAt - SAME_RESTART_MICROS, askedToStopAt + SAME_RESTART_MICROS);
  return next !== undefined && stopped.every(({ worker }) => (life(next).bornAt ?? Infinity) < life(worker).endedAt);
}

/** An app of pm2 may be a master too, and those are not among the deaths. */
export function failureOf({ deaths, exits }: Facts, worker: Process): Exit | undefined {
  const exit = exits.get(worker);
  return deaths.get(worker) ?? (exit && isDeath(exit.kind) ? exit : undefined);
}

/** In development, each edit stops the workers until the new ones have started, however long that takes. */
export function isFinishedDevelopmentReload({ life }: Facts, { cause, condition }: Outage): boolean {
  const isReload = cause === 'stopped-early' || cause === 'restart';
  return isReload && condition.until !== undefined && life(condition.subject).isDevelopment;
}

function causeOf(
  facts: Facts,
  history: History,
  { last, next, condition }: Omit<Outage, 'cause'>,
): OutageCause | undefined {
  if (!last) return undefined;
  const { askedToStopAt, endedAt } = facts.life(last);
  const lostAt = condition.since + SAME_TIME_MICROS;
  const death = failureOf(facts, last);
  if (death && Math.min(death.time, death.error?.time ?? Infinity) <= lostAt) return 'crash';
  if (askedToStopAt <= lostAt) return wasForkedAhead(facts, history, last, next) ? 'stopped-early' : 'restart';
  if (endedAt <= lostAt) return 'exit';
  // The line of a stop request may be in an earlier log.
  return facts.life(last).run.start < condition.since - REQUEST_AHEAD_MICROS || last.introduction
    ? 'server-closed'
    : undefined;
}

function outageOf(facts: Facts, history: History, condition: Outage['condition'], loggedEnd: number): Outage {
  const last = lastListener(facts, history, condition);
  const listen = between(history.listens, condition.since, loggedEnd).find(
    ({ port }) => port === portOf(condition.values.address),
  );
  const askedAt = last ? facts.life(last).askedToStopAt : Infinity;
  const outage = {
    condition,
    // A worker's own line is earlier than the master's search for its port.
    until: condition.until === undefined ? loggedEnd : (listen?.time ?? loggedEnd),
    last,
    next: listen?.worker ?? startingWorker(facts, history, condition, loggedEnd, last),
    request: between(history.requests, askedAt - MAX_RELOAD_MICROS, askedAt).at(-1)?.fields.cause,
  };
  return { ...outage, cause: causeOf(facts, history, outage) };
}

function portKey(master: Process, { condition }: Outage): string {
  return `${master.index} ${portOf(condition.values.address)}`;
}

/** pm2 sees only that the port of an Egg app has closed. The app's own master logs the same outage with its cause. */
function isLoggedByApp(outage: Outage, byPort: Map<string, Outage[]>): boolean {
  const { condition, until, cause, last } = outage;
  const own = (cause === 'server-closed' && last && byPort.get(portKey(last, outage))) || [];
  const first = own[firstPassing(own.length, (index) => (own[index] as Outage).until > condition.since)];
  return first !== undefined && first.condition.since < until;
}

export function outagesOf(facts: Facts): Outage[] {
  const conditions = reportedConditions<'outage' | 'outage-end', Outage['condition']['values']>(facts, {
    inHeartbeat: (fields) => fields.outages,
    keyOf: ({ address = '' }) => address,
    events: { start: 'outage', end: 'outage-end', valuesOf: ({ fields }) => fields },
  });
  const outages = groupBy(conditions, ({ id, values }) => `${id} ${values.app}`).flatMap((same) => {
    const history = historyOf(facts, same[0].subject, same[0].values.app);
    // The master logs the end at once, so an outage without one has lasted until its last line.
    const endOf = (each: Outage['condition']): number =>
      each.until ?? (each === lastOf(same) ? each.subject.lastTime : each.lastSeen);
    return same.map((each) => outageOf(facts, history, each, endOf(each)));
  });
  const byEnd = outages.toSorted((a, b) => a.until - b.until);
  const byPort = indexBy(byEnd, (outage) => portKey(outage.condition.subject, outage));
  return outages.filter((outage) => !isLoggedByApp(outage, byPort));
}
