import type { EventFields } from '@ipc-trace/ipc-logger';
import type { Peer } from '../lifecycle/peer';
import { defineMonitor } from './monitor';

type Replies = EventFields<'alive'>['replies'][number];

const COUNTS = ['sent', 'received', 'errors'] as const;

/** Reports how many messages from each child were errors. The parent counts them, since a child may not be traced. */
export const errorReplyMonitor = defineMonitor('error-replies', ({ state }) => {
  const previous = new WeakMap<Peer, Pick<Peer, (typeof COUNTS)[number]>>();

  return {
    heartbeat() {
      const children = state.mainPeers.filter(({ ends }) => ends.role !== undefined);
      if (children.length === 0) return undefined;
      const byPid = new Map<string, Replies>(
        children.map(({ ends }) => [ends.peerId, { pid: ends.peerId, sent: 0, received: 0, errors: 0 }]),
      );
      // A thread may reply on an additional port.
      for (const peer of state.peers) {
        const replies = byPid.get(peer.ends.peerId);
        if (!replies) continue;
        for (const name of COUNTS) replies[name] += peer[name] - (previous.get(peer)?.[name] ?? 0);
        previous.set(peer, { sent: peer.sent, received: peer.received, errors: peer.errors });
      }
      const active = [...byPid.values()].filter(({ received }) => received > 0).sort((a, b) => b.errors - a.errors);
      const errorReplies = active.reduce((total, { errors }) => total + errors, 0);
      return { errorReplies, replies: errorReplies > 0 ? active : [] };
    },
  };
});
