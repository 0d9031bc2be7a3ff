import { isObject } from '@ipc-trace/ipc-logger';
import type { ChannelEnds } from '../facts';
import type { MessageRecord } from './message-record';

/** Detects that a send forwards a received message: the last one received, if it is the same object. */
export class Relays {
  /** A router also passes a message back to its sender, and wraps a string in an object. */
  isRouter = false;
  #from: ChannelEnds | undefined;
  #message: unknown;
  #number = 0;

  received(from: ChannelEnds, message: unknown, number: number): void {
    this.#from = from;
    this.#message = message;
    this.#number = number;
  }

  /** The value of a `via` field. */
  originOf({ message, summary }: MessageRecord, to: ChannelEnds): string | undefined {
    const from = this.#from;
    if (from === undefined || from.countsReceived === false || !isObject(message)) return undefined;
    const isRelay = this.isRouter
      ? this.#message === message || this.#message === summary.action
      : this.#message === message && from !== to;
    return isRelay ? `${from.id}/${from.peerId}/${this.#number}` : undefined;
  }

  /** Releases the payload. */
  forget(): void {
    this.#from = this.#message = undefined;
  }
}
