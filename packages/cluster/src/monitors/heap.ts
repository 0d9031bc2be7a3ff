import type { GivenFields } from '@ipc-trace/ipc-logger';
import type { System } from '../host/system';
import { attempt } from '../host/wrap';
import { defineMonitor } from './monitor';

const HIGH_SHARE = 0.8;
/** Below this share of the limit, the next rise is reported again. */
const RESET_SHARE = 0.6;
const REPORT_STEP = 0.05;
/** V8 may abort as soon as the heap is near its limit, so fast growth is reported this many ticks ahead. */
const TICKS_AHEAD = 2;
const MIN_SHARE_AHEAD = 0.4;

/** V8's own limit includes the young generation, which long-lived objects cannot use. */
function oldSpaceLimit({ env, execArgv }: System['process']): number {
  const flags = `${env.NODE_OPTIONS} ${execArgv.join(' ')}`;
  const mebibytes = [...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ](\d+)/g)].at(-1)?.[1];
  return Number(mebibytes) * 2 ** 20 || Infinity;
}

/** Reports memory use, and logs `heap-high` when the heap approaches its limit. */
export const heapMonitor = defineMonitor('heap', ({ system, log }) => {
  const { getHeapStatistics } = system.builtin('node:v8');
  const limit = Math.min(getHeapStatistics().heap_size_limit, oldSpaceLimit(system.process));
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
