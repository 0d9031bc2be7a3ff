import { defineMonitor } from './monitor';

/**
 * Reports the size of the heap after a full collection, as its lowest size in an interval that had one. Only a full
 * collection clears a `WeakRef`, so no callback is needed to notice it.
 */
export const liveHeapMonitor = defineMonitor('live-heap', ({ system }) => {
  const { getHeapStatistics } = system.builtin('node:v8');
  let sentinel = new WeakRef({});
  let lowest = Infinity;
  let live: number | undefined;

  return {
    tick() {
      lowest = Math.min(lowest, getHeapStatistics().used_heap_size);
    },
    heartbeat() {
      if (sentinel.deref() === undefined) [live, sentinel] = [lowest, new WeakRef({})];
      lowest = Infinity;
      return { live };
    },
  };
});
