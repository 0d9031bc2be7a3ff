import { expect, test } from 'vitest';
import { startupTaskMonitor } from '../../src/monitors/startup-tasks';
import { startMonitor } from './harness';

test('the first three open tasks are reported until the ready signal', () => {
  const launch = { isReadySignal: (action) => action === 'egg-ready' };
  const { state, monitor, heartbeat } = startMonitor(startupTaskMonitor, { self: { launch } });
  const tasks = { task1: 'a', task2: 'b', task3: 'c' };
  state.startup.openTasks = () => ['a', 'b', 'c', 'd'];
  state.startup.noteMessage('config', false);
  expect([heartbeat(), monitor.beforeLog['start-timeout']()]).toEqual([{ starting: true, ...tasks }, tasks]);
  state.startup.noteMessage('egg-ready', false);
  expect(heartbeat()).toEqual({ starting: false });
});

test('a process that no launcher waits for is never reported as starting', () => {
  expect(startMonitor(startupTaskMonitor).heartbeat()).toEqual({ starting: false });
});
