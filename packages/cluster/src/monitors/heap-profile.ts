import type { GivenFields } from '@ipc-trace/ipc-logger';
import type { RunningProfiler } from '../host/profiler';
import { defineMonitor } from './monitor';

const MIN_GROWTH_BYTES = 32 * 2 ** 20;
/** Without a full collection to confirm it, growth counts after the heap has risen at this many heartbeats in a row. */
const MIN_RISES = 3;
/** V8 ends the profile with a full collection, which pauses the process for longer the larger the heap is. */
const MAX_HEAP_BYTES = 2 ** 30;
/** A profile lasts until about this much has been added, within these numbers of heartbeat intervals. */
const WANTED_BYTES = 8 * 2 ** 20;
const [MIN_INTERVALS, MAX_INTERVALS] = [2, 24];
/** The pause after a profile doubles each time. */
const [FIRST_PAUSE_INTERVALS, MAX_PAUSE_INTERVALS] = [6, 360];
/** Only one profiler runs at a time. This is half the period of CPU profiles, so that a retry falls between two. */
const RETRY_INTERVALS = 3;

/** With stacks on, samples allocations while the heap grows, and logs the functions whose objects stay alive. */
export const heapProfileMonitor = defineMonitor('heap-profile', ({ system, log }) => {
  /** The heap at the first heartbeat or at the last profile. Only growth beyond it causes another profile. */
  let baseline: { heap: number; time: number } | undefined;
  let previousHeap = Infinity;
  let rises = 0;
  let profile: { profiler: RunningProfiler; since: number; until: number } | undefined;
  let nextAt = 0;
  let pauseIntervals = FIRST_PAUSE_INTERVALS;

  function start(now: number, heap: number, bytesPerMicro: number): void {
    const interval = log.settings.heartbeatMs * 1000;
    const micros = Math.min(Math.max(WANTED_BYTES / bytesPerMicro, MIN_INTERVALS * interval), MAX_INTERVALS * interval);
    const profiler = system.startProfiler('heap');
    profile = profiler && { profiler, since: now, until: now + micros };
    nextAt = now + (profile ? micros + pauseIntervals * interval : RETRY_INTERVALS * interval);
    if (!profile) return;
    baseline = { heap, time: now };
    pauseIntervals = Math.min(pauseIntervals * 2, MAX_PAUSE_INTERVALS);
  }

  function measured(now: number, { heap = 0, live = 0, stacks, starting }: GivenFields<'alive'>): void {
    rises = heap > previousHeap ? rises + 1 : 0;
    previousHeap = heap;
    if (!baseline || starting || heap < baseline.heap / 2) baseline = { heap, time: now };
    const growth = (rises >= MIN_RISES ? heap : live) - baseline.heap;
    if (heap > MAX_HEAP_BYTES) cancel();
    else if (stacks && !profile && now >= nextAt && growth >= MIN_GROWTH_BYTES)
      start(now, heap, growth / (now - baseline.time));
  }

  function cancel(): void {
    profile = void profile?.profiler.cancel();
  }

  return {
    tick(now) {
      if (!profile?.profiler.isRunning()) return cancel();
      if (now < profile.until) return;
      const { profiler, since } = profile;
      profile = undefined;
      const shares = profiler.stop();
      if (shares) log.event('profile', { kind: 'heap', ms: (now - since) / 1000, ...shares });
    },
    on: {
      measured,
      configured() {
        if (log.settings.stacks && log.settings.level !== 'none') return;
        cancel();
        pauseIntervals = FIRST_PAUSE_INTERVALS;
      },
      stop: cancel,
    },
  };
});
