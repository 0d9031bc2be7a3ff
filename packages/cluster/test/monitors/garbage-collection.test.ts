import { constants } from 'node:perf_hooks';
import { expect, test } from 'vitest';
import { garbageCollectionMonitor } from '../../src/monitors/garbage-collection';
import { startMonitor } from './harness';

test('all collections count for the time, and only full ones for the size', () => {
  let [report, heap] = [];
  class PerformanceObserver {
    constructor(callback) {
      report = (entry) => callback({ getEntries: () => [entry] });
    }
    observe() {}
  }
  const modules = {
    'node:perf_hooks': { PerformanceObserver, constants },
    'node:v8': { getHeapStatistics: () => ({ used_heap_size: heap }) },
  };
  const { run, heartbeat } = startMonitor(garbageCollectionMonitor, { modules });
  function collect(kind, duration, size) {
    heap = size;
    report({ duration, detail: { kind: constants[`NODE_PERFORMANCE_GC_${kind}`] } });
  }

  collect('MINOR', 1000, 900);
  run(10);
  expect(heartbeat()).toEqual({ gc: 0.1 });
  collect('MAJOR', 2000, 500);
  collect('MINOR', 1000, 700);
  run(10);
  expect(heartbeat()).toEqual({ gc: 0.3, live: 500 });
});
