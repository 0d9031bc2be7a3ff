import {
  Conversation,
  type GivenFields,
  STOP_REQUESTS,
  type SlotWorker,
  classifyExit,
  isDeath,
} from '@ipc-trace/ipc-logger';
import type { Role } from '../host/identity';
import type { Launch } from '../host/launch';

/** Identifies an IPC channel and the process at its other end. */
export interface ChannelEnds {
  id: string;
  /** The peer's name in the log, such as `app#12`. */
  peer: string;
  peerId: string;
  /** False if messages crossed before the tracer attached, so that their numbers would pair the wrong messages. */
  countsSent?: boolean;
  countsReceived?: boolean;
  /** Set if the peer is a child of this process. */
  role?: Role;
  launch?: Launch;
  /** The peer was started without the preload. */
  isUntraced?: boolean;
  /** An additional channel, such as a `MessagePort`. The peer's life is tracked on its main channel. */
  isSecondary?: boolean;
}

/** A worker has `requested` its port from the master, or an `ephemeral` one, or the master has `searched` /proc for it. */
export type PortSource = 'requested' | 'ephemeral' | 'searched';

/** The process at the other end of a channel, as this process sees it. */
export class Peer implements SlotWorker {
  readonly ends: ChannelEnds;
  /** The application's messages on the channel so far. */
  sent = 0;
  received = 0;
  /** The received messages that report an error. */
  errors = 0;
  /** Node's own cluster messages from the peer. */
  clusterMessages = 0;
  /** The calls on the channel that have no reply yet. */
  conversation = new Conversation();
  forkedAt: number | undefined;
  /** It has sent its launcher's ready signal, or the launcher has none. */
  isReady: boolean;
  hasListened = false;
  /** The addresses on which it listens now. */
  readonly addresses = new Set<string>();
  asked: { how: string; micros: number } | undefined;
  /** When it was asked to stop, closed its channel or exited, whichever came first. */
  leftAt: number | undefined;
  exit: { micros: number; isDeath: boolean } | undefined;
  /** The last signal that is not a usual stop request. It may still be one: nodemon uses SIGUSR2. */
  #signalled: { how: string; micros: number } | undefined;

  constructor(ends: ChannelEnds) {
    this.ends = ends;
    this.isReady = ends.launch?.isReadySignal === undefined;
  }

  get launch(): Launch | undefined {
    return this.ends.launch;
  }

  /** A count is undefined if messages crossed before the tracer attached. */
  get totals(): { sent: number | undefined; received: number | undefined } {
    const { countsSent = true, countsReceived = true } = this.ends;
    return { sent: countsSent ? this.sent : undefined, received: countsReceived ? this.received : undefined };
  }

  get needsReplacement(): boolean {
    // A worker that crashes during a graceful shutdown was meant to leave anyway.
    const wasStopped = this.asked !== undefined && this.asked.how !== 'SIGKILL';
    return this.launch?.isStillWanted?.() ?? (this.exit?.isDeath === true && !wasStopped);
  }

  askToStop(how: string, micros: number): void {
    if (!STOP_REQUESTS.includes(how)) return void (this.#signalled = { how, micros });
    this.asked ??= { how, micros };
    this.leftAt ??= micros;
  }

  /** Returns the complete fields of the `exit` event, so that the line distinguishes a death from a stop by itself. */
  exited(given: GivenFields<'exit'>, micros: number, isParentStopping: boolean): GivenFields<'exit'> {
    const asked = this.asked ?? (this.#signalled?.how === given.signal ? this.#signalled : undefined);
    const request = asked && { asked: asked.how, ms: (micros - asked.micros) / 1000, ...this.launch?.limit };
    const lived = this.forkedAt === undefined ? undefined : (micros - this.forkedAt) / 1000;
    const fields = { ...given, ...request, stopping: isParentStopping, lived };
    const isWorker = this.ends.role === 'app' || this.ends.role === 'agent';
    this.leftAt ??= micros;
    this.exit = { micros, isDeath: isDeath(classifyExit({ ...fields, isWorker })) };
    return fields;
  }
}
