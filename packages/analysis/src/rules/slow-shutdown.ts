import { FORCED_AFTER_MS, SLOW_STOP_MS } from '@ipc-trace/ipc-logger';
import { largest } from '../collections';
import type { Facts } from '../computed/facts';
import type { StopRequest } from '../computed/stops';
import { waitsForEndedWorkers } from '../computed/unhandled-signals';
import { listText } from '../formatting/numbers';
import { namesOf, periodText, sentences } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import { type Process, type TraceEvent, roleOf } from '../trace/model';
import { type Occurrence, defineRule, exitTopic, msBetween, roleKey } from './rule';

/** Node's names for what keeps a process alive. */
const HANDLES = new Map([
  ['TCPSocketWrap', 'a TCP connection'],
  ['TCPServerWrap', 'a server'],
  ['Timeout', 'a timer'],
  ['ProcessWrap', 'a child process'],
  ['PipeWrap', 'a pipe or an IPC channel'],
  ['UDPWrap', 'a UDP socket'],
  ['MessagePort', 'a thread or a port'],
]);

/** A launcher's timer and its kill take a moment. */
const LIMIT_SLACK_MICROS = 1e6;
/** The launcher's timer may have started before the request was logged. */
const LIMIT_SHARE = 0.9;
/** A timer may fire this much before its time. */
const TIMER_ERROR_MS = 20;
/** Without a known limit, a shutdown that is finishing requests gets this long, or two heartbeats. */
const MIN_DRAIN_MICROS = 5e6;

const CLOSE_ADVICE =
  'Close those during the shutdown. Call server.closeIdleConnections() on a timer, which ends keep-alive connections as their requests finish. Close WebSockets yourself, and unref() other timers.';
const SEARCH_ADVICE =
  'Keep-alive connections, a timer or a pool may keep it alive: close those on disconnect. process.getActiveResourcesInfo() lists them.';

interface Shutdown extends Omit<Occurrence, 'identity'> {
  until: number;
  request: StopRequest;
  killedBy: string | undefined;
  /** The master waited for the limit and then exited, which ends the worker too. */
  wasAbandoned: boolean;
  /** The worker enforces the limit itself, and has exited when that expired. */
  hasGivenUp: boolean;
  /** The request that has the launcher's limit. */
  limited: StopRequest | undefined;
  /** The last heartbeat since the request, which lists the active handles. */
  heartbeat: TraceEvent<'alive'> | undefined;
}

/** The signal that was needed to end the process after the first request. */
function forcedBy(facts: Facts, process: Process, request: StopRequest): string | undefined {
  const { requestsFromParent, fatalSignal, endedAt } = facts.life(process);
  const graceMs = Math.min(FORCED_AFTER_MS, (request.stopLimit ?? Infinity) * LIMIT_SHARE);
  const isLate = (time: number): boolean => time - request.time >= graceMs * 1000;
  const second = requestsFromParent.find(
    ({ how, time, isBareDisconnect }) => !isBareDisconnect && how !== request.how && isLate(time),
  );
  const wasKilled =
    requestsFromParent.length > 0 && fatalSignal?.name === 'SIGKILL' && isLate(endedAt) && request.how !== 'SIGKILL';
  return second?.how ?? (wasKilled ? 'SIGKILL' : undefined) ?? outsideSignal(facts, process, request);
}

/** A signal from neither the parent nor the process itself, which has ended a shutdown that was under way. */
function outsideSignal({ life, exits }: Facts, process: Process, request: StopRequest): string | undefined {
  const exit = exits.get(process);
  const { requestsFromParent, receivedRequests } = life(process);
  if (!exit?.signal || exit.killedBy || exit.kind === 'died' || exit.time - request.time < FORCED_AFTER_MS * 1000)
    return undefined;
  const wasUnderWay = receivedRequests.length > 0 || exit.signal === 'SIGKILL';
  const isFromParent = requestsFromParent.slice(1).some(({ how }) => how === exit.signal) || request.how === 'SIGKILL';
  return wasUnderWay && !isFromParent ? exit.signal : undefined;
}

function settingsOf(limited: StopRequest | undefined): string[] {
  return limited?.stopSetting?.split(',') ?? [];
}

function shutdownOf(facts: Facts, process: Process): Shutdown | [] {
  const { requestsFromParent, receivedRequests, endedAt, isRunning, supervisor, end } = facts.life(process);
  const heartbeat = process.heartbeats.last?.fields.handles.length ? process.heartbeats.last : undefined;
  // A process may use a signal for something else and keep running. Only a heartbeat shows that it is stopping.
  const request = requestsFromParent[0] ?? (heartbeat && receivedRequests[0]);
  // A forked child may be meant to outlive its channel.
  if (!request || (request.how === 'disconnect' && roleOf(process) === 'child')) return [];
  const until = endedAt < Infinity ? endedAt : Math.max(process.lastTime, process.channel?.parent.lastTime ?? 0);
  const killedBy = forcedBy(facts, process, request);
  const limited = [...requestsFromParent, ...receivedRequests].find(({ stopLimit }) => stopLimit !== undefined);
  const parentsEnd = (process.channel && facts.life(process.channel.parent).end?.time) ?? Infinity;
  const limitAt = request.time + (limited?.stopLimit ?? Infinity) * 1000 * LIMIT_SHARE;
  const wasAbandoned = !killedBy && limitAt <= parentsEnd && parentsEnd < endedAt && endedAt < Infinity;
  const isOwnLimit = settingsOf(limited).includes(supervisor.ownStopSetting ?? '');
  const hasGivenUp = isOwnLimit && (end?.fields.ms ?? 0) >= (limited?.stopLimit ?? Infinity) - TIMER_ERROR_MS;
  const shutdown = {
    hasGivenUp,
    process,
    request,
    time: request.time,
    until,
    killedBy,
    wasAbandoned,
    limited,
    heartbeat,
    ongoing: isRunning,
  };
  return killedBy || wasAbandoned || hasGivenUp || until - request.time >= allowedMicros(facts, shutdown)
    ? shutdown
    : [];
}

function allowedMicros({ life }: Facts, { process, limited, heartbeat, ongoing }: Shutdown): number {
  const { run, interval, end, exit } = life(process);
  if (limited?.stopLimit !== undefined)
    return Math.max(limited.stopLimit * 1000 + LIMIT_SLACK_MICROS, SLOW_STOP_MS * 1000);
  const wasDraining = Boolean(heartbeat?.fields.open || end?.fields.finished);
  // Only the process's own lines show that it is finishing requests. They may be yet to come, or in an earlier log.
  const mayBeDraining = ongoing
    ? !heartbeat && (run.hasStateInHeartbeats || process.introduction?.fields.fds !== undefined)
    : process.lastTime === 0 && run.hasInfoLines && exit?.fields.lived !== undefined && !life(process).birth;
  return wasDraining || mayBeDraining ? Math.max(MIN_DRAIN_MICROS, 2 * interval) : SLOW_STOP_MS * 1000;
}

/** A master waits for its workers. */
function waitsForWorkers({ life }: Facts, { process, heartbeat, time, until, killedBy, ongoing }: Shutdown): boolean {
  if (killedBy) return false;
  // The last worker may have exited before the logs begin.
  const { run } = life(process);
  if (roleOf(process) === 'master' && !ongoing && run.start > time && until - run.start < SLOW_STOP_MS * 1000)
    return true;
  const workers = life(process).channels.flatMap(({ child }) => (child === process ? [] : life(child)));
  const wasStoppingRecently = workers.some(
    ({ askedToStopAt, endedAt }) => askedToStopAt <= until && until - endedAt < SLOW_STOP_MS * 1000,
  );
  return wasStoppingRecently || (heartbeat !== undefined && heartbeat.fields.stopping.length > 0);
}

function handlesText({ heartbeat }: Shutdown): string | undefined {
  const all = heartbeat?.fields.handles ?? [];
  // Node also lists the standard streams, which do not keep a process alive.
  const relevant = all.filter(({ type, count }) => !/^(?:Pipe|TTY)Wrap$/.test(type) || count > 3);
  const handles = (relevant.length > 0 ? relevant : all).map(
    ({ type, count }) => `${count} ${type}${HANDLES.has(type) ? ` (${HANDLES.get(type)})` : ''}`,
  );
  return handles.length > 0 ? `What keeps it alive: ${listText(handles, 6)}.` : undefined;
}

/** Whether the parent ended the process when the time limit expired. */
function hasTimedOut(
  { life }: Facts,
  { process, killedBy, wasAbandoned, hasGivenUp, limited, time, until }: Shutdown,
): boolean {
  if (wasAbandoned || hasGivenUp) return true;
  const { requestsFromParent, fatalSignal } = life(process);
  if (killedBy !== 'SIGKILL' || fatalSignal?.name !== 'SIGKILL') return false;
  if (limited?.stopLimit === undefined) return requestsFromParent.some(({ how }) => how === 'SIGKILL');
  return until - time >= limited.stopLimit * 1000 * LIMIT_SHARE;
}

function limitText({ life }: Facts, { process, limited }: Shutdown): string | undefined {
  if (limited?.stopLimit === undefined) return undefined;
  const setting = limited.stopSetting ? `, set by ${settingsOf(limited).join(' and ')}` : '';
  return `${life(process).supervisor.title}'s limit is ${limited.stopLimit / 1000} s (${limited.stopLimit} ms)${setting}.`;
}

function outcomeText({ life }: Facts, { process, killedBy, wasAbandoned, hasGivenUp, ongoing }: Shutdown): string {
  if (hasGivenUp) return 'exited before its close hooks had finished, after';
  if (wasAbandoned) return 'was ended by the exit of its master after';
  if (ongoing) return 'is still running after';
  if (killedBy) return `had to be killed with ${killedBy} after`;
  return life(process).endedAt < Infinity ? 'exited only after' : 'had not exited after';
}

export const slowShutdown = defineRule({
  kind: 'slow-shutdown',
  find: (facts) =>
    facts.trace.processes
      .flatMap((process) => shutdownOf(facts, process))
      .filter((shutdown) => !waitsForWorkers(facts, shutdown) && !waitsForEndedWorkers(facts, shutdown.process))
      .map((shutdown) => ({ ...shutdown, identity: roleKey(shutdown.process), variant: shutdown.killedBy })),
  describe(shutdowns, facts) {
    const slowest = largest(shutdowns, ({ time, until }) => until - time);
    const { process, request, time, until, ongoing, heartbeat } = slowest;
    const others = shutdowns.filter((shutdown) => shutdown !== slowest);
    const handles = handlesText(slowest);
    const isTimeout = hasTimedOut(facts, slowest);
    const { advice, closeSignal } = facts.life(process).supervisor;
    const limitAdvice = isTimeout
      ? advice.stopLimit(settingsOf(slowest.limited))
      : outsideSignal(facts, process, request) && advice.earlyKill;
    return {
      // A worker pool may end its workers in any way.
      severity: facts.coverage.poolWorkers.has(process) && !ongoing ? 'note' : 'warning',
      values: { durationMs: msBetween(time, until), limitMs: slowest.limited?.stopLimit },
      process,
      time,
      summary: sentences(
        `${process.name} received a stop request (${request.how}) and ${outcomeText(facts, slowest)} ${periodText(time, until)}.`,
        limitText(facts, slowest),
        handles,
        others.length > 0 && `${namesOf(others)} ${others.length > 1 ? 'were' : 'was'} slow too.`,
      ),
      advice: sentences(limitAdvice, !(limitAdvice && closeSignal) && (handles ? CLOSE_ADVICE : SEARCH_ADVICE)),
      cause: isTimeout ? 'kill-timeout' : undefined,
      explains: shutdowns.flatMap((each) =>
        each.killedBy || each.wasAbandoned || each.hasGivenUp ? exitTopic(each.process) : [],
      ),
      evidence: sourcesOf([request, heartbeat, facts.life(process).exit ?? facts.life(process).fatalSignal]),
    };
  },
});
