// The data model of a trace. All times are microseconds since 1970.
import type { CallKind, EventFields, EventName, IpcLine } from '@ipc-trace/ipc-logger';

/** The file and the line number of a log line. */
export interface Source {
  file: string;
  line: number;
}

/** Identifies a line. */
export function sourceKey({ file, line }: Source): string {
  return `${line} ${file}`;
}

/** A process or a thread. A pid that is used again, in the same run or in another, is a separate process. */
export interface Process {
  index: number;
  name: string;
  /** Its pid, with `t<id>` added for a thread. */
  id: string;
  run: string;
  /** The id of its channel to its parent. Undefined while it is known only from a peer's lines. */
  branch: string | undefined;
  /** The events that it logged about itself, except heartbeats. */
  events: TraceEvent[];
  heartbeats: HeartbeatSeries;
  /** Its first event, which has its host and its sink. */
  introduction: TraceEvent<'fork' | 'attach' | 'listening' | 'listen-failed'> | undefined;
  /** The channel to its parent. */
  channel: Channel | undefined;
  /** The times of its first and its last line: Infinity and 0 if the logs hold none. */
  firstTime: number;
  lastTime: number;
  /** The position of its last line: see `Trace#source`. */
  lastPosition: number;
  /** The indexes of the files that hold its lines. */
  files: number[];
}

/** The IPC connection between a parent and a child, with the events that either end logged about it. */
export interface Channel {
  id: string;
  parent: Process;
  child: Process;
  /** From parent to child, and back. */
  down: Link;
  up: Link;
  events: TraceEvent[];
}

/** The end at which a message was logged. */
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
  /** The number of messages that each end's filter or level skipped. */
  skipped: Readonly<Record<Side, number>>;
}

/** Any logged event, including one of a later release. */
export interface LoggedEvent {
  name: string;
  time: number;
  writer: Process;
  channel: Channel | undefined;
  source: Source;
  /** The raw text of its fields, only for display. It is parsed on each use. */
  readonly texts: IpcLine['fields'];
}

/** An event from the catalogue, with typed fields. */
export type TraceEvent<Name extends EventName = EventName> = Name extends EventName
  ? LoggedEvent & { name: Name; fields: EventFields<Name> }
  : never;

/** The heartbeat fields that can be read for every heartbeat without parsing its line. */
export const GAUGES = [
  'heap',
  'limit',
  'rss',
  'fds',
  'fdLimit',
  'serving',
  'requests',
  'open',
  'connections',
  'misses',
  'cpu',
  'loop',
  'delay',
  'oldestMs',
  'span',
  'starting',
  'cpuWait',
  'childWait',
  'throttled',
  'meanDelay',
  'gc',
  'live',
  'unanswered',
  'hanging',
  'hangingMs',
  'slowestMs',
  'answered',
  'failed',
  'errorReplies',
  'memUsed',
  'memLimit',
  'children',
] as const satisfies (keyof EventFields<'alive'>)[];

/** The name of one such field. */
export type Gauge = (typeof GAUGES)[number];

/** One heartbeat. Its line is parsed only if `source` or `fields` is read. */
export interface HeartbeatSample {
  readonly time: number;
  /** The microseconds since the previous heartbeat. NaN for a release that did not measure the load. */
  readonly span: number;
  readonly source: Source;
  readonly fields: EventFields<'alive'>;
  gauge(name: Gauge): number;
}

/** The heartbeats of one process, in order of time. A missing value is NaN. */
export interface HeartbeatSeries {
  /** Returns undefined for a duplicate. */
  add(line: IpcLine, fieldsText: string, position: number): TraceEvent<'alive'> | undefined;
  readonly length: number;
  readonly last: TraceEvent<'alive'> | undefined;
  time(index: number): number;
  gauge(index: number, name: Gauge): number;
  /** Parses the heartbeat's line. */
  at(index: number): TraceEvent<'alive'> | undefined;
  /** By default all, or else those after `from` and up to `to`. */
  samples(from?: number, to?: number): Iterable<HeartbeatSample>;
  /** The index of the last heartbeat up to `time`, or -1. */
  indexAt(time: number): number;
}

/** What happened to a message. `dropped` never entered the channel, and `lost` entered it but reached no listener. */
export type Status = 'delivered' | 'dropped' | 'lost' | 'unconfirmed';
export const STATUSES: readonly Status[] = ['delivered', 'dropped', 'lost', 'unconfirmed'];

/** One message on one channel. A forwarded message is a separate message on each channel. */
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
  /** The client's address, if the message carried a connection. */
  address: string | undefined;
  call: { protocol: string; kind: CallKind; id: number; subject: string | undefined } | undefined;
}

export function roleOf({ name }: Process): string {
  const end = name.indexOf('#');
  return end === -1 ? name : name.slice(0, end);
}

/** Identifies a process wherever the log was cut, which its `index` does not. */
export function processKey({ run, id }: Process): string {
  return `${run} ${id}`;
}

/** A cluster worker or an agent. */
export function isWorker(process: Process): boolean {
  return roleOf(process) === 'app' || roleOf(process) === 'agent';
}

/** A master, a cluster worker or an agent that is a process, and not a thread. */
export function isClusterMember(process: Process): boolean {
  return /^(?:master|app|agent)$/.test(roleOf(process)) && /^\d+$/.test(process.id);
}

/** A process that listens, and has no IPC channel. */
export function isServer(process: Process): boolean {
  return roleOf(process) === 'server';
}

export function isThread({ id }: Process): boolean {
  return /\dt\d/.test(id);
}

/** What the process last logged about itself, such as its host. */
export function selfOf({ heartbeats, introduction }: Process): EventFields<'attach'> | undefined {
  return (heartbeats.last ?? introduction)?.fields;
}

/** Whether it is the channel between a process and its parent, and not an additional port. */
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

/** A period of wall clock time. */
export interface Period {
  since: number;
  until: number;
}

export const ALL_TIME: Period = { since: -Infinity, until: Infinity };

/** Counts the parts of the input that could not be read. */
export class Unread {
  /** Trace lines. */
  damaged = 0;
  newer = 0;
  inLongLines = 0;
  /** Lines of any kind. */
  tooLong = 0;
  first: Source | undefined;
  /** The reason for each file that was skipped. */
  refusals: string[] = [];
}

/** A message's row, or an event. */
export type Entry = number | LoggedEvent;
