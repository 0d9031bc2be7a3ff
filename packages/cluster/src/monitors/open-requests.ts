import type { GivenFields } from '@ipc-trace/ipc-logger';
import { defineMonitor } from './monitor';

const IDLE_TICKS = 4;

type Counts = GivenFields<'requests'>;

/** Logs the number of open HTTP requests, so that the last logged count is right if the process gets SIGKILL. */
export const openRequestMonitor = defineMonitor('open-requests', ({ state, log }) => {
  let logged: Counts | undefined;
  let finishedAtTick: number | undefined;
  let finishedAtStop: number | undefined;
  let idleTicks = 0;

  function countForLine(): Counts | undefined {
    logged = state.countRequests?.();
    return logged;
  }

  return {
    /** During a shutdown, logs every change. Otherwise logs only that the open requests have ended and none followed. */
    tick() {
      const { isStopping } = state.shutdown;
      const { open = 0, streams = 0 } = logged ?? {};
      if (!isStopping && open === streams) return;
      const counts = state.countRequests?.();
      const isIdle = counts?.open === (counts?.streams ?? 0) && counts?.requests === finishedAtTick;
      finishedAtTick = counts?.requests;
      idleTicks = isIdle ? idleTicks + 1 : 0;
      const hasChanged = isStopping ? (counts?.open ?? 0) !== open : idleTicks >= IDLE_TICKS;
      if (hasChanged) log.event('requests', countForLine() ?? {});
    },
    heartbeat: countForLine,
    beforeLog: {
      signal: countForLine,
      resumed: () => void (finishedAtStop = undefined),
      end() {
        const counts = countForLine();
        return { ...counts, finished: (counts?.requests ?? 0) - (finishedAtStop ?? NaN) || undefined };
      },
    },
    on: { stopping: () => void (finishedAtStop ??= state.countRequests?.()?.requests) },
  };
});
