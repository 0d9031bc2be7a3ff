// The runs of a service that ended before it was ever ready.
import { STOP_SIGNALS, isDeath } from '@ipc-trace/ipc-logger';
import { byTime } from '../collections';
import { isServiceReadyAction } from '../integrations';
import { eventsNamed, failedListensOf, listensOf } from '../trace/events';
import { type Process, type TraceEvent, isServer, roleOf } from '../trace/model';
import { crashLoops } from './crash-loops';
import { type Death, failedAt, rootDeathOf } from './deaths';
import { FOLLOWS_WITHIN_MICROS } from './exits';
import { type Facts, computedOnce } from './facts';
import { childrenOf } from './lives';
import { workersOf } from './replacements';

/** Without a ready signal, a failure counts as that of a start only this soon after it. */
const MAX_START_MICROS = 60e6;
/** An operator may stop a start at once, but a launcher's timeout is at least a heartbeat interval and this long. */
const MIN_TIMEOUT_MICROS = 3e6;

/** One run of a service: a master with its workers, or a single server. */
export interface Start {
  master: Process;
  /** The same for each run of one app on one host. */
  service: string;
  time: number;
}

/** A start that ended at `until`. */
export interface FailedStart extends Start {
  until: number;
  /** The master, the processes below it, and the programs that started it. */
  family: Process[];
  /** Those that came before the master ended or was stopped, the first one first. */
  deaths: Death[];
  /** The signal from outside that stopped the master. */
  stop: TraceEvent<'signal'> | undefined;
}

function hasListened(process: Process): boolean {
  return listensOf(process).length > 0 || Boolean(process.heartbeats.last?.fields.listening.length);
}

/** The processes that have exchanged a message, and the masters that have announced that the service is ready. */
const messageSigns = computedOnce(({ trace }) => {
  const [active, announced] = [new Set<Process>(), new Set<Process>()];
  for (let row = 0; row < trace.messageCount; row++) {
    if (trace.number(row) !== undefined) active.add(trace.link(row).channel.child);
    if (isServiceReadyAction(trace.action(row))) announced.add(trace.link(row).from);
  }
  return { active, announced };
});

/** Undefined if the logs begin too late to show it. */
export function wasReady(facts: Facts, master: Process): boolean | undefined {
  const { launcher, end, run } = facts.life(master);
  if (end?.fields.neverReady) return false;
  const workers = workersOf(facts, master).flatMap((worker) =>
    roleOf(worker) === 'app' ? (facts.life(worker).server ?? worker) : [],
  );
  const { active, announced } = messageSigns(facts);
  const hasStart = (master.introduction?.time ?? 0) > facts.trace.discardedUntil;
  const unknown = hasStart && run.hasInfoLines ? false : undefined;
  if (launcher.awaitsReady)
    return announced.has(master) || (workers.length > 0 && workers.every(hasListened)) || unknown;
  if (isServer(master)) return hasListened(master) || (master.introduction ? false : undefined);
  // Workers that are no servers show only by their messages that they have begun to work.
  const areServers = workers.some((worker) => failedListensOf(worker).length > 0);
  return workers.some(hasListened) || (!areServers && workers.some((worker) => active.has(worker))) || unknown;
}

function startOf(facts: Facts, master: Process): Start {
  const { run, app, end, bornAt, launcher } = facts.life(master);
  const apps = [...new Set(workersOf(facts, master).flatMap((worker) => facts.life(worker).app ?? []))].sort().join();
  const lines = [end, master.introduction, ...workersOf(facts, master).map((worker) => facts.life(worker).birth)];
  const program = app ?? (apps || (lines.find((line) => line?.fields.program)?.fields.program ?? launcher.name));
  const time = Math.min(bornAt ?? Infinity, master.firstTime);
  return { master, time, service: `${run.host ?? end?.fields.host} ${program}` };
}

/** Whether a launcher's timeout, and not an operator who changed their mind, is the likely sender. */
function isTimeout(
  { life }: Facts,
  { master, time }: Start,
  { fields, time: stoppedAt }: TraceEvent<'signal'>,
): boolean {
  const hasWaited = stoppedAt - time >= Math.max(life(master).interval, MIN_TIMEOUT_MICROS);
  return fields.signal === 'SIGTERM' && (hasWaited || fields.stderrBytes !== undefined);
}

/** For a master without a ready signal, which may have ended only because none of its workers was left. */
function hasLostAllWorkers(facts: Facts, master: Process): boolean {
  const workers = workersOf(facts, master);
  const hasFailedToStart = (worker: Process): boolean => {
    const death = facts.deaths.get(worker);
    const isByOwnCode = death?.cause === 'uncaught-error' || death?.cause === 'exit';
    return isByOwnCode && death.time - (facts.life(worker).bornAt ?? 0) < MAX_START_MICROS;
  };
  return workers.length > 0 && workers.every(hasFailedToStart);
}

function hasFailed(facts: Facts, start: Omit<FailedStart, 'family'>): boolean {
  const { master, time, until, deaths, stop } = start;
  const exit = facts.exits.get(master);
  const { launcher, askedToStopAt } = facts.life(master);
  const hasDied = exit ? isDeath(exit.kind) : askedToStopAt === Infinity;
  if (launcher.awaitsReady)
    return hasDied || deaths.length > 0 || (stop !== undefined && isTimeout(facts, start, stop));
  if (isServer(master)) return hasDied;
  if (exit && hasDied) return until - time < MAX_START_MICROS || hasLostAllWorkers(facts, master);
  // A master that gives up on a loop without an error of its own is reported by `crash-loop`.
  const hasGivenUp =
    exit?.kind === 'finished' && crashLoops(facts).some(([{ death }]) => death.process.channel?.parent === master);
  return hasLostAllWorkers(facts, master) && !hasGivenUp;
}

function failureOf(facts: Facts, start: Start): FailedStart | [] {
  const { master } = start;
  const { endedAt: until, askedToStopAt, wrapper } = facts.life(master);
  if (until === Infinity || wasReady(facts, master) !== false) return [];
  const children = childrenOf(facts.life, master);
  const deaths = [master, ...children]
    .flatMap((process) => facts.deaths.get(process) ?? [])
    .map((death) => rootDeathOf(facts, death))
    .filter((death) => failedAt(death) <= Math.min(until, askedToStopAt))
    .sort((a, b) => failedAt(a) - failedAt(b));
  const signal = eventsNamed(master.events, 'signal').find(({ fields }) => STOP_SIGNALS.includes(fields.signal ?? ''));
  const stop = signal?.fields.from === 'self' ? undefined : signal;
  const failure = { ...start, until, deaths, stop };
  // A worker that keeps running has problems of its own.
  const starters = (facts.life(master).starters ?? []).filter(
    (each) => each.name === 'parent' || facts.life(each).endedAt < until + FOLLOWS_WITHIN_MICROS,
  );
  const below = children.flatMap((child) =>
    [child, ...childrenOf(facts.life, child), facts.life(child).server ?? []].flat(),
  );
  return hasFailed(facts, failure)
    ? { ...failure, family: [master, ...below, ...starters, ...(wrapper ? [wrapper] : [])] }
    : [];
}

export const startsOf = computedOnce((facts): Start[] =>
  facts.trace.processes
    .filter((process) => process.lastTime > 0 && (process.name === 'master' || isServer(process)))
    .map((master) => startOf(facts, master))
    .sort(byTime),
);

export function failedStartsOf(facts: Facts): FailedStart[] {
  return startsOf(facts).flatMap((start) => failureOf(facts, start));
}
