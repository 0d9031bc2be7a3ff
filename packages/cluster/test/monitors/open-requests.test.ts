import { expect, test } from 'vitest';
import { openRequestMonitor } from '../../src/monitors/open-requests';
import { startMonitor } from './harness';

function startServer(counts) {
  const started = startMonitor(openRequestMonitor);
  started.state.countRequests = () => ({ ...counts });
  started.heartbeat();
  return { ...started, set: (changes) => Object.assign(counts, changes) };
}

test("once the last heartbeat's open requests have ended, a second without requests is logged once", () => {
  const { set, run, takeEvents } = startServer({ requests: 10, open: 2 });
  set({ requests: 12, open: 0 });
  run(1);
  expect(takeEvents()).toEqual([]);
  run(5);
  expect(takeEvents()).toEqual([{ name: 'requests', requests: 12, open: 0 }]);
});

test('a server that keeps getting requests logs nothing between heartbeats', () => {
  const { set, run, takeEvents } = startServer({ requests: 10, open: 2 });
  for (let requests = 12; requests < 40; requests++) {
    set({ requests, open: 0 });
    run(0.25);
  }
  expect(takeEvents()).toEqual([]);
});

test('during a shutdown every change is logged, and the end has the requests that finished since it began', () => {
  const { state, monitor, set, run, takeEvents } = startServer({ requests: 10, open: 3 });
  state.shutdown.begin('SIGTERM');
  monitor.on.stopping();
  run(1);
  set({ requests: 12, open: 1 });
  run(1);
  expect(takeEvents()).toEqual([{ name: 'requests', requests: 12, open: 1 }]);
  expect(monitor.beforeLog.end()).toEqual({ requests: 12, open: 1, finished: 2 });
  monitor.beforeLog.resumed();
  expect(monitor.beforeLog.end().finished).toBeUndefined();
});
