// Reports the addresses that this process listens on, and listens that fail. Both come from `diagnostics_channel`.
import type { Server } from 'node:net';
import { errorName } from '@ipc-trace/ipc-logger';
import { type Remover, removerOf } from '../host/wrap';
import { watchChannel } from './diagnostics';
import { FailedListens, portOf } from './failed-listens';
import type { Scope } from './scope';

const MAX_RECENT_SERVERS = 100;

/** Weak, because a process without a channel has no timer that would release closed servers. */
type ServerRef = WeakRef<Server>;

function addressOf(reference: ServerRef): string | [] {
  const server = reference.deref();
  const address = server?.listening ? server.address() : null;
  if (address === null) return [];
  return typeof address === 'string' ? address : `${address.address}:${address.port}`;
}

/** `onServer` is called for each server that begins to listen. */
export function watchServers({ self, facts }: Scope, onServer: (server: Server) => void): Remover {
  const servers = new Set<ServerRef>();
  const requestedPorts = new WeakMap<Server, number>();
  const failures = new FailedListens((fields) => facts.listened('listen-failed', fields));
  let recent: { server: ServerRef; time: number; isReported?: boolean }[] = [];

  function addresses(): string[] {
    for (const server of servers) if (!server.deref()?.listening) servers.delete(server);
    return [...servers].flatMap(addressOf);
  }

  function tries({ server, options }: { server: Server; options: { port?: unknown } }): void {
    requestedPorts.set(server, Number(options.port));
    failures.tries(Number(options.port));
  }

  function listens({ server }: { server: Server }): void {
    for (const each of servers) if (!each.deref()?.listening || each.deref() === server) servers.delete(each);
    const reference = new WeakRef(server);
    servers.add(reference);
    recent = [...recent.slice(1 - MAX_RECENT_SERVERS), { server: reference, time: self.now() }];
    failures.succeeded(requestedPorts.get(server) ?? NaN);
    facts.triedToListen(false);
    onServer(server);
  }

  /** Whether the program has switched to another port, was only testing ports, or has that address itself. */
  function isHarmless(failed: ServerRef, address: string | undefined, failedAt: number): boolean {
    const own = failed.deref()?.listening ? addressOf(failed) : undefined;
    if (typeof own === 'string' && portOf(own) > 0 && portOf(own) !== portOf(address)) return true;
    const wasTesting = recent.some(({ server, time }) => time >= failedAt && !server.deref()?.listening);
    // cluster-client's leaders race for one port, and share the winner's server.
    return wasTesting || (own === undefined && addresses().includes(address ?? ''));
  }

  function fails({ server, error }: { server: Server; error: { address?: string; port?: number } }): void {
    const address = error.port !== undefined && error.port >= 0 ? `${error.address}:${error.port}` : error.address;
    facts.triedToListen(true);
    const [failed, failedAt] = [new WeakRef(server), self.now()];
    failures.failed({
      address,
      reason: errorName(error),
      searchesHolder: true,
      isHarmless: () => isHarmless(failed, address, failedAt),
    });
  }

  /** A server that has closed by now was only a test for a free port. */
  function reportListens(): void {
    for (const entry of recent.filter(({ isReported }) => !isReported)) {
      entry.isReported = true;
      for (const address of [addressOf(entry.server)].flat()) facts.listened('listening', { address }, entry.time);
    }
  }

  facts.state.isListening = () => [...servers].some((server) => server.deref()?.listening);
  return removerOf([
    watchChannel('tracing:net.server.listen:asyncStart', tries),
    watchChannel('tracing:net.server.listen:asyncEnd', listens),
    watchChannel('tracing:net.server.listen:error', fails),
    facts.addMonitor('servers', {
      tick() {
        reportListens();
        failures.tick();
      },
      heartbeat: () => ({ listening: addresses() }),
      beforeLog: { uncaught: reportListens },
      on: {
        flush() {
          reportListens();
          failures.flush();
        },
      },
    }),
  ]);
}
