import { CLUSTER_CLIENT, type GivenFields, at, builtin, isObject } from '@ipc-trace/ipc-logger';
import type { ChannelFacts } from '../../facts';
import type { Scope } from '../../hooks/scope';
import { dirname, join } from '../../host/builtins';
import { type Method, type Remover, attempt, removerOf, wrap } from '../../host/wrap';

/** cnpm names the folder `_cluster-client@3.7.0@cluster-client`. */
const FOLLOWER_FILE = /[\\/@]cluster-client[\\/]lib[\\/]follower\.js$/;
const [INIT, INVOKE, CLOSE, IS_READY] = ['init', 'invoke', 'close', 'isReady'].map((name) =>
  Symbol.for(`ClusterClient#${name}`),
) as [symbol, symbol, symbol, symbol];

interface Client {
  /** Egg makes the agent the leader. Without `isLeader` the processes elect one, and the leader is unknown. */
  options: { name: string; isLeader?: boolean };
}

/**
 * Logs the calls of cluster-client. They go over its own socket, so they are observed at its methods. Arguments and
 * results are never read.
 */
export class ClusterClientWatch {
  readonly #scope: Scope;
  readonly #agentId: () => string | undefined;
  readonly #removers: Remover[] = [];
  /** The time at which each client last began to connect. */
  readonly #clients = new Map<Client, number>();
  /** The errors that came from a leader. A follower creates other errors itself when no reply comes. */
  readonly #refusals = new WeakSet<object>();
  #channel: ChannelFacts | undefined;
  #lastId = 0;

  constructor(scope: Scope, agentId: () => string | undefined) {
    this.#scope = scope;
    this.#agentId = agentId;
  }

  /** Egg has loaded cluster-client by the time it has a messenger. Returns false if no copy was found. */
  install(eggFile: string): boolean {
    const { cache } = builtin('node:module').createRequire(eggFile);
    const prototypeOf = (file: string): object | undefined => (cache[file]?.exports as Method | undefined)?.prototype;
    for (const file of Object.keys(cache).filter((each) => FOLLOWER_FILE.test(each))) {
      const [follower, wrapper] = [prototypeOf(file), prototypeOf(join(dirname(file), 'wrapper/base.js'))];
      if (follower && wrapper && 'decode' in follower && INIT in wrapper) this.#wrap(follower, wrapper);
    }
    return this.#removers.length > 0;
  }

  remove(): void {
    removerOf(this.#removers)();
  }

  #wrap(follower: object, wrapper: object): void {
    const { facts, self } = this.#scope;
    const noteRefusal = (packet: unknown): void => {
      const error = at(packet, 'error');
      if (isObject(error)) this.#refusals.add(error);
    };
    if (this.#removers.length === 0)
      this.#removers.push(facts.addMonitor('cluster-client', { heartbeat: (now) => this.#state(now) }));
    this.#removers.push(
      wrap(follower, 'decode', { after: (_, __, packet) => noteRefusal(packet) }),
      wrap(wrapper, INIT, { before: (_, client) => this.#clients.set(client as Client, self.now()) }),
      wrap(wrapper, CLOSE, { before: (_, client) => this.#clients.delete(client as Client) }),
      wrap(wrapper, INVOKE, { before: (args, client) => this.#invokes(client as Client, args) }),
    );
  }

  /** Wraps the caller's callback, which is the only way to see the outcome. */
  #invokes({ options }: Client, args: unknown[]): void {
    if (options.isLeader !== false) return;
    const [method, , callback] = args;
    const channel = this.#channelToAgent();
    const call = { protocol: CLUSTER_CLIENT, name: `${options.name}.${String(method)}` };
    if (typeof callback !== 'function') return void channel.messages.sentCall({ ...call, kind: 'event' });
    const id = ++this.#lastId;
    const number = channel.messages.sentCall({ ...call, kind: 'request', id });
    const since = this.#scope.self.now();
    const ends = (error: unknown): void => {
      if (!error || this.#refusals.has(error))
        return channel.messages.receivedCall({ ...call, kind: error ? 'error' : 'reply', id });
      const reason = at(error, 'name') === 'ResponseTimeoutError' ? 'timeout' : 'closed';
      const ms = (this.#scope.self.now() - since) / 1000;
      channel.gaveUp({ ...call, kind: 'request', id }, { reason, number, ms });
    };
    args[2] = function (this: unknown, ...results: unknown[]): unknown {
      attempt(() => ends(results[0]));
      return Reflect.apply(callback, this, results);
    };
  }

  /** The id has the form of a port's, because this is an additional channel between the two processes. */
  #channelToAgent(): ChannelFacts {
    const { facts, self } = this.#scope;
    const peerId = this.#agentId() ?? 'unknown';
    if (this.#channel?.ends.peerId === peerId) return this.#channel;
    this.#channel?.close('close', {}, false);
    const [id, peer] = [`${self.branch}.pid-${peerId}.p0-leader`, `agent#${peerId.replace(/^\d+t/, '')}`];
    this.#channel = facts.openChannel({ id, peer, peerId, isSecondary: true });
    this.#channel.watch();
    return this.#channel;
  }

  #state(now: number): GivenFields<'alive'> {
    const clients = [...this.#clients];
    const leaders = clients.filter(([{ options }]) => options.isLeader).map(([{ options }]) => options.name);
    const waiting = clients.filter(([client]) => client.options.isLeader === false && !Reflect.get(client, IS_READY));
    return {
      leading: this.#scope.self.launch?.role === 'agent' ? leaders.length : undefined,
      leaders,
      followers: waiting.map(([{ options }, since]) => ({ ms: (now - since) / 1000, client: options.name })),
    };
  }
}
