import {
  type Decoded,
  FREE_TEXT,
  type Fields,
  type Summary,
  actionGroup,
  actionText,
  at,
  isFreeText,
  mayDifferOnWire,
  parseJson,
  reportsError,
  summarise,
  summaryOfCall,
} from '@ipc-trace/ipc-logger';
import type { MessageFacts, Sending } from '../facts';
import type { Peer } from '../lifecycle/peer';
import type { ChannelContext } from './channel-context';
import { isSuspect } from './faults';
import type { Handle } from './handle';
import type { MessageLog } from './message-log';
import type { MessageRecord } from './message-record';
import type { Action } from './rate-limit';

/** Of an action's received messages that get no line, only one in this many costs a clock reading. */
const CLOCK_EVERY = 64;
const MAX_REREAD_WIRE = 64 * 1024;

/**
 * The path that every message of a channel takes: number it, name it, and ask the rate limit whether to log it. Only a
 * logged message costs a clock reading and a formatted line.
 */
export class MessagePath implements MessageFacts {
  readonly #context: ChannelContext;
  readonly #peer: Peer;
  readonly #log: MessageLog;
  /** Set while the listeners of a logged message run. */
  #timed: { action: Action; since: number } | undefined;

  constructor(context: ChannelContext, peer: Peer, log: MessageLog) {
    this.#context = context;
    this.#peer = peer;
    this.#log = log;
  }

  /** The clock is read before a send. Otherwise the receiver might log an earlier time than the sender. */
  sending(message: unknown, handle?: Handle): MessageRecord | undefined {
    if (this.#isOff()) return undefined;
    const record = this.#createRecord(message, summarise(message, false), true, this.#peer.sent + 1, handle);
    // A fast client may have disconnected by the time the line is written.
    if (record.micros !== undefined) handle?.lookUpAddress();
    return record;
  }

  sent(sending: Sending | undefined, wire?: string | Uint8Array): number {
    const number = ++this.#peer.sent;
    let record = sending as MessageRecord | undefined;
    if (record === undefined) {
      this.#log.skip(true);
      return number;
    }
    if (typeof wire === 'string' && mayDifferOnWire(record.summary)) record = this.#renameFromWire(record, wire);
    record.number = number;
    const written = this.#log.add(record, undefined);
    // An Error with its own fields is not written as {}, so only the payload serializer detects it.
    if (wire !== undefined && (written === 'non-json' || isSuspect(wire)) && record.action.treatment !== 'count')
      this.#log.faults()?.inspect(record.message, wire, record.action.text, this.#log.lines.numberOf(record));
    return number;
  }

  arrived(): number {
    return ++this.#peer.received;
  }

  received(message: unknown, number: number, handle?: Handle, fields?: Fields): void {
    if (this.#isOff()) return this.#log.skip(false);
    const record = this.#createRecord(message, summarise(message, true), false, number, handle);
    const { action, micros } = record;
    if (reportsError(record.summary)) this.#peer.errors++;
    if (micros !== undefined) this.#context.monitors.notify('received', micros, action.text);
    else if (++action.untimed % CLOCK_EVERY === 0) this.#context.replenishIfOverdue();
    this.#log.add(record, fields);
    this.#context.relays.received(this.#peer.ends, message, number);
    this.#timed = micros === undefined ? undefined : { action, since: this.#context.state.self.now() };
  }

  handled(): void {
    if (this.#timed === undefined) return;
    const { action, since } = this.#timed;
    this.#timed = undefined;
    this.#context.monitors.notify('handled', action.text, this.#context.state.self.now() - since, action.untimed);
    action.untimed = 0;
  }

  sentCall(call: Decoded): number {
    return this.sent(
      this.#isOff()
        ? undefined
        : this.#createRecord(undefined, summaryOfCall(call), true, this.#peer.sent + 1, undefined),
    );
  }

  receivedCall(call: Decoded): void {
    const number = this.arrived();
    if (this.#isOff()) this.#log.skip(false);
    else this.#log.add(this.#createRecord(undefined, summaryOfCall(call), false, number, undefined), undefined);
  }

  /** Messages are still named at level `none` until both ends have started, since a message signals that. */
  #isOff(): boolean {
    return (
      this.#context.writer.settings.level === 'none' && this.#context.state.startup.isComplete && this.#peer.isReady
    );
  }

  #createRecord(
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
    if (!this.#peer.isReady)
      this.#peer.isReady = this.#peer.ends.launch?.isReadySignal?.(summary.action, !isSent) === true;
    const action = limit.action(summary.action);
    const micros = limit.admits(action, sampleNumber) ? writer.self.now() : undefined;
    return { message, summary, action, isSent, number, micros, handle };
  }

  /** A getter or `toJSON` may have changed the action, so the message is named again from what Node wrote. */
  #renameFromWire(record: MessageRecord, wire: string): MessageRecord {
    if (wire.length > MAX_REREAD_WIRE || record.summary.call || record.handle) return record;
    const seen = summarise(parseJson(wire), true);
    if (record.micros !== undefined) this.#context.limit.refund(record.action);
    const renamed = this.#createRecord(record.message, seen, true, this.#peer.sent, undefined);
    const shape = record.summary.shape === 'opaque' ? 'whole' : record.summary.shape;
    const summary: Summary = { ...seen, shape, content: record.summary.content };
    return { ...renamed, summary, micros: renamed.micros && (record.micros ?? renamed.micros) };
  }

  sentEarlier(count: number, first: readonly { summary: Summary; micros: number }[]): void {
    for (const { summary, micros } of first) {
      const record = this.#createRecord(undefined, summary, true, this.#peer.sent + 1, undefined);
      this.sent({ ...record, micros: record.micros && micros } as MessageRecord);
    }
    while (this.#peer.sent < count) this.sent(undefined);
  }

  /** Node's own messages carry a `seq`, so both ends pair even if the level changes in between. */
  clusterMessage(message: unknown, isSent: boolean, micros: number, handle?: Handle, fields?: Fields): void {
    const { writer, limit } = this.#context;
    if (!isSent) this.#peer.clusterMessages++;
    if (writer.settings.level !== 'verbose') return;
    const summary = summarise(message);
    const seq = Number(at(message, 'seq'));
    const action = limit.action(actionGroup(summary.action));
    const time = limit.admits(action, seq) ? micros : undefined;
    this.#log.add({ message, summary, action, isSent, number: undefined, micros: time, handle }, { seq, ...fields });
  }

  dropped(sending: Sending | undefined, reason: string, fields?: Fields): void {
    if (sending === undefined) return;
    const record = { ...(sending as MessageRecord), number: undefined };
    const via = this.#context.relays.originOf(record, this.#peer.ends);
    this.#log.faults()?.failedMessage('dropped', reason, record, { ...fields, via });
  }

  unheard(message: unknown, number: number, reason: string, handle?: Handle, fields?: Fields): void {
    if (this.#isOff()) return this.#log.skip(false);
    const record = this.#createRecord(message, summarise(message, true), false, number, handle);
    if (record.action.treatment === 'count') this.#log.add(record, fields);
    else this.#log.faults()?.failedMessage('unheard', reason, record, fields);
  }

  wroteLate(message: unknown, wire: string | Uint8Array): void {
    if (isSuspect(wire)) this.#log.faults()?.inspect(message, wire, actionText(summarise(message).action), undefined);
  }
}
