// Reports the addresses that this process listens on, and listens that fail. Both come from `diagnostics_channel`.
import type { AddressInfo, Server } from 'node:net';
import { type GivenFields, errorName } from '@ipc-trace/ipc-logger';
import { holderOf } from '../host/sockets';
import { type Remover, removerOf } from '../host/wrap';
import { watchChannel } from './diagnostics';
import type { Scope } from './scope';

/** A search for a free port also causes failed listens. It succeeds within this many ticks. */
const SEARCH_TICKS = 2;
const MAX_FAILURES = 100;
const MAX_LATER_SERVERS = 100;

/** Weak, because a process without a channel has no timer that would release closed servers. */
type ServerRef = WeakRef<Server>;

interface Failure {
  server: ServerRef;
  port: number | undefined;
  fields: GivenFields<'listen-failed'>;
  ticks: number;
  /** The servers that have begun to listen since the failure. */
  later: ServerRef[];
}

function addressOf(reference: ServerRef): string | [] {
  const server = reference.deref();
  const address = server?.listening ? server.address() : null;
  if (address === null) return [];
  return typeof address === 'string' ? address : `${address.address}:${address.port}`;
}

/** Whether the program has switched to another port, or was only testing whether a port is free. */
function wasSearch({ server, port, later }: Failure): boolean {
  return later
    .map((reference) => reference.deref())
    .some((other) => !other?.listening || (other === server.deref() && (other.address() as AddressInfo).port !== port));
}

/** `onServer` is called for each server that begins to listen. */
export function watchServers({ facts }: Scope, onServer: (server: Server) => void): Remover {
  const servers = new Set<ServerRef>();
  let failures: Failure[] = [];

  function forgetClosed(): void {
    for (const server of servers) if (!server.deref()?.listening) servers.delete(server);
  }

  function listens({ server }: { server: Server }): void {
    forgetClosed();
    const reference = [...servers].find((each) => each.deref() === server) ?? new WeakRef(server);
    servers.add(reference);
    for (const { later } of failures) if (later.length < MAX_LATER_SERVERS) later.push(reference);
    onServer(server);
  }

  function fails({ server, error }: { server: Server; error: { address?: string; port?: number } }): void {
    const port = error.port !== undefined && error.port >= 0 ? error.port : undefined;
    const address = port === undefined ? error.address : `${error.address}:${port}`;
    const fields = { address, reason: errorName(error) };
    if (failures.length < MAX_FAILURES)
      failures.push({ server: new WeakRef(server), port, fields, ticks: 0, later: [] });
  }

  function report(due: readonly Failure[]): void {
    failures = failures.filter((failure) => !due.includes(failure));
    for (const { port, fields } of due.filter((failure) => !wasSearch(failure)))
      facts.event('listen-failed', {
        ...fields,
        holder: fields.reason === 'EADDRINUSE' && port ? holderOf(port) : undefined,
      });
  }

  function tick(): void {
    for (const failure of failures) failure.ticks++;
    // cluster-client's leaders race for one port, and share the winner's server.
    const own = failures.length > 0 ? [...servers].flatMap(addressOf) : [];
    failures = failures.filter(
      ({ server, fields }) => server.deref()?.listening || !own.includes(fields.address ?? ''),
    );
    report(failures.filter(({ ticks }) => ticks >= SEARCH_TICKS));
  }

  facts.state.isListening = () => [...servers].some((server) => server.deref()?.listening);
  return removerOf([
    watchChannel('tracing:net.server.listen:asyncEnd', listens),
    watchChannel('tracing:net.server.listen:error', fails),
    facts.addMonitor('servers', {
      tick,
      heartbeat() {
        forgetClosed();
        return { listening: [...servers].flatMap(addressOf) };
      },
      on: { flush: () => report(failures) },
    }),
  ]);
}
