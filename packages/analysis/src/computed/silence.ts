// Tells a process that is blocked from one whose lines are only late or missing.
import { type Party, type TraceEvent, findEvent, linkFrom, otherEnd, startOf } from '../trace/model';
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
function lastSignOf({ life, coverage }: Facts, party: Party): number {
  const heard = life(party).channels.map((channel) => coverage.of(linkFrom(channel, party), 'received').lastTime);
  return heard.reduce((last, time) => Math.max(last, time), party.lastTime);
}

/** The last sign of life of a peer, with the end of that peer's own last block. */
function witnessesOf({ life }: Facts, party: Party, after: number): { sign: TraceEvent; wokeAt: number }[] {
  return life(party).channels.flatMap((channel) => {
    const peer = otherEnd(channel, party);
    const closedAt = channel.events.find(({ name }) => name === 'disconnect' || name === 'exit')?.time ?? Infinity;
    const sign = life(peer).signsOfLife.findLast(({ time }) => time < closedAt);
    const wokeAt = peer.events.findLast(({ name }) => name === 'blocked')?.time ?? 0;
    return sign && sign.time > after ? { sign, wokeAt } : [];
  });
}

/** Egg's workers write to the master's standard output only while they have no logger. */
export function lacksLoggerFile({ life }: Facts, party: Party): boolean {
  const master = party.channel?.parent;
  const isEggWorker = life(party).launcher === 'egg' && party.name !== 'master';
  return (
    isEggWorker && life(party).pulse.sink === 'stdout' && [...party.files].every((file) => master?.files.has(file))
  );
}

export function silenceOf(facts: Facts, party: Party, isStarting = false): Silence | undefined {
  const { pulse, endedAt, now, isRunning, isMuted, signsOfLife } = facts.life(party);
  const patience = SILENT_PULSES * pulse.micros;
  const lastSign = lastSignOf(facts, party);
  const stack = party.events.findLast(({ name }) => name === 'blocking');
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
  if (!isStarting && signsOfLife.length === 0 && lacksLoggerFile(facts, party)) return undefined;
  const witnesses = witnessesOf(facts, party, lastSign).filter(
    ({ sign, wokeAt }) => sign.time - Math.max(lastSign, wokeAt) >= patience,
  );
  const seeing = witnesses.filter(({ sign }) => sign.fields.busy !== undefined);
  // Where the kernel tells nothing of other processes, a file that others go on writing to is proof enough.
  const proof = (seeing.length > 0 ? seeing : witnesses).find(({ sign }) =>
    seeing.length > 0
      ? sign.fields.busy?.split(',').includes(party.id)
      : pulse.sink === 'file' && sign.source.file === facts.trace.source(party.lastPlace).file,
  );
  return proof && { from: lastSign, to: proof.sign.time, isOpen: isRunning, witness: proof.sign };
}

/** Egg's workers that had not said that they were ready. */
export function startingParties({ trace, life }: Facts): Set<Party> {
  const starting = new Set(
    trace.parties.filter((party) => {
      const { signsOfLife, launcher, bornAt, pulse } = life(party);
      if (findEvent(party.channel?.events ?? [], 'listening')) return false;
      const sign = signsOfLife.at(-1);
      return sign
        ? sign.fields.starting !== undefined
        : launcher === 'egg' && party.name !== 'master' && bornAt !== undefined && pulse.isPromised;
    }),
  );
  for (let row = 0; starting.size > 0 && row < trace.messageCount; row++) {
    const action = trace.action(row);
    if (EGG_READY.includes(action)) starting.delete(trace.link(row).from);
    else if (action === 'egg-ready') starting.delete(trace.link(row).to);
  }
  return starting;
}
