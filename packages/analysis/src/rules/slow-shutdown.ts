import { FORCED_AFTER_MS, SLOW_STOP_MS } from '@ipc-trace/ipc-logger';
import { largest } from '../collections';
import type { Facts } from '../computed/facts';
import type { StopRequest } from '../computed/stops';
import { sourcesOf } from '../trace/events';
import { type Process, type TraceEvent, roleOf } from '../trace/model';
import { listText } from '../words/numbers';
import { namesOf, periodText, sentences } from '../words/phrases';
import { type Occurrence, defineRule, kindOf } from './rule';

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

const CLOSE_ADVICE =
  'Close those when it is asked to stop: server.closeAllConnections() ends connections, and unref() frees a timer.';
const SEARCH_ADVICE =
  'Something keeps it alive: keep-alive connections, a timer or a pool. Close those on disconnect. process.getActiveResourcesInfo() lists them.';

interface Shutdown extends Occurrence {
  until: number;
  request: StopRequest;
  killedBy: string | undefined;
  /** Its last heartbeat since, which lists its handles. */
  heartbeat: TraceEvent<'alive'> | undefined;
}

/** The signal with which it had to be ended after the first request. */
function forcedBy({ life }: Facts, process: Process, request: StopRequest): string | undefined {
  const { parentsRequests, exit } = life(process);
  const isLate = (time: number): boolean => time - request.time >= FORCED_AFTER_MS * 1000;
  const second = parentsRequests.find(
    ({ how, time, isBareDisconnect }) => !isBareDisconnect && how !== request.how && isLate(time),
  );
  const wasKilled =
    parentsRequests.length > 0 && exit?.fields.signal === 'SIGKILL' && isLate(exit.time) && request.how !== 'SIGKILL';
  return second?.how ?? (wasKilled ? 'SIGKILL' : undefined);
}

function shutdownOf(facts: Facts, process: Process): Shutdown | [] {
  const { parentsRequests, receivedRequests, endedAt, isRunning } = facts.life(process);
  const heartbeat = process.heartbeats.last?.fields.handles.length ? process.heartbeats.last : undefined;
  // A process may take a signal as a request for something else, and run on. Only a heartbeat shows that it is stopping.
  const request = parentsRequests[0] ?? (heartbeat && receivedRequests[0]);
  // A forked child may be meant to outlive its channel.
  if (!request || (request.how === 'disconnect' && roleOf(process) === 'child')) return [];
  const until = endedAt < Infinity ? endedAt : Math.max(process.lastTime, process.channel?.parent.lastTime ?? 0);
  const killedBy = forcedBy(facts, process, request);
  const shutdown = { process, request, time: request.time, until, killedBy, heartbeat, ongoing: isRunning };
  return killedBy || until - request.time >= SLOW_STOP_MS * 1000 ? shutdown : [];
}

/** A master waits for its workers. */
function waitsForWorkers({ life }: Facts, { process, heartbeat, until }: Shutdown): boolean {
  const workers = life(process).channels.flatMap(({ child }) => (child === process ? [] : life(child)));
  const wasStoppingLately = workers.some(
    ({ askedToStopAt, endedAt }) => askedToStopAt <= until && until - endedAt < SLOW_STOP_MS * 1000,
  );
  return wasStoppingLately || (heartbeat !== undefined && heartbeat.fields.stopping.length > 0);
}

function handlesText({ heartbeat }: Shutdown): string | undefined {
  const all = heartbeat?.fields.handles ?? [];
  // Node lists the standard streams too, which hold nothing.
  const telling = all.filter(({ type, count }) => !/^(?:Pipe|TTY)Wrap$/.test(type) || count > 3);
  const handles = (telling.length > 0 ? telling : all).map(
    ({ type, count }) => `${count} ${type}${HANDLES.has(type) ? ` (${HANDLES.get(type)})` : ''}`,
  );
  return handles.length > 0 ? `What holds it: ${listText(handles, 6)}.` : undefined;
}

function outcomeText({ life }: Facts, { process, killedBy, ongoing }: Shutdown): string {
  if (ongoing) return 'is still there after';
  if (killedBy) return `had to be killed with ${killedBy} after`;
  return life(process).endedAt < Infinity ? 'exited only after' : 'had not exited after';
}

export const slowShutdown = defineRule({
  kind: 'slow-shutdown',
  find: (facts) =>
    facts.trace.processes
      .flatMap((process) => shutdownOf(facts, process))
      .filter((shutdown) => !waitsForWorkers(facts, shutdown))
      .map((shutdown) => ({ ...shutdown, key: `${kindOf(shutdown.process)} ${shutdown.killedBy}` })),
  describe(shutdowns, facts) {
    const slowest = largest(shutdowns, ({ time, until }) => until - time);
    const { process, request, time, until, ongoing, heartbeat } = slowest;
    const others = shutdowns.filter((shutdown) => shutdown !== slowest);
    const handles = handlesText(slowest);
    return {
      // A pool ends its workers as it sees fit.
      severity: facts.coverage.poolWorkers.has(process) && !ongoing ? 'note' : 'warning',
      process,
      time,
      summary: sentences(
        `${process.name} was told to stop (${request.how}) and ${outcomeText(facts, slowest)} ${periodText(time, until)}.`,
        handles,
        others.length > 0 && `${namesOf(others)} lingered too.`,
      ),
      advice: handles ? CLOSE_ADVICE : SEARCH_ADVICE,
      evidence: sourcesOf([request, heartbeat, facts.life(process).exit]),
    };
  },
});
