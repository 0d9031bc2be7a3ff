// Finds the periods in which a process was blocked, and what waited for it.
import { byTime, indexBy } from '../collections';
import { eventsNamed, findEvent, sourcesOf, startOf } from '../trace/events';
import { type Process, type Source, type TraceEvent, otherEnd, roleOf } from '../trace/model';
import { type ConnectionWait, connectionWaits } from './connections';
import { type Facts, computedOnce } from './facts';
import { silenceOf, startingProcesses } from './silence';
import { STARVED_SHARE } from './starvation';

/** A block this long is a fault even if nothing waited. */
export const LONG_BLOCK_MICROS = 3e6;
const WAITED_MICROS = 0.5e6;
/** Processes that are paused together stop and resume within this time of each other. */
const TOGETHER_MICROS = 1.5e6;

/** A period in which the event loop of a process was blocked, with the messages and connections that waited. */
export interface Stall {
  process: Process;
  time: number;
  until: number;
  /** `open` if the logs end during the block, and `unknown` if the process never logged that it resumed. */
  end: 'logged' | 'open' | 'unknown';
  /** The event with the stack and the CPU time. */
  report?: TraceEvent<'blocked' | 'blocking'>;
  /** The action that was received just before the block. */
  last?: string;
  messages: number;
  connections: number;
  evidence: Source[];
}

function stallOf(process: Process, time: number, until: number, end: Stall['end'], report?: Stall['report']): Stall {
  return { process, time, until, end, report, messages: 0, connections: 0, evidence: sourcesOf([report]) };
}

export function waitedForCpu({ fields }: TraceEvent<'blocked'>): boolean {
  return (fields.cpuWaitMs ?? 0) >= fields.ms * STARVED_SHARE;
}

export function wasIdle(report: Stall['report']): boolean {
  if (report?.name !== 'blocked' || waitedForCpu(report)) return false;
  return (report.fields.cpu ?? Infinity) < Math.max(300, report.fields.ms / 10);
}

/** Whether all traced peers were blocked at the same time, as they are when a machine or a container is paused. */
export function wasSuspended({ life }: Facts, { process, time, until, report }: Stall): boolean {
  if (!wasIdle(report)) return false;
  // If the master is not traced, the other workers are used instead.
  const hub = process.channel?.parent.lastTime === 0 ? process.channel.parent : process;
  const wasThere = (peer: Process): boolean =>
    peer !== process &&
    peer.lastTime > until - TOGETHER_MICROS &&
    (life(peer).bornAt ?? 0) < time &&
    life(peer).endedAt > until;
  const peers = life(hub)
    .channels.map((channel) => otherEnd(channel, hub))
    .filter(wasThere);
  const isAlike = (block: TraceEvent<'blocked'>): boolean =>
    Math.abs(block.time - until) < TOGETHER_MICROS &&
    Math.abs(startOf(block) - time) < TOGETHER_MICROS &&
    wasIdle(block);
  const wasBlockedToo = ({ events }: Process): boolean => eventsNamed(events, 'blocked').some(isAlike);
  return (
    peers.some(wasBlockedToo) &&
    peers.every((peer) => wasBlockedToo(peer) || /^(?:parent|child|thread)$/.test(roleOf(peer)))
  );
}

/** The parent logged a waiting connection, and the worker's log has no block that explains it. */
function unloggedStall({ life }: Facts, wait: ConnectionWait): Stall | undefined {
  const { channel, sender, from, time } = wait;
  const { child, events } = channel;
  const isLoading = findEvent(events, 'fork') && (findEvent(events, 'listening')?.time ?? Infinity) > time;
  // A forked child may be sent a socket while it is still loading. A worker gets one only once it listens.
  if (roleOf(child) !== 'app' || (isLoading && child.lastTime > time)) return undefined;
  const until = wait.until ?? sender.lastTime;
  // The worker wrote heartbeats in that time, so the channel is stuck and not the process.
  if (child.heartbeats.time(child.heartbeats.indexAt(until - WAITED_MICROS)) > from + 2 * WAITED_MICROS)
    return undefined;
  if (wait.until !== undefined) return stallOf(child, from, until, wait.wasAccepted ? 'logged' : 'unknown');
  return stallOf(child, from, until, life(child).isRunning ? 'open' : 'unknown');
}

function reportedStalls(facts: Facts): Stall[] {
  const { trace, events } = facts;
  const stalls = events('blocked').map((event) => stallOf(event.writer, startOf(event), event.time, 'logged', event));
  const starting = startingProcesses(facts);
  for (const process of trace.processes) {
    const silence = starting.has(process) ? undefined : silenceOf(facts, process);
    if (!silence) continue;
    const stall = stallOf(process, silence.from, silence.to, silence.isOpen ? 'open' : 'unknown', silence.stack);
    stall.evidence.push(...trace.lastLineOf(process), ...sourcesOf([silence.witness]));
    stalls.push(stall);
  }
  // The watchdog cannot use the logger and writes to standard output, so its event may be the only one in these logs.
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

function addConnections(facts: Facts, byProcess: Map<Process, Stall[]>): void {
  for (const wait of connectionWaits(facts)) {
    const own = byProcess.get(wait.channel.child) ?? [];
    const known = own.find(
      ({ time, until, end }) => wait.time >= time && (end === 'open' || wait.time <= until + WAITED_MICROS),
    );
    const stall = known ?? unloggedStall(facts, wait);
    if (!stall) continue;
    if (!known) byProcess.set(stall.process, [...own, stall]);
    stall.connections = Math.max(stall.connections, wait.count);
    stall.evidence.push(wait.source);
  }
}

/** Earlier releases logged the last action however long ago it was received, so its time is checked here. */
function mayHaveCaused({ time, until, report }: Stall, action: string, receivedAt: number): boolean {
  if (receivedAt < time - WAITED_MICROS) return false;
  if (report?.name === 'blocked') return action === report.fields.last && receivedAt < until - WAITED_MICROS;
  // A block that began right after the last line may have begun with that message.
  return receivedAt <= time + (report ? WAITED_MICROS : 0);
}

function addMessage({ trace }: Facts, stall: Stall, row: number): void {
  const { sentAt = Infinity, receivedAt, status, action } = trace.message(row);
  if (receivedAt !== undefined && mayHaveCaused(stall, action, receivedAt)) stall.last = action;
  const isStillWaiting = stall.end !== 'logged' && status !== 'dropped' && sentAt >= stall.time;
  const handledAt = receivedAt ?? (isStillWaiting ? Infinity : 0);
  if (Math.min(stall.until, handledAt) - Math.max(stall.time, sentAt) < WAITED_MICROS) return;
  if (stall.messages === 0) stall.evidence.push(...trace.sources(row));
  stall.messages++;
}

export const stallsOf = computedOnce((facts): Stall[] => {
  const { trace } = facts;
  const byProcess: Map<Process, Stall[]> = indexBy(reportedStalls(facts), ({ process }) => process);
  addConnections(facts, byProcess);
  if (byProcess.size === 0) return [];
  // A block that the process has logged concerns only the messages around it.
  const pending = new Map([...byProcess].map(([process, stalls]) => [process, stalls.toSorted(byTime)]));
  for (const row of trace.select((each) => byProcess.has(trace.link(each).to))) {
    const stalls = pending.get(trace.link(row).to) as Stall[];
    const sentAt = trace.time(row);
    while (stalls[0]?.end === 'logged' && stalls[0].until < sentAt) stalls.shift();
    const reach = sentAt + (trace.latencyMs(row) * 1000 || 0) + WAITED_MICROS;
    for (const stall of stalls) {
      if (stall.time > reach) break;
      addMessage(facts, stall, row);
    }
  }
  return [...byProcess.values()].flat();
});
