// The calls that a process had not answered when it ended, by the lists in the last lines of its channels.
import type { EventFields } from '@ipc-trace/ipc-logger';
import { type Channel, type Process, type Source, otherEnd } from '../trace/model';
import { closingOf } from './coverage';
import type { Facts } from './facts';

/** Calls with one name. Unlike the lines of their requests, the list is not lost to a rotation or the rate limit. */
export interface CutCalls extends Pick<EventFields<'close'>['calls'][number], 'protocol' | 'name' | 'count'> {
  caller: Process;
  callee: Process;
  since: number;
  /** The callee has listed them, so they had arrived. */
  hadArrived: boolean;
  source: Source;
}

function cutOn(channel: Channel, callee: Process): CutCalls[] {
  const caller = otherEnd(channel, callee);
  const own = closingOf(channel, callee);
  const closing = own ?? closingOf(channel, caller);
  // A caller that exits first cannot know what the callee went on to do.
  if (!closing || closing.name === 'exit' || (!own && closing.name === 'close')) return [];
  const { time, source, fields } = closing;
  return fields.calls
    .filter(({ owed }) => owed === (own !== undefined))
    .map(({ protocol, name, count, ms, owed }) => ({
      caller,
      callee,
      protocol,
      name,
      count,
      since: time - ms * 1000,
      hadArrived: owed,
      source,
    }));
}

export function cutCallsOf(facts: Facts, callee: Process): CutCalls[] {
  const { endedAt, channels } = facts.life(callee);
  return endedAt < Infinity ? channels.flatMap((channel) => cutOn(channel, callee)) : [];
}
