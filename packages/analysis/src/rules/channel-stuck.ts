import { byTime, indexBy } from '../collections';
import { connectionWaits } from '../computed/connections';
import type { Facts } from '../computed/facts';
import { countText } from '../formatting/numbers';
import { periodText, sentences } from '../formatting/phrases';
import { eventsNamed, sourcesOf } from '../trace/events';
import { type Link, type Source, type TraceEvent, isMainChannel, linkFrom, otherEnd, processKey } from '../trace/model';
import { type Occurrence, defineRule, msBetween } from './rule';

/** The sender's last heartbeats whose counts are checked. Two of the receiver's must follow one, even if they are late. */
const CHECKED_HEARTBEATS = 5;
/** The first release truncated its list of counts at about this length, in the middle of the last number. */
const TRUNCATED_ENTRIES = 20;

const ADVICE =
  "Its event loop runs, so it is not blocked. Either it has no 'message' listener, or its channel is no longer read. Restart it, and look for code that touches process.channel or its descriptor.";

/** A heartbeat may come a tick late, so two of the receiver's may fall between two of the sender's. */
const LATE_HEARTBEAT_MICROS = 0.5e6;

/** Something that was sent to the receiver by `time`: a message with this number, or connections. */
interface SentItem {
  link: Link;
  time: number;
  number?: number;
  action?: string;
  connections?: number;
  acceptedAt?: number;
  sources: Source[];
}

interface StuckPeriod extends Occurrence {
  until: number;
  link: Link;
  received: number;
  waiting: SentItem[];
  heartbeats: (TraceEvent | undefined)[];
}

/** The number of messages that the receiver had received on this link at one of its heartbeats, or NaN. */
function receivedCountAt({ from, to }: Link, index: number): number {
  const { took = [], up } = to.heartbeats.at(index)?.fields ?? {};
  const whole = up === undefined && took.length > TRUNCATED_ENTRIES ? took.slice(0, -1) : took;
  return whole.find(({ pid }) => pid === from.id)?.count ?? NaN;
}

function* sentItemsOf(facts: Facts): Iterable<SentItem> {
  const { trace, life } = facts;
  // A message that waited from one heartbeat to the next took at least that long.
  function mayHaveWaited(row: number): boolean {
    const { to, channel } = trace.link(row);
    const isNumbered = trace.isSendLogged(row) && trace.number(row) !== undefined && isMainChannel(channel);
    return isNumbered && to.heartbeats.length > 1 && !(trace.latencyMs(row) * 1000 < life(to).interval);
  }
  for (const row of firstAndLastOfEachInterval(facts, trace.select(mayHaveWaited)))
    yield {
      link: trace.link(row),
      time: trace.time(row),
      number: trace.number(row),
      action: trace.action(row),
      sources: trace.sources(row),
    };
  for (const { channel, sender, from: time, count, until, source } of connectionWaits(facts))
    yield { link: linkFrom(channel, sender), time, connections: count, acceptedAt: until, sources: [source] };
  for (const sender of trace.processes) {
    const channels = new Map(life(sender).channels.map((channel) => [otherEnd(channel, sender).id, channel]));
    for (let back = 1; back <= CHECKED_HEARTBEATS; back++) {
      const heartbeat = sender.heartbeats.at(sender.heartbeats.length - back);
      for (const [position, number] of heartbeat?.fields.gave.entries() ?? []) {
        const channel = channels.get(heartbeat?.fields.took[position]?.pid ?? '');
        if (heartbeat && channel && number)
          yield { link: linkFrom(channel, sender), time: heartbeat.time, number, sources: [heartbeat.source] };
      }
    }
  }
}

/** A flood has many such messages, and those in between add no information. */
function firstAndLastOfEachInterval({ trace }: Facts, rows: Uint32Array): number[] {
  const intervalOf = (row: number): string =>
    `${trace.link(row).index} ${trace.link(row).to.heartbeats.indexAt(trace.time(row))}`;
  return [...indexBy(rows, intervalOf).values()].flatMap((all) =>
    all.length > 100 ? [...all.slice(0, 99), ...all.slice(-1)] : all,
  );
}

/**
 * Finds consecutive heartbeats in which the received count did not change although messages waited, and neither end was
 * blocked.
 */
function* stuckPeriodsOf({ life }: Facts, link: Link, items: SentItem[]): Iterable<StuckPeriod> {
  const { from, to } = link;
  const { heartbeats } = to;
  const blocks = eventsNamed([...from.events, ...to.events], 'blocked');
  const counts = new Map<number, number>();
  const countAt = (index: number): number =>
    counts.get(index) ?? (counts.set(index, receivedCountAt(link, index)).get(index) as number);
  const isUnchanged = (index: number): boolean =>
    countAt(index) === countAt(index + 1) &&
    !blocks.some(({ time }) => time > heartbeats.time(index) && time <= heartbeats.time(index + 1));

  let reportedUntil = 0;
  for (const item of items) {
    const first = heartbeats.indexAt(item.time) + 1;
    const isWaiting = ({ number = Infinity, acceptedAt = Infinity }: SentItem, index: number): boolean =>
      number > countAt(index) && acceptedAt > heartbeats.time(index);
    if (item.time < reportedUntil || !isUnchanged(first) || !isWaiting(item, first + 1)) continue;
    let last = first + 1;
    while (isUnchanged(last) && isWaiting(item, last + 1)) last++;
    reportedUntil = heartbeats.time(last);
    // A sender that is blocked does not empty its own queue.
    if (from.lastTime < Math.max(heartbeats.time(first), heartbeats.time(last - 1) - LATE_HEARTBEAT_MICROS)) continue;
    yield {
      process: to,
      identity: `${processKey(to)} from ${from.id}`,
      variant: item.time,
      link,
      time: item.time,
      until: reportedUntil,
      ongoing: last === heartbeats.length - 1 && life(to).isRunning && life(from).isRunning,
      received: countAt(last),
      waiting: items.filter((each) => each.time >= item.time && each.time < reportedUntil && isWaiting(each, last)),
      heartbeats: [heartbeats.at(last - 1), heartbeats.at(last)],
    };
  }
}

/** A parent need not listen for a master's notifications, and development tools often do not. */
function carriesOnlyNotifications({ life }: Facts, { from, channel }: Link): boolean {
  return from === channel.child && from.name === 'master' && life(from).launcher.notifiesParent === true;
}

export const channelStuck = defineRule({
  kind: 'channel-stuck',
  *find(facts) {
    for (const [link, items] of indexBy(sentItemsOf(facts), (item) => item.link))
      if (!carriesOnlyNotifications(facts, link)) yield* stuckPeriodsOf(facts, link, items.sort(byTime));
  },
  describe([{ link, time, until, ongoing, received, waiting, heartbeats }], { clock }) {
    const count = waiting.reduce((most, { number = 0 }) => Math.max(most, number - received), 0);
    const first =
      waiting.find(({ number }) => number === received + 1)?.action ?? waiting.find(({ action }) => action)?.action;
    const connections = waiting.findLast((item) => item.connections)?.connections;
    const state = ongoing ? 'is alive but has not read' : 'was alive but did not read';
    return {
      severity: 'error',
      values: { messages: count, connections, durationMs: msBetween(time, until) },
      count: Math.max(1, count),
      summary: sentences(
        `${link.to.name} ${state} any message from ${link.from.name} for ${periodText(time, until)}, since ${clock(link.to, time)}.`,
        count > 0 && `${countText(count, 'message')} waited${first ? `, the first of them ${first}` : ''}.`,
        connections !== undefined && `At least ${countText(connections, 'connection')} waited.`,
      ),
      advice: ADVICE,
      evidence: [
        ...(waiting[0]?.sources ?? []),
        ...(waiting.find((item) => item.connections)?.sources ?? []),
        ...sourcesOf(heartbeats),
      ],
    };
  },
});
