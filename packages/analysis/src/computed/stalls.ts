// Finds the periods in which a process was blocked, and what waited for it.
import {
  type Process,
  type Source,
  type TraceEvent,
  amount,
  findEvent,
  otherEnd,
  roleOf,
  startOf,
} from '../trace/model';
import { type Facts, groupBy, sourcesOf } from '../rules/rule';
import { silenceOf, startingProcesses } from './silence';

const WAITED_MICROS = 0.5e6;
/** Processes that are frozen together stop and go on within this time of each other. */
const TOGETHER_MICROS = 1.5e6;

export interface Stall {
  process: Process;
  time: number;
  until: number;
  /** `open` if the logs end during it, and `unknown` if the process never logged that it went on. */
  end: 'logged' | 'open' | 'unknown';
  /** The line with its stack and its CPU time. */
  report?: TraceEvent;
  last?: string;
  messages: number;
  connections: number;
  evidence: Source[];
}

function stallOf(process: Process, time: number, until: number, end: Stall['end'], report?: TraceEvent): Stall {
  const evidence = sourcesOf([report]);
  return { process, time, until, end, report, last: report?.fields.last, messages: 0, connections: 0, evidence };
}

export function wasIdle({ report, time, until }: Stall): boolean {
  return report?.fields.cpu !== undefined && amount(report, 'cpu') < Math.max(300, (until - time) / 10_000);
}

/** Whether all its peers that log stood still with it, as they do when a machine or a container is paused. */
export function wasSuspended({ life }: Facts, stall: Stall): boolean {
  const { process, time, until } = stall;
  // Under a master that does not log, its siblings have to tell.
  const centre = process.channel?.parent.lastTime === 0 ? process.channel.parent : process;
  const peers = life(centre).channels.flatMap((channel) => {
    const peer = otherEnd(channel, centre);
    const { bornAt = 0, endedAt } = life(peer);
    return peer !== process && peer.lastTime > until - TOGETHER_MICROS && bornAt < time && endedAt > until ? peer : [];
  });
  const isAlike = (event: TraceEvent): boolean =>
    event.name === 'blocked' &&
    Math.abs(event.time - until) < TOGETHER_MICROS &&
    Math.abs(startOf(event) - time) < TOGETHER_MICROS &&
    wasIdle(stallOf(process, startOf(event), event.time, 'logged', event));
  return (
    wasIdle(stall) &&
    peers.some((peer) => peer.events.some(isAlike)) &&
    peers.every((peer) => peer.events.some(isAlike) || /^(?:parent|child|thread)$/.test(roleOf(peer)))
  );
}

/** The parent saw a connection wait, and the worker's log does not say why. */
function unloggedStall({ life }: Facts, waiting: TraceEvent, process: Process): Stall | undefined {
  const events = process.channel?.events ?? [];
  const isLoading = findEvent(events, 'fork') && (findEvent(events, 'listening')?.time ?? Infinity) > waiting.time;
  // A forked child may be sent a socket while it is still loading. A worker gets one only once it listens.
  if (roleOf(process) !== 'app' || (isLoading && process.lastTime > waiting.time)) return undefined;
  const end = events.find(({ name, time }) => time > waiting.time && (name === 'connection-taken' || name === 'exit'));
  const until = end?.time ?? waiting.writer.lastTime;
  // It runs, so it is its channel that is stuck.
  if (life(process).signsOfLife.some(({ time }) => time > waiting.time && time < until - WAITED_MICROS))
    return undefined;
  const state = end?.name === 'connection-taken' ? 'logged' : !end && life(process).isRunning ? 'open' : 'unknown';
  return stallOf(process, waiting.time - amount(waiting, 'ms') * 1000, until, state);
}

function reportedStalls(facts: Facts): Stall[] {
  const { trace, events } = facts;
  const stalls = events('blocked').map((event) => stallOf(event.writer, startOf(event), event.time, 'logged', event));
  const starting = startingProcesses(facts);
  for (const process of trace.processes) {
    const silence = starting.has(process) ? undefined : silenceOf(facts, process);
    if (!silence) continue;
    const stall = stallOf(process, silence.from, silence.to, silence.isOpen ? 'open' : 'unknown', silence.stack);
    stall.evidence.push(trace.source(process.lastPosition), ...sourcesOf([silence.witness]));
    stalls.push(stall);
  }
  // The watchdog writes to standard output what the logger cannot, so its line may be all that is here.
  for (const event of events('blocking').toReversed()) {
    const known = stalls.find(
      ({ process, time, until }) => process === event.writer && event.time >= time && event.time <= until,
    );
    if (known) known.evidence.push(event.source);
    else if (!starting.has(event.writer))
      stalls.push(stallOf(event.writer, startOf(event), event.time, 'unknown', event));
  }
  return stalls;
}

export function stallsOf(facts: Facts): Stall[] {
  const { trace, events } = facts;
  const stalls = reportedStalls(facts);
  const byProcess = new Map(
    groupBy(stalls, (stall) => stall.process).map((group): [Process, Stall[]] => [group[0].process, group]),
  );
  const lastsUntil = ({ end, until }: Stall): number => (end === 'open' ? Infinity : until);

  for (const event of events('connection-waiting')) {
    const process = event.channel?.child ?? event.writer;
    const known = byProcess
      .get(process)
      ?.find((stall) => event.time >= stall.time && event.time <= lastsUntil(stall) + WAITED_MICROS);
    const stall = known ?? unloggedStall(facts, event, process);
    if (!stall) continue;
    if (!known) byProcess.set(process, [...(byProcess.get(process) ?? []), stall]);
    stall.connections += amount(event, 'count');
    stall.evidence.push(event.source);
  }

  const lastTaken = new Map<Stall, number>();
  const unreported = new Map(
    [...byProcess].map(([process, own]) => [process, own.filter(({ report }) => report?.name !== 'blocked')]),
  );
  for (const row of byProcess.size > 0 ? trace.select((each) => byProcess.has(trace.link(each).to)) : []) {
    const hasWaited = trace.latencyMs(row) * 1000 >= WAITED_MICROS;
    const own = (hasWaited ? byProcess : unreported).get(trace.link(row).to) as Stall[];
    if (own.length === 0) continue;
    const { sentAt = Infinity, receivedAt, status } = trace.message(row);
    for (const stall of own) {
      // A block that began right after the last heartbeat may have begun with that message.
      if (receivedAt !== undefined && receivedAt <= stall.time + (stall.report ? WAITED_MICROS : 0))
        lastTaken.set(stall, row);
      const takenAt =
        receivedAt ?? (stall.end !== 'logged' && status !== 'dropped' && sentAt >= stall.time ? Infinity : 0);
      const waited = Math.min(stall.until, takenAt) - Math.max(stall.time, sentAt);
      if (waited >= WAITED_MICROS && stall.messages++ === 0) stall.evidence.push(...trace.sources(row));
    }
  }
  for (const [stall, row] of lastTaken) if (stall.report?.name !== 'blocked') stall.last = trace.action(row);
  return [...byProcess.values()].flat();
}
