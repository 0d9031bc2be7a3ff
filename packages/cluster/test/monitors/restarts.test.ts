import { expect, test } from 'vitest';
import { restartMonitor } from '../../src/monitors/restarts';
import { startMonitor } from './harness';

/** Replaces one worker `times` times, each after it has lived for `seconds`. */
function restart({ times, seconds, code = 1, isRequested = false, launch, pause = 0 }) {
  const started = startMonitor(restartMonitor);
  let worker = started.fork(10, { launch });
  for (let count = 1; count <= times; count++) {
    started.run(seconds);
    if (isRequested) started.askToStop(worker);
    started.exit(worker, { code });
    started.run(pause);
    worker = started.fork(10 + count, { launch });
  }
  started.run(2);
  return started;
}

test('the third restart in five minutes is logged, and stays in the heartbeat for that long', () => {
  const { takeEvents, heartbeat, run } = restart({ times: 3, seconds: 20 });
  expect(takeEvents()).toEqual([{ name: 'restarting', times: 3, deaths: 3, ms: 41_000, pid: '13' }]);
  expect(heartbeat().refills).toHaveLength(1);
  run(260);
  expect(heartbeat()).toMatchObject({ refills: [], restarts: [{ pid: '13', count: 3 }] });
});

test('requested restarts count too, but not as deaths', () => {
  expect(restart({ times: 3, seconds: 2, code: 0, isRequested: true }).takeEvents()).toMatchObject([{ deaths: 0 }]);
});

test('clean exits count if the launcher restarts the worker at once', () => {
  expect(restart({ times: 3, seconds: 2, code: 0, launch: {} }).takeEvents()).toMatchObject([{ times: 3 }]);
});

test.each([
  ['two restarts', { times: 2, seconds: 20 }],
  ['three restarts in more than five minutes', { times: 3, seconds: 150 }],
  ['a crash loop', { times: 5, seconds: 10 }],
  ["a launcher's job that runs when it is due", { times: 5, seconds: 2, code: 0, launch: {}, pause: 1 }],
  ['workers that finish their jobs', { times: 5, seconds: 20, code: 0 }],
])('nothing is logged for %s', (_, options) => {
  expect(restart(options).takeEvents()).toEqual([]);
});

test("the launcher's reasons are counted for five minutes", () => {
  const { monitor, run, heartbeat } = startMonitor(restartMonitor);
  for (const detail of ['a.js', 'b.js']) monitor.beforeLog['restart-asked']({ cause: 'file-change', detail });
  expect(heartbeat().reasons).toEqual([{ cause: 'file-change', detail: 'b.js', count: 2 }]);
  run(300);
  expect(heartbeat().reasons).toEqual([]);
});
