// What the logs are understood as. All times are microseconds since 1970.
import type { CallKind, EventFields, EventName, IpcLine } from '@ipc-trace/ipc-logger';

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
  /** The id of its channel to its parent. Undefined while it is known only from a peer's lines. */
  branch: string | undefined;
  /** The events that it wrote about itself alone, but for its heartbeats. */
  events: TraceEvent[];
  heartbeats: HeartbeatSeries;
  /** The event in which it names its host and its sink. */
  introduction: TraceEvent<'fork' | 'attach'> | undefined;
  /** The channel to its parent. */
  channel: Channel | undefined;
  /** The times of its first and its last line: Infinity and 0 if the logs hold none. */
  firstTime: number;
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

/** Any event, also one of a later release. */
export interface LoggedEvent {
  name: string;
  time: number;
  writer: Process;
  channel: Channel | undefined;
  source: Source;
  /** Its fields as the line has them. Only for showing them. */
  texts: IpcLine['fields'];
}

/** An event of the catalogue. */
export type TraceEvent<Name extends EventName = EventName> = Name extends EventName
  ? LoggedEvent & { name: Name; fields: EventFields<Name> }
  : never;

/** The fields of a heartbeat that can be asked for over all time. */
export type Gauge =
  | 'heap'
  | 'limit'
  | 'rss'
  | 'fds'
  | 'fdLimit'
  | 'serving'
  | 'requests'
  | 'open'
  | 'connections'
  | 'misses';

/** One heartbeat. Its line is parsed only if `source` or `fields` is read. */
export interface HeartbeatSample {
  readonly time: number;
  readonly source: Source;
  readonly fields: EventFields<'alive'>;
  gauge(name: Gauge): number;
}

/** In order of time. A figure that is not there is NaN. */
export interface HeartbeatSeries {
  /** False if it is known to be there already. `storeText` gives the reference of its line. */
  add(line: IpcLine, storeText: () => number, position: number): boolean;
  readonly length: number;
  readonly last: TraceEvent<'alive'> | undefined;
  time(index: number): number;
  gauge(index: number, name: Gauge): number;
  /** This parses its line. */
  at(index: number): TraceEvent<'alive'> | undefined;
  samples(): Iterable<HeartbeatSample>;
  /** Of the last one up to `time`, or -1. */
  indexAt(time: number): number;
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
  call: { protocol: string; kind: CallKind; id: number; subject: string | undefined } | undefined;
}

export function roleOf(process: Process): string {
  return process.name.split('#', 1)[0] as string;
}

/** Identifies a process wherever the log was cut, which its `index` does not. */
export function processKey({ run, id }: Process): string {
  return `${run} ${id}`;
}

/** A cluster worker or an agent. */
export function isWorker(process: Process): boolean {
  return roleOf(process) === 'app' || roleOf(process) === 'agent';
}

export function isThread({ id }: Process): boolean {
  return /\dt\d/.test(id);
}

/** What a process has last said of itself. */
export function selfOf({ heartbeats, introduction }: Process): EventFields<'attach'> | undefined {
  return (heartbeats.last ?? introduction)?.fields;
}

/** The channel between a process and its parent, and not a port beside it. */
export function isMainChannel(channel: Channel): boolean {
  return channel.child.channel === channel;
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

/** By the wall clock. */
export interface Period {
  since: number;
  until: number;
}

export const ALL_TIME: Period = { since: -Infinity, until: Infinity };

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
export type Entry = number | LoggedEvent;
