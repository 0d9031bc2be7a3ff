// Counts the requests of this process's HTTP servers. Nothing of a request is kept beyond its end, or leaves this file.
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ServerHttp2Stream } from 'node:http2';
import type { Server } from 'node:net';
import type { GivenFields } from '@ipc-trace/ipc-logger';
import { type Remover, removerOf } from '../host/wrap';
import { watchChannel } from './diagnostics';
import type { Scope } from './scope';
import { SessionMisses, isEngineIoUrl } from './session-misses';
import { watchEvents } from './watch-events';

/** Node tells of no request that is aborted, so those are looked for: after this many ticks. */
const SWEEP_TICKS = 4;

interface Exchange {
  request: IncomingMessage;
  response: ServerResponse;
  socket: object;
}

type Open = ServerResponse | ServerHttp2Stream;

function isOver(open: Open): boolean {
  if (!('req' in open)) return open.destroyed || open.closed || open.writableFinished;
  return open.destroyed || open.writableFinished || open.req.socket.destroyed;
}

/** An event stream or a poll of socket.io's, which is meant to stay open and whose client comes back by itself. */
function isStream(open: Open): boolean {
  if (!('req' in open)) return String(open.sentHeaders?.['content-type']).startsWith('text/event-stream');
  const header = (open as { _header?: string | null })._header ?? '';
  return (
    /^content-type: text\/event-stream/im.test(header) || (open.req.method === 'GET' && isEngineIoUrl(open.req.url))
  );
}

export class Requests {
  readonly #scope: Scope;
  readonly #open = new Set<Open>();
  readonly #connections = new WeakSet<object>();
  readonly #sessions: SessionMisses;
  readonly #http2 = new WeakSet<Server>();
  readonly #removers: Remover[] = [];
  #begun = 0;
  #connectionCount = 0;
  #servingSince: number | undefined;
  #ticks = 0;
  #isInstalled = false;

  constructor(scope: Scope) {
    this.#scope = scope;
    this.#sessions = new SessionMisses(scope.self);
  }

  /** Only a process that has a tick may collect requests. */
  install(): Remover {
    const { facts, onTick } = this.#scope;
    this.#isInstalled = true;
    this.#removers.push(
      watchChannel('http.server.request.start', ({ response, socket }: Exchange) => this.#begins(response, socket)),
      watchChannel('http.server.response.finish', ({ request, response }: Exchange) => {
        this.#open.delete(response);
        this.#sessions.answered(request.url, response.statusCode);
      }),
      onTick(() => this.#tick()),
      facts.countsRequests(() => this.#counts()),
      facts.addState((now) => this.#state(now)),
    );
    return removerOf(this.#removers);
  }

  listens(server: Server): void {
    const isHttp2 = 'updateSettings' in server;
    if (isHttp2 || 'maxHeadersCount' in server) this.#servingSince ??= this.#scope.self.now();
    if (!isHttp2 || this.#http2.has(server)) return;
    this.#http2.add(server);
    // Node 20 has no channel for HTTP/2.
    const before = (event: unknown, stream: unknown): void => {
      if (event === 'stream' && this.#isInstalled)
        this.#begins(stream as ServerHttp2Stream, (stream as ServerHttp2Stream).session ?? server);
    };
    this.#removers.push(watchEvents(server, { before }));
  }

  #begins(open: Open, connection: object): void {
    this.#begun++;
    this.#open.add(open);
    if (this.#connections.has(connection)) return;
    this.#connections.add(connection);
    this.#connectionCount++;
    // A sticky master may hand connections to a server that never listens.
    this.#servingSince ??= this.#scope.self.now();
  }

  #sweep(): void {
    for (const open of this.#open) if (isOver(open)) this.#open.delete(open);
  }

  #tick(): void {
    this.#ticks++;
    if (this.#ticks % SWEEP_TICKS === 0) this.#sweep();
  }

  #counts(): GivenFields<'requests'> | undefined {
    if (this.#servingSince === undefined) return undefined;
    this.#sweep();
    const streams = [...this.#open].filter(isStream).length;
    return { requests: this.#begun - this.#open.size, open: this.#open.size, streams: streams || undefined };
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
