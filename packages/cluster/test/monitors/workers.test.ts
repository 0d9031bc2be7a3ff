import { expect, test } from 'vitest';
import { workerMonitor } from '../../src/monitors/workers';
import { startMonitor } from './harness';

test('a worker that died is missing until the next fork, and one that was stopped is not', () => {
  const { fork, exit, askToStop, run, heartbeat } = startMonitor(workerMonitor);
  const [dying, stopped] = [fork(2), fork(3), fork(4)];
  askToStop(stopped);
  exit(stopped, { signal: 'SIGTERM' });
  exit(dying, { code: 1 });
  run(3);
  expect(heartbeat().workers).toEqual([{ role: 'app', running: 1, missing: 1, ms: 3000 }]);
  fork(5);
  expect(heartbeat().workers).toEqual([{ role: 'app', running: 2, missing: 0, ms: 0 }]);
});

test('a worker that crashes after it was asked to stop is not missing', () => {
  const { fork, exit, askToStop, heartbeat } = startMonitor(workerMonitor);
  const worker = fork(2);
  askToStop(worker);
  exit(worker, { signal: 'SIGSEGV' });
  expect(heartbeat().workers).toEqual([]);
});

test.each([
  [34, 0],
  [35, 1],
])('a worker that dies %i s after its replacement was forked leaves %i missing', (seconds, missing) => {
  const { fork, exit, run, heartbeat } = startMonitor(workerMonitor);
  const old = fork(2);
  run(60);
  fork(3);
  run(seconds);
  exit(old, { code: 1 });
  expect(heartbeat().workers).toMatchObject([{ running: 1, missing }]);
});

test('nothing is missing while the master shuts down', () => {
  const { state, fork, exit, heartbeat } = startMonitor(workerMonitor);
  exit(fork(2), { code: 1 });
  state.shutdown.begin('SIGTERM');
  expect(heartbeat().workers).toEqual([]);
});

test('children that are starting or stopping are listed, but not a plain child that was disconnected', () => {
  const { fork, askToStop, run, heartbeat } = startMonitor(workerMonitor);
  fork(2, { launch: { isReadySignal: () => false } });
  askToStop(fork(3), 'disconnect');
  askToStop(fork(4, { role: 'child' }), 'disconnect');
  run(2);
  expect(heartbeat()).toMatchObject({ unready: [{ pid: '2', ms: 2000 }], stopping: [{ pid: '3', ms: 2000 }] });
});
