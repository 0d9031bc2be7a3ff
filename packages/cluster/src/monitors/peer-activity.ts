// A silent log may be late or missing. So each process says which of its peers it has neither heard nor seen at rest.
import type { GivenFields } from '@ipc-trace/ipc-logger';
import { activityOf } from '../host/linux';

export interface WatchedPeer {
  pid: string;
  /** Rises with each message from it, Node's own included. */
  heard: number;
  /** No tick wakes it, so it looks busy when it is idle. */
  isUntraced: boolean | undefined;
}

interface Sighting {
  wakeUps: number;
  heard: number;
  /** Undefined where the kernel would not tell. */
  hasRested: boolean | undefined;
  /** The last heartbeat before which it had rested. */
  since: number;
}

export class PeerWatch {
  #sightings = new Map<string, Sighting>();

  /** A traced process wakes for its own tick. One in `execSync` waits for events too, but does not wake. */
  tick(peers: readonly WatchedPeer[], now: number): void {
    for (const { pid, heard } of peers) {
      const last = this.#sightings.get(pid);
      if (last && last.hasRested !== false) continue;
      const activity = activityOf(pid);
      const hasWoken = activity && activity.waitsForEvents && activity.wakeUps > (last?.wakeUps ?? Infinity);
      const hasRested = heard > (last?.heard ?? Infinity) || hasWoken;
      this.#sightings.set(pid, { wakeUps: activity?.wakeUps ?? NaN, heard, hasRested, since: last?.since ?? now });
    }
  }

  /** Begins the next period. */
  takeBusy(peers: readonly WatchedPeer[], now: number): GivenFields<'alive'> {
    const hasSeenRest = peers.some(({ pid }) => this.#sightings.get(pid)?.hasRested);
    const busy = peers.flatMap((peer) => {
      const sighting = this.#sightings.get(peer.pid);
      return sighting?.hasRested === false ? { ...peer, sighting } : [];
    });
    this.#sightings = new Map(busy.map(({ pid, sighting }) => [pid, sighting]));
    const rested = peers.filter(({ pid }) => !this.#sightings.has(pid));
    this.tick(rested, now);
    if (busy.length === 0) return { busy: hasSeenRest ? ['none'] : [] };
    const traced = busy.filter(({ isUntraced }) => !isUntraced).sort((a, b) => a.sighting.since - b.sighting.since);
    return {
      busy: [...traced, ...busy.filter(({ isUntraced }) => isUntraced)].map(({ pid }) => pid),
      busyMs: traced.map(({ sighting }) => (now - sighting.since) / 1000),
    };
  }
}
