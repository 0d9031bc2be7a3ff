import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ServerHttp2Stream } from 'node:http2';
import type { Server, Socket } from 'node:net';
import type { GivenFields } from '@ipc-trace/ipc-logger';
import { type Remover, removerOf } from '../host/wrap';
import { watchChannel } from './diagnostics';
import type { Scope } from './scope';
import { SessionMisses, isEngineIoUrl } from './session-misses';
import { watchEvents } from './watch-events';

/** Node has no event for an aborted request, so closed connections are removed after this many ticks. */
const SWEEP_TICKS = 4;

interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  socket: Socket;
}

const EVENT_STREAM = 'text/event-stream';

/**
 * Whether the response is an event stream or a socket.io poll. Those stay open by design, and their clients reconnect.
 */
function carriesStream(socket: Socket): boolean {
  const response = (socket as { _httpMessage?: ServerResponse & { _header?: string } })._httpMessage;
  if (!response) return false;
  const isPoll = response.req.method === 'GET' && isEngineIoUrl(response.req.url);
  return isPoll || (response._header ?? '').toLowerCase().includes(`content-type: ${EVENT_STREAM}`);
}

/** Counts the requests of this process's HTTP servers. No request data is logged, or kept after the request ends. */
export class Requests {
  readonly #scope: Scope;
  /** Requests are counted by connection. A set of request objects would promote each to the old generation. */
  readonly #connections = new Map<Socket, { open: number }>();
  readonly #http2Streams = new Set<ServerHttp2Stream>();
  readonly #http2Sessions = new WeakSet<object>();
  readonly #sessions: SessionMisses;
  /** The HTTP/2 servers that have not closed, each with the remover of its hook. */
  readonly #http2Servers = new Map<Server, Remover>();
  #begun = 0;
  #connectionCount = 0;
  #servingSince: number | undefined;
  #ticks = 0;
  #isInstalled = false;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#sessions = new SessionMisses(scope.self);
  }

  /** Call it once the timer runs. Without the timer, closed connections would never be removed. */
  install(): Remover {
    const { facts } = this.#scope;
    this.#isInstalled = true;
    facts.state.countRequests = () => this.#counts();
    return removerOf([
      watchChannel('http.server.request.start', (exchange: Exchange) => this.#begins(exchange)),
      watchChannel('http.server.response.finish', (exchange: Exchange) => this.#ends(exchange)),
      facts.addMonitor('http-servers', { tick: () => this.#tick(), heartbeat: (now) => this.#state(now) }),
      () => removerOf([...this.#http2Servers.values()])(),
    ]);
  }

  listens(server: Server): void {
    const isHttp2 = 'updateSettings' in server;
    if (isHttp2 || 'maxHeadersCount' in server) this.#servingSince ??= this.#scope.self.now();
    if (!isHttp2 || this.#http2Servers.has(server)) return;
    // Node 20 has no diagnostics channel for HTTP/2.
    const before = (event: unknown, stream: unknown): void => {
      if (event === 'stream' && this.#isInstalled) this.#beginsHttp2(stream as ServerHttp2Stream);
      if (event !== 'close' || server.listening) return;
      this.#http2Servers.get(server)?.();
      this.#http2Servers.delete(server);
    };
    this.#http2Servers.set(server, watchEvents(server, { before }));
  }

  #begins({ socket }: Exchange): void {
    this.#begun++;
    const connection = this.#connections.get(socket);
    if (connection) return void connection.open++;
    this.#connections.set(socket, { open: 1 });
    this.#connectionCount++;
    // A sticky master may hand connections to a server that never listens.
    this.#servingSince ??= this.#scope.self.now();
  }

  #ends({ request, response, socket }: Exchange): void {
    const connection = this.#connections.get(socket);
    if (connection?.open) connection.open--;
    if (connection?.open === 0 && !response.shouldKeepAlive) this.#connections.delete(socket);
    this.#sessions.answered(request.url, response.statusCode);
  }

  #beginsHttp2(stream: ServerHttp2Stream): void {
    this.#begun++;
    this.#http2Streams.add(stream);
    if (!stream.session || this.#http2Sessions.has(stream.session)) return;
    this.#http2Sessions.add(stream.session);
    this.#connectionCount++;
  }

  #sweep(): void {
    for (const socket of this.#connections.keys()) if (socket.destroyed) this.#connections.delete(socket);
    for (const stream of this.#http2Streams)
      if (stream.destroyed || stream.closed || stream.writableFinished) this.#http2Streams.delete(stream);
  }

  #tick(): void {
    this.#ticks++;
    if (this.#ticks % SWEEP_TICKS === 0) this.#sweep();
  }

  #counts(): GivenFields<'requests'> | undefined {
    if (this.#servingSince === undefined) return undefined;
    this.#sweep();
    let [open, streams] = [this.#http2Streams.size, 0];
    for (const { sentHeaders } of this.#http2Streams)
      if (String(sentHeaders?.['content-type']).startsWith(EVENT_STREAM)) streams++;
    for (const [socket, connection] of this.#connections) {
      open += connection.open;
      if (connection.open > 0 && carriesStream(socket)) streams++;
    }
    return { requests: this.#begun - open, open, streams: streams || undefined };
  }

  #state(now: number): GivenFields<'alive'> | undefined {
    if (this.#servingSince === undefined) return undefined;
    return {
      serving: (now - this.#servingSince) / 1000,
      connections: this.#connectionCount,
      ...this.#sessions.state(now),
    };
  }
}
