import { basename } from 'node:path';
import { expect, test, vi } from 'vitest';
import { busyPeerMonitor } from '../../src/monitors/busy-peers';
import { startMonitor } from './harness';

let wakeUps = 0;
const status = (state, count) => `State:\t${state}\nvoluntary_ctxt_switches:\t${count}\n`;
/** What /proc shows of a process in each state. */
const PROC = {
  idle: () => ({ status: status('S', ++wakeUps), wchan: 'ep_poll' }),
  computing: () => ({ status: status('R', 7), wchan: '0' }),
  'in execSync': () => ({ status: status('S', 7), wchan: 'ep_poll' }),
  'asleep, on a kernel that hides where': () => ({ status: status('S', 7), wchan: '0' }),
};

function startMaster(activity) {
  const readFile = (path) => PROC[activity]()[basename(path)];
  return startMonitor(busyPeerMonitor, { system: { readFile } });
}

test.each([
  ['idle', { busy: ['none'] }],
  ['computing', { busy: ['2'], busyMs: [9750] }],
  ['in execSync', { busy: ['2'], busyMs: [9750] }],
  ['asleep, on a kernel that hides where', { busy: [] }],
])('a silent peer that is %s gives %j', (activity, expected) => {
  const { fork, run, heartbeat } = startMaster(activity);
  fork(2);
  run(10);
  expect(heartbeat()).toEqual(expected);
});

test('a message shows that a peer runs, until the next heartbeat', () => {
  const { fork, run, heartbeat } = startMaster('computing');
  const worker = fork(2);
  run(5);
  worker.received++;
  run(5);
  expect(heartbeat()).toEqual({ busy: ['none'] });
  run(10);
  heartbeat();
  run(10);
  expect(heartbeat()).toEqual({ busy: ['2'], busyMs: [20_000] });
});

test.each([
  ['idle', { busy: ['none'] }],
  ['computing', { busy: ['2'], busyMs: [9750] }],
])('a peer that wakes up during a sample, and is then %s, gives %j', (later, expected) => {
  let reads = 0;
  const readFile = (path) => (++reads <= 2 ? { status: status('S', 0), wchan: '0' } : PROC[later]())[basename(path)];
  const { fork, run, heartbeat } = startMonitor(busyPeerMonitor, { system: { readFile } });
  fork(2);
  run(10);
  expect(heartbeat()).toEqual(expected);
});

test('a kernel that hides the state is not asked at each tick', () => {
  const readFile = vi.fn((path) => ({ status: status('S', 7), wchan: '0' })[basename(path)]);
  const { fork, run } = startMonitor(busyPeerMonitor, { system: { readFile } });
  fork(2);
  run(10);
  expect(readFile).toHaveBeenCalledTimes(6);
});

test('an untraced peer is listed last, without a duration', () => {
  const { fork, run, heartbeat } = startMaster('computing');
  fork(2, { isUntraced: true });
  fork(3);
  run(10);
  expect(heartbeat()).toEqual({ busy: ['3', '2'], busyMs: [9750] });
});
