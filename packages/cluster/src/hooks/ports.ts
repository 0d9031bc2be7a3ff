import type * as Threads from 'node:worker_threads';
import { type Summary, at, builtin, hashText, isObject, summarise } from '@ipc-trace/ipc-logger';
import type { ChannelEnds, ChannelFacts, MessageFacts, Sending } from '../facts';
import { type Remover, attempt, removerOf, replaceClass, wrap } from '../host/wrap';
import type { Scope } from './scope';

const DISPATCH = Symbol.for('nodejs.internal.kHybridDispatch');
const ARRIVING_PORTS = Symbol.for('nodejs.internal.kCurrentlyReceivingPorts');
const MAX_EARLY = 32;

interface PortUse {
  /** Called for the port's first message. */
  open(): ChannelFacts;
  hasListener?(): boolean;
  receiver?: Pick<MessageFacts, 'received'>;
}

interface PortState extends Partial<PortUse> {
  channel?: ChannelFacts;
  isClosed?: boolean;
  /** The other port of a `MessageChannel`. */
  sibling?: object;
  /** Counted before the port has a channel, so that the numbers are right once it has. */
  posted: number;
  received: number;
  /** The first posted messages, without payloads. Some libraries post requests before they transfer the other port. */
  early?: { summary: Summary; micros: number }[];
}

function channelOf(state: PortState | undefined): ChannelFacts | undefined {
  return state && (state.channel ??= state.open?.());
}

/** Watches the given message ports, and the ports that are transferred over them. Node's internal ports are ignored. */
export class Ports {
  readonly #scope: Scope;
  readonly #threads: typeof Threads;
  readonly #states = new WeakMap<object, PortState>();

  constructor(scope: Scope, threads: typeof Threads) {
    this.#scope = scope;
    this.#threads = threads;
  }

  watch(port: object, use: PortUse): void {
    const { posted = 0, early = [] } = this.#states.get(port) ?? {};
    const state = { ...use, posted, received: 0 };
    this.#states.set(port, state);
    if (posted > 0) channelOf(state)?.messages.sentEarlier(posted, early);
  }

  install(): Remover {
    const { prototype } = this.#threads.MessagePort;
    // Loaded late, because it loads the whole module loader.
    const { syncBuiltinESMExports } = builtin('node:module');
    const remove = removerOf([
      wrap(prototype, 'postMessage', {
        before: ([message], port) => {
          const state = this.#states.get(port as object);
          return state && { state, sending: channelOf(state)?.messages.sending(message) };
        },
        after: (call, args, _, hasThrown) => call && this.#posted(call.state, call.sending, args, hasThrown),
      }),
      wrap(prototype, DISPATCH, {
        before: ([message, type], port) => {
          const state = this.#states.get(port as object);
          if (state && type === 'message') this.#received(state, message, Reflect.get(port as object, ARRIVING_PORTS));
          else if (state && type === 'close') state.isClosed = true;
          else if (type === 'messageerror') {
            const channel = channelOf(state);
            channel?.messages.unheard(undefined, channel.messages.arrived(), 'not-deserialized');
          }
          return type === 'message' ? state?.channel : undefined;
        },
        after: (channel) => channel?.messages.handled(),
      }),
      wrap(this.#threads, 'receiveMessageOnPort', {
        after: (_, [port], result) => {
          const state = isObject(port) ? this.#states.get(port) : undefined;
          if (state && isObject(result)) this.#received(state, at(result, 'message'), undefined);
        },
      }),
      this.#watchNewChannels(),
    ]);
    syncBuiltinESMExports();
    return () => {
      remove();
      syncBuiltinESMExports();
    };
  }

  /** A port has no reference to its other end, so pairs are recorded when they are created. */
  #watchNewChannels(): Remover {
    return replaceClass([this.#threads, globalThis], 'MessageChannel', (construct, args) => {
      const pair = construct(args) as Threads.MessageChannel;
      this.#states.set(pair.port1, { sibling: pair.port2, posted: 0, received: 0 });
      this.#states.set(pair.port2, { sibling: pair.port1, posted: 0, received: 0 });
      return pair;
    });
  }

  #posted(state: PortState, sending: Sending | undefined, [message, transfer]: unknown[], hasThrown: boolean): void {
    const { channel } = state;
    if (!channel) return hasThrown ? undefined : this.#postedEarly(state, message);
    if (hasThrown || state.isClosed)
      return channel.messages.dropped(sending, hasThrown ? 'serialization-threw' : 'channel-closed');
    const number = channel.messages.sent(sending);
    this.#portsIn(Array.isArray(transfer) ? transfer : at(transfer, 'transfer')).forEach((port, index) => {
      const given = this.#states.get(port);
      const kept = given?.sibling && this.#states.get(given.sibling);
      if (!given?.sibling || !kept || kept.open || given.open) return;
      const ends = this.#portEnds(channel.ends, this.#scope.self.id, number, index);
      const counts = { countsSent: given.received === 0, countsReceived: given.posted === 0 };
      this.watch(given.sibling, { open: () => this.#scope.facts.openChannel({ ...ends, ...counts }) });
    });
  }

  #postedEarly(state: PortState, message: unknown): void {
    if (++state.posted > MAX_EARLY) return;
    const summary: Summary = { ...summarise(message), shape: 'name', content: undefined };
    (state.early ??= []).push({ summary, micros: this.#scope.self.now() });
  }

  #received(state: PortState, message: unknown, ports: unknown): void {
    const channel = channelOf(state);
    if (!channel) return void state.received++;
    const number = channel.messages.arrived();
    this.#portsIn(ports).forEach((port, index) => {
      const ends = this.#portEnds(channel.ends, channel.ends.peerId, number, index);
      this.watch(port, { open: () => this.#scope.facts.openChannel(ends) });
    });
    if (state.hasListener?.() === false) channel.messages.unheard(message, number, 'no-listener');
    else (state.receiver ?? channel.messages).received(message, number);
  }

  #portsIn(list: unknown): object[] {
    return (
      attempt(() =>
        Array.isArray(list) ? (list as unknown[]).filter((item) => item instanceof this.#threads.MessagePort) : [],
      ) ?? []
    );
  }

  /** Both threads know which message carried the port, so they compute the same channel id. */
  #portEnds({ id: carrierId, peer, peerId }: ChannelEnds, giverId: string, number: number, index: number): ChannelEnds {
    const id = `${carrierId}.p${giverId.split('t')[1] ?? 0}-${number}-${index}`;
    return {
      id: id.length > 80 ? `${id.split('.', 1)[0]}.p${hashText(id).toString(36)}` : id,
      peer,
      peerId,
      isSecondary: true,
    };
  }
}
