// The interfaces through which hooks report what has happened. A hook does not know what is logged as a result.
import type { Decoded, EventName, Fields, GivenFields, HookName, Summary } from '@ipc-trace/ipc-logger';
import type { Launch } from './host/launch';
import type { Remover } from './host/wrap';
import type { ChannelEnds } from './lifecycle/peer';
import type { Handle } from './messages/handle';
import type { Monitor } from './monitors/monitor';

export type { ChannelEnds };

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
  /** The peer, a worker, has begun to listen. `isEphemeral` means that the system chose the port. */
  peerListens(address: string, isEphemeral: boolean): void;
  peerStopsListening(address: string): void;
  /** The caller has stopped waiting for the reply. */
  gaveUp(request: Decoded, fields: GivenFields<'gave-up'>): void;
  /** The newest `count` messages were never written. */
  unsent(count: number, fields: GivenFields<'unsent'>): void;
  /** This end is closed. With `hasTotals`, a reader can prove that later messages were lost. */
  close<Name extends 'close' | 'disconnect' | 'exit'>(event: Name, fields: GivenFields<Name>, hasTotals: boolean): void;
}

/** The events that describe a thrown error. */
export type ErrorEvent = 'uncaught' | 'start-failed' | 'listener-failed';

export interface ProcessFacts {
  openChannel(ends: ChannelEnds): ChannelFacts;
  /** The process has forked a worker. */
  becameMaster(launch?: Pick<Launch, 'launcher' | 'isChatter' | 'hasRouter'>): void;
  /** For a measurement that depends on a hook. Other monitors are listed in `monitors/index.ts`. */
  addMonitor(name: string, monitor: Monitor): Remover;
  /** `count` gives undefined while the process has no HTTP server. */
  countsRequests(count: () => GivenFields<'requests'> | undefined): Remover;
  /** `isListening` says whether any server of the process accepts connections. */
  tracksServers(isListening: () => boolean): Remover;
  /** Its code will have loaded once that which is running has finished. */
  loadedSoon(): void;
  /** It has loaded. */
  loaded(): void;
  /** Gives the start-up tasks that its launcher is waiting for. */
  startsWith(openTasks: () => string[]): void;
  /** Without `how`, nobody has asked, but it has no reason to go on. */
  beginsToStop(how?: string): void;
  /** It is going to wait for work without its event loop, or has done so. */
  idle(isOver: boolean): void;
  /** An error that nothing caught, that ended the start, or that only the launcher caught. */
  threw(event: ErrorEvent, error: unknown, fields?: GivenFields<'listener-failed'>): void;
  event<Name extends EventName>(name: Name, fields?: GivenFields<Name>): void;
  /** Something that the tracer cannot do. Each text is said once. */
  notice(text: string): void;
  /** A launcher was detected, but this hook into it could not be attached. */
  hookMissing(name: HookName): void;
  /** `action` runs once the process has loaded, or now if it has. */
  whenLoaded(action: () => void): void;
  gotSignal(signal: string): void;
  /** It is about to send itself a signal, which may be the last thing that it does. */
  signalsItself(fields: GivenFields<'signal'>): void;
  beginsToExit(): void;
  /** `hasDrained` if it had nothing left to do. */
  exits(code: number, hasDrained: boolean): void;
  /** When its event loop last went on after a block. */
  readonly lastBlockEnd: number;
}
