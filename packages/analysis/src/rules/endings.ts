// Tells a death from a stop that someone asked for. Several rules depend on the difference.
import { constants } from 'node:os';
import { type Channel, type Party, type TraceEvent, findEvent, roleOf } from '../model';
import type { Trace } from '../trace';

/** A signal to a process group reaches its members within this time. */
const GROUP_SIGNAL_MICROS = 2e6;
const RETIRES_WITHIN_MICROS = 2e6;
const STOPS = ['disconnect', 'terminate', 'SIGTERM', 'SIGINT', 'SIGQUIT', 'SIGKILL', '15', '9', '2'];
const CLOSED_CHANNEL_ERRORS = ['EPIPE', 'ERR_IPC_CHANNEL_CLOSED'];
const CRASH_SIGNALS = ['SIGSEGV', 'SIGABRT', 'SIGBUS', 'SIGILL', 'SIGFPE', 'SIGTRAP'];

export interface Death {
  party: Party;
  time: number;
  /** As in "exited with code 1". */
  how: string;
  signal: string | undefined;
  /** Its parent sent SIGKILL without asking for a stop first, as a watchdog does. */
  wasPutDown: boolean;
  /** It sent the signal to itself. */
  killedItself: boolean;
  /** What its own log gives as the reason. */
  cause: string | undefined;
  evidence: (TraceEvent | undefined)[];
}

/** The parent's requests that its child should stop. */
export function stopRequests(channel: Channel): TraceEvent[] {
  // What starts a daemon disconnects from the master and leaves it running.
  const isToldByDisconnect = roleOf(channel.child) !== 'master';
  return channel.events.filter(
    ({ name, writer, fields }) =>
      writer === channel.parent &&
      (name === 'stop-asked'
        ? STOPS.includes(fields.how ?? '')
        : isToldByDisconnect && name === 'disconnect' && fields.by === 'self'),
  );
}

/** When the party was first told to stop, by its parent or by a signal that it handled. */
export function stopTime(party: Party): number {
  const signal = party.events.find(
    (event) => event.name === 'signal' && event.fields.from !== 'self' && event.fields.signal !== 'SIGHUP',
  );
  return Math.min((party.channel && stopRequests(party.channel)[0]?.time) ?? Infinity, signal?.time ?? Infinity);
}

/** The line in which the party sent itself `signal`, by name or by number, if that is the last signal in its log. */
function ownSignal(party: Party, signal: string | undefined): TraceEvent | undefined {
  const event = party.events.findLast(({ name }) => name === 'signal');
  if (signal === undefined || event?.fields.from !== 'self') return undefined;
  const sent = event.fields.signal;
  return sent === signal || Number(sent) === constants.signals[signal as NodeJS.Signals] ? event : undefined;
}

function deathOf(party: Party, channel: Channel): Death | undefined {
  const exit = findEvent(channel.events, 'exit');
  const end = findEvent(party.events, 'end');
  const gaveUp = party.events.find((event) => event.name === 'signal' && event.fields.exitCode !== undefined);
  const last = exit ?? end ?? gaveUp;
  if (!last) return undefined;
  const signal = exit?.fields.signal === 'null' ? undefined : exit?.fields.signal;
  const code = Number(last.fields.code) || 0;
  if (signal === undefined && code === 0 && !gaveUp) return undefined;

  // Egg lets a worker finish its requests for 30 s after an uncaught error.
  const uncaught = party.events.findLast((event) => event.name === 'uncaught' && last.time - event.time < 35e6);
  const error = (signal === undefined ? uncaught?.fields.error : undefined) ?? exit?.fields.error;
  const isGroupSignal = channel.parent.events.some(
    (event) =>
      event.name === 'signal' &&
      event.fields.signal === signal &&
      Math.abs(event.time - last.time) < GROUP_SIGNAL_MICROS,
  );
  const wasSignalled = channel.events.some((event) => event.name === 'stop-asked' && event.fields.how === signal);
  const isOrphan = !exit && findEvent(channel.events, 'disconnect', party)?.fields.by === 'peer';
  const wasAsked = stopTime(party) <= last.time || isGroupSignal || wasSignalled || isOrphan;
  // A worker that is still starting when its cluster stops writes to a channel that has closed.
  const isStopping = Math.min(stopTime(party), stopTime(channel.parent)) <= (uncaught?.time ?? 0);
  if (isStopping && CLOSED_CHANNEL_ERRORS.includes(error ?? '')) return undefined;
  const isCrash =
    error !== undefined || gaveUp !== undefined || (CRASH_SIGNALS.includes(signal ?? '') && !wasSignalled);
  const wasPutDown = signal === 'SIGKILL' && /^(?:SIGKILL|9)$/.test(stopRequests(channel)[0]?.fields.how ?? '');
  // A plain fork is often ended that way, and so is any worker of a master that is itself stopping.
  const isAbrupt = wasPutDown && roleOf(party) !== 'child' && stopTime(channel.parent) > last.time;
  if (wasAsked && !isCrash && !isAbrupt) return undefined;

  const listen = findEvent(channel.events, 'listen-failed');
  const cause =
    listen && last.time - listen.time < 35e6
      ? `${listen.fields.reason} on ${listen.fields.address}`
      : error && `an uncaught ${error}`;
  const own = wasPutDown ? undefined : ownSignal(party, signal);
  const sender = wasPutDown ? ` from ${channel.parent.name}, without a request to stop` : own ? ' from itself' : '';
  const how = gaveUp
    ? `gave up with exit code ${gaveUp.fields.exitCode}`
    : signal === undefined
      ? `exited with code ${code}`
      : `was killed by ${signal}${sender}`;
  return {
    party,
    time: last.time,
    how,
    signal,
    wasPutDown,
    killedItself: own !== undefined,
    cause,
    evidence: [last, error === undefined ? undefined : uncaught, gaveUp ?? own],
  };
}

/** After an uncaught error Egg takes a worker out of the cluster at once, and lets it exit only 30 s later. */
function retirementOf(party: Party, channel: Channel): Death | undefined {
  const left = findEvent(channel.events, 'disconnect', party);
  if (left?.fields.by !== 'self' || roleOf(party) !== 'app' || stopTime(party) <= left.time) return undefined;
  const uncaught = party.events.findLast((event) => event.name === 'uncaught' && event.time <= left.time);
  if (!uncaught || left.time - uncaught.time > RETIRES_WITHIN_MICROS) return undefined;
  const cause = `an uncaught ${uncaught.fields.error}`;
  return {
    party,
    time: left.time,
    how: 'left the cluster',
    signal: undefined,
    wasPutDown: false,
    killedItself: false,
    cause,
    evidence: [uncaught, left],
  };
}

export function findDeaths(trace: Trace): Map<Party, Death> {
  const deaths = new Map<Party, Death>();
  for (const party of trace.parties) {
    const { channel } = party;
    const death = channel && roleOf(party) !== 'master' && (deathOf(party, channel) ?? retirementOf(party, channel));
    if (death) deaths.set(party, death);
  }
  return deaths;
}
