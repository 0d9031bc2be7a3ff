import { expect, test } from 'vitest';
import { missingHookMonitor } from '../../src/monitors/missing-hooks';
import { startMonitor } from './harness';

test('each missing hook is in one notice, and in every heartbeat', () => {
  const { state, monitor, run, takeEvents, heartbeat } = startMonitor(missingHookMonitor);
  state.missingHooks.add('egg-messenger').add('egg-application');
  run(1);
  state.missingHooks.add('egg-messenger').add('egg-master');
  monitor.on.flush();
  expect(takeEvents().map(({ unhooked }) => unhooked)).toEqual([['egg-messenger', 'egg-application'], ['egg-master']]);
  expect(heartbeat().unhooked).toHaveLength(3);
});
