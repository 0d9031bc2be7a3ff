// How each process began, whether it was asked to stop, and whether it was still there when the logs ended.
import { type Channel, type Process, type TraceEvent, amount, findEvent, roleOf } from '../trace/model';
import { type Pulse, pulseOf } from '../pulse';
import type { Questions } from '../rules/questions';

const STOPS = ['disconnect', 'terminate', 'SIGTERM', 'SIGINT', 'SIGQUIT', 'SIGKILL', '15', '9', '2'];
const STOP_SIGNALS = ['SIGTERM', 'SIGINT', 'SIGQUIT'];
/** A process that has been silent for this many pulses has missed one. */
export const SILENT_PULSES = 1.5;
/** The logs of several hosts are not all gathered at the same moment. */
const GATHERED_WITHIN_MICROS = 3600e6;

export interface Life {
  bornAt: number | undefined;
  /** Each is Infinity if the logs do not show it. */
  askedToStopAt: number;
  endedAt: number;
  /** The last line of its run. */
  now: number;
  /** It had not ended by then, and its run is not one of the past. */
  isRunning: boolean;
  /** Tracing was turned off in it, so that its silence means nothing. */
  isMuted: boolean;
  pulse: Pulse;
  signsOfLife: TraceEvent[];
  /** `egg` or `pm2`, if one of them started it or is it. */
  launcher: string | undefined;
  /** Its name in pm2. */
  app: string | undefined;
  channels: Channel[];
}

export type Ends = Pick<Channel, 'parent' | 'child' | 'events'>;

/** The parent's requests that its child should stop. */
export function stopRequests(channel: Ends): TraceEvent[] {
  // What starts a daemon disconnects from the master and leaves it running.
  const isToldByDisconnect = roleOf(channel.child) !== 'master';
  const logged = channel.events.filter(
    ({ name, writer, fields }) =>
      writer === channel.parent &&
      (name === 'stop-asked'
        ? STOPS.includes(fields.how ?? '')
        : isToldByDisconnect && name === 'disconnect' && fields.by === 'self'),
  );
  // A log without `info` has only the exit, which tells of the request.
  const exit = findEvent(channel.events, 'exit');
  const how = exit?.fields.asked ?? '';
  if (logged.length > 0 || !exit || !STOPS.includes(how) || (how === 'disconnect' && !isToldByDisconnect))
    return logged;
  return [{ ...exit, name: 'stop-asked', time: exit.time - amount(exit, 'ms') * 1000, fields: { how } }];
}

export function stopSignal(process: Process): TraceEvent | undefined {
  return process.events.find(
    ({ name, fields }) => name === 'signal' && fields.from !== 'self' && STOP_SIGNALS.includes(fields.signal ?? ''),
  );
}

/** A master that is killed logs nothing, but all its workers see their channels close. */
function vanishedAt(process: Process, channels: readonly Channel[]): number | undefined {
  const left = channels.flatMap(
    ({ parent, child, events }) => (parent === process && findEvent(events, 'disconnect', child)) || [],
  );
  return process.lastTime > 0
    ? left.find(({ time, fields }) => fields.by === 'peer' && time >= process.lastTime)?.time
    : undefined;
}

function runsOf(trace: Questions): Map<string, { end: number; host: string | undefined; hasAgent: boolean }> {
  const runs: ReturnType<typeof runsOf> = new Map();
  for (const process of trace.processes) {
    const { end = 0, host = process.introduction?.fields.host, hasAgent = false } = runs.get(process.run) ?? {};
    runs.set(process.run, {
      end: Math.max(end, process.lastTime),
      host,
      hasAgent: hasAgent || roleOf(process) === 'agent',
    });
  }
  return runs;
}

export function findLives(trace: Questions): (process: Process) => Life {
  const runs = runsOf(trace);
  const hostEnds = new Map<string | undefined, number>();
  for (const { host, end } of runs.values()) hostEnds.set(host, Math.max(end, hostEnds.get(host) ?? 0));
  const channelsOf = trace.processes.map((): Channel[] => []);
  for (const channel of trace.channels)
    for (const process of [channel.parent, channel.child]) channelsOf[process.index]?.push(channel);

  const lives = trace.processes.map((process): Life => {
    const { end: now = 0, host, hasAgent } = runs.get(process.run) ?? {};
    const channels = channelsOf[process.index] ?? [];
    const above = process.channel?.events ?? [];
    const endings = [findEvent(above, 'exit'), findEvent(process.events, 'end')];
    const birth = findEvent(above, 'fork') ?? findEvent(above, 'attach', process);
    const aged = endings.find((event) => event?.fields.lived !== undefined);
    const endedAt = endings.find(Boolean)?.time ?? vanishedAt(process, channels) ?? Infinity;
    const pulse = pulseOf(process);
    const isPast = (hostEnds.get(host) ?? 0) - now > 2 * pulse.micros || trace.end - now > GATHERED_WITHIN_MICROS;
    const started =
      birth?.fields.under === undefined && roleOf(process) === 'master'
        ? channels.flatMap(({ events }) => events.slice(0, 1))
        : [birth];
    const level = process.events.findLast(({ name }) => name === 'level' || name === 'stop');
    return {
      bornAt: birth?.time ?? (aged && aged.time - amount(aged, 'lived') * 1000),
      askedToStopAt: Math.min(
        (process.channel && stopRequests(process.channel)[0]?.time) ?? Infinity,
        stopSignal(process)?.time ?? Infinity,
      ),
      endedAt,
      now,
      isRunning: endedAt === Infinity && !isPast,
      isMuted: level !== undefined && level.time >= process.lastTime && (level.fields.level ?? 'none') === 'none',
      pulse,
      signsOfLife: process.events.filter(({ name }) => name === 'alive'),
      launcher:
        started.find((event) => event?.fields.under)?.fields.under ??
        (hasAgent && /^(?:master|app|agent)$/.test(roleOf(process)) ? 'egg' : undefined),
      app: birth?.fields.app,
      channels,
    };
  });
  return (process) => lives[process.index] as Life;
}
