import { type Decoded, type EventName, type GivenFields, actionText, typeOfEvent } from '@ipc-trace/ipc-logger';
import type { ChannelFacts } from '../facts';
import type { Remover } from '../host/wrap';
import { type ChannelEnds, Peer, type PortSource } from '../lifecycle/peer';
import { applyPeerEvent } from '../lifecycle/peer-events';
import type { Monitor } from '../monitors/monitor';
import type { ChannelContext } from './channel-context';
import { MessageLog } from './message-log';
import { MessagePath } from './message-path';

/** This process's end of one IPC channel. It logs the channel's events, and `messages` handles its messages. */
export class Channel implements ChannelFacts {
  readonly ends: ChannelEnds;
  readonly peer: Peer;
  readonly messages: MessagePath;
  readonly #context: ChannelContext;
  readonly #log: MessageLog;
  #removeMonitor: Remover | undefined;

  constructor(context: ChannelContext, ends: ChannelEnds) {
    this.ends = ends;
    this.peer = new Peer(ends);
    this.#context = context;
    this.#log = new MessageLog(context, ends);
    this.messages = new MessagePath(context, this.peer, this.#log);
  }

  get isPeerReady(): boolean {
    return this.peer.isReady;
  }

  watch(monitor: Monitor = {}): void {
    this.#context.state.peers.add(this.peer);
    this.#removeMonitor = this.#context.monitors.add('channel', monitor);
  }

  event<Name extends EventName>(
    name: Name,
    given: GivenFields<Name> = {},
    micros: number = this.#context.state.self.now(),
  ): void {
    const { state, monitors, writer } = this.#context;
    if (typeOfEvent(name).repeats) return this.#log.faults()?.event(name, given);
    if (name === 'exit' && (given as GivenFields<'exit'>).code !== 0) this.#log.replaySuppressed();
    const fields = { ...given, ...applyPeerEvent(state, this.peer, name, given, micros) };
    // A thread shares the host and the limits of its process, so it needs no introduction.
    const mayIntroduce = (name === 'fork' || name === 'attach') && state.self.threadId === 0;
    const introduction = mayIntroduce ? monitors.takeIntroduction() : undefined;
    this.#log.lines.event(name, { ...monitors.beforeLog(name, fields, this), ...introduction }, micros);
    if (name === 'exit') writer.output.eachOwnSink('flush');
  }

  peerListens(address: string, source: PortSource): void {
    this.peer.hasListened = true;
    this.peer.addresses.add(address);
    this.#context.monitors.notify('listening', this.peer, address, source);
  }

  peerStopsListening(address: string, wasBusiest = false): void {
    this.peer.addresses.delete(address);
    this.#context.monitors.notify('stoppedListening', this.peer, address, wasBusiest);
  }

  gaveUp(request: Decoded, fields: GivenFields<'gave-up'>): void {
    this.peer.conversation.forget(request);
    this.event('gave-up', { ...fields, name: actionText(request.name ?? '') });
  }

  unsent(count: number, { name, bytes }: GivenFields<'unsent'>): void {
    const { sent } = this.peer.totals;
    this.event('unsent', { name, count, bytes, first: sent === undefined ? undefined : sent - count + 1 });
  }

  close<Name extends 'close' | 'disconnect' | 'exit'>(
    event: Name,
    fields: GivenFields<Name>,
    hasTotals: boolean,
  ): void {
    this.#removeMonitor?.();
    this.#context.state.peers.delete(this.peer);
    this.#log.writeCounts(true);
    this.event(event, { ...fields, ...(hasTotals && this.peer.totals), skipped: this.#log.skippedTotal || undefined });
  }
}
