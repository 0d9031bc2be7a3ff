// What the logs are understood as. All times are microseconds since 1970.
import type { CallKind, IpcLine } from '@ipc-trace/ipc-logger';

export interface Source {
  file: string;
  line: number;
}

/** A process or a thread. Two with the same pid, of different runs or lives, are two processes. */
export interface Process {
  index: number;
  name: string;
  /** Its pid, with `t<id>` added for a thread. */
  id: string;
  run: string;
  /** The events that it wrote about itself alone. */
  events: TraceEvent[];
  /** The event in which it names its host and its sink. */
  introduction: TraceEvent | undefined;
  /** The channel to its parent. */
  channel: Channel | undefined;
  /** The time of its last line, or 0 if the logs hold none. */
  lastTime: number;
  /** Where that line is: see `Trace#source`. */
  lastPosition: number;
  /** The indexes of the files that hold its lines. */
  files: Set<number>;
}

export interface Channel {
  id: string;
  parent: Process;
  child: Process;
  /** From parent to child, and back. */
  down: Link;
  up: Link;
  events: TraceEvent[];
}

export type Side = 'sent' | 'received';

/** One direction of a channel. */
export interface Link {
  index: number;
  channel: Channel;
  from: Process;
  to: Process;
  /** The logs prove that messages from this number on reached nobody. */
  lostFrom: number;
  /** The event that proves it. */
  lossProof: TraceEvent | undefined;
  /** The messages that each end's lines say that its filter or its level left out. */
  skipped: Record<Side, number>;
}

export interface TraceEvent {
  name: string;
  time: number;
  writer: Process;
  channel: Channel | undefined;
  fields: IpcLine['fields'];
  source: Source;
}

export type Status = 'delivered' | 'dropped' | 'lost' | 'unconfirmed';
export const STATUSES: readonly Status[] = ['delivered', 'dropped', 'lost', 'unconfirmed'];

/** One crossing of one channel. */
export interface Message {
  /** Its row in the table of messages. */
  row: number;
  link: Link;
  action: string;
  status: Status;
  /** When it was sent, or received if only that is known. 0 for a line without any time. */
  time: number;
  sentAt: number | undefined;
  receivedAt: number | undefined;
  latencyMs: number | undefined;
  /** Its number on the link, if it has one. */
  number: number | undefined;
  /** Why it was dropped or lost. */
  reason: string | undefined;
  /** The client behind the connection that it carried. */
  address: string | undefined;
  call: { protocol: string; kind: CallKind; id: number } | undefined;
}

export function roleOf(process: Process): string {
  return process.name.split('#', 1)[0] as string;
}

export function otherEnd(channel: Channel, process: Process): Process {
  return channel.parent === process ? channel.child : channel.parent;
}

export function linkFrom(channel: Channel, process: Process): Link {
  return channel.parent === process ? channel.down : channel.up;
}

export function reverseOf(link: Link): Link {
  return link === link.channel.down ? link.channel.up : link.channel.down;
}

/** The first of `events` with this name, by this writer if one is given. */
export function findEvent(events: readonly TraceEvent[], name: string, writer?: Process): TraceEvent | undefined {
  return events.find((event) => event.name === name && (writer === undefined || event.writer === writer));
}

/** A numeric field, or 0. */
export function amount(event: TraceEvent, field: string): number {
  return Number(event.fields[field]) || 0;
}

export interface Period {
  since: number;
  until: number;
}

export const ALL_TIME: Period = { since: -Infinity, until: Infinity };

export function overlaps({ since, until }: Period, from: number, to: number = from): boolean {
  return to >= since && from <= until;
}

/** A block is logged as it ends. */
export function startOf(event: TraceEvent): number {
  return event.time - (event.name === 'blocked' || event.name === 'blocking' ? amount(event, 'ms') * 1000 : 0);
}

/** What the input held that could not be read. */
export class Unread {
  /** Trace lines. */
  damaged = 0;
  newer = 0;
  inLongLines = 0;
  /** Lines of any kind. */
  tooLong = 0;
  first: Source | undefined;
  /** For each file that was passed over, why. */
  refusals: string[] = [];
}

/** A message's row, or an event. */
export type Entry = number | TraceEvent;
