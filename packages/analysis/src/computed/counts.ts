// Counts messages rather than lines: the logged ones, plus those that `hidden` events count.
import { OTHER_ACTIONS } from '@ipc-trace/ipc-logger';
import { appended } from '../collections';
import { eventsNamed } from '../trace/events';
import { Flag } from '../trace/message-table';
import { type Link, type TraceEvent, linkFrom, reverseOf } from '../trace/model';
import type { Trace } from '../trace/trace';

/** The number of messages with one action on one link. */
export interface Count {
  link: Link;
  action: string;
  /**
   * `sent` is from the sender's log, and `received` from the receiver's. `listed` counts those with a line in either.
   */
  sent: number;
  received: number;
  listed: number;
  dropped: number;
  total: number;
}

/** The link whose messages a `hidden` event counts. */
export function linkOfSuppressed(event: TraceEvent<'hidden'>): Link | undefined {
  if (!event.channel) return undefined;
  const outgoing = linkFrom(event.channel, event.writer);
  return event.fields.what === 'received' || event.fields.what === 'unheard' ? reverseOf(outgoing) : outgoing;
}

const SIDE_OF: Record<string, 'sent' | 'received' | 'dropped' | undefined> = {
  sent: 'sent',
  received: 'received',
  unheard: 'received',
  dropped: 'dropped',
};

/** One entry for each link and action. */
export function countMessages(trace: Trace): Count[] {
  const byLink = trace.links.map((): Count[] | undefined => undefined);
  // A link's first action is not indexed. It is the only one of most links in a log of short jobs.
  const indexed = new Map<number, Count>();
  function countOf(link: Link, action: number): Count {
    const counts = byLink[link.index] ?? [];
    const key = action * trace.links.length + link.index;
    const known = counts[0]?.action === trace.actions.texts[action] ? counts[0] : indexed.get(key);
    if (known) return known;
    const count = {
      link,
      action: trace.actions.texts[action] as string,
      sent: 0,
      received: 0,
      listed: 0,
      dropped: 0,
      total: 0,
    };
    if (counts.length > 0) indexed.set(key, count);
    byLink[link.index] = appended(counts, count);
    return count;
  }

  const { flags, action } = trace.table.columns;
  for (let row = 0; row < trace.table.count; row++) {
    const count = countOf(trace.link(row), action[row] as number);
    const flag = flags[row] as number;
    if (flag & Flag.dropped) count.dropped++;
    else {
      // Replayed lines are also included in a `hidden` event's count.
      if (flag & Flag.sendSeen && !(flag & Flag.sendReplayed)) count.sent++;
      if (flag & Flag.receiptSeen && !(flag & Flag.receiptReplayed)) count.received++;
      if (trace.number(row) !== undefined) count.listed++;
    }
  }
  for (const event of eventsNamed(trace.events, 'hidden')) {
    const link = linkOfSuppressed(event);
    const side = SIDE_OF[event.fields.what ?? ''];
    if (link && side) countOf(link, trace.actions.numberOf(event.fields.name ?? ''))[side] += event.fields.count;
  }

  return byLink.flatMap((counts = []) => {
    const sum = (field: 'sent' | 'received' | 'total' | 'dropped'): number =>
      counts.reduce((total, count) => total + count[field], 0);
    const other = counts.find((count) => count.action === OTHER_ACTIONS);
    for (const count of counts)
      if (count !== other) count.total = Math.max(count.sent, count.received, count.listed) + count.dropped;
    // One end may have named a message that the other could only count.
    if (other) other.total = Math.max(0, Math.max(sum('sent'), sum('received')) + sum('dropped') - sum('total'));
    return counts.filter((count) => count.total > 0);
  });
}
