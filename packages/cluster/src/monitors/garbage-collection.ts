import type { NodeGCPerformanceDetail, PerformanceEntry } from 'node:perf_hooks';
import { Counter } from '../host/counter';
import { attempt } from '../host/wrap';
import { defineMonitor } from './monitor';

type GcEntry = PerformanceEntry & { detail: NodeGCPerformanceDetail };

/** Reports the time spent in garbage collection, and the size of the heap after the last full collection. */
export const garbageCollectionMonitor = defineMonitor('garbage-collection', ({ clock, system }) => {
  const { PerformanceObserver, constants } = system.builtin('node:perf_hooks');
  const { getHeapStatistics } = system.builtin('node:v8');
  let totalMicros = 0;
  let live: number | undefined;
  const time = new Counter(() => totalMicros, clock.now());

  const observer = new PerformanceObserver((list) =>
    attempt(() => {
      for (const { duration, detail } of list.getEntries() as GcEntry[]) {
        totalMicros += duration * 1000;
        if (detail.kind === constants.NODE_PERFORMANCE_GC_MAJOR) live = getHeapStatistics().used_heap_size;
      }
    }),
  );
  observer.observe({ entryTypes: ['gc'] });

  return {
    // Node reports a collection in a later turn of the event loop, so some of the time may be from the interval before.
    heartbeat: (now) => ({ gc: Math.min(1, time.takeRate(now) ?? 0), live }),
    on: { stop: () => observer.disconnect() },
  };
});
