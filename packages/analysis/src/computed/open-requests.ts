// What the logs show of the requests that were open when a process ended.
import { byTime } from '../collections';
import { findEvent, listensOf } from '../trace/events';
import type { Process, TraceEvent } from '../trace/model';
import type { Facts } from './facts';

/** A line with the number of open requests. */
export type RequestCount = TraceEvent<'alive' | 'requests' | 'signal' | 'end'>;

export function lastCountOf({ events, heartbeats }: Process): RequestCount | undefined {
  const lines = [...events, ...(heartbeats.last ? [heartbeats.last] : [])].sort(byTime);
  return lines.findLast((line): line is RequestCount => 'open' in line.fields && line.fields.open !== undefined);
}

/** The process logged the count as it exited. */
export function isFinal(count: RequestCount): boolean {
  return count.name === 'end' || (count.name === 'signal' && count.fields.from === 'self');
}

/** Whether a process that may have been serving was killed before it could count its open requests. */
export function lacksFinalCount({ life }: Facts, process: Process): boolean {
  const { fatalSignal, end, wrapper, goneAt } = life(process);
  const wasKilled = wrapper ? goneAt < Infinity : fatalSignal !== undefined;
  if (end || !wasKilled || process.lastTime === 0) return false;
  const { channel, heartbeats } = process;
  const wasHandedNone = findEvent(channel?.events, 'disconnect', channel?.parent)?.fields.handed === 0;
  if (wasHandedNone && !heartbeats.last?.fields.connections) return false;
  const count = lastCountOf(process);
  // Without a count, a heartbeat since the listen shows that it is not an HTTP server.
  if (!count) return (listensOf(process)[0]?.time ?? 0) > (heartbeats.last?.time ?? 0);
  // During a shutdown the process logs every change.
  const wasCounting = life(process).receivedRequests.some(({ time }) => time <= count.time);
  return !isFinal(count) && !wasCounting && !count.fields.open;
}
