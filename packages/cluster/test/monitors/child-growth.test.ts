import { expect, test } from 'vitest';
import { childGrowthMonitor } from '../../src/monitors/child-growth';
import { startMonitor } from './harness';

function startParent() {
  const started = startMonitor(childGrowthMonitor, { system: { stackFields: () => ({ at1: 'take@/a.js:1:1' }) } });
  /** Returns the last child. */
  function spawn(count, seconds, command = 'job.js') {
    let child;
    for (let index = 0; index < count; index++) {
      started.monitor.on.spawned(command, (child = { exitCode: null, signalCode: null }));
      started.run(seconds);
    }
    return child;
  }
  return { ...started, spawn, growth: () => started.heartbeat().childGrowth[0] };
}

test('steady growth is reported from 20 children on, with the stack at 20 and at 40', () => {
  const { spawn, growth, takeEvents } = startParent();
  spawn(19, 2.5);
  expect(growth()).toBeUndefined();
  spawn(1, 2.5);
  expect(growth()).toEqual({ count: 20, added: 18, steps: 10, ms: 50_000, lastMs: 2500 });
  spawn(30, 1);
  expect(takeEvents()).toEqual([20, 40].map((count) => ({ name: 'many-children', count, at1: 'take@/a.js:1:1' })));
});

test('a pool that is forked at once has no growth', () => {
  const { spawn, growth, takeEvents } = startParent();
  spawn(64, 0);
  expect([growth(), takeEvents()]).toEqual([undefined, []]);
});

test('an exit ends the growth, unless the child ran another command', () => {
  const { spawn, run, growth } = startParent();
  const last = spawn(30, 2);
  spawn(1, 0, 'ps').exitCode = 0;
  run(1);
  expect(growth()).toMatchObject({ count: 30 });
  last.signalCode = 'SIGTERM';
  run(1);
  expect(growth()).toBeUndefined();
});

test.each([
  [2, 28, true],
  [2, 29, false],
  [600, 1800, true],
  [600, 1801, false],
])('growth of one child in %i s continues after a pause of %i s more: %s', (seconds, pause, continues) => {
  const { spawn, run, growth } = startParent();
  spawn(20, seconds);
  run(pause);
  spawn(1, 0);
  expect(growth() !== undefined).toBe(continues);
});
