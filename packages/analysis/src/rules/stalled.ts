import { Flag } from '../message-table';
import { type Party, type Source, type TraceEvent, amount, findEvent, roleOf } from '../model';
import { clockText, countText, durationText } from '../words';
import { type Facts, type Finding, groupBy, largest } from './rule';

const WAITED_MS = 500;

interface Stall {
  party: Party;
  from: number;
  to: number;
  /** False if the process never logged that it went on. */
  hasEnded: boolean;
  last: string | undefined;
  messages: number;
  connections: number;
  evidence: Source[];
}

function stallsOf({ trace, events }: Facts): Stall[] {
  const stalls = events('blocked').map((event): Stall => ({
    party: event.writer,
    from: event.time - amount(event, 'ms') * 1000,
    to: event.time,
    hasEnded: true,
    last: event.fields.last,
    messages: 0,
    connections: 0,
    evidence: [event.source],
  }));
  const byParty = new Map(groupBy(stalls, (stall) => stall.party).map((group) => [group[0].party, group]));

  for (const row of stalls.length > 0 ? trace.select((each) => trace.latencyMs(each) >= WAITED_MS) : []) {
    const { link, sentAt = 0, receivedAt = 0 } = trace.message(row);
    const stall = byParty
      .get(link.to)
      ?.find(({ from, to }) => Math.min(to, receivedAt) - Math.max(from, sentAt) >= WAITED_MS * 1000);
    if (stall && stall.messages++ === 0) stall.evidence.push(...trace.sources(row));
  }
  for (const event of events('connection-waiting')) {
    const party = event.channel?.child;
    const stall =
      party &&
      (byParty.get(party)?.find(({ from, to }) => event.time >= from && event.time <= to + WAITED_MS * 1000) ??
        unloggedStall(event, party));
    if (!stall) continue;
    if (stall.evidence.length === 0) stalls.push(stall);
    stall.connections += amount(event, 'count');
    stall.evidence.push(event.source);
  }
  return stalls;

  /** The parent saw a connection wait, and the worker's log does not say why. */
  function unloggedStall(waiting: TraceEvent, party: Party): Stall | undefined {
    const from = waiting.time - amount(waiting, 'ms') * 1000;
    const channelEvents = party.channel?.events ?? [];
    // A forked child may be sent a socket while it is still loading. A worker gets one only once it listens.
    if (
      roleOf(party) !== 'app' ||
      (findEvent(channelEvents, 'fork') &&
        (findEvent(channelEvents, 'listening')?.time ?? Infinity) > waiting.time &&
        party.lastTime > waiting.time)
    )
      return undefined;
    const end = channelEvents.find(
      (event) => event.time > waiting.time && (event.name === 'connection-taken' || event.name === 'exit'),
    );
    const last = trace
      .select((row) => trace.link(row).to === party && trace.has(row, Flag.receiptSeen) && trace.time(row) <= from)
      .at(-1);
    return {
      party,
      from,
      to: end?.time ?? waiting.writer.lastTime,
      hasEnded: end?.name === 'connection-taken',
      last: last === undefined ? undefined : trace.message(last).action,
      messages: 0,
      connections: 0,
      evidence: [],
    };
  }
}

/** Whether something may have waited without the logs showing it. */
function isHalfSeen({ party, from, to }: Stall): boolean {
  const { channel } = party;
  return (
    channel !== undefined &&
    party.name !== 'master' &&
    (channel.parent.lastTime === 0 ||
      channel.events.some((event) => event.name === 'hidden' && event.time >= from && event.time <= to + 2e6))
  );
}

export function* stalled(facts: Facts): Iterable<Finding> {
  const stalls = stallsOf(facts).filter((stall) => stall.messages + stall.connections > 0 || isHalfSeen(stall));
  for (const group of groupBy(stalls, (stall) => `${stall.party.index} ${stall.messages + stall.connections > 0}`)) {
    const { party, from, to, hasEnded, last, messages, connections, evidence } = largest(
      group,
      (stall) => stall.to - stall.from,
    );
    const waited = [
      messages > 0 && countText(messages, 'message'),
      connections > 0 && countText(connections, 'connection'),
    ]
      .filter(Boolean)
      .join(' and ');
    const parts = [
      `${party.name} was blocked for ${hasEnded ? '' : 'at least '}${durationText((to - from) / 1000)}, from about ${clockText(from)} to ${clockText(to)}.`,
      waited ? `At least ${waited} waited for it.` : 'The logs cannot tell whether anything waited for it.',
      last !== undefined && `The last message that it took before was ${last}.`,
      group.length > 1 && `That is the longest of ${group.length} stalls.`,
    ];
    yield {
      kind: 'stalled',
      severity: waited ? 'warning' : 'note',
      party,
      time: from,
      count: group.length,
      summary: parts.filter(Boolean).join(' '),
      advice: `Look for synchronous work ${last === undefined ? '' : `in the handler of ${last}, or `}in a request or timer at that time. node --cpu-prof shows where.`,
      evidence,
    };
  }
}
