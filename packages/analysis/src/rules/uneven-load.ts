import { STICKY_CONNECTION } from '@ipc-trace/ipc-logger';
import { type Channel, findEvent, roleOf } from '../trace/model';
import { isConnection } from '../computed/stats';
import { listText } from '../words/numbers';
import { type Facts, type Finding, groupBy, largest, sum } from './rule';

const MIN_CONNECTIONS = 30;
const MIN_SHARE = 0.9;

/** Whether the worker could have taken a connection at `time`. */
function wasServing({ events }: Channel, time: number, address: string | undefined): boolean {
  const listens = events.filter((event) => event.name === 'listening');
  const isListening = listens.some(
    (event) => event.time <= time && (address === undefined || event.fields.address === address),
  );
  // A rotated log has neither the fork nor the listen.
  const hasBegun = isListening || (listens.length === 0 && !findEvent(events, 'fork') && !findEvent(events, 'attach'));
  return (
    hasBegun && !events.some((event) => event.time <= time && ['exit', 'disconnect', 'stop-asked'].includes(event.name))
  );
}

export function* unevenLoad({ trace, counts, messages }: Facts): Iterable<Finding> {
  for (const group of groupBy(
    counts.filter((count) => isConnection(count.action)),
    ({ link, action }) => `${link.from.index} ${action}`,
  )) {
    const top = largest(group, (count) => count.total);
    if (top.total < MIN_CONNECTIONS * MIN_SHARE) continue;
    const rows = messages((row) => trace.link(row) === top.link && trace.action(row) === top.action);
    const middle = rows[rows.length >> 1];
    if (middle === undefined) continue;
    const isSticky = top.action === STICKY_CONNECTION;
    const address = isSticky ? undefined : findEvent(top.link.channel.events, 'listening')?.fields.address;
    const rivals = trace.channels.filter(
      (channel) =>
        channel.parent === top.link.from &&
        roleOf(channel.child) === 'app' &&
        channel.child.id !== 'none' &&
        channel !== top.link.channel &&
        wasServing(channel, trace.time(middle), address),
    );
    const shares = [top.link.channel, ...rivals].map(({ child, down }) => ({
      child,
      total: group.find((count) => count.link === down)?.total ?? 0,
    }));
    const total = sum(shares, (share) => share.total);
    if (rivals.length === 0 || total < MIN_CONNECTIONS || top.total < total * MIN_SHARE) continue;

    const clients = groupBy(rows, (row) => trace.message(row).address)
      .sort((a, b) => b.length - a.length)
      .flatMap(([row]) => trace.message(row).address ?? []);
    const origin =
      isSticky && clients.length > 0
        ? ` Sticky mode picks the worker by the client's address, and these came from ${listText(clients)}.`
        : '';
    yield {
      kind: 'uneven-load',
      severity: 'warning',
      process: top.link.to,
      time: trace.time(rows[0] as number),
      count: top.total,
      summary: `${top.link.to.name} got ${top.total} of ${total} connections: ${listText(
        shares.map((share) => `${share.child.name} ${Math.round((share.total / total) * 100)}%`),
        8,
      )}.${origin}`,
      advice: isSticky
        ? 'Behind a proxy all clients have its address. Turn sticky mode off, or give each worker a port and let the proxy keep sessions.'
        : 'The master passes over workers that are slow to acknowledge. See whether the others were blocked.',
      evidence: [rows[0], rows.at(-1)].flatMap((row) => trace.sources(row as number).slice(0, 1)),
    };
  }
}
