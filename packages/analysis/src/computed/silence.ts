// Tells a process that is blocked from one whose lines are only late or missing.
import { type Process, type TraceEvent, findEvent, linkFrom, otherEnd, startOf } from '../trace/model';
import { SILENT_PULSES } from './lives';
import type { Facts } from '../rules/rule';

const EGG_READY = ['agent-start', 'app-start', 'reuse-port-listening'];

/** A block that had not ended at the last line about it. */
export interface Silence {
  from: number;
  to: number;
  /** Whether it lasted until the end of the logs. */
  isOpen: boolean;
  /** The watchdog's last line. */
  stack?: TraceEvent;
  witness?: TraceEvent;
}

/** Its last line, or a later message that it sent. */
function lastSignOf({ life, coverage }: Facts, process: Process): number {
  const heard = life(process).channels.map((channel) => coverage.of(linkFrom(channel, process), 'received').lastTime);
  return heard.reduce((last, time) => Math.max(last, time), process.lastTime);
}

/** The last heartbeat of a peer, with the end of that peer's own last block. */
function witnessesOf({ life }: Facts, process: Process, after: number): { sign: TraceEvent; wokeAt: number }[] {
  return life(process).channels.flatMap((channel) => {
    const peer = otherEnd(channel, process);
    const closedAt = channel.events.find(({ name }) => name === 'disconnect' || name === 'exit')?.time ?? Infinity;
    const sign = life(peer).signsOfLife.findLast(({ time }) => time < closedAt);
    const wokeAt = peer.events.findLast(({ name }) => name === 'blocked')?.time ?? 0;
    return sign && sign.time > after ? { sign, wokeAt } : [];
  });
}

/** Egg's workers write to the master's standard output only while they have no logger. */
export function lacksLoggerFile({ life }: Facts, process: Process): boolean {
  const master = process.channel?.parent;
  const isEggWorker = life(process).launcher === 'egg' && process.name !== 'master';
  return (
    isEggWorker && life(process).pulse.sink === 'stdout' && [...process.files].every((file) => master?.files.has(file))
  );
}

export function silenceOf(facts: Facts, process: Process, isStarting = false): Silence | undefined {
  const { pulse, endedAt, now, isRunning, isMuted, signsOfLife } = facts.life(process);
  const patience = SILENT_PULSES * pulse.micros;
  const lastSign = lastSignOf(facts, process);
  const stack = process.events.findLast(({ name }) => name === 'blocking');
  // The watchdog writes again after 2 s, and then in each pulse.
  if (stack && stack.time >= lastSign)
    return {
      from: startOf(stack),
      to: stack.time,
      isOpen: isRunning && now - stack.time < Math.max(3e6, patience),
      stack,
    };
  if (!pulse.isPromised || isMuted || Math.min(endedAt, now) - lastSign < patience) return undefined;

  // To its peers, a worker under full load looks the same.
  if (!isStarting && signsOfLife.length === 0 && lacksLoggerFile(facts, process)) return undefined;
  const witnesses = witnessesOf(facts, process, lastSign).filter(
    ({ sign, wokeAt }) => sign.time - Math.max(lastSign, wokeAt) >= patience,
  );
  const seeing = witnesses.filter(({ sign }) => sign.fields.busy !== undefined);
  // Where the kernel tells nothing of other processes, a file that others go on writing to is proof enough.
  const proof = (seeing.length > 0 ? seeing : witnesses).find(({ sign }) =>
    seeing.length > 0
      ? sign.fields.busy?.split(',').includes(process.id)
      : pulse.sink === 'file' && sign.source.file === facts.trace.source(process.lastPosition).file,
  );
  return proof && { from: lastSign, to: proof.sign.time, isOpen: isRunning, witness: proof.sign };
}

/** Egg's workers that had not said that they were ready. */
export function startingProcesses({ trace, life }: Facts): Set<Process> {
  const starting = new Set(
    trace.processes.filter((process) => {
      const { signsOfLife, launcher, bornAt, pulse } = life(process);
      if (findEvent(process.channel?.events ?? [], 'listening')) return false;
      const sign = signsOfLife.at(-1);
      return sign
        ? sign.fields.starting !== undefined
        : launcher === 'egg' && process.name !== 'master' && bornAt !== undefined && pulse.isPromised;
    }),
  );
  for (let row = 0; starting.size > 0 && row < trace.messageCount; row++) {
    const action = trace.action(row);
    if (EGG_READY.includes(action)) starting.delete(trace.link(row).from);
    else if (action === 'egg-ready') starting.delete(trace.link(row).to);
  }
  return starting;
}
