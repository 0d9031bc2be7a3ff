// One end of a channel. Hooks tell it what happened; it numbers the messages and decides what gets a line.
import {
  Conversation,
  EGG_OWN_ACTIONS,
  type Fields,
  type Summary,
  TAG,
  actionGroup,
  actionText,
  at,
  flat,
  formatBody,
  formatCallId,
  formatFields,
  formatNumber,
  formatTrailerStart,
  isObject,
  payloadOf,
  holdsMarker,
  serialize,
  summarise,
  walk,
} from '@ipc-trace/ipc-logger';
import type { Crossing } from './crossing';
import { Hidden } from './hidden';
import type { Action } from './rate-limit';
import type { Recorder } from './recorder';
import type { Severity } from './sinks/output';

export class Channel {
  readonly recorder: Recorder;
  readonly id: string;
  readonly peer: string;
  readonly peerId: string;
  readonly hidden: Hidden = new Hidden();
  sent = 0;
  received = 0;
  /** False when messages crossed before the tracer came, so that counting would pair the wrong ones. */
  numbersSent = true;
  numbersReceived = true;
  isClosed = false;
  /** Runs a few times a second, and `onExit` once as the process ends. */
  onTick: ((now: number) => void) | undefined;
  onExit: (() => void) | undefined;

  readonly #trailerStart: string;
  readonly #conversation = new Conversation();
  readonly #hiddenFaults = new Map<Action, { fields: Fields; count: number }>();
  /** Messages left out by the filter or the level, and those that carried our own lines. */
  #skipped = 0;
  #writer = '';
  #sentStart = '';
  #receivedStart = '';

  constructor(recorder: Recorder, id: string, peer: string, peerId: string) {
    this.recorder = recorder;
    this.id = id;
    this.peer = peer;
    this.peerId = peerId;
    this.#trailerStart = formatTrailerStart(id, recorder.self.id, peerId);
  }

  /** Logs an application's message, unless the filter or the rate limit hides it. Returns its action. */
  message(crossing: Crossing, summary: Summary = summarise(crossing.message)): string {
    const { recorder } = this;
    const { isSent, micros, number } = crossing;
    this.hidden.catchUp(micros);
    const torrent = isSent ? this.hidden.outgoing : this.hidden.incoming;
    const mayBeTorrent = !summary.call && !crossing.handle && number !== undefined;
    // Only the long way notes what was last taken, and reads the clock before a send.
    if (!mayBeTorrent || summary.action !== torrent.action?.name) this.hidden.end(torrent);
    const sampleKey = summary.call ? this.#conversation.follow(summary, isSent, number ?? 0) : number;
    const action = recorder.limit.action(number === undefined ? actionGroup(summary.action) : summary.action, micros);
    if (!isSent) recorder.stalls.alive(micros, action.text);
    if (!recorder.stalls.isReady && number !== undefined) recorder.noteStartUp(summary.action, isSent, micros);
    if (recorder.level === 'none' || !action.isWanted || recorder.output.isWriting) this.#skipped++;
    else if (recorder.limit.admits(action, micros, sampleKey ?? Number(crossing.fields?.seq)))
      this.#admit(action, crossing, summary);
    else {
      this.hidden.add(action, isSent, number, micros);
      if (mayBeTorrent) torrent.offer(action, summary);
    }
    return action.text;
  }

  #admit(action: Action, crossing: Crossing, summary: Summary): void {
    const { output, limit } = this.recorder;
    output.mayBatch = action.stride > 1;
    const isWritten = this.#write(
      'info',
      crossing,
      summary,
      crossing.number === undefined ? actionText(summary.action) : action.text,
    );
    output.mayBatch = false;
    if (isWritten) return;
    limit.refund(action);
    this.#skipped++;
  }

  /** Logs a message that never entered the channel (`dropped`), or that no listener got (`unheard`). */
  failedMessage(fault: 'dropped' | 'unheard', reason: string, crossing: Crossing): void {
    if (this.recorder.output.isWriting) return;
    this.hidden.endTorrents(crossing.micros);
    const summary = summarise(crossing.message);
    if (summary.call && fault === 'unheard') this.#conversation.follow(summary, false, crossing.number ?? 0);
    const isExpected = EGG_OWN_ACTIONS.has(summary.action) && at(crossing.message, 'action') === summary.action;
    if (isExpected && fault === 'dropped') return;
    const name = actionText(summary.action);
    if (!this.#admitsFault(fault, { name, reason }, crossing.micros)) return;
    this.#write(
      isExpected ? 'info' : 'warn',
      { ...crossing, fields: { ...crossing.fields, [fault]: reason } },
      summary,
      name,
    );
  }

  /** Logs a fault that may repeat quickly. */
  fault(kind: string, fields: Fields): void {
    if (this.recorder.output.isWriting) return;
    if (this.#admitsFault(kind, { name: fields.name, reason: fields.reason }, this.recorder.self.now()))
      this.event(kind, fields, 'warn');
  }

  event(
    name: string,
    fields: Fields = {},
    severity: Severity = 'info',
    micros: number = this.recorder.self.now(),
  ): void {
    const { self } = this.recorder;
    this.recorder.write(
      severity,
      `${TAG} [${self.name}~${this.peer}] event=${name}${formatFields(fields)}${this.#trailerStart}`,
      micros,
    );
  }

  #admitsFault(kind: string, fields: Fields, micros: number): boolean {
    const { faultLimit, faultKinds } = this.recorder;
    const action = faultLimit.action(`${kind} ${fields.reason} ${fields.name}`, micros);
    const isFirstOfKind = faultKinds.size < faultKinds.add(kind).size;
    if (faultLimit.admits(action, micros, 0) || isFirstOfKind) return true;
    const name = action === faultLimit.other ? action.text : fields.name;
    const tally = this.#hiddenFaults.get(action) ?? { fields: { what: kind, name, reason: fields.reason }, count: 0 };
    tally.count++;
    // Sends to a closed channel go on, and still need their summaries.
    this.recorder.add(this);
    this.#hiddenFaults.set(action, tally);
    return false;
  }

  /** False if the message carries one of our own lines: logging it would never end. */
  #write(severity: Severity, crossing: Crossing, summary: Summary, action: string): boolean {
    const { settings } = this.recorder;
    const { call } = summary;
    const { body, omit } = payloadOf(summary);
    const data = body === undefined ? undefined : serialize(body, omit);
    if (body === undefined ? holdsMarker(summary.action) : walk.sawMarker) return false;
    let fields = crossing.fields ? formatFields(crossing.fields) : '';
    if (crossing.handle) fields += formatFields({ addr: crossing.handle.lookUpAddress() });
    if (call)
      fields += formatFields({
        proto: call.protocol,
        call: call.kind,
        id: call.id === undefined ? undefined : formatCallId(call.id),
      });
    else if (summary.shape === 'opaque') fields += ' opaque=1';
    if (crossing.isSent && this.recorder.receipt) fields += this.#relayField(crossing.message);
    this.#writeMessage(
      severity,
      crossing,
      formatBody(action, settings.data ? data : undefined, crossing.handle?.text),
      fields,
    );
    return true;
  }

  #relayField(message: unknown): string {
    const { receipt, isRelaying } = this.recorder;
    if (receipt?.number === undefined || !receipt.channel.numbersReceived) return '';
    const isRelay = isRelaying
      ? receipt.message === message || receipt.message === at(message, 'action')
      : receipt.message === message && receipt.channel !== this && isObject(message);
    return isRelay ? ` via=${receipt.channel.id}/${receipt.channel.peerId}/${receipt.number}` : '';
  }

  #writeMessage(
    severity: Severity,
    { isSent, number, micros }: Pick<Crossing, 'isSent' | 'number' | 'micros'>,
    body: string,
    fields: string,
  ): void {
    const writer = this.recorder.self.name;
    if (writer !== this.#writer) {
      this.#writer = writer;
      this.#sentStart = flat(TAG, ' [', writer, '->', this.peer, ']');
      this.#receivedStart = flat(TAG, ' [', writer, '<-', this.peer, ']');
    }
    const isNumbered = number !== undefined && (isSent ? this.numbersSent : this.numbersReceived);
    const line =
      (isSent ? this.#sentStart : this.#receivedStart) +
      body +
      this.#trailerStart +
      (isNumbered ? formatNumber(number) : '') +
      fields;
    this.recorder.write(severity, line, micros);
  }

  tick(now: number): void {
    this.hidden.endTorrents(now);
    this.onTick?.(now);
  }

  /** Writes exact counts of what the rate limit has left out since the last time. */
  summarise(): void {
    const now = this.recorder.self.now();
    this.hidden.endTorrents(now);
    const ms = Math.ceil((now - this.hidden.since) / 1000);
    for (const [action, tally] of this.hidden.tallies) {
      if (tally.sent > 0) this.event('hidden', { what: 'sent', name: action.text, count: tally.sent, ms });
      if (tally.received > 0) this.event('hidden', { what: 'received', name: action.text, count: tally.received, ms });
    }
    for (const { fields, count } of this.#hiddenFaults.values()) this.event('hidden', { ...fields, count }, 'warn');
    this.hidden.tallies.clear();
    this.#hiddenFaults.clear();
    if (this.isClosed) this.recorder.channels.delete(this);
  }

  /** The flight recorder's lines, for a peer that has died. */
  replayHidden(): void {
    this.hidden.endTorrents(this.recorder.self.now());
    for (const entry of this.hidden.drain()) {
      const body = formatBody(entry.action, undefined, undefined);
      this.#writeMessage('info', entry, body, entry.isRough ? ' replay=1 rough=1' : ' replay=1');
    }
  }

  /** Ends this end. With `totals`, a reader can prove that later messages reached nobody. */
  close(event: string, fields: Fields, totals: boolean): void {
    this.isClosed = true;
    this.recorder.channels.delete(this);
    this.summarise();
    const sent = totals && this.numbersSent ? this.sent : undefined;
    const received = totals && this.numbersReceived ? this.received : undefined;
    this.event(event, { ...fields, sent, received, skipped: this.#skipped || undefined });
  }
}
