import { expect, test } from 'vitest';
import { groupSignalMonitor } from '../../src/monitors/group-signals';
import { startMonitor } from './harness';

test('a signal has reached the children that have it pending, or are exiting', () => {
  const files = {};
  const { monitor, fork } = startMonitor(groupSignalMonitor, { files });
  const states = { 2: [0, '0002'], 3: [0, '0100'], 4: [4, '0000'], 5: [0, '0000'], 6: [0, '4000'] };
  for (const [pid, [flag, pending]] of Object.entries(states)) {
    fork(pid);
    files[`/proc/${pid}/stat`] = `${pid} (node) S 1 1 1 0 -1 ${0x400000 + flag} 0`;
    files[`/proc/${pid}/status`] = `SigPnd:\t0000000000000000\nShdPnd:\t000000000000${pending}\n`;
  }
  expect(monitor.beforeLog.signal({ signal: 'SIGINT' }).reached).toEqual(['2', '3', '4']);
  expect(monitor.beforeLog.signal({ signal: 'SIGTERM' }).reached).toEqual([]);
});

test.each([
  ['app', 'SIGTERM', ['SIGTERM']],
  ['app', 'SIGUSR2', ['none']],
  ['child', 'SIGTERM', []],
])('the role %s with a listener for %s reports %j', (role, handled, signals) => {
  const process = { listenerCount: (name) => Number(name === handled) };
  expect(startMonitor(groupSignalMonitor, { self: { role }, process }).heartbeat()).toEqual({ signals });
});
