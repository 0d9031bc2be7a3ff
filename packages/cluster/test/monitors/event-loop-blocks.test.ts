import { describe, expect, test } from 'vitest';
import { eventLoopBlockMonitor } from '../../src/monitors/event-loop-blocks';
import { startMonitor } from './harness';

function startBlocks(self) {
  const usage = { user: 0, system: 0 };
  let idle = 0;
  const system = { idleMicros: () => idle };
  const started = startMonitor(eventLoopBlockMonitor, { self, system, process: { cpuUsage: () => usage } });
  return {
    ...started,
    wait(ms) {
      idle += ms * 1000;
      started.clock.micros += ms * 1000;
    },
    /** A message arrives, and its listener runs for `ms`. */
    listen(action, ms) {
      started.monitor.on.received(started.clock.now(), action);
      started.clock.micros += ms * 1000;
    },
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

  test('listeners that run back to back are one block, which is reported while it lasts', () => {
    const { state, wait, listen, block } = startBlocks();
    state.startup.complete();
    wait(200);
    for (let count = 0; count < 50; count++) listen('audit', 300);
    expect(block(0)).toMatchObject([
      { name: 'blocking', ms: 3000 },
      { name: 'blocking', ms: 13_200 },
      { name: 'blocked', ms: 15_000, last: 'audit' },
    ]);
  });

  test('of several messages in a row, the one before the long part is named', () => {
    const { state, listen, block } = startBlocks();
    state.startup.complete();
    for (const [action, ms] of Object.entries({ ping: 1, render: 2000, waited: 1 })) listen(action, ms);
    expect(block(0)).toMatchObject([{ ms: 2002, last: 'render' }]);
  });

  test.each([
    ['the event loop waited', ({ wait }) => wait(20)],
    ['it ran for several ticks', ({ block }) => [block(250), block(250)]],
  ])('a message is not named if %s before the block', (_, passTime) => {
    const blocks = startBlocks();
    blocks.state.startup.complete();
    blocks.listen('ping', 1);
    passTime(blocks);
    expect(blocks.block(2000)).toMatchObject([{ name: 'blocked', last: undefined }]);
  });

  test('a wait for a message shows that the event loop runs, and so does the end of Atomics.wait', () => {
    const { state, monitor, clock, wait, listen, block } = startBlocks();
    state.startup.complete();
    wait(240);
    listen('job', 0);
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
