import { type Channel, type TraceEvent, findEvent, roleOf } from '../model';
import { durationText, listText } from '../words';
import { stopRequests } from './endings';
import { type Facts, type Finding, groupBy, largest, sourcesOf } from './rule';

const LINGERED_MS = 3000;
/** `worker.kill()` disconnects and then signals at once. That is no sign of trouble. */
const KILLED_AFTER_MS = 500;

interface Shutdown {
  channel: Channel;
  request: TraceEvent;
  exit: TraceEvent | undefined;
  ms: number;
  killedBy: string | undefined;
}

function slowShutdownOf(channel: Channel): Shutdown | [] {
  const [request, ...later] = stopRequests(channel);
  // A forked child may be meant to outlive its channel.
  if (!request || (request.name === 'disconnect' && roleOf(channel.child) === 'child')) return [];
  const exit = findEvent(channel.events, 'exit');
  const ms =
    ((exit?.time ?? findEvent(channel.child.events, 'end')?.time ?? channel.parent.lastTime) - request.time) / 1000;
  const kill = later.find(
    (event) =>
      event.name === 'stop-asked' &&
      event.fields.how !== request.fields.how &&
      event.time - request.time >= KILLED_AFTER_MS * 1000,
  );
  const killedBy =
    kill?.fields.how ??
    (exit?.fields.signal === 'SIGKILL' && ms >= KILLED_AFTER_MS && request.fields.how !== 'SIGKILL'
      ? 'SIGKILL'
      : undefined);
  return ms >= LINGERED_MS || killedBy ? { channel, request, exit, ms, killedBy } : [];
}

export function* slowShutdown({ trace }: Facts): Iterable<Finding> {
  for (const group of groupBy(
    trace.channels.flatMap(slowShutdownOf),
    ({ channel, killedBy }) => `${channel.parent.index} ${killedBy}`,
  )) {
    const slowest = largest(group, (shutdown) => shutdown.ms);
    const { channel, request, exit, ms, killedBy } = slowest;
    const outcome = killedBy
      ? `had to be killed with ${killedBy} after`
      : exit || findEvent(channel.child.events, 'end')
        ? 'exited only after'
        : 'had not exited after';
    const others = group.filter((shutdown) => shutdown !== slowest).map((shutdown) => shutdown.channel.child.name);
    yield {
      kind: 'slow-shutdown',
      severity: 'warning',
      party: channel.child,
      time: request.time,
      count: group.length,
      summary: `${channel.child.name} was told to stop (${request.fields.how ?? 'disconnect'}) and ${outcome} ${durationText(ms)}.${others.length > 0 ? ` ${listText(others)} lingered too.` : ''}`,
      advice:
        'Something keeps it alive: keep-alive connections, a timer or a pool. Close those on disconnect. process.getActiveResourcesInfo() lists them.',
      evidence: sourcesOf([request, exit]),
    };
  }
}
