import { expect, test } from 'vitest';
import { clockStepMonitor } from '../../src/monitors/clock-steps';
import { startMonitor } from './harness';

test('a step of a second or more is logged once, and stays in the heartbeat', () => {
  const { clock, run, takeEvents, heartbeat } = startMonitor(clockStepMonitor);
  clock.skewMs = 999;
  run(1);
  expect([takeEvents(), heartbeat()]).toEqual([[], {}]);
  clock.skewMs = 60_000;
  run(1);
  clock.skewMs = 59_000;
  run(1);
  expect(takeEvents()).toEqual([
    { name: 'clock', skew: 60_000, ms: 60_000 },
    { name: 'clock', skew: 59_000, ms: -1000 },
  ]);
  expect(heartbeat()).toEqual({ skew: 59_000 });
});

test('a pause between the readings of the two clocks is no step', () => {
  const { clock, run, takeEvents } = startMonitor(clockStepMonitor);
  clock.wallMs = () => (clock.micros += 2e6) / 1000;
  run(1);
  expect(takeEvents()).toEqual([]);
});
