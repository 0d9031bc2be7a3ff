// The path of every message: name it, count it, and test one number to see whether it gets a line.
// Only then is the clock read and the line made.
import {
  type Decoded,
  type EventName,
  FREE_TEXT,
  type Fields,
  type GivenFields,
  type Summary,
  actionGroup,
  actionText,
  at,
  isFreeText,
  mayDifferOnWire,
  parseJson,
  summarise,
  summaryOfCall,
} from '@ipc-trace/ipc-logger';
import type { ChannelEnds, ChannelFacts, Sending } from '../facts';
import type { Remover } from '../host/wrap';
import { Peer } from '../lifecycle/peer';
import type { Monitor } from '../monitors/monitor';
import { type WriteEvent, channelEvents } from './channel';
import type { ChannelContext, WatchedChannel } from './channel-context';
import { ChannelLines, type Written } from './channel-lines';
import { Faults, isSuspect } from './faults';
import type { Handle } from './handle';
import type { MessageRecord } from './message-record';
import { MAX_ACTIONS } from './rate-limit';
import { SuppressedMessages } from './suppressed-messages';

const MAX_REREAD_WIRE = 64 * 1024;

export class Channel implements ChannelFacts, WatchedChannel {
  readonly ends: ChannelEnds;
  readonly #context: ChannelContext;
  readonly #lines: ChannelLines;
  readonly #faults: Faults;
  readonly #peer: Peer;
  readonly #writeEvent: WriteEvent;
  readonly #hidden = new SuppressedMessages();
  #unwatch: Remover | undefined;
  /** Messages left out by the filter or the level, and those that carried our own lines: in all, and since a line. */
  readonly #skipped = { total: 0, sent: 0, received: 0 };

  constructor(context: ChannelContext, ends: ChannelEnds) {
    this.ends = ends;
    this.#context = context;
    this.#lines = new ChannelLines(context.writer, ends);
    this.#faults = new Faults(context.faultLimit, this.#lines);
    this.#peer = new Peer(ends);
    const faults = (): Faults | undefined => this.#faultsNow();
    this.#writeEvent = channelEvents({ context, lines: this.#lines, peer: this.#peer, hidden: this.#hidden, faults });
  }

  get isPeerReady(): boolean {
    return this.#peer.isReady;
  }

  watch(monitor: Monitor): void {
    const { state, monitors } = this.#context;
    state.peers.add(this.#peer);
    this.#unwatch = monitors.add('channel', monitor);
  }

  /** The clock is read before a send, or the receiver might log the message earlier than its sender. */
  sending(message: unknown, handle?: Handle): MessageRecord | undefined {
    if (this.#isOff()) return undefined;
    const record = this.#pass(message, summarise(message, false), true, this.#peer.sent + 1, handle);
    // A quick client may have left by the time of the line.
    if (record.micros !== undefined) handle?.lookUpAddress();
    return record;
  }

  sent(sending: Sending | undefined, wire?: string | Uint8Array): number {
    const number = ++this.#peer.sent;
    let record = sending as MessageRecord | undefined;
    if (record === undefined) {
      this.#skip(true);
      return number;
    }
    if (typeof wire === 'string' && mayDifferOnWire(record.summary)) record = this.#asOnWire(record, wire);
    record.number = number;
    const written = this.#record(record, undefined);
    // An Error with fields of its own is not written as {}, so only the serializer finds it.
    if (wire !== undefined && (written === 'non-json' || isSuspect(wire)) && record.action.treatment !== 'count')
      this.#faultsNow()?.inspect(record.message, wire, record.action.text, this.#lines.numberOf(record));
    return number;
  }

  arrived(): number {
    return ++this.#peer.received;
  }

  received(message: unknown, number: number, handle?: Handle, fields?: Fields): void {
    if (this.#isOff()) return this.#skip(false);
    const record = this.#pass(message, summarise(message, true), false, number, handle);
    if (record.micros !== undefined) this.#context.monitors.notify('received', record.micros, record.action.text);
    this.#record(record, fields);
    this.#context.relays.received(this.ends, message, number);
  }

  sentCall(call: Decoded): number {
    return this.sent(
      this.#isOff() ? undefined : this.#pass(undefined, summaryOfCall(call), true, this.#peer.sent + 1, undefined),
    );
  }

  receivedCall(call: Decoded): void {
    const number = this.arrived();
    if (this.#isOff()) this.#skip(false);
    else this.#record(this.#pass(undefined, summaryOfCall(call), false, number, undefined), undefined);
  }

  gaveUp(request: Decoded, fields: GivenFields<'gave-up'>): void {
    this.#peer.conversation.forget(request);
    this.event('gave-up', { ...fields, name: actionText(request.name ?? '') });
  }

  /** Until both ends have started, the names of their messages tell when they have. */
  #isOff(): boolean {
    return (
      this.#context.writer.settings.level === 'none' && this.#context.state.startup.isComplete && this.#peer.isReady
    );
  }

  #pass(
    message: unknown,
    summary: Summary,
    isSent: boolean,
    number: number,
    handle: Handle | undefined,
  ): MessageRecord {
    const { limit, writer } = this.#context;
    const { startup } = this.#context.state;
    // A reply is sampled with its request.
    const sampleNumber = this.#peer.conversation.follow(summary, isSent, number, writer.roughMicros);
    if (writer.settings.data === 'shape' && isFreeText(summary, writer.marker)) summary.action = FREE_TEXT;
    if (!startup.isComplete) startup.noteMessage(summary.action, isSent);
    if (!this.#peer.isReady) this.#peer.isReady = this.ends.launch?.isReadySignal?.(summary.action, !isSent) === true;
    const action = limit.action(summary.action);
    const micros = limit.admits(action, sampleNumber) ? writer.self.now() : undefined;
    return { message, summary, action, isSent, number, micros, handle };
  }

  #record(record: MessageRecord, fields: Fields | undefined): Written {
    const { action, isSent, number, micros } = record;
    if (micros !== undefined) return this.#log(record, fields);
    if (action.treatment === 'skip') return void (number !== undefined && this.#skip(isSent));
    if (this.#hidden.size === 0) this.#context.counting.add(this);
    else if (this.#hidden.size >= MAX_ACTIONS) this.writeCounts(true);
    this.#hidden.add(action, isSent, number, this.#context.writer.roughMicros);
    return undefined;
  }

  #log(record: MessageRecord, fields: Fields | undefined): Written {
    const { isSent, number } = record;
    const direction = isSent ? 'sent' : 'received';
    const via = isSent ? this.#context.relays.originOf(record, this.ends) : undefined;
    // It explains the hole in the numbers.
    const skipped = number === undefined ? 0 : this.#skipped[direction];
    if (via !== undefined || skipped > 0) fields = { ...fields, via, skipped: skipped || undefined };
    const written = this.#lines.message('info', record, fields);
    if (written) this.#skipped[direction] -= skipped;
    else {
      this.#context.limit.refund(record.action);
      if (number !== undefined) this.#skip(isSent);
    }
    return written;
  }

  #skip(isSent: boolean): void {
    this.#skipped.total++;
    if (isSent) this.#skipped.sent++;
    else this.#skipped.received++;
  }

  /** A getter or `toJSON` has had its say, so the message gets the name that its receiver will find. */
  #asOnWire(record: MessageRecord, wire: string): MessageRecord {
    if (wire.length > MAX_REREAD_WIRE || record.summary.call || record.handle) return record;
    const seen = summarise(parseJson(wire), true);
    if (record.micros !== undefined) this.#context.limit.refund(record.action);
    const renamed = this.#pass(record.message, seen, true, this.#peer.sent, undefined);
    const shape = record.summary.shape === 'opaque' ? 'whole' : record.summary.shape;
    const summary: Summary = { ...seen, shape, content: record.summary.content };
    return { ...renamed, summary, micros: renamed.micros && (record.micros ?? renamed.micros) };
  }

  sentEarlier(count: number, first: readonly { summary: Summary; micros: number }[]): void {
    for (const { summary, micros } of first) {
      const record = this.#pass(undefined, summary, true, this.#peer.sent + 1, undefined);
      this.sent({ ...record, micros: record.micros && micros } as MessageRecord);
    }
    while (this.#peer.sent < count) this.sent(undefined);
  }

  /** They carry a number of their own, so they pair even if the level changes midway. */
  clusterMessage(message: unknown, isSent: boolean, micros: number, handle?: Handle, fields?: Fields): void {
    const { writer, limit, monitors } = this.#context;
    if (!isSent) {
      this.#peer.clusterMessages++;
      monitors.notify('received', micros, undefined);
    }
    if (writer.settings.level !== 'verbose') return;
    const summary = summarise(message);
    const seq = Number(at(message, 'seq'));
    const action = limit.action(actionGroup(summary.action));
    const time = limit.admits(action, seq) ? micros : undefined;
    this.#record({ message, summary, action, isSent, number: undefined, micros: time, handle }, { seq, ...fields });
  }

  dropped(sending: Sending | undefined, reason: string, fields?: Fields): void {
    if (sending === undefined) return;
    const record = { ...(sending as MessageRecord), number: undefined };
    const via = this.#context.relays.originOf(record, this.ends);
    this.#faultsNow()?.failedMessage('dropped', reason, record, { ...fields, via });
  }

  unheard(message: unknown, number: number, reason: string, handle?: Handle, fields?: Fields): void {
    if (this.#isOff()) return this.#skip(false);
    const record = this.#pass(message, summarise(message, true), false, number, handle);
    if (record.action.treatment === 'count') this.#record(record, fields);
    else this.#faultsNow()?.failedMessage('unheard', reason, record, fields);
  }

  wroteLate(message: unknown, wire: string | Uint8Array): void {
    if (isSuspect(wire)) this.#faultsNow()?.inspect(message, wire, actionText(summarise(message).action), undefined);
  }

  /** Undefined while the sink runs: what fails then is our own line. */
  #faultsNow(): Faults | undefined {
    if (this.#context.writer.isInSink) return undefined;
    this.#context.counting.add(this);
    return this.#faults;
  }

  event<Name extends EventName>(
    name: Name,
    fields: GivenFields<Name> = {},
    micros: number = this.#context.writer.self.now(),
  ): void {
    this.#writeEvent(name, fields, micros);
  }

  peerListens(address: string, isEphemeral: boolean): void {
    this.#peer.hasListened = true;
    this.#peer.addresses.add(address);
    this.#context.monitors.notify('listening', this.#peer, address, isEphemeral);
  }

  peerStopsListening(address: string): void {
    this.#peer.addresses.delete(address);
    this.#context.monitors.notify('stoppedListening', this.#peer, address);
  }

  unsent(count: number, { name, bytes }: GivenFields<'unsent'>): void {
    const first = this.#lines.numberOf({ isSent: true, number: this.#peer.sent - count + 1 });
    this.event('unsent', { name, count, bytes, first });
  }

  /** Writes exact counts of what got no line since the last time. */
  writeCounts(isAll: boolean): void {
    for (const fields of this.#hidden.takeCounts(this.#context.writer.self.now(), isAll))
      this.#lines.event('hidden', fields);
    this.#faults.writeCounts();
    if (this.#hidden.size === 0) this.#context.counting.delete(this);
  }

  close<Name extends 'close' | 'disconnect' | 'exit'>(
    event: Name,
    fields: GivenFields<Name>,
    hasTotals: boolean,
  ): void {
    this.#unwatch?.();
    this.#context.state.peers.delete(this.#peer);
    this.writeCounts(true);
    this.event(event, { ...fields, ...(hasTotals && this.#peer.totals), skipped: this.#skipped.total || undefined });
  }
}
