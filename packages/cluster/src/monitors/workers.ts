import type { EventFields } from '@ipc-trace/ipc-logger';
import { defineMonitor } from './monitor';

type Heartbeat = EventFields<'alive'>;

/** Reports how many workers run and how many are missing, and which children are still starting or stopping. */
export const workerMonitor = defineMonitor('workers', ({ state: { children, shutdown } }) => {
  function workerCounts(now: number): Heartbeat['workers'] {
    const counts = children.groups.map(({ role, app, workers }) => {
      const leftTimes = shutdown.isStopping ? [] : workers.unreplaced.map(({ leftAt = now }) => leftAt);
      const ms = (now - Math.min(now, ...leftTimes)) / 1000;
      return { role, app, running: workers.runningCount, missing: leftTimes.length, ms };
    });
    // A long list is truncated, so the groups with missing workers come first.
    return counts.filter(({ running, missing }) => running + missing > 0).sort((a, b) => b.missing - a.missing);
  }

  function starting(now: number): Heartbeat['unready'] {
    return [...children.alive].flatMap(({ ends, isReady, forkedAt = now }) =>
      isReady ? [] : { pid: ends.peerId, ms: (now - forkedAt) / 1000 },
    );
  }

  function stopping(now: number): Heartbeat['stopping'] {
    return [...children.alive].flatMap(({ ends, asked, launch }) => {
      // A forked child may be meant to outlive its channel.
      if (!asked || (asked.how === 'disconnect' && ends.role === 'child')) return [];
      return { pid: ends.peerId, ms: (now - asked.micros) / 1000, how: asked.how, stopLimit: launch?.limit?.stopLimit };
    });
  }

  return { heartbeat: (now) => ({ workers: workerCounts(now), unready: starting(now), stopping: stopping(now) }) };
});
