import { expect, test } from 'vitest';
import { listenerTimeMonitor } from '../../src/monitors/listener-time';
import { startMonitor } from './harness';

function startListeners() {
  const started = startMonitor(listenerTimeMonitor);
  function handle(action, times, ms, untimed = 0) {
    for (let count = 0; count < times; count++) started.monitor.on.handled(action, ms * 1000, untimed);
  }
  return { ...started, handle };
}

test('a heartbeat lists the actions by their time, not by their number', () => {
  const { handle, run, heartbeat } = startListeners();
  handle('ping', 999, 1);
  handle('price', 100, 10);
  handle('audit', 20, 300);
  run(10);
  expect(heartbeat().listeners).toEqual([
    { ms: 6000, action: 'audit' },
    { ms: 1000, action: 'price' },
  ]);
  run(10);
  expect(heartbeat().listeners).toEqual([]);
});

test('in a flood the logged messages stand for the others, but one slow message does not', () => {
  const { handle, run, heartbeat } = startListeners();
  handle('index', 101, 2, 9);
  handle('ping', 100, 0.001, 999);
  handle('ping', 1, 50, 999);
  run(10);
  expect(heartbeat().listeners).toEqual([{ ms: 2002, action: 'index' }]);
});

test('a block names only listeners that ran since the last tick', () => {
  const { handle, run, monitor } = startListeners();
  handle('earlier', 10, 200);
  run(1);
  expect(monitor.beforeLog.blocked({ ms: 2000 })).toEqual({});
  handle('audit', 5, 300);
  expect(monitor.beforeLog.blocked({ ms: 2000 })).toEqual({ listener: 'audit', listenerMs: 1500 });
});
