import type { GivenFields } from '@ipc-trace/ipc-logger';
import { heapLimitOf } from '../host/heap-limit';
import { attempt } from '../host/wrap';
import { defineMonitor } from './monitor';

const HIGH_SHARE = 0.8;
/** Below this share of the limit, the next rise is reported again. */
const RESET_SHARE = 0.6;
const REPORT_STEP = 0.05;
/** V8 may abort as soon as the heap is near its limit, so fast growth is reported this many ticks ahead. */
const TICKS_AHEAD = 2;
const MIN_SHARE_AHEAD = 0.4;

/** Reports memory use, and logs `heap-high` when the heap approaches its limit. */
export const heapMonitor = defineMonitor('heap', ({ system, log }) => {
  const { getHeapStatistics } = system.builtin('node:v8');
  const limit = heapLimitOf(system);
  let previousShare = NaN;
  let nextReportShare = 0;

  function memory(): GivenFields<'heap-high'> {
    return { heap: getHeapStatistics().used_heap_size, limit, rss: attempt(system.rss) };
  }

  return {
    tick() {
      const share = getHeapStatistics().used_heap_size / limit;
      const isGrowingFast = share > MIN_SHARE_AHEAD && share + (share - previousShare) * TICKS_AHEAD > HIGH_SHARE;
      previousShare = share;
      if (share < RESET_SHARE && !isGrowingFast) nextReportShare = 0;
      if ((share < HIGH_SHARE && !isGrowingFast) || share < nextReportShare) return;
      nextReportShare = share + REPORT_STEP;
      log.event('heap-high', memory());
    },
    heartbeat: memory,
    introduction: memory,
  };
});
