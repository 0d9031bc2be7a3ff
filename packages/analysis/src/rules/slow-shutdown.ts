import { type Process, type TraceEvent, findEvent, roleOf } from '../trace/model';
import { durationText, listText } from '../words/numbers';
import { stopRequests, stopSignal } from '../computed/lives';
import { type Facts, type Finding, kindOf, largest, repeats, sentences, sourcesOf } from './rule';

const LINGERED_MS = 3000;
/** `worker.kill()` disconnects and then signals at once. That is no sign of trouble. */
const KILLED_AFTER_MS = 500;
/** Node's names for what keeps a process alive. */
const HANDLES: Record<string, string | undefined> = {
  TCPSocketWrap: 'a TCP connection',
  TCPServerWrap: 'a server',
  Timeout: 'a timer',
  ProcessWrap: 'a child process',
  PipeWrap: 'a pipe or an IPC channel',
  UDPWrap: 'a UDP socket',
  MessagePort: 'a thread or a port',
};

interface Shutdown {
  process: Process;
  request: TraceEvent;
  time: number;
  ms: number;
  killedBy: string | undefined;
  /** Its last heartbeat since, which lists its handles. */
  sign: TraceEvent | undefined;
}

function slowShutdownOf({ life }: Facts, process: Process): Shutdown | [] {
  const { channel } = process;
  const { endedAt, signsOfLife } = life(process);
  const [asked, ...later] = channel ? stopRequests(channel) : [];
  const sign = signsOfLife.findLast(({ fields }) => fields.handles !== undefined);
  const request = asked ?? (sign && stopSignal(process));
  // A forked child may be meant to outlive its channel.
  if (!request || (request.name === 'disconnect' && roleOf(process) === 'child')) return [];
  const { time } = request;
  const exit = findEvent(channel?.events ?? [], 'exit');
  const lastSeen = Math.max(process.lastTime, channel?.parent.lastTime ?? 0);
  const ms = ((endedAt < Infinity ? endedAt : lastSeen) - time) / 1000;
  const kill = later.find(
    (event) =>
      event.name === 'stop-asked' &&
      event.fields.how !== request.fields.how &&
      event.time - time >= KILLED_AFTER_MS * 1000,
  );
  const wasForced =
    asked && exit?.fields.signal === 'SIGKILL' && ms >= KILLED_AFTER_MS && request.fields.how !== 'SIGKILL';
  const killedBy = kill?.fields.how ?? (wasForced ? 'SIGKILL' : undefined);
  return ms >= LINGERED_MS || killedBy ? { process, request, time, ms, killedBy, sign } : [];
}

function handlesText(sign: TraceEvent | undefined): string | undefined {
  const all = sign?.fields.handles?.split(',') ?? [];
  // Node lists the standard streams too, which hold nothing.
  const telling = all.filter((entry) => !/^(?:Pipe|TTY)Wrap:[1-3]$/.test(entry));
  const handles = (telling.length > 0 ? telling : all).flatMap((entry) => {
    const [name = '', count] = entry.split(':');
    return count === undefined ? [] : `${count} ${name}${Object.hasOwn(HANDLES, name) ? ` (${HANDLES[name]})` : ''}`;
  });
  return handles.length > 0 ? `What holds it: ${listText(handles, 6)}.` : undefined;
}

export function* slowShutdown(facts: Facts): Iterable<Finding> {
  const { trace, life, coverage } = facts;
  const all = trace.processes.flatMap((process) => slowShutdownOf(facts, process));
  // A master waits for its workers.
  const waiting = new Set(all.map(({ process }) => process.channel?.parent));
  const own = all.filter(({ process, time, ms }) => !waiting.has(process) && facts.isWanted(time, time + ms * 1000));
  for (const group of repeats(
    own,
    ({ process, killedBy }) => `${kindOf(process)} ${killedBy} ${life(process).isRunning}`,
  )) {
    const slowest = largest(group, (shutdown) => shutdown.ms);
    const { process, request, time, ms, killedBy, sign } = slowest;
    const { isRunning, endedAt } = life(process);
    const outcome =
      killedBy && !isRunning
        ? `had to be killed with ${killedBy} after`
        : endedAt < Infinity
          ? 'exited only after'
          : isRunning
            ? 'is still there after'
            : 'had not exited after';
    const others = group.filter((shutdown) => shutdown !== slowest).map((shutdown) => shutdown.process.name);
    const handles = handlesText(sign);
    yield {
      kind: 'slow-shutdown',
      // A pool ends its workers as it sees fit.
      severity: coverage.poolWorkers.has(process) && !isRunning ? 'note' : 'warning',
      process,
      time,
      until: time + ms * 1000,
      ongoing: isRunning,
      count: group.length,
      summary: sentences(
        `${process.name} was told to stop (${request.fields.how ?? request.fields.signal ?? 'disconnect'}) and ${outcome} ${durationText(ms)}.`,
        handles,
        others.length > 0 && `${listText(others)} lingered too.`,
      ),
      advice: handles
        ? 'Close those when it is asked to stop: server.closeAllConnections() ends connections, and unref() frees a timer.'
        : 'Something keeps it alive: keep-alive connections, a timer or a pool. Close those on disconnect. process.getActiveResourcesInfo() lists them.',
      evidence: sourcesOf([request, sign, findEvent(process.channel?.events ?? [], 'exit')]),
    };
  }
}
