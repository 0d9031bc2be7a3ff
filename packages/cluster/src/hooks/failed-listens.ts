import type { GivenFields } from '@ipc-trace/ipc-logger';
import { holderOf } from '../host/sockets';

/** A search for a free port also causes failed listens. It succeeds within this many ticks. */
const SEARCH_TICKS = 2;
/** A search tries the following ports, or lets the system choose. */
const MAX_PORT_STEP = 100;
const MAX_FAILURES = 100;

/** A listen that has failed. */
export interface Failure {
  address: string | undefined;
  reason: string;
  /** Whether this process should search for the one that has the port. */
  searchesHolder: boolean;
  /** Asked when the failure is due, for what only the caller can see. */
  isHarmless?(): boolean;
}

interface Pending extends Failure {
  port: number;
  ticks: number;
  /** The ports that were tried since, and that a search would try. */
  nextPorts: Set<number>;
}

/** NaN for a Unix socket. */
export function portOf(address: string | undefined): number {
  return Number(/:(\d+)(?:\/udp)?$/.exec(address ?? '')?.[1]);
}

/** Holds failed listens back for half a second, and reports those that were not part of a search for a free port. */
export class FailedListens {
  readonly #report: (fields: GivenFields<'listen-failed'>) => void;
  #pending: Pending[] = [];

  constructor(report: (fields: GivenFields<'listen-failed'>) => void) {
    this.#report = report;
  }

  failed(failure: Failure): void {
    if (this.#pending.length < MAX_FAILURES)
      this.#pending.push({ ...failure, port: portOf(failure.address), ticks: 0, nextPorts: new Set() });
  }

  /** A listen begins. One that began before a failure is that of another server. */
  tries(port: number): void {
    for (const failure of this.#pending) {
      const isNext = port === 0 || (port > failure.port && port <= failure.port + MAX_PORT_STEP);
      if (!isNext || failure.reason !== 'EADDRINUSE' || failure.nextPorts.size >= MAX_PORT_STEP) continue;
      failure.nextPorts.add(port);
      failure.ticks = 0;
    }
  }

  /** `port` is the one that was asked for. */
  succeeded(port: number): void {
    this.#pending = this.#pending.filter(({ nextPorts }) => !nextPorts.has(port));
  }

  tick(): void {
    if (this.#pending.length > 0) this.#reportWhere((failure) => ++failure.ticks >= SEARCH_TICKS);
  }

  flush(): void {
    this.#reportWhere(() => true);
  }

  #reportWhere(isDue: (failure: Pending) => boolean): void {
    const due = this.#pending.filter(isDue);
    this.#pending = this.#pending.filter((failure) => !due.includes(failure));
    for (const { address, reason, port, searchesHolder } of due.filter((failure) => !failure.isHarmless?.())) {
      const holder = searchesHolder && reason === 'EADDRINUSE' && port > 0 ? holderOf(port) : undefined;
      this.#report({ address, reason, holder });
    }
  }
}
