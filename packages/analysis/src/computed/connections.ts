// Connections that a process was handed and did not acknowledge in time.
import { type Channel, type Process, type Source, type TraceEvent, otherEnd } from '../trace/model';
import { computedOnce } from './facts';

export interface ConnectionWait {
  channel: Channel;
  sender: Process;
  from: number;
  /** When the sender said so. */
  time: number;
  count: number;
  source: Source;
  /** The worker has taken it, or exited. */
  end: TraceEvent | undefined;
}

function waitOf(event: TraceEvent, channel: Channel, { count, ms }: { count: number; ms: number }): ConnectionWait {
  const { writer: sender, time, source } = event;
  const end = channel.events.find(
    (later) => later.time > time && (later.name === 'connection-taken' || later.name === 'exit'),
  );
  return { channel, sender, from: time - ms * 1000, time, count, source, end };
}

/** The worker runs, but the connection did not fit into it. */
function lacksDescriptors({ channel, time }: ConnectionWait): boolean {
  const { heartbeats } = channel.child;
  const before = heartbeats.indexAt(time);
  return [before, before + 1].some(
    (index) => index >= 0 && heartbeats.gauge(index, 'fds') >= heartbeats.gauge(index, 'fdLimit'),
  );
}

export const connectionWaits = computedOnce(({ events, states, life }): ConnectionWait[] => {
  const waits = events('connection-waiting').flatMap((event) =>
    event.channel ? waitOf(event, event.channel, event.fields) : [],
  );
  for (const heartbeat of states) {
    const { writer, fields, time } = heartbeat;
    for (const waiting of fields.waiting) {
      const channel = life(writer).channels.findLast((each) => otherEnd(each, writer).id === waiting.pid);
      const isLogged = waits.some(
        (wait) => wait.channel === channel && wait.time <= time && (wait.end?.time ?? Infinity) > time,
      );
      if (channel && !isLogged) waits.push(waitOf(heartbeat, channel, waiting));
    }
  }
  return waits.filter((wait) => !lacksDescriptors(wait));
});
