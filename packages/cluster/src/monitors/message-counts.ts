import type { EventFields } from '@ipc-trace/ipc-logger';
import type { Peer } from '../lifecycle/peer';
import { defineMonitor } from './monitor';

/** Consecutive peers with the same role share one entry. */
function rolesOf(peers: readonly Peer[]): EventFields<'alive'>['roles'] {
  const roles: EventFields<'alive'>['roles'] = [];
  for (const { ends } of peers) {
    const role = ends.peer.split('#', 1)[0] as string;
    const last = roles.at(-1);
    if (last?.role === role) last.count++;
    else roles.push({ role, count: 1 });
  }
  return roles;
}

/** Reports each peer, with the number of messages received from it and sent to it. */
export const messageCountMonitor = defineMonitor('message-counts', ({ state }) => ({
  heartbeat() {
    const peers = state.mainPeers;
    return {
      roles: rolesOf(peers),
      took: peers.map(({ ends, totals }) => ({ pid: ends.peerId, count: totals.received })),
      gave: peers.map(({ totals }) => totals.sent),
    };
  },
}));
