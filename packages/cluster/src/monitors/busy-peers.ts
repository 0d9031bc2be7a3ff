import type { System } from '../host/system';
import type { Peer } from '../lifecycle/peer';
import { defineMonitor } from './monitor';

/** A peer that wakes up between two reads of /proc looks as if the kernel hid its state, so it is read again. */
const MAX_UNKNOWN_SAMPLES = 3;

interface Sample {
  wakeUps: number;
  messages: number;
  /** Whether the peer's event loop has run since the last heartbeat. Undefined if the kernel does not show that. */
  hasRun: boolean | undefined;
  /** The number of samples in a row that showed nothing. */
  unknowns: number;
  /** The last heartbeat before which its event loop had run. */
  since: number;
}

/** What the main thread of a process is doing now. Undefined if it sleeps and the kernel does not say where. */
function readActivity(system: System, pid: string): { waitsForEvents: boolean; wakeUps: number } | undefined {
  const status = system.readFile(`/proc/${pid}/status`);
  const waitsIn = system.readFile(`/proc/${pid}/wchan`) || '0';
  if (status === undefined || (waitsIn === '0' && /^State:\s+[SZ]/m.test(status))) return undefined;
  const wakeUps = Number(/^voluntary_ctxt_switches:\s+(\d+)/m.exec(status)?.[1]);
  return { waitsForEvents: /ep_poll|epoll/.test(waitsIn), wakeUps };
}

/**
 * Reports the peers that have neither sent a message nor been seen idle since the last heartbeat. That distinguishes a
 * blocked process from one whose log is only late or missing.
 */
export const busyPeerMonitor = defineMonitor('busy-peers', ({ system, state }) => {
  const samples = new WeakMap<Peer, Sample>();

  function peerProcesses(): Peer[] {
    return state.self.threadId === 0 ? state.mainPeers.filter(({ ends }) => /^\d+$/.test(ends.peerId)) : [];
  }

  /** A traced process wakes up for its own tick. A process in `execSync` waits for events too, but does not wake up. */
  function sample(peer: Peer, now: number, last?: Sample): void {
    const activity = readActivity(system, peer.ends.peerId);
    const messages = peer.received + peer.clusterMessages;
    const hasWoken = activity && activity.waitsForEvents && activity.wakeUps > (last?.wakeUps ?? Infinity);
    const hasRun = messages > (last?.messages ?? Infinity) || hasWoken;
    samples.set(peer, {
      wakeUps: activity?.wakeUps ?? last?.wakeUps ?? NaN,
      messages,
      hasRun,
      unknowns: activity ? 0 : (last?.unknowns ?? 0) + 1,
      since: last?.since ?? now,
    });
  }

  return {
    tick(now) {
      for (const peer of peerProcesses()) {
        const last = samples.get(peer);
        if (!last || (!last.hasRun && last.unknowns < MAX_UNKNOWN_SAMPLES)) sample(peer, now, last);
      }
    },
    heartbeat(now) {
      const peers = peerProcesses();
      const sinceOf = (peer: Peer): number => samples.get(peer)?.since ?? now;
      const busy = peers.filter((peer) => samples.get(peer)?.hasRun === false);
      const isMeasurable = peers.some((peer) => samples.get(peer)?.hasRun);
      for (const peer of peers) if (!busy.includes(peer)) sample(peer, now);
      if (busy.length === 0) return { busy: isMeasurable ? ['none'] : [] };
      // No tick wakes an untraced peer, so it looks busy when it is idle, and gets no duration.
      const traced = busy.filter(({ ends }) => !ends.isUntraced).sort((a, b) => sinceOf(a) - sinceOf(b));
      return {
        busy: [...traced, ...busy.filter(({ ends }) => ends.isUntraced)].map(({ ends }) => ends.peerId),
        busyMs: traced.map((peer) => (now - sinceOf(peer)) / 1000),
      };
    },
  };
});
