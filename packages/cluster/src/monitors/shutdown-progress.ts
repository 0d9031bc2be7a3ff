import { type GivenFields, SLOW_STOP_MS } from '@ipc-trace/ipc-logger';
import { defineMonitor } from './monitor';

/** A process gets this many heartbeats to act on a stop signal. */
const GRACE_HEARTBEATS = 3;

/**
 * Reports a stop request and what keeps the process alive after it. Logs `resumed` if the process has handled a stop
 * signal and is still working much later.
 */
export const shutdownProgressMonitor = defineMonitor('shutdown-progress', ({ system, state, log }) => {
  const { self, shutdown } = state;

  /** A worker still listens. A master still has a worker that has not followed the signal. */
  function isStillWorking(): boolean {
    if (self.name !== 'master') return state.isListening?.() === true;
    const slots = state.children.groups.flatMap(({ workers }) => workers.slots);
    return slots.some(
      ({ worker: { asked, exit, hasListened, addresses } }) =>
        !asked && (exit ? exit.isDeath : !hasListened || addresses.size > 0),
    );
  }

  function activeHandles(): GivenFields<'alive'>['handles'] {
    const counts = new Map<string, number>();
    for (const type of system.process.getActiveResourcesInfo()) counts.set(type, (counts.get(type) ?? 0) + 1);
    return [...counts].map(([type, count]) => ({ type, count }));
  }

  return {
    tick(now) {
      if (!shutdown.isStopping) return;
      const graceMs = GRACE_HEARTBEATS * Math.max(log.settings.heartbeatMs, SLOW_STOP_MS);
      const waitMs = Math.max(graceMs, self.launch?.limit?.stopLimit ?? 0);
      if (now - shutdown.lastSignalAt < waitMs * 1000 || !isStillWorking()) return;
      log.event('resumed', shutdown.fields(), now);
      shutdown.resume();
    },
    // Handles are listed after a resume too, since the parent may still be waiting for the exit.
    heartbeat: () => ({ ...shutdown.fields(), handles: shutdown.wasRequested ? activeHandles() : [] }),
    beforeLog: {
      signal: ({ from }) => (from === 'self' ? shutdown.fields() : self.launch?.limit),
      end: () => shutdown.fields(),
    },
  };
});
