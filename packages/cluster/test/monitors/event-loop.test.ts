import { createHistogram } from 'node:perf_hooks';
import { expect, test } from 'vitest';
import { eventLoopDelayMonitor } from '../../src/monitors/event-loop-delay';
import { eventLoopUtilizationMonitor } from '../../src/monitors/event-loop-utilization';
import { startMonitor } from './harness';

/** Simulates an event loop with timers, which are rescheduled from the start of their callback as in Node. */
function startLoop(definition) {
  let idle = 0;
  const timers = new Set();
  function every(ms, callback) {
    const timer = { ms, callback, dueAt: clock.micros + ms * 1000 };
    timers.add(timer);
    return () => timers.delete(timer);
  }
  function monitorEventLoopDelay({ resolution }) {
    const histogram = createHistogram();
    const { reset } = histogram;
    let [previous, stop] = [];
    function sample() {
      if (previous) histogram.record((clock.micros - previous) * 1000);
      previous = clock.micros;
    }
    return Object.assign(histogram, {
      enable: () => (stop ??= every(resolution, sample)),
      disable: () => Boolean(stop?.()) && !(stop = undefined),
      reset: () => (previous = reset.call(histogram)),
    });
  }
  const modules = { 'node:perf_hooks': { monitorEventLoopDelay } };
  const { monitor, clock, heartbeat } = startMonitor(definition, { modules, system: { idleMicros: () => idle } });
  every(250, () => monitor.tick?.(clock.now()));
  return {
    heartbeat,
    /** Starts periodic work, and returns the function that ends it. */
    work: (ms, everyMs) => every(everyMs, () => (clock.micros += ms * 1000)),
    /** Returns the number of timers that have fired. */
    run(seconds) {
      let fired = 0;
      for (const end = clock.micros + seconds * 1e6; clock.micros < end; fired++) {
        const [timer] = [...timers].sort((a, b) => a.dueAt - b.dueAt);
        idle += Math.max(0, timer.dueAt - clock.micros);
        clock.micros = Math.max(clock.micros, timer.dueAt);
        timer.dueAt = clock.micros + timer.ms * 1000;
        timer.callback();
      }
      return fired;
    },
  };
}

test('utilization is the share of the interval that was not idle', () => {
  const { work, run, heartbeat } = startLoop(eventLoopUtilizationMonitor);
  run(10);
  expect(heartbeat()).toEqual({ loop: 0 });
  work(75, 100);
  run(10);
  expect(heartbeat().loop).toBeCloseTo(0.75, 1);
});

test.each([
  ['in step with the tick', 200, 250],
  ['in step with every fourth tick', 200, 1000],
  ['back to back', 300, 300],
])('work that runs %s shows as delay', (_, ms, everyMs) => {
  const { work, run, heartbeat } = startLoop(eventLoopDelayMonitor);
  work(ms, everyMs);
  run(10);
  const { delay } = heartbeat();
  expect(delay).toBeGreaterThanOrEqual(ms - 21);
  expect(delay).toBeLessThanOrEqual(ms + 1);
});

test.each([
  ['constant delay', 300, 300, [270, 290]],
  ['one long delay among many short ones', 520, 9000, [20, 40]],
])('the mean of %s', (_, ms, everyMs, [low, high]) => {
  const { work, run, heartbeat } = startLoop(eventLoopDelayMonitor);
  work(ms, everyMs);
  run(10);
  heartbeat();
  run(10);
  expect(heartbeat().meanDelay).toSatisfy((mean) => mean > low && mean < high);
});

test('an idle process has no timer but the tick, also 10 s after it was busy', () => {
  const { work, run, heartbeat } = startLoop(eventLoopDelayMonitor);
  expect(run(10)).toBe(40);
  expect(heartbeat()).toEqual({ delay: 0, meanDelay: 0 });
  const stopWork = work(100, 250);
  expect(run(2)).toBeGreaterThan(40);
  stopWork();
  run(10.5);
  expect(run(10)).toBe(40);
});
