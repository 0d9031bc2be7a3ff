import type { EventFields } from '@ipc-trace/ipc-logger';
import { Counter } from '../host/counter';
import type { System } from '../host/system';
import type { Peer } from '../lifecycle/peer';
import { defineMonitor } from './monitor';

/** Children that waited less are not listed, which keeps the line short. */
const MIN_LISTED_SHARE = 0.25;

/** The microseconds that a thread has spent in the kernel's run queue. A kernel without these statistics gives zeros. */
function waitedMicros(system: System, task: string): number {
  const [ran, waited] = (system.readFile(`/proc/${task}/schedstat`) ?? '').split(' ').map(Number);
  return ran ? Number(waited) / 1000 : NaN;
}

/**
 * Reports the time that the process has waited for a CPU, on Linux. It reports that of its children too, because a
 * child that is starved while it loads its code writes no heartbeat.
 */
export const cpuWaitMonitor = defineMonitor('cpu-wait', ({ clock, system, state }) => {
  const own = new Counter(() => waitedMicros(system, 'thread-self'), clock.now());
  const children = new WeakMap<Peer, Counter>();

  function childWaits(now: number): EventFields<'alive'>['childWaits'] {
    return state.mainPeers
      .map((peer) => ({ pid: peer.ends.peerId, share: children.get(peer)?.takeRate(now) ?? 0 }))
      .filter(({ share }) => share >= MIN_LISTED_SHARE)
      .sort((a, b) => b.share - a.share);
  }

  return {
    heartbeat(now) {
      const waits = childWaits(now);
      return { cpuWait: own.takeRate(now), childWait: waits[0]?.share, childWaits: waits };
    },
    beforeLog: {
      fork(_, channel) {
        const pid = channel?.peer.ends.peerId ?? '';
        // A child that has not run yet has no statistics, and has not waited.
        const read = (): number => waitedMicros(system, pid) || 0;
        if (channel && /^\d+$/.test(pid)) children.set(channel.peer, new Counter(read, clock.now()));
      },
      blocked({ ms = 0, cpu = 0 }) {
        const waited = own.increase();
        // An upper bound, since some of the waiting may be from before the block.
        return { cpuWaitMs: waited && Math.max(0, Math.min(waited / 1000, ms - cpu)) };
      },
    },
  };
});
