// The interfaces through which hooks report what has happened. A hook does not know what is logged as a result.
import type { Decoded, EventName, Fields, GivenFields, HookName, Summary } from '@ipc-trace/ipc-logger';
import type { Launch } from './host/launch';
import type { Remover } from './host/wrap';
import type { ChannelEnds, PortSource } from './lifecycle/peer';
import type { ProcessState } from './lifecycle/process-state';
import type { Handle } from './messages/handle';
import type { Monitor, SpawnedChild } from './monitors/monitor';

export type { ChannelEnds };
export type { HttpActivity, OpenRequest } from './lifecycle/http-activity';

/** A message that is about to be sent. The hook passes it back with the outcome. */
export interface Sending {
  readonly summary: Summary;
}

/** What a hook reports about the messages on one channel. */
export interface MessageFacts {
  /** Call it before a send, and `sent` or `dropped` after it. */
  sending(message: unknown, handle?: Handle): Sending | undefined;
  /** `wire` is what Node wrote to the channel. Returns the message's number. */
  sent(sending: Sending | undefined, wire?: string | Uint8Array): number;
  /** The message never entered the channel. */
  dropped(sending: Sending | undefined, reason: string, fields?: Fields): void;
  /** Node has written a message that it had queued behind a handle. */
  wroteLate(message: unknown, wire: string | Uint8Array): void;
  /** `count` messages were sent before the channel was known. `first` has the earliest of them. */
  sentEarlier(count: number, first: readonly { summary: Summary; micros: number }[]): void;

  /** A message has arrived. Returns its number, for the call of `received` or `unheard` that follows, perhaps much later. */
  arrived(): number;
  received(message: unknown, number: number, handle?: Handle, fields?: Fields): void;
  /** The listeners of the message that was last `received` have returned. */
  handled(): void;
  /** No listener received the message. */
  unheard(message: unknown, number: number, reason: string, handle?: Handle, fields?: Fields): void;

  /** A request or a reply that does not go through Node's IPC, and is logged without a payload. Returns its number. */
  sentCall(call: Decoded): number;
  receivedCall(call: Decoded): void;

  /** One of Node's own `NODE_CLUSTER` messages. */
  clusterMessage(message: unknown, isSent: boolean, micros: number, handle?: Handle, fields?: Fields): void;
}

/** What a hook reports about one channel and the process at its other end. */
export interface ChannelFacts {
  readonly ends: ChannelEnds;
  readonly messages: MessageFacts;
  /** The peer has sent its launcher's ready signal, or the launcher has none. */
  readonly isPeerReady: boolean;
  /** Lists the channel in heartbeats and runs `monitor`, both until the channel is closed. */
  watch(monitor?: Monitor): void;
  event<Name extends EventName>(name: Name, fields?: GivenFields<Name>, micros?: number): void;
  /** The peer, a worker, has begun to listen. */
  peerListens(address: string, source: PortSource): void;
  /** `wasBusiest` means that the address had more connections than the worker's others. */
  peerStopsListening(address: string, wasBusiest?: boolean): void;
  /** The caller has stopped waiting for the reply. */
  gaveUp(request: Decoded, fields: GivenFields<'gave-up'>): void;
  /** The newest `count` messages were never written. */
  unsent(count: number, fields: GivenFields<'unsent'>): void;
  /** This end is closed. With `hasTotals`, a reader can prove that later messages were lost. */
  close<Name extends 'close' | 'disconnect' | 'exit'>(event: Name, fields: GivenFields<Name>, hasTotals: boolean): void;
}

/** The events that describe a thrown error. */
export type ErrorEvent = 'uncaught' | 'start-failed' | 'listener-failed';

/** What a master learns about its launcher when it forks a worker. */
export type MasterLaunch = Pick<Launch, 'launcher' | 'program' | 'isDevelopment' | 'isHousekeeping' | 'hasRouter'>;

/** What a hook reports about this process. */
export interface ProcessFacts {
  /** The parts of the state that hooks read or set directly. */
  readonly state: Pick<
    ProcessState,
    'startup' | 'isUnready' | 'countRequests' | 'takeHttpActivity' | 'isListening' | 'lastBlockEnd'
  >;
  openChannel(ends: ChannelEnds): ChannelFacts;
  /** For a measurement that depends on a hook. Other monitors are listed in `monitors/index.ts`. */
  addMonitor(name: string, monitor: Monitor): Remover;
  event<Name extends EventName>(name: Name, fields?: GivenFields<Name>): void;
  /** Reports something that the tracer cannot do. Each text is logged once. */
  notice(text: string): void;
  /** A launcher was detected, but this hook into it could not be attached. */
  hookMissing(name: HookName): void;
  /** The process has forked a cluster worker. */
  becameMaster(launch?: MasterLaunch): void;
  /** `command` only tells kinds of children apart, and is not logged. */
  spawned(command: string, child: SpawnedChild): void;
  /** A server of this process has begun to listen, or has failed to. */
  triedToListen(hasFailed: boolean): void;
  /** Logs that outcome, once it is clear that it was not a test for a free port. */
  listened<Name extends 'listening' | 'listen-failed'>(outcome: Name, fields: GivenFields<Name>, micros?: number): void;
  /** A thread is about to wait in `Atomics.wait`, where no timer runs. `woke` follows. */
  waitsForWork(): void;
  woke(): void;
  /** The fields that describe a thrown value, as the settings allow. */
  describeError(error: unknown): GivenFields<'uncaught'>;
  /** An error that nothing caught, that ended the start-up, or that only the launcher caught. */
  threw(event: ErrorEvent, error: unknown, fields?: GivenFields<'listener-failed'>): void;
  /** `how` is the signal or request. It is undefined for a worker that has lost its master. */
  beginsToStop(how?: string): void;
  receivedSignal(signal: string): void;
  /** The process is about to send itself a signal, which may end it. */
  signalsItself(fields: GivenFields<'signal'>): void;
  beginsToExit(): void;
  /** `hasDrained` means that the event loop had no work left. */
  exits(code: number, hasDrained: boolean): void;
}
