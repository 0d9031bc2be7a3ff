// What this process listens on, and the listens that fail. Node tells of both through `diagnostics_channel`.
import type { AddressInfo, Server } from 'node:net';
import { type GivenFields, errorName } from '@ipc-trace/ipc-logger';
import { holderOf } from '../host/sockets';
import { type Remover, removerOf } from '../host/wrap';
import { watchChannel } from './diagnostics';
import type { Scope } from './scope';

/** A search for a free port fails too. It has found one within this many ticks. */
const SEARCH_TICKS = 2;

interface Failure {
  server: Server;
  port: number | undefined;
  fields: GivenFields<'listen-failed'>;
  ticks: number;
  /** The servers that have begun to listen since. */
  later: Server[];
}

function addressOf(server: Server): string | [] {
  const address = server.listening ? server.address() : null;
  if (address === null) return [];
  return typeof address === 'string' ? address : `${address.address}:${address.port}`;
}

/** It has moved on to another port, or only tried whether one is free. */
function wasSearch({ server, port, later }: Failure): boolean {
  return later.some(
    (other) => !other.listening || (other === server && (other.address() as AddressInfo).port !== port),
  );
}

/** `onServer` hears of each server that listens. */
export function watchServers({ facts, onTick }: Scope, onServer: (server: Server) => void): Remover {
  const servers = new Set<Server>();
  let failures: Failure[] = [];

  function forgetClosed(): void {
    for (const server of servers) if (!server.listening) servers.delete(server);
  }

  function listens({ server }: { server: Server }): void {
    forgetClosed();
    servers.add(server);
    for (const { later } of failures) later.push(server);
    onServer(server);
  }

  function fails({ server, error }: { server: Server; error: { address?: string; port?: number } }): void {
    const port = error.port !== undefined && error.port >= 0 ? error.port : undefined;
    const address = port === undefined ? error.address : `${error.address}:${port}`;
    if (failures.length < 100)
      failures.push({ server, port, fields: { address, reason: errorName(error) }, ticks: 0, later: [] });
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
    failures = failures.filter(({ server, fields }) => server.listening || !own.includes(fields.address ?? ''));
    report(failures.filter(({ ticks }) => ticks >= SEARCH_TICKS));
  }

  return removerOf([
    watchChannel('tracing:net.server.listen:asyncEnd', listens),
    watchChannel('tracing:net.server.listen:error', fails),
    onTick(tick),
    facts.beforeExit(() => report(failures)),
    facts.addState(() => {
      forgetClosed();
      return { listening: [...servers].flatMap(addressOf) };
    }),
  ]);
}
