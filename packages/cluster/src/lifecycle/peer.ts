// The life of the process at the other end of a channel, as this end sees it.
import { type GivenFields, STOP_REQUESTS, gravityOf } from '@ipc-trace/ipc-logger';
import type { ChannelEnds } from '../facts';
import type { Shutdown } from './shutdown';

/** By custom, a handler exits with 128 plus the signal's number. */
const SIGNAL_EXIT_CODES: Record<string, number | undefined> = { SIGINT: 130, SIGQUIT: 131, SIGTERM: 143 };

function hasEndedBy(signal: string | undefined, exit: GivenFields<'exit'>): boolean {
  return signal !== undefined && (exit.signal === signal || exit.code === SIGNAL_EXIT_CODES[signal]);
}

export class Peer {
  readonly ends: ChannelEnds;
  forkedAt: number | undefined;
  isReady = false;
  hasListened = false;
  asked: { how: string; micros: number } | undefined;
  /** When it was asked to stop, closed its channel or exited, whichever came first. */
  leftAt: number | undefined;
  exit: { micros: number; isDeath: boolean } | undefined;
  /** The last signal that was no request to stop. nodemon asks with SIGUSR2. */
  #signalled: { how: string; micros: number } | undefined;

  constructor(ends: ChannelEnds) {
    this.ends = ends;
  }

  askToStop(how: string, micros: number): void {
    if (!STOP_REQUESTS.includes(how)) return void (this.#signalled = { how, micros });
    this.asked ??= { how, micros };
    this.leftAt ??= micros;
  }

  /** Completes the fields, so that the line tells a death from a stop without those before it. */
  exited(given: GivenFields<'exit'>, micros: number, shutdown: Shutdown): GivenFields<'exit'> {
    const asked = this.asked ?? (this.#signalled?.how === given.signal ? this.#signalled : undefined);
    const request = asked && { asked: asked.how, ms: (micros - asked.micros) / 1000, ...this.ends.launch?.limit };
    const lived = this.forkedAt === undefined ? undefined : (micros - this.forkedAt) / 1000;
    const fields = { ...given, ...request, stopping: shutdown.isStopping, lived };
    // While the parent stops, only the same signal, as from Ctrl-C, explains an exit that it has not asked for.
    const stopping = shutdown.isStopping && (asked !== undefined || hasEndedBy(shutdown.how, given));
    const isFault = gravityOf('exit', { ...fields, stopping }, this.ends.peer) === 'fault';
    const isDeath = isFault && (!asked || asked.how === 'SIGKILL');
    this.leftAt ??= micros;
    this.exit = { micros, isDeath };
    return fields;
  }
}
