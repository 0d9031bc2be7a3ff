import { expect, test } from 'vitest';
import { heapMonitor } from '../../src/monitors/heap';
import { startMonitor } from './harness';

function startHeap(limit, options) {
  const statistics = { heap_size_limit: limit, used_heap_size: 0 };
  const modules = { 'node:v8': { getHeapStatistics: () => statistics } };
  return { statistics, ...startMonitor(heapMonitor, { modules, system: { rss: () => 500 }, ...options }) };
}

/** Which of these percentages of the limit, one for each tick, are logged. */
function logged(percentages) {
  const { statistics, run, takeEvents } = startHeap(100);
  for (const used of percentages) {
    statistics.used_heap_size = used;
    run(0.25);
  }
  return takeEvents().map(({ heap }) => heap);
}

test('a heap that grows fast is logged before 80%, because V8 may abort there', () => {
  expect(logged([46, 53, 60, 67])).toEqual([67]);
});

test('a heap that grows slowly is logged at 80%, and then every 5%', () => {
  expect(logged([79, 79.2, 79.4, 80, 82, 84, 86])).toEqual([80, 86]);
});

test('a steady heap is not logged', () => {
  expect(logged([60, 62, 58, 61])).toEqual([]);
});

test('a high heap is logged again only after it has fallen below 60%', () => {
  expect(logged([81, 61, 81, 59, 81])).toEqual([81, 81]);
});

test('the limit is the last --max-old-space-size, if that is lower than what V8 reports', () => {
  const process = { env: { NODE_OPTIONS: '--max-old-space-size=512' }, execArgv: ['--max_old_space_size=64'] };
  expect(startHeap(2 ** 30, { process }).heartbeat()).toEqual({ heap: 0, limit: 64 * 2 ** 20, rss: 500 });
});

test('the heap is still reported when RSS cannot be read', () => {
  const rss = () => {
    throw new Error('EMFILE');
  };
  expect(startHeap(100, { system: { rss } }).heartbeat()).toEqual({ heap: 0, limit: 100 });
});
