// All that a hook may tell the recording. A hook reports what happened, and never asks what becomes of it.
import type { Decoded, EventName, Fields, GivenFields, HookName, Summary } from '@ipc-trace/ipc-logger';
import type { Launch } from './host/launch';
import type { Remover } from './host/wrap';
import type { ChannelEnds } from './lifecycle/peer';
import type { Handle } from './messages/handle';
import type { Monitor } from './monitors/monitor';

/** A message that is about to be sent. A hook only hands it back, with the outcome. */
export interface Sending {
  readonly summary: Summary;
}

export type { ChannelEnds };

export interface ChannelFacts {
  readonly ends: ChannelEnds;
  /** The peer has said that it is ready, or is one that never does. */
  readonly isPeerReady: boolean;
  /** Lists the channel in heartbeats and runs `monitor`, both until the channel is closed. */
  watch(monitor: Monitor): void;

  /** Before a send. `sent` or `dropped` follows. */
  sending(message: unknown, handle?: Handle): Sending | undefined;
  /** `wire` is what Node wrote for it. Returns its number. */
  sent(sending: Sending | undefined, wire?: string | Uint8Array): number;
  /** It never entered the channel. */
  dropped(sending: Sending | undefined, reason: string, fields?: Fields): void;
  /** Node has written a message that it had kept back. */
  wroteLate(message: unknown, wire: string | Uint8Array): void;
  /** `count` messages went before the channel was known, of which these were the first. */
  sentEarlier(count: number, first: readonly { summary: Summary; micros: number }[]): void;

  /** A message has arrived. Returns its number, with which `received` or `unheard` follows, perhaps much later. */
  arrived(): number;
  received(message: unknown, number: number, handle?: Handle, fields?: Fields): void;
  /** No listener got it. */
  unheard(message: unknown, number: number, reason: string, handle?: Handle, fields?: Fields): void;

  /** A part of a call that is no message of Node's, and has no payload. Returns its number. */
  sentCall(call: Decoded): number;
  receivedCall(call: Decoded): void;
  /** The caller waits no longer. */
  gaveUp(request: Decoded, fields: GivenFields<'gave-up'>): void;

  /** One of Node's `NODE_CLUSTER` messages. */
  clusterMessage(message: unknown, isSent: boolean, micros: number, handle?: Handle, fields?: Fields): void;
  event<Name extends EventName>(name: Name, fields?: GivenFields<Name>, micros?: number): void;
  /** The peer, a worker, has begun to listen. `isEphemeral` if the system chose the port. */
  peerListens(address: string, isEphemeral: boolean): void;
  peerStopsListening(address: string): void;
  /** The newest `count` messages were never written. */
  unsent(count: number, fields: GivenFields<'unsent'>): void;
  /** This end is closed. With `hasTotals`, a reader can prove that later messages reached nobody. */
  close<Name extends 'close' | 'disconnect' | 'exit'>(event: Name, fields: GivenFields<Name>, hasTotals: boolean): void;
}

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
