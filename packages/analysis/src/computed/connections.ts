import { peerIdOf } from '../trace/events';
import type { Channel, Process, Source } from '../trace/model';
import { reportedConditions } from './conditions';
import { computedOnce } from './facts';
import { channelTo } from './lives';

/** From this share of its limit on, a process counts as running out of file descriptors. */
export const HIGH_DESCRIPTOR_SHARE = 0.9;

/** A period in which a process did not acknowledge the connections that were handed to it. */
export interface ConnectionWait {
  channel: Channel;
  sender: Process;
  from: number;
  /** When the sender logged it. */
  time: number;
  count: number;
  source: Source;
  /** When the worker accepted the connection, or else exited. */
  until: number | undefined;
  wasAccepted: boolean;
}

/**
 * In that case the worker is not blocked: it has no file descriptor left for the connection. The count need not be at
 * the limit, since other connections may have closed by the time of a heartbeat.
 */
function lacksDescriptors({ channel, time }: ConnectionWait): boolean {
  const { heartbeats } = channel.child;
  const before = heartbeats.indexAt(time);
  return [before, before + 1].some(
    (index) =>
      index >= 0 && heartbeats.gauge(index, 'fds') >= heartbeats.gauge(index, 'fdLimit') * HIGH_DESCRIPTOR_SHARE,
  );
}

export const connectionWaits = computedOnce((facts): ConnectionWait[] => {
  const conditions = reportedConditions(facts, {
    inHeartbeat: ({ waiting }) => waiting,
    keyOf: ({ pid }) => pid,
    events: {
      start: 'connection-waiting',
      end: 'connection-taken',
      valuesOf: (event) => ({ pid: peerIdOf(event), count: 0, ...event.fields }),
    },
  });
  const waits = conditions.flatMap(({ subject: sender, since: from, until, readings: [{ time, values, source }] }) => {
    const channel = channelTo(facts.life, sender, values.pid);
    // The end event alone has no count.
    if (!channel || values.count === 0) return [];
    const exitedAt = facts.life(channel.child).exit?.time;
    return {
      channel,
      sender,
      from,
      time,
      count: values.count,
      source,
      until: until ?? exitedAt,
      wasAccepted: until !== undefined,
    };
  });
  return waits.filter((wait) => !lacksDescriptors(wait));
});
