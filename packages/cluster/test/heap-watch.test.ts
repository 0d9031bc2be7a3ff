import { afterEach, expect, test, vi } from 'vitest';
import { HeapWatch } from '../src/monitors/heap';

afterEach(() => vi.restoreAllMocks());

/** The first of these percentages of the limit, one for each tick, that is reported. */
function firstReported(percentages) {
  const statistics = { heap_size_limit: 100, used_heap_size: 0 };
  vi.spyOn(process.getBuiltinModule('node:v8'), 'getHeapStatistics').mockReturnValue(statistics);
  const watch = new HeapWatch();
  return percentages.find((used) => ((statistics.used_heap_size = used), watch.tick()));
}

test('a growing heap is reported before 80%, from where V8 aborts a process that is short of CPU', () => {
  expect(firstReported([46, 53, 60, 67, 74, 81])).toBe(67);
});

test('a heap that grows slowly is reported at 80%, and a steady one not at all', () => {
  expect(firstReported([79, 79.2, 79.4, 80])).toBe(80);
  expect(firstReported([60, 62, 58, 61])).toBeUndefined();
});
