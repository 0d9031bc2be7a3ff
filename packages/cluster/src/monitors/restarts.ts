import type { EventFields, GivenFields, Slot } from '@ipc-trace/ipc-logger';
import type { Peer } from '../lifecycle/peer';
import { defineMonitor } from './monitor';

const WINDOW_MICROS = 300e6;
const FREQUENT_RESTARTS = 3;
/** Deaths this soon after the fork are a crash loop, which has a finding of its own. */
const CRASH_LOOP_MICROS = 10e6;
/** The replacement may be forked before the old worker's exit is known, so a restart counts only after this time. */
const SETTLE_MICROS = 1e6;
const JOB_PAUSE_MICROS = 1e6;
const MAX_REQUESTS = 100;

type Heartbeat = EventFields<'alive'>;

/** `time` is when the next worker was forked. */
function countsAsRestart({ exit, forkedAt = 0, asked, hasListened, launch }: Peer, time: number): boolean {
  if (exit?.isDeath) return exit.micros - forkedAt > CRASH_LOOP_MICROS;
  // A launcher restarts a service at once, and a job only when it is due again.
  const isJob = launch === undefined || time - (exit?.micros ?? time) >= JOB_PAUSE_MICROS;
  return Boolean(asked) || hasListened || !isJob;
}

/** Undefined unless the slot has restarted frequently. */
function frequentRestarts(slot: Slot<Peer>, now: number): EventFields<'restarting'> | undefined {
  const restarts = slot.recentRestarts.filter(
    ({ time, former }) => now - time < WINDOW_MICROS && now - time >= SETTLE_MICROS && countsAsRestart(former, time),
  );
  const [first] = restarts;
  if (!first || restarts.length < FREQUENT_RESTARTS) return undefined;
  const deaths = restarts.filter(({ former }) => former.exit?.isDeath).length;
  const { ends, launch } = slot.worker;
  return { times: restarts.length, deaths, ms: (now - first.time) / 1000, pid: ends.peerId, app: launch?.app };
}

/** Reports how often each worker has restarted and the launcher's reasons. Logs `restarting` if that is frequent. */
export const restartMonitor = defineMonitor('restarts', ({ clock, state: { children }, log }) => {
  let requests: { time: number; fields: GivenFields<'restart-asked'> }[] = [];
  let checkedUntil = 0;

  const allSlots = (): Slot<Peer>[] => children.groups.flatMap(({ workers }) => workers.slots);

  function recentReasons(now: number): Heartbeat['reasons'] {
    const reasons = new Map<string, Heartbeat['reasons'][number]>();
    for (const { fields } of requests.filter(({ time }) => now - time < WINDOW_MICROS)) {
      const { cause = '', app, detail } = fields;
      const key = `${cause} ${app}`;
      reasons.set(key, { cause, app, detail, count: (reasons.get(key)?.count ?? 0) + 1 });
    }
    return [...reasons.values()];
  }

  function worstOfEachGroup(now: number): Heartbeat['refills'] {
    return children.groups.flatMap(({ workers }) =>
      workers.slots
        .flatMap((slot) => frequentRestarts(slot, now) ?? [])
        .sort((a, b) => b.times - a.times)
        .slice(0, 1),
    );
  }

  return {
    tick(now) {
      const settledUntil = now - SETTLE_MICROS;
      for (const slot of allSlots()) {
        const hasNewRestart = slot.recentRestarts.some(({ time }) => time > checkedUntil && time <= settledUntil);
        const fields = hasNewRestart && frequentRestarts(slot, now);
        if (fields) log.event('restarting', fields);
      }
      checkedUntil = settledUntil;
    },
    heartbeat: (now) => ({
      refills: worstOfEachGroup(now),
      reasons: recentReasons(now),
      restarts: allSlots().flatMap(({ worker, restarts }) =>
        restarts > 0 && !worker.exit ? { pid: worker.ends.peerId, count: restarts } : [],
      ),
    }),
    beforeLog: {
      'restart-asked'(fields) {
        requests = [...requests.slice(1 - MAX_REQUESTS), { time: clock.now(), fields }];
      },
    },
  };
});
