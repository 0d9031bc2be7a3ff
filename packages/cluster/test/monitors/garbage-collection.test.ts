import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { expect, test } from 'vitest';
import { garbageCollectionMonitor } from '../../src/monitors/garbage-collection';
import { liveHeapMonitor } from '../../src/monitors/live-heap';
import { startMonitor } from './harness';

const MIB = 2 ** 20;

/** The heap's limit is 1 GiB. A profiler reports 150 ms of collection for each tick. */
function startCollections(mebibytes, { isBusy = false } = {}) {
  const fake = { used: mebibytes * MIB, isObserved: false, parsed: 0 };
  class PerformanceObserver {
    constructor(callback) {
      fake.collect = (duration) => callback({ getEntries: () => [{ duration }] });
    }
    observe = () => (fake.isObserved = true);
    disconnect = () => (fake.isObserved = false);
  }
  class GCProfiler {
    start() {}
    stop = () => (fake.parsed++, { statistics: [{ cost: 150_000 }] });
  }
  const getHeapStatistics = () => ({ used_heap_size: fake.used, heap_size_limit: 1024 * MIB });
  const modules = { 'node:perf_hooks': { PerformanceObserver }, 'node:v8': { GCProfiler, getHeapStatistics } };
  const system = { idleMicros: () => (isBusy ? 0 : (fake.clock?.now() ?? 0)) };
  const started = startMonitor(garbageCollectionMonitor, { modules, system });
  fake.clock = started.clock;
  return { ...started, fake };
}

test('while the heap has room, collections are observed', () => {
  const { fake, run, heartbeat } = startCollections(511);
  fake.collect(1000);
  run(10);
  expect(heartbeat()).toEqual({ gc: 0.1 });
});

test('the observer stops at the first collection in a full heap, and starts again when there is room', () => {
  const { fake, run, heartbeat } = startCollections(100);
  fake.used = 512 * MIB;
  fake.collect(10);
  expect(fake.isObserved).toBe(false);
  run(10);
  expect([heartbeat(), fake.parsed]).toEqual([undefined, 0]);
  fake.used = 100 * MIB;
  run(0.25);
  expect(fake.isObserved).toBe(true);
});

test('a busy process with a full heap is profiled, but the result of a long block is not read', () => {
  const { fake, run, heartbeat, monitor, clock } = startCollections(900, { isBusy: true });
  run(10);
  expect([heartbeat(), fake.isObserved, fake.parsed]).toEqual([{ gc: 0.6 }, false, 39]);
  monitor.tick((clock.micros += 3e6));
  expect(fake.parsed).toBe(39);
});

test('the live heap changes only after a full collection', async () => {
  setFlagsFromString('--expose-gc');
  const collect = runInNewContext('gc');
  let used;
  const modules = { 'node:v8': { getHeapStatistics: () => ({ used_heap_size: used }) } };
  const { run, heartbeat } = startMonitor(liveHeapMonitor, { modules });
  function liveAfter(...sizes) {
    for (used of sizes) run(0.25);
    return heartbeat().live;
  }

  // A WeakRef keeps its target until the current job has ended.
  await setImmediate();
  collect();
  expect(liveAfter(900, 500, 700)).toBe(500);
  expect(liveAfter(800, 900)).toBe(500);
});
