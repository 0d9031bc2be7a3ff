import { type GivenFields, hashText } from '@ipc-trace/ipc-logger';
import type { Identity } from '../host/identity';

/** A longer gap between two misses begins a new streak. */
const STREAK_GAP_MICROS = 30e6;
const MAX_REMEMBERED = 1000;
const MAX_SERVED = 5000;

interface Streak {
  from: number;
  until: number;
  misses: number;
  /** All requests with a session, from the first miss to the last. */
  requests: number;
  /** Hashes of session ids, so that one client with a stale session counts once. */
  missed: Set<number>;
}

export function isEngineIoUrl(url = ''): boolean {
  return url.includes('EIO=') && url.includes('transport=polling');
}

/** Counts socket.io requests for a session that this process does not have. socket.io answers those with status 400. */
export class SessionMisses {
  readonly #self: Identity;
  #streak: Streak | undefined;
  #sinceLastMiss = 0;
  /** Hashes of the sessions that this process has served, the newer set first. Such a session has only been closed. */
  #served: [Set<number>, Set<number>] = [new Set(), new Set()];

  constructor(self: Identity) {
    this.#self = self;
  }

  answered(url: string | undefined, status: number): void {
    const session = isEngineIoUrl(url) ? /[?&]sid=([^&]+)/.exec(url ?? '')?.[1] : undefined;
    if (session === undefined) return;
    if (this.#streak) this.#sinceLastMiss++;
    const hash = hashText(session);
    if (status === 200) this.#remember(hash);
    if (status !== 400 || this.#served.some((hashes) => hashes.has(hash)) || this.#streak?.missed.has(hash)) return;
    const now = this.#self.now();
    const streak = (this.#streak ??= { from: now, until: now, misses: 0, requests: 0, missed: new Set() });
    if (streak.missed.size >= MAX_REMEMBERED) streak.missed.clear();
    streak.missed.add(hash);
    streak.until = now;
    streak.misses++;
    streak.requests += Math.max(1, this.#sinceLastMiss);
    this.#sinceLastMiss = 0;
  }

  #remember(hash: number): void {
    if (this.#served[0].size >= MAX_SERVED) this.#served = [new Set(), this.#served[0]];
    this.#served[0].add(hash);
  }

  state(now: number): GivenFields<'alive'> {
    if (this.#streak && now - this.#streak.until > STREAK_GAP_MICROS) {
      this.#streak = undefined;
      this.#sinceLastMiss = 0;
    }
    const streak = this.#streak;
    if (!streak) return {};
    const { from, until, misses, requests } = streak;
    return { misses, missedOf: requests, firstMiss: (now - from) / 1000, lastMiss: (now - until) / 1000 };
  }
}
