import {
  type EventName,
  type Fields,
  type GivenFields,
  LineFormat,
  type MessageLine,
  actionFilter,
  actionText,
  carriesMarker,
  faultLevelOf,
  payloadOf,
} from '@ipc-trace/ipc-logger';
import type { ChannelEnds } from '../facts';
import { type Settings, readSettings } from '../settings/settings';
import type { LogWriter } from '../sinks/log-writer';
import type { Severity } from '../sinks/output';
import type { MessageRecord } from './message-record';

/** Undefined if no line was written. `non-json` means that the payload has a value that JSON does not preserve. */
export type Written = 'plain' | 'non-json' | undefined;

const DATA_MODES_BY_DETAIL: readonly Settings['data'][] = [false, 'shape', true];

/** Formats and writes the lines of one end of a channel. */
export class ChannelLines {
  readonly #writer: LogWriter;
  readonly #ends: ChannelEnds;
  readonly #format: LineFormat;
  /** A launcher logs the same messages as its app, so it also follows that app's settings. */
  readonly #peer: { data: Settings['data']; wants(action: string): boolean } | undefined;

  constructor(writer: LogWriter, ends: ChannelEnds) {
    this.#writer = writer;
    this.#ends = ends;
    this.#format = new LineFormat(ends.id, writer.self.id, { name: ends.peer, id: ends.peerId });
    const peer = ends.launch?.environment && readSettings({}, ends.launch.environment);
    this.#peer = peer && { data: peer.data, wants: peer.level === 'none' ? () => false : actionFilter(peer.filter) };
  }

  /** Returns undefined if the message must not be logged after all. */
  message(severity: Severity, record: MessageRecord, fields: Fields | undefined): Written {
    const writer = this.#writer;
    const peer = this.#peer;
    const { summary, action, handle } = record;
    let { data } = writer.settings;
    if (peer && DATA_MODES_BY_DETAIL.indexOf(peer.data) < DATA_MODES_BY_DETAIL.indexOf(data)) data = peer.data;
    if (writer.isInSink || (severity === 'info' && peer?.wants(summary.action) === false)) return undefined;
    const payload = payloadOf(summary, data === 'shape', writer.marker);
    if (carriesMarker(summary, payload, writer.marker)) return undefined;

    if (handle) fields = { ...fields, addr: handle.lookUpAddress() };
    if (summary.shape === 'opaque' && !summary.call) fields = { ...fields, opaque: 1 };
    const isNamed = record.number !== undefined && severity === 'info';
    const line: MessageLine = {
      isSent: record.isSent,
      action: isNamed ? action.text : actionText(summary.action),
      data: data === false || action.treatment === 'count' ? undefined : payload?.text,
      handle: handle?.text,
      number: this.numberOf(record),
      call: summary.call,
      fields,
      micros: record.micros ?? writer.self.now(),
    };
    writer.write(severity, this.#format.message(writer.self.name, line), line.micros, action.stride > 1);
    return payload?.hasNonJson ? 'non-json' : 'plain';
  }

  /** A number that would pair the wrong messages is left out. */
  numberOf({ isSent, number }: { isSent: boolean; number?: number }): number | undefined {
    return (isSent ? this.#ends.countsSent : this.#ends.countsReceived) === false ? undefined : number;
  }

  replay(entry: MessageLine): void {
    const line = { ...entry, number: this.numberOf(entry), fields: { replay: 1, rough: 1 } };
    this.#writer.write('info', this.#format.message(this.#writer.self.name, line), entry.micros);
  }

  event<Name extends EventName>(name: Name, fields: GivenFields<Name>, micros: number = this.#writer.self.now()): void {
    const severity = faultLevelOf(name, fields, this.#ends.peer) ? 'warn' : 'info';
    this.#writer.write(severity, this.#format.event(this.#writer.self.name, name, fields, micros), micros);
  }
}
