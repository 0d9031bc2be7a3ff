import { expect, test } from 'vitest';
import { BlockTimer, POLL_MS } from '../src/watchdog/block-timer';

/** What is due during one block, as `<step> <ms>`. */
function during(timer, ticks, ms, state = {}) {
  const steps = [];
  for (let passed = 0; passed <= ms; passed += POLL_MS) {
    const due = timer.poll({ ticks, hasStarted: true, isMuted: false, ...state });
    if (due) steps.push(`${due} ${timer.ms}`);
  }
  return steps;
}

test('a block is reported after 1 s and 3 s, and then with each heartbeat', () => {
  expect(during(new BlockTimer(10_000), 1, 25_000)).toEqual([
    'stack 750',
    'report 1000',
    'report 3000',
    'report 13000',
    'report 23000',
  ]);
});

test('a block of 1 s gets a stack, even if it began a whole poll before the thread saw its last tick', () => {
  expect(during(new BlockTimer(10_000), 1, 1000 - POLL_MS)).toEqual(['stack 750']);
  expect(during(new BlockTimer(10_000), 1, 1000 - 2 * POLL_MS)).toEqual([]);
});

test('reports are limited, and blocks that are too short for one do not count', () => {
  const timer = new BlockTimer(3_600_000);
  for (let ticks = 0; ticks < 20; ticks++) during(timer, ticks, 750);
  const steps = [21, 22, 23, 24, 25, 26].map((ticks) => during(timer, ticks, 1000).length);
  expect(steps).toEqual([2, 2, 2, 2, 2, 0]);
});

test('loading code may block for 10 s, and a muted thread does nothing', () => {
  expect(during(new BlockTimer(10_000), 1, 10_000, { hasStarted: false })).toEqual(['report 10000']);
  expect(during(new BlockTimer(10_000), 1, 10_000, { isMuted: true })).toEqual([]);
});
