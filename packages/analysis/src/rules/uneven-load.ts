import { type Group, groupBy, largest, sum } from '../collections';
import type { Count } from '../computed/counts';
import type { Facts } from '../computed/facts';
import { type RequestShare, requestLeads } from '../computed/request-shares';
import { isConnection } from '../computed/stats';
import { countText, listText } from '../formatting/numbers';
import { sentences } from '../formatting/phrases';
import { STICKY_IMBALANCE_ADVICE } from '../formatting/sticky-sessions';
import { isStickyAction } from '../integrations';
import { eventsNamed, findEvent, sourcesOf } from '../trace/events';
import { type Channel, type Process, type Source, processKey, roleOf } from '../trace/model';
import { type Occurrence, defineRule } from './rule';

const MIN_CONNECTIONS = 30;
const MIN_REQUESTS = 100;
const MIN_SHARE = 0.9;
/** This many requests on each connection show that connections are kept alive. */
const KEPT_ALIVE_REQUESTS = 5;

const KEPT_ALIVE_ADVICE =
  'A cluster distributes connections, not requests. Have the proxy keep more connections than there are workers, or end each after some requests: server.maxRequestsPerSocket, or keepalive_requests in nginx.';
const UNKNOWN_ADVICE =
  'In sticky mode, all clients behind a proxy have its address. Otherwise, see whether the other workers were blocked.';
const SKIPPED_ADVICE = 'The master skips workers that are slow to acknowledge. See whether the others were blocked.';

interface Imbalance extends Occurrence {
  unit: 'connections' | 'requests';
  /** The first entry is that of `process`. */
  shares: Group<{ worker: Process; count: number }>;
  reason: string | undefined;
  advice: string;
  evidence: Source[];
}

function isUneven({ shares }: Pick<Imbalance, 'shares'>, minimum: number): boolean {
  const total = sum(shares, ({ count }) => count);
  return shares.length > 1 && total >= minimum && shares[0].count >= total * MIN_SHARE;
}

/** Whether the worker could have accepted a connection at `time`. */
function wasServing({ events }: Channel, time: number, address: string | undefined): boolean {
  const listens = eventsNamed(events, 'listening');
  const isListening = listens.some(
    (event) => event.time <= time && (address === undefined || event.fields.address === address),
  );
  // A rotated log has neither the fork nor the listen.
  const beganBeforeLogs = listens.length === 0 && !findEvent(events, 'fork') && !findEvent(events, 'attach');
  const hasLeft = events.some(
    (event) => event.time <= time && ['exit', 'disconnect', 'stop-asked'].includes(event.name),
  );
  return (isListening || beganBeforeLogs) && !hasLeft;
}

/** `counts` are those of one master and one way of handing connections over. */
function connectionImbalance({ trace, life }: Facts, counts: Group<Count>): Imbalance | [] {
  const { link, action, total } = largest(counts, (count) => count.total);
  const rows =
    total >= MIN_CONNECTIONS * MIN_SHARE
      ? [...trace.select((row) => trace.link(row) === link && trace.action(row) === action)]
      : [];
  const [first, middle, last] = [rows[0], rows[rows.length >> 1], rows.at(-1)];
  if (first === undefined || middle === undefined || last === undefined) return [];
  const isSticky = isStickyAction(action);
  const address = isSticky ? undefined : findEvent(link.channel.events, 'listening')?.fields.address;
  const isSibling = (channel: Channel): boolean =>
    channel !== link.channel &&
    channel.parent === link.from &&
    roleOf(channel.child) === 'app' &&
    channel.child.id !== 'none' &&
    life(channel.child).app === life(link.to).app &&
    wasServing(channel, trace.time(middle), address);
  const siblings = life(link.from)
    .channels.filter(isSibling)
    .map(({ child, down }) => ({ worker: child, count: counts.find((count) => count.link === down)?.total ?? 0 }));
  const byClient = groupBy(rows, (row) => trace.message(row).address).sort((a, b) => b.length - a.length);
  const clients = isSticky ? byClient.flatMap(([row]) => trace.message(row).address ?? []) : [];
  const imbalance: Imbalance = {
    process: link.to,
    time: trace.time(first),
    until: trace.time(last),
    identity: processKey(link.to),
    variant: action,
    fault: action,
    unit: 'connections',
    shares: [{ worker: link.to, count: total }, ...siblings],
    reason:
      clients.length > 0
        ? `Sticky mode picks the worker by the client's address, and these came from ${listText(clients)}.`
        : undefined,
    advice: isSticky ? STICKY_IMBALANCE_ADVICE : SKIPPED_ADVICE,
    evidence: [first, last].flatMap((row) => trace.sources(row).slice(0, 1)),
  };
  return isUneven(imbalance, MIN_CONNECTIONS) ? imbalance : [];
}

function requestImbalance({
  worker,
  time,
  until,
  last,
  requests,
  connections,
  siblings,
}: RequestShare): Imbalance | [] {
  const isKeptAlive = requests >= Math.max(1, connections) * KEPT_ALIVE_REQUESTS;
  const carriers =
    connections > 0 ? `only ${countText(connections, 'connection')}` : 'connections that were open already';
  const imbalance: Imbalance = {
    process: worker,
    time,
    until,
    identity: processKey(worker),
    unit: 'requests',
    shares: [{ worker, count: requests }, ...siblings],
    reason: isKeptAlive ? `Kept-alive connections are the reason: its requests came on ${carriers}.` : undefined,
    advice: isKeptAlive ? KEPT_ALIVE_ADVICE : UNKNOWN_ADVICE,
    evidence: sourcesOf([worker.heartbeats.at(last)]),
  };
  return isUneven(imbalance, MIN_REQUESTS) ? imbalance : [];
}

export const unevenLoad = defineRule({
  kind: 'uneven-load',
  find(facts) {
    const connections = facts.counts.filter(({ action }) => isConnection(action));
    const ways = groupBy(connections, ({ link, action }) => `${link.from.index} ${action}`);
    const byConnections = ways.flatMap((counts) => connectionImbalance(facts, counts));
    const byRequests = requestLeads(facts).flatMap(requestImbalance);
    return [
      ...byConnections,
      ...byRequests.filter(({ process }) => !byConnections.some((known) => known.process === process)),
    ];
  },
  describe(imbalances) {
    const { process, time, unit, shares, reason, advice, evidence } = largest(
      imbalances,
      (each) => each.shares[0].count,
    );
    const total = sum(shares, ({ count }) => count);
    const percentages = shares.map(({ worker, count }) => `${worker.name} ${Math.round((count / total) * 100)}%`);
    return {
      severity: 'warning',
      values: { received: shares[0].count, total, workers: shares.length },
      time,
      count: shares[0].count,
      summary: sentences(
        `${process.name} got ${shares[0].count} of ${total} ${unit}: ${listText(percentages, 8)}.`,
        reason,
      ),
      advice,
      evidence,
    };
  },
});
