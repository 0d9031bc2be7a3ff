import { describe, expect, test } from 'vitest';
import { cpuProfileMonitor } from '../../src/monitors/cpu-profile';
import { heapProfileMonitor } from '../../src/monitors/heap-profile';
import { startMonitor } from './harness';

const MIB = 2 ** 20;

/** Gives the monitor one heartbeat every 10 s. Returns what the profiler was told, with the time in seconds. */
function profile(definition, heartbeats, { self = { name: 'app#2' }, isIdle = false, isTakenAt = () => false } = {}) {
  const calls = [];
  const seconds = () => (clock.now() - startedAt) / 1e6;
  const note = (call) => calls.push(`${call} ${seconds()}`);
  const system = {
    idleMicros: () => (isIdle ? clock.now() : 0),
    startProfiler() {
      if (isTakenAt(seconds())) return undefined;
      note('start');
      return { isRunning: () => true, cancel: () => note('cancel'), stop: () => (note('stop'), { shares: [1] }) };
    },
  };
  const { monitor, clock, run, takeEvents } = startMonitor(definition, { self, system });
  const startedAt = clock.now();
  for (const fields of heartbeats) {
    monitor.on.measured(clock.now(), { stacks: true, ...fields });
    run(10);
  }
  expect(takeEvents()).toHaveLength(calls.filter((call) => call.startsWith('stop')).length);
  return calls;
}

describe('a CPU profile', () => {
  const OVERLOADED = { loop: 0.8, meanDelay: 60, serving: 1 };

  test('lasts 3 s, once a minute', () => {
    expect(profile(cpuProfileMonitor, Array(8).fill(OVERLOADED))).toEqual(['start 0', 'stop 3', 'start 60', 'stop 63']);
  });

  test('is cancelled when the overload ends', () => {
    expect(profile(cpuProfileMonitor, [OVERLOADED], { isIdle: true })).toEqual(['start 0', 'cancel 0.25']);
  });

  test.each([{ stacks: false }, { loop: 0.79 }, { meanDelay: 59 }, { serving: undefined }, { starting: true }])(
    'is not taken with %o',
    (change) => expect(profile(cpuProfileMonitor, [{ ...OVERLOADED, ...change }])).toEqual([]),
  );
});

describe('a heap profile', () => {
  const heaps = (count, mibAt, more) =>
    Array.from({ length: count }, (_, index) => ({ heap: mibAt(index) * MIB, ...more?.(index) }));

  test('lasts 20 s for a fast leak, and the pauses double', () => {
    const calls = profile(
      heapProfileMonitor,
      heaps(28, (index) => 50 + index * 16),
    );
    expect(calls).toEqual(['start 30', 'stop 50', 'start 110', 'stop 130', 'start 250', 'stop 270']);
  });

  test('is taken between the CPU profiles of an overload', () => {
    const leak = heaps(14, (index) => 50 + index * 16);
    const isTakenAt = (seconds) => seconds % 60 === 30;
    expect(profile(heapProfileMonitor, leak, { isTakenAt })).toEqual(['start 60', 'stop 80']);
  });

  test('lasts 4 min for a slow leak, once stacks are on', () => {
    const more = (index) => ({ stacks: index >= 720, live: (50 + index / 18) * MIB });
    const calls = profile(
      heapProfileMonitor,
      heaps(750, (index) => 55 + index / 18 - (index % 2), more),
    );
    expect(calls).toEqual(['start 7200', 'stop 7440']);
  });

  test.each([
    ['a heap that goes up and down', (index) => 50 + (index % 3) * 30],
    ['a heap above 1 GiB', (index) => 1025 + index * 16],
  ])('is not taken for %s', (_, mibAt) => {
    expect(profile(heapProfileMonitor, heaps(30, mibAt))).toEqual([]);
  });
});
