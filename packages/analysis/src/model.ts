// What the logs are understood as. All times are microseconds since 1970.
import type { CallKind, IpcLine } from '@ipc-trace/ipc-logger';

export interface Source {
  file: string;
  line: number;
}

/** A process or a thread. Two with the same pid, of different runs or lives, are two parties. */
export interface Party {
  index: number;
  name: string;
  /** Its pid, with `t<id>` added for a thread. */
  id: string;
  run: string;
  /** The events that it wrote about itself alone. */
  events: TraceEvent[];
  /** The channel to its parent. */
  channel: Channel | undefined;
  /** The time of its last line, or 0 if the logs hold none. */
  lastTime: number;
  /** Where that line is: see `Trace#source`. */
  lastPlace: number;
}

export interface Channel {
  id: string;
  parent: Party;
  child: Party;
  /** From parent to child, and back. */
  down: Link;
  up: Link;
  events: TraceEvent[];
}

/** One direction of a channel. */
export interface Link {
  index: number;
  channel: Channel;
  from: Party;
  to: Party;
  /** The logs prove that messages from this number on reached nobody. */
  lostFrom: number;
  /** The event that proves it. */
  lossProof: TraceEvent | undefined;
}

export interface TraceEvent {
  name: string;
  time: number;
  writer: Party;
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

export function roleOf(party: Party): string {
  return party.name.split('#', 1)[0] as string;
}

export function otherEnd(channel: Channel, party: Party): Party {
  return channel.parent === party ? channel.child : channel.parent;
}

export function linkFrom(channel: Channel, party: Party): Link {
  return channel.parent === party ? channel.down : channel.up;
}

export function reverseOf(link: Link): Link {
  return link === link.channel.down ? link.channel.up : link.channel.down;
}

/** The first of `events` with this name, by this writer if one is given. */
export function findEvent(events: readonly TraceEvent[], name: string, writer?: Party): TraceEvent | undefined {
  return events.find((event) => event.name === name && (writer === undefined || event.writer === writer));
}

/** A numeric field, or 0. */
export function amount(event: TraceEvent, field: string): number {
  return Number(event.fields[field]) || 0;
}
