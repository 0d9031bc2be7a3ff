// Turns what happened on one end of a channel into lines.
import {
  type EventName,
  type Fields,
  type GivenFields,
  LineFormat,
  type MessageLine,
  actionFilter,
  actionText,
  carriesMarker,
  gravityOf,
  payloadOf,
} from '@ipc-trace/ipc-logger';
import type { ChannelEnds } from '../facts';
import { type Settings, readSettings } from '../settings/settings';
import type { Journal } from '../sinks/log-writer';
import type { Severity } from '../sinks/output';
import type { Passage } from './message-record';

/** `plain` and `non-json` tell what the payload of a line that was written holds. */
export type Written = 'plain' | 'non-json' | undefined;

const OPENNESS: readonly Settings['data'][] = [false, 'shape', true];

export class ChannelLines {
  readonly #journal: Journal;
  readonly #ends: ChannelEnds;
  readonly #format: LineFormat;
  /** A launcher logs the same messages as its app, so it keeps to that app's own settings too. */
  readonly #peer: { data: Settings['data']; wants(action: string): boolean } | undefined;

  constructor(journal: Journal, ends: ChannelEnds) {
    this.#journal = journal;
    this.#ends = ends;
    this.#format = new LineFormat(ends.id, journal.self.id, { name: ends.peer, id: ends.peerId });
    const peer = ends.launch?.environment && readSettings({}, ends.launch.environment);
    this.#peer = peer && { data: peer.data, wants: peer.level === 'none' ? () => false : actionFilter(peer.filter) };
  }

  /** Returns undefined if the message must not have a line after all. */
  message(severity: Severity, passage: Passage, fields: Fields | undefined): Written {
    const journal = this.#journal;
    const peer = this.#peer;
    const { summary, action, handle } = passage;
    let { data } = journal.settings;
    if (peer && OPENNESS.indexOf(peer.data) < OPENNESS.indexOf(data)) data = peer.data;
    if (journal.isInSink || (severity === 'info' && peer?.wants(summary.action) === false)) return undefined;
    const payload = payloadOf(summary, data === 'shape', journal.marker);
    if (carriesMarker(summary, payload, journal.marker)) return undefined;

    if (handle) fields = { ...fields, addr: handle.lookUpAddress() };
    if (summary.shape === 'opaque' && !summary.call) fields = { ...fields, opaque: 1 };
    const isNamed = passage.number !== undefined && severity === 'info';
    const line: MessageLine = {
      isSent: passage.isSent,
      action: isNamed ? action.text : actionText(summary.action),
      data: data === false || action.treatment === 'count' ? undefined : payload?.text,
      handle: handle?.text,
      number: this.numberOf(passage),
      call: summary.call,
      fields,
      micros: passage.micros ?? journal.self.now(),
    };
    journal.write(severity, this.#format.message(journal.self.name, line), line.micros, action.stride > 1);
    return payload?.hasNonJson ? 'non-json' : 'plain';
  }

  /** A number that would pair the wrong messages is left out. */
  numberOf({ isSent, number }: { isSent: boolean; number?: number }): number | undefined {
    return (isSent ? this.#ends.countsSent : this.#ends.countsReceived) === false ? undefined : number;
  }

  replay(entry: MessageLine): void {
    const line = { ...entry, number: this.numberOf(entry), fields: { replay: 1, rough: 1 } };
    this.#journal.write('info', this.#format.message(this.#journal.self.name, line), entry.micros);
  }

  event<Name extends EventName>(
    name: Name,
    fields: GivenFields<Name>,
    micros: number = this.#journal.self.now(),
  ): void {
    const severity = gravityOf(name, fields, this.#ends.peer) ? 'warn' : 'info';
    this.#journal.write(severity, this.#format.event(this.#journal.self.name, name, fields, micros), micros);
  }
}
