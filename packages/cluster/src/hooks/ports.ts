// Traces the message ports that it is given, and those that are transferred over them. Node's own ports pass by.
import type * as Threads from 'node:worker_threads';
import { type Summary, at, hashText, isObject, summarise } from '@ipc-trace/ipc-logger';
import { Channel } from '../channel';
import { type Crossing, crossingOf } from '../crossing';
import type { Recorder } from '../recorder';
import { type Remover, attempt, removerOf, wrap } from '../wrap';

const DISPATCH = Symbol.for('nodejs.internal.kHybridDispatch');
const ARRIVING_PORTS = Symbol.for('nodejs.internal.kCurrentlyReceivingPorts');
const MAX_EARLY = 32;

interface PortState {
  channel?: Channel;
  /** The other port of a `MessageChannel`. */
  sibling?: object;
  /** Counted before the port has a channel, so that the numbers are right once it has. */
  posted: number;
  taken: number;
  /** The first of those, without their payloads: libraries post requests before they hand the other port over. */
  early?: [Crossing, Summary][];
  isHeard?: () => boolean;
}

export class Ports {
  readonly #recorder: Recorder;
  readonly #threads: typeof Threads;
  readonly #states = new WeakMap<object, PortState>();

  constructor(recorder: Recorder, threads: typeof Threads) {
    this.#recorder = recorder;
    this.#threads = threads;
  }

  trace(port: object, channel: Channel, isHeard?: () => boolean): void {
    const state: PortState = this.#states.get(port) ?? { posted: 0, taken: 0 };
    channel.sent = state.posted;
    this.#states.set(port, { ...state, channel, isHeard, early: undefined });
    for (const [crossing, summary] of state.early ?? []) channel.message(crossing, summary);
  }

  install(): Remover {
    const recorder = this.#recorder;
    const { prototype } = this.#threads.MessagePort;
    // Loaded late: it brings the whole module loader with it.
    const { syncBuiltinESMExports } = process.getBuiltinModule('node:module');
    const remove = removerOf([
      wrap(prototype, 'postMessage', {
        before: (_, port) => {
          const state = this.#states.get(port as object);
          return state && { state, micros: recorder.self.now() };
        },
        after: (call, args, _, hasThrown) => call && this.#posted(call.state, call.micros, args, hasThrown),
      }),
      wrap(prototype, DISPATCH, {
        before: ([message, type], port) => {
          const state = this.#states.get(port as object);
          if (state && type === 'message') this.#taken(state, message, Reflect.get(port as object, ARRIVING_PORTS));
          else if (state?.channel && type === 'messageerror')
            state.channel.failedMessage(
              'unheard',
              'not-deserialized',
              crossingOf(undefined, false, recorder.self.now(), ++state.channel.received),
            );
          else if (state?.channel && type === 'close') this.#closed(state.channel);
        },
        after: () => recorder.endReceipt(),
      }),
      wrap(this.#threads, 'receiveMessageOnPort', {
        after: (_, [port], result) => {
          const state = isObject(port) ? this.#states.get(port) : undefined;
          if (state && isObject(result)) this.#taken(state, at(result, 'message'), undefined);
          recorder.endReceipt();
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

  /** Nothing on a port says which port is its other end, so pairs are noted as they are made. */
  #watchNewChannels(): Remover {
    const original = this.#threads.MessageChannel;
    const watched: typeof original = new Proxy(original, {
      construct: (target, args, newTarget) => {
        const pair = Reflect.construct(
          target,
          args,
          newTarget === watched ? target : newTarget,
        ) as Threads.MessageChannel;
        this.#states.set(pair.port1, { sibling: pair.port2, posted: 0, taken: 0 });
        this.#states.set(pair.port2, { sibling: pair.port1, posted: 0, taken: 0 });
        return pair;
      },
    });
    const replace = (from: unknown, to: unknown): void => {
      for (const [owner, key] of [
        [this.#threads, 'MessageChannel'],
        [globalThis, 'MessageChannel'],
        [original.prototype, 'constructor'],
      ] as const) {
        if (Reflect.get(owner, key) === from) Reflect.set(owner, key, to);
      }
    };
    replace(original, watched);
    return () => replace(watched, original);
  }

  #posted(state: PortState, micros: number, [message, transfer]: unknown[], hasThrown: boolean): void {
    const { channel } = state;
    if (!channel) return hasThrown ? undefined : this.#postedEarly(state, micros, message);
    this.#recorder.attempts++;
    if (hasThrown || channel.isClosed)
      return channel.failedMessage(
        'dropped',
        hasThrown ? 'serialization-threw' : 'channel-closed',
        crossingOf(message, true, micros),
      );
    this.#recorder.add(channel);
    channel.message(crossingOf(message, true, micros, ++channel.sent));
    this.#portsIn(Array.isArray(transfer) ? transfer : at(transfer, 'transfer')).forEach((port, index) => {
      const given = this.#states.get(port);
      const kept = given?.sibling && this.#states.get(given.sibling);
      if (!given?.sibling || !kept || kept.channel || given.channel) return;
      const portChannel = this.#portChannel(channel, this.#recorder.self.id, channel.sent, index);
      portChannel.numbersSent = given.taken === 0;
      portChannel.numbersReceived = given.posted === 0;
      this.trace(given.sibling, portChannel);
    });
  }

  #postedEarly(state: PortState, micros: number, message: unknown): void {
    if (++state.posted > MAX_EARLY) return;
    const summary: Summary = { ...summarise(message), shape: 'name', content: undefined };
    (state.early ??= []).push([crossingOf(undefined, true, micros, state.posted), summary]);
  }

  #taken(state: PortState, message: unknown, ports: unknown): void {
    const { channel } = state;
    if (!channel) return void state.taken++;
    const recorder = this.#recorder;
    const crossing = crossingOf(message, false, recorder.self.now(), ++channel.received);
    recorder.add(channel);
    this.#portsIn(ports).forEach((port, index) =>
      this.trace(port, this.#portChannel(channel, channel.peerId, channel.received, index)),
    );
    if (state.isHeard?.() === false) return channel.failedMessage('unheard', 'no-listener', crossing);
    channel.message(crossing);
    recorder.beginReceipt(channel, crossing);
  }

  #closed(channel: Channel): void {
    channel.isClosed = true;
    channel.summarise();
  }

  #portsIn(list: unknown): object[] {
    return (
      attempt(() =>
        Array.isArray(list) ? (list as unknown[]).filter((item) => item instanceof this.#threads.MessagePort) : [],
      ) ?? []
    );
  }

  /** Both threads know which message carried the port, so they come to the same id. */
  #portChannel(carrier: Channel, giverId: string, number: number, index: number): Channel {
    const id = `${carrier.id}.p${giverId.split('t')[1] ?? 0}-${number}-${index}`;
    const shortId = id.length > 80 ? `${id.split('.', 1)[0]}.p${hashText(id).toString(36)}` : id;
    return new Channel(this.#recorder, shortId, carrier.peer, carrier.peerId);
  }
}
