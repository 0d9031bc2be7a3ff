import type { EventFields } from '@ipc-trace/ipc-logger';
import type { WorkerGroup } from '../lifecycle/child-processes';
import type { Peer } from '../lifecycle/peer';
import { defineMonitor } from './monitor';

const REPLACED_WITHIN_MICROS = 2e6;
const MINUTE_MICROS = 60e6;

type Fields = EventFields<'not-replaced'>;

function fieldsOf({ workers }: WorkerGroup, { launch, ends, isReady, leftAt = 0 }: Peer): Fields | undefined {
  const restarts = workers.slots.flatMap(({ recentRestarts }) => recentRestarts);
  const recentRestarts = restarts.filter(({ time }) => leftAt - time < MINUTE_MICROS).length;
  const why = launch?.whyNotReplaced?.({ wasReady: isReady, recentRestarts });
  return why && { pid: ends.peerId, reason: why.reason, delayMs: why.delayMs, app: launch?.app };
}

/** Reports the launcher's reason for not replacing a worker that has ended without a stop request. */
export const unreplacedWorkerMonitor = defineMonitor('unreplaced-workers', ({ state: { children, shutdown }, log }) => {
  const seen = new WeakSet<Peer>();

  /** In the order in which they left. */
  function unreplaced({ workers }: WorkerGroup, now: number): Peer[] {
    const isDue = ({ asked, leftAt = now }: Peer): boolean => !asked && now - leftAt >= REPLACED_WITHIN_MICROS;
    const due = shutdown.isStopping ? [] : workers.slots.map(({ worker }) => worker).filter(isDue);
    return due.sort((a, b) => (a.leftAt ?? 0) - (b.leftAt ?? 0));
  }

  return {
    tick(now) {
      for (const group of children.groups) {
        for (const worker of unreplaced(group, now).filter((each) => !seen.has(each))) {
          const fields = fieldsOf(group, worker);
          if (fields) log.event('not-replaced', fields);
          // pm2 decides only at the exit, which may come long after the disconnect.
          if (fields ?? worker.exit) seen.add(worker);
        }
      }
    },
    heartbeat: (now) => ({
      unreplaced: children.groups.flatMap((group) =>
        unreplaced(group, now)
          .slice(-1)
          .flatMap((worker) => fieldsOf(group, worker) ?? []),
      ),
    }),
  };
});
