// Finds the stop requests of a process. Several lines repeat each request, so that one remains wherever the log was
// cut.
import { type EventFields, STOP_REQUESTS, STOP_SIGNALS } from '@ipc-trace/ipc-logger';
import { between, byTime } from '../collections';
import { startByHeartbeats } from '../trace/ages';
import { eventsNamed, findEvent } from '../trace/events';
import { type Process, type Source, type TraceEvent, roleOf } from '../trace/model';

/** A later line gives the time of a request only to the millisecond. */
const SAME_REQUEST_MICROS = 5000;
/** A signal is logged before it is sent, so its target may write a line in between. */
const SENT_WITHIN_MICROS = 1e6;

/** A signal or a message that asks a process to shut down. */
export interface StopRequest {
  time: number;
  how: string;
  source: Source;
  /** The milliseconds that the launcher allows for the shutdown. */
  stopLimit?: number;
  stopSetting?: string;
  /** The parent has only closed the channel. */
  isBareDisconnect?: boolean;
}

const NO_REQUESTS: readonly StopRequest[] = [];

function repeatedIn(event: TraceEvent<'exit' | 'end' | 'alive' | 'signal'> | undefined): StopRequest[] {
  const { asked, ms = 0, stopLimit, stopSetting } = event?.fields ?? {};
  if (!event || !asked) return [];
  const since = event.name === 'alive' ? startByHeartbeats(event, (fields) => fields.ms) : undefined;
  return [{ time: since ?? event.time - ms * 1000, how: asked, source: event.source, stopLimit, stopSetting }];
}

/** The parent's last heartbeat lists the children that it is waiting for. */
function listedBy(heartbeat: TraceEvent<'alive'> | undefined, childId: string): StopRequest[] {
  const entryIn = ({ stopping }: EventFields<'alive'>): EventFields<'alive'>['stopping'][number] | undefined =>
    stopping.find(({ pid }) => pid === childId);
  const entry = heartbeat && entryIn(heartbeat.fields);
  if (!heartbeat || !entry) return [];
  const time = startByHeartbeats(heartbeat, (fields) => entryIn(fields)?.ms) ?? heartbeat.time;
  return [{ time, how: entry.how, stopLimit: entry.stopLimit, source: heartbeat.source }];
}

function loggedBy(event: TraceEvent): StopRequest | [] {
  const { time, source } = event;
  if (event.name === 'stop-asked') return { ...event.fields, time, source, how: event.fields.how ?? '' };
  if (event.name !== 'disconnect' || event.fields.by !== 'self') return [];
  return { time, source, how: 'disconnect', isBareDisconnect: true };
}

/** A request that a later line repeats counts only if its own line is missing. */
function inOrder(logged: StopRequest[], repeated: StopRequest[]): readonly StopRequest[] {
  if (logged.length + repeated.length === 0) return NO_REQUESTS;
  const firstLogged = logged[0]?.time ?? Infinity;
  return [...repeated.filter(({ time }) => time < firstLogged - SAME_REQUEST_MICROS), ...logged].sort(byTime);
}

/** The stop signals that a worker last had listeners for. Empty if the logs do not show them. */
function handledSignals({ heartbeats, events }: Process): readonly string[] {
  return (heartbeats.last ?? findEvent(events, 'close-hooks'))?.fields.signals ?? [];
}

/** The parent's request that the process cannot have survived: SIGKILL, or a signal that it had no listener for. */
export function fatalRequest(process: Process, requests: readonly StopRequest[]): StopRequest | undefined {
  const signals = handledSignals(process);
  const isUnhandled = ({ how, time }: StopRequest): boolean =>
    STOP_SIGNALS.includes(how) &&
    signals.length > 0 &&
    !signals.includes(how) &&
    !eventsNamed(process.events, 'signal').some((event) => event.time >= time);
  return requests.find(
    (request) =>
      process.lastTime < request.time + SENT_WITHIN_MICROS && (request.how === 'SIGKILL' || isUnhandled(request)),
  );
}

/** The master's line about a signal that has ended this worker too. It may be all that the logs show of that end. */
export function fatalGroupSignal(process: Process): TraceEvent<'signal'> | undefined {
  const { channel, id, lastTime } = process;
  const signals = handledSignals(process);
  if (!channel || signals.length === 0) return undefined;
  const ofParent = between(channel.parent.events, lastTime, findEvent(channel.events, 'exit')?.time ?? Infinity);
  const line = eventsNamed(ofParent, 'signal').find(({ fields }) => fields.reached.includes(id));
  return signals.includes(line?.fields.signal ?? '') ? undefined : line;
}

export function requestsFromParent({ channel, id }: Process): readonly StopRequest[] {
  if (!channel) return NO_REQUESTS;
  // A program that starts a daemon disconnects from the master and leaves it running.
  const isRequest = ({ how }: StopRequest): boolean =>
    STOP_REQUESTS.includes(how) && (how !== 'disconnect' || roleOf(channel.child) !== 'master');
  const logged = channel.events.filter(({ writer }) => writer === channel.parent).flatMap(loggedBy);
  const inExit = repeatedIn(findEvent(channel.events, 'exit'));
  const repeated = inExit.length > 0 ? inExit : listedBy(channel.parent.heartbeats.last, id);
  return inOrder(logged.filter(isRequest), repeated.filter(isRequest));
}

/**
 * The requests that the process itself has logged, from any sender. Those after which it resumed its work are left out.
 */
export function receivedRequests({ events, heartbeats }: Process): readonly StopRequest[] {
  const resumedAt = eventsNamed(events, 'resumed').at(-1)?.time ?? 0;
  const signals = events.filter((event) => event.name === 'signal');
  const logged = signals.flatMap(({ time, source, fields: { signal, from, stopLimit, stopSetting } }) =>
    signal && from !== 'self' && STOP_SIGNALS.includes(signal)
      ? { time, source, how: signal, stopLimit, stopSetting }
      : [],
  );
  const repeated = [heartbeats.last, ...signals, findEvent(events, 'end')].flatMap(repeatedIn);
  const isCurrent = ({ time }: StopRequest): boolean => time > resumedAt;
  return inOrder(logged.filter(isCurrent), repeated.filter(isCurrent));
}
