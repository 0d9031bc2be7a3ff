// Writes the state of the process, so that a reader needs no line from before.
import type { EventFields, GivenFields } from '@ipc-trace/ipc-logger';
import type { ChannelEnds } from '../facts';
import type { ProcessState } from '../lifecycle/process-state';
import type { LogWriter } from '../sinks/log-writer';
import { PeerWatch, type WatchedPeer } from './peer-activity';
import type { MonitorRegistry } from './registry';

/** A stop that has become slow gets one early heartbeat, to say what holds it. */
const SLOW_STOP_MICROS = 3.1e6;

export interface OpenChannel {
  readonly ends: ChannelEnds;
  /** Undefined where messages crossed uncounted. */
  readonly totals: { sent: number | undefined; received: number | undefined };
  readonly heard: number;
}

/** Neighbours that are alike are counted together. */
function rolesOf(channels: readonly OpenChannel[]): EventFields<'alive'>['roles'] {
  const roles: EventFields<'alive'>['roles'] = [];
  for (const { ends } of channels) {
    const role = ends.peer.split('#', 1)[0] as string;
    const last = roles.at(-1);
    if (last?.role === role) last.count++;
    else roles.push({ role, count: 1 });
  }
  return roles;
}

function peerFields(channels: readonly OpenChannel[]): GivenFields<'alive'> {
  return {
    roles: rolesOf(channels),
    took: channels.map(({ ends, totals }) => ({ pid: ends.peerId, count: totals.received })),
    gave: channels.map(({ totals }) => totals.sent),
  };
}

export class Heartbeat {
  readonly #state: ProcessState;
  readonly #writer: LogWriter;
  readonly #monitors: MonitorRegistry;
  readonly #peers = new PeerWatch();
  #lastAt = Infinity;
  #isIntroduced = false;

  constructor(writer: LogWriter, monitors: MonitorRegistry, state: ProcessState) {
    this.#state = state;
    this.#monitors = monitors;
    this.#writer = writer;
  }

  begin(): void {
    this.#lastAt = this.#writer.self.now();
  }

  /** What a process says once, on the first event of its first channel. */
  takeIntroduction(): GivenFields<'attach'> {
    if (this.#isIntroduced || this.#writer.self.threadId !== 0) return {};
    this.#isIntroduced = true;
    return this.#monitors.introduction();
  }

  #isDue(now: number): boolean {
    const slowAt = (this.#state.shutdown.since ?? Infinity) + SLOW_STOP_MICROS;
    return now >= this.#lastAt + this.#writer.settings.heartbeatMs * 1000 || (now >= slowAt && this.#lastAt < slowAt);
  }

  /** True if it was time for one. */
  tick(now: number, watched: ReadonlySet<OpenChannel>): boolean {
    const { self, settings } = this.#writer;
    const channels = [...watched].filter(({ ends }) => !ends.isSecondary);
    const processes = channels.filter(({ ends }) => self.threadId === 0 && /^\d+$/.test(ends.peerId));
    const peers = processes.map(({ ends, heard }): WatchedPeer => ({
      pid: ends.peerId,
      heard,
      isUntraced: ends.isUntraced,
    }));
    this.#peers.tick(peers, now);
    if (!this.#isDue(now)) return false;
    this.#lastAt = now;
    const busy = this.#peers.takeBusy(peers, now);
    // Of all threads, only those of a launcher are workers.
    const isOfInterest =
      self.threadId === 0
        ? channels.length > 0 || this.#state.shutdown.isStopping || self.name === 'master'
        : self.launch;
    if (!isOfInterest || settings.level === 'none') return true;
    this.#writer.event('alive', { ...this.#monitors.heartbeat(now), ...busy, ...peerFields(channels) }, now);
    return true;
  }
}
