import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ServerHttp2Stream } from 'node:http2';
import type { Server, Socket } from 'node:net';
import type { GivenFields } from '@ipc-trace/ipc-logger';
import type { HttpActivity, OpenRequest } from '../facts';
import { type Remover, removerOf } from '../host/wrap';
import { watchChannel } from './diagnostics';
import { hasSentResponse, openHttp2Request, openRequestOn } from './open-request';
import type { Scope } from './scope';
import { SessionMisses } from './session-misses';
import { watchEvents } from './watch-events';

/** Node has no event for an aborted request, so closed connections are removed after this many ticks. */
const SWEEP_TICKS = 4;

interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  socket: Socket;
}

/** Counts the requests of this process's HTTP servers. No request data is logged, or kept after the request ends. */
export class Requests {
  readonly #scope: Scope;
  /** Requests are counted by connection. A set of request objects would promote each to the old generation. */
  readonly #connections = new Map<Socket, { open: number; since: number }>();
  /** Each with the time at which it began. */
  readonly #http2Streams = new Map<ServerHttp2Stream, number>();
  readonly #http2Sessions = new WeakSet<object>();
  readonly #sessions: SessionMisses;
  /** The HTTP/2 servers that have not closed, each with the remover of its hook. */
  readonly #http2Servers = new Map<Server, Remover>();
  #responses = { answered: 0, failed: 0, slowestMicros: 0 };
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
    facts.state.takeHttpActivity = () => this.#takeActivity();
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
    if (connection) {
      if (connection.open++ === 0) connection.since = this.#scope.self.now();
      return;
    }
    this.#connections.set(socket, { open: 1, since: this.#scope.self.now() });
    this.#connectionCount++;
    // A sticky master may hand connections to a server that never listens.
    this.#servingSince ??= this.#scope.self.now();
  }

  #ends({ request, response, socket }: Exchange): void {
    const connection = this.#connections.get(socket);
    if (connection?.open) {
      const now = this.#scope.self.now();
      this.#countResponse(response.statusCode, now - connection.since);
      connection.open--;
      // The next pipelined request can be answered only from now on.
      connection.since = now;
    }
    if (connection?.open === 0 && !response.shouldKeepAlive) this.#connections.delete(socket);
    this.#sessions.answered(request.url, response.statusCode);
  }

  #countResponse(status: number, micros: number): void {
    const responses = this.#responses;
    responses.answered++;
    if (status >= 500) responses.failed++;
    else if (micros > responses.slowestMicros) responses.slowestMicros = micros;
  }

  #beginsHttp2(stream: ServerHttp2Stream): void {
    this.#begun++;
    this.#http2Streams.set(stream, this.#scope.self.now());
    if (!stream.session || this.#http2Sessions.has(stream.session)) return;
    this.#http2Sessions.add(stream.session);
    this.#connectionCount++;
  }

  #sweep(): void {
    for (const socket of this.#connections.keys()) if (socket.destroyed) this.#connections.delete(socket);
    const now = this.#scope.self.now();
    for (const [stream, since] of this.#http2Streams) {
      if (!stream.destroyed && !stream.closed && !stream.writableFinished) continue;
      this.#http2Streams.delete(stream);
      // The time is too long by up to that between two sweeps.
      if (stream.headersSent) this.#countResponse(Number(stream.sentHeaders[':status']), now - since);
    }
  }

  #tick(): void {
    this.#ticks++;
    if (this.#ticks % SWEEP_TICKS === 0) this.#sweep();
  }

  #openRequests(): OpenRequest[] {
    this.#sweep();
    const requests = Array.from(this.#http2Streams, ([stream, since]) => openHttp2Request(stream, since));
    for (const [socket, { open, since }] of this.#connections) {
      // Pipelined requests wait for the one before them, and count as that one does.
      for (let count = open > 0 && hasSentResponse(socket) ? 1 : 0; count < open; count++)
        requests.push(openRequestOn(socket, since));
    }
    return requests;
  }

  #counts(): GivenFields<'requests'> | undefined {
    if (this.#servingSince === undefined) return undefined;
    const requests = this.#openRequests();
    const streams = requests.filter(({ isStream }) => isStream).length;
    return { requests: this.#begun - requests.length, open: requests.length, streams: streams || undefined };
  }

  #takeActivity(): HttpActivity | undefined {
    if (this.#servingSince === undefined) return undefined;
    const open = this.#openRequests();
    const responses = this.#responses;
    this.#responses = { answered: 0, failed: 0, slowestMicros: 0 };
    return { ...responses, open };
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
