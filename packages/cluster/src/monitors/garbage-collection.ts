import type { GCProfiler } from 'node:v8';
import { heapLimitOf } from '../host/heap-limit';
import { attempt } from '../host/wrap';
import { defineMonitor } from './monitor';

/** V8 collects after every allocation once a young generation no longer fits. These bounds leave a margin before that. */
const ROOMY_SHARE = 0.35;
const ROOMY_BYTES = 512 * 2 ** 20;
const BUSY_SHARE = 0.5;
/** After a longer block, the profiler's result may be too large for a full heap. */
const MAX_PROFILED_MICROS = 3e6;

/**
 * Reports the share of the time that is spent in garbage collection.
 *
 * A `PerformanceObserver` is used only while the heap has room. In a nearly full heap its callback starts the next
 * collection, and the two cause each other until V8 aborts the process. `GCProfiler` runs no JavaScript, but it uses
 * memory for each collection, so it is used only while the heap is full and the process is busy.
 */
export const garbageCollectionMonitor = defineMonitor('garbage-collection', ({ clock, system }) => {
  const { PerformanceObserver } = system.builtin('node:perf_hooks');
  const v8 = system.builtin('node:v8');
  const limit = heapLimitOf(system);
  let lastTick = { time: clock.now(), idle: system.idleMicros() };
  /** Since the last heartbeat. */
  let totals = { collecting: 0, measured: 0, elapsed: 0 };
  let isObserving = false;
  let profiler: GCProfiler | undefined;

  function hasRoom(): boolean {
    const used = v8.getHeapStatistics().used_heap_size;
    return used < limit * ROOMY_SHARE || limit - used > ROOMY_BYTES;
  }

  const observer = new PerformanceObserver((list) =>
    attempt(() => {
      for (const { duration } of list.getEntries()) totals.collecting += duration * 1000;
      setObserving(isObserving && hasRoom());
    }),
  );

  function setObserving(isWanted: boolean): void {
    if (isWanted === isObserving) return;
    isObserving = isWanted;
    if (isWanted) observer.observe({ entryTypes: ['gc'] });
    else observer.disconnect();
  }

  function endProfile(micros: number): void {
    // A profiler that is not stopped ends when it is collected.
    const result = micros < MAX_PROFILED_MICROS ? profiler?.stop() : undefined;
    profiler = undefined;
    for (const { cost } of result?.statistics ?? []) totals.collecting += cost;
    if (result) totals.measured += micros;
  }

  setObserving(hasRoom());
  return {
    tick(now) {
      const [micros, idle] = [now - lastTick.time, system.idleMicros()];
      const isBusy = idle - lastTick.idle < micros * (1 - BUSY_SHARE);
      lastTick = { time: now, idle };
      totals.elapsed += micros;
      if (isObserving) totals.measured += micros;
      endProfile(micros);
      setObserving(hasRoom());
      if (!isObserving && isBusy) (profiler = new v8.GCProfiler()).start();
    },
    heartbeat() {
      const { collecting, measured, elapsed } = totals;
      totals = { collecting: 0, measured: 0, elapsed: 0 };
      // The observer is called in a later turn of the event loop, so some of the time may be from the interval before.
      return measured > elapsed / 2 ? { gc: Math.min(1, collecting / measured) } : undefined;
    },
    on: {
      stop() {
        setObserving(false);
        endProfile(clock.now() - lastTick.time);
      },
    },
  };
});
