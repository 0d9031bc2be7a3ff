import { describe, expect, test } from 'vitest';
import { eventLoopBlockMonitor } from '../../src/monitors/event-loop-blocks';
import { startMonitor } from './harness';

function startBlocks(self) {
  const usage = { user: 0, system: 0 };
  const started = startMonitor(eventLoopBlockMonitor, { self, process: { cpuUsage: () => usage } });
  return {
    ...started,
    /** The next tick comes after `ms`, of which the process has computed for `cpuMs`. */
    block(ms, cpuMs = 0) {
      usage.user += cpuMs * 1000;
      started.monitor.tick((started.clock.micros += ms * 1000));
      return started.takeEvents();
    },
  };
}

describe('after the start-up', () => {
  test('a gap of a second is logged with its CPU time and the last message', () => {
    const { state, monitor, clock, block } = startBlocks();
    state.startup.complete();
    expect(block(999, 900)).toEqual([]);
    monitor.on.received(clock.now(), 'render');
    expect(block(1000, 950)).toEqual([{ name: 'blocked', ms: 1000, cpu: 950, last: 'render' }]);
    expect(state.lastBlockEnd).toBe(clock.now());
  });

  test('a received message shows that the event loop runs, and so does the end of Atomics.wait', () => {
    const { state, monitor, clock, block } = startBlocks();
    state.startup.complete();
    monitor.on.received((clock.micros += 900_000), 'job');
    expect(block(900)).toEqual([]);
    monitor.on.woke((clock.micros += 60e6));
    expect(block(250)).toEqual([]);
  });

  test('a block that ends with the exit is logged', () => {
    const { state, monitor, clock, takeEvents } = startBlocks();
    state.startup.complete();
    clock.micros += 2e6;
    monitor.on.stop();
    expect(takeEvents()).toMatchObject([{ name: 'blocked', ms: 2000 }]);
  });
});

describe('during the start-up', () => {
  test('only a block of 3 s after the first tick is logged', () => {
    const { block } = startBlocks();
    expect([9000, 2999, 3000].map((ms) => block(ms).length)).toEqual([0, 0, 1]);
  });

  test('a process that will send a ready signal logs none, nor one that spans that signal', () => {
    const { block, clock, state } = startBlocks({ launch: { isReadySignal: () => false } });
    expect([...block(250), ...block(9000)]).toEqual([]);
    clock.micros += 9e6;
    state.startup.complete();
    expect(block(250)).toEqual([]);
  });
});
