// The interface of a monitor. docs/architecture.md shows how to add one.
import type { EventName, GivenFields } from '@ipc-trace/ipc-logger';
import type { System } from '../host/system';
import type { Peer, PortSource } from '../lifecycle/peer';
import type { ProcessState } from '../lifecycle/process-state';
import type { Settings } from '../settings/settings';

/** The part of a `ChildProcess` that shows whether it has ended. */
export interface SpawnedChild {
  exitCode: number | null;
  signalCode: string | null;
}

/** What a monitor can subscribe to, besides events that are logged. All times are microseconds since 1970. */
export interface Notifications {
  /** A message is about to be passed to its listeners. Sent only for messages that are logged. */
  received(now: number, action: string): void;
  /** Its listeners have returned after `micros`. `untimed` messages of the action came since the last logged one. */
  handled(action: string, micros: number, untimed: number): void;
  /** A thread has returned from `Atomics.wait`, in which it was waiting for work. */
  woke(now: number): void;
  /** A worker of this process has begun to listen. */
  listening(worker: Peer, address: string, source: PortSource): void;
  /** `wasBusiest` means that the address had more connections than the worker's others. */
  stoppedListening(worker: Peer, address: string, wasBusiest: boolean): void;
  /** This process has spawned a child, with or without a channel. `command` only tells kinds of children apart. */
  spawned(command: string, child: SpawnedChild): void;
  /** A heartbeat has been logged with these fields. */
  measured(now: number, fields: GivenFields<'alive'>): void;
  /** The settings have been applied or changed. */
  configured(): void;
  /** The process has begun to shut down. */
  stopping(): void;
  /** The process may be about to end, so anything that is pending should be logged now. */
  flush(): void;
  /** Tracing ends, because the process exits or `stop()` was called. */
  stop(): void;
  /** The process exits. Sent after `stop`. */
  exit(): void;
}

/** The channel on which an event is logged. */
export interface EventChannel {
  readonly peer: Peer;
  event<Name extends EventName>(name: Name, fields?: GivenFields<Name>): void;
}

type EventHandlers = {
  [Name in EventName]?: (fields: GivenFields<Name>, channel: EventChannel | undefined) => GivenFields<Name> | void;
};

/** Measures one thing. The registry calls the methods that it has, and catches their errors. */
export interface Monitor {
  /** Called four times a second. */
  tick?(now: number): void;
  /** Returns the monitor's fields for the heartbeat that is about to be logged. */
  heartbeat?(now: number): GivenFields<'alive'> | undefined;
  /** Returns fields for the first event of the process, for a log that ends before the first heartbeat. */
  introduction?(): GivenFields<'attach'>;
  /** By the name of an event: called before the event is logged. The fields that it returns are added to the event. */
  beforeLog?: EventHandlers;
  on?: Partial<Notifications>;
}

/** The two clocks that a monitor may read. */
export interface Clock {
  /** Microseconds since 1970, from the monotonic clock. Every line has this time. */
  now(): number;
  /** Milliseconds since 1970, from the wall clock. */
  wallMs(): number;
}

/** Where a monitor logs its events, and the settings that apply. */
export interface MonitorLog {
  readonly settings: Settings;
  readonly sinkName: string;
  event<Name extends EventName>(name: Name, fields: GivenFields<Name>, micros?: number): void;
  /** Reports something that the tracer cannot do. Each text is logged once. */
  notice(text: string, fields?: GivenFields<'notice'>): void;
}

/** Everything that a monitor may depend on. */
export interface MonitorContext {
  clock: Clock;
  system: System;
  state: ProcessState;
  log: MonitorLog;
}

/** A monitor before it has started. `create` runs when the process opens its first channel or server. */
export interface MonitorDefinition {
  name: string;
  create(this: void, context: MonitorContext): Monitor;
}

export function defineMonitor(name: string, create: MonitorDefinition['create']): MonitorDefinition {
  return { name, create };
}
