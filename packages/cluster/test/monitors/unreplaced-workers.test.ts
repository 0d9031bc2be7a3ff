import { expect, test } from 'vitest';
import { eggLaunch } from '../../src/integrations/egg/launch';
import { whyNotRestarted } from '../../src/integrations/pm2/app-state';
import { unreplacedWorkerMonitor } from '../../src/monitors/unreplaced-workers';
import { startMonitor } from './harness';

const PRODUCTION = { NODE_ENV: 'production' };

test.each([
  ['development', {}, {}, true, 0],
  ['development', PRODUCTION, { env: 'local' }, true, 0],
  ['failed-start', {}, { env: 'prod' }, false, 0],
  ['refork-limit', PRODUCTION, {}, true, 59],
  [undefined, PRODUCTION, {}, true, 58],
])("Egg's reason is %s with %j and %j", (reason, env, options, isReady, reforks) => {
  const { fork, exit, run, takeEvents, heartbeat } = startMonitor(unreplacedWorkerMonitor);
  const launch = eggLaunch(['/egg/lib/app_worker.js', JSON.stringify(options)], env);
  for (let count = 0; count <= reforks; count++) exit(Object.assign(fork(2, { launch }), { isReady }), { code: 1 });
  run(1.75);
  expect(takeEvents()).toEqual([]);
  run(5);
  const expected = reason ? [{ pid: '2', reason }] : [];
  expect(takeEvents()).toMatchObject(expected);
  expect(heartbeat().unreplaced).toMatchObject(expected);
});

test('a worker that was asked to stop needs no reason', () => {
  const { fork, askToStop, exit, run, takeEvents } = startMonitor(unreplacedWorkerMonitor);
  const worker = fork(2, { launch: eggLaunch(['/egg/lib/app_worker.js', '{}'], {}) });
  askToStop(worker);
  exit(worker, { code: 0 });
  run(5);
  expect(takeEvents()).toEqual([]);
});

test.each([
  [{ status: 'errored', created_at: null }, 'max-restarts'],
  [{ status: 'waiting restart', restart_delay: 9000, created_at: null }, 'max-restarts'],
  [{ status: 'waiting restart', restart_delay: 9000, exit_code: 1 }, 'restart-delay'],
  [{ status: 'waiting restart', restart_delay: 9000, autorestart: false }, 'no-autorestart'],
  [{ status: 'stopped', stop_exit_codes: ['3'], exit_code: 3 }, 'stop-exit-code'],
  [{ status: 'stopped', exit_code: 3 }, undefined],
  [{ status: 'online', autorestart: false }, undefined],
])("pm2's reason for %j is %s", (app, reason) => {
  expect(whyNotRestarted(app)?.reason).toBe(reason);
});
