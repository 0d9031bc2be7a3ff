import { expect, test } from 'vitest';
import { processInfoMonitor } from '../../src/monitors/process-info';
import { startMonitor } from './harness';

test('a worker names its launcher, unless it is a launcher itself', () => {
  const { state, heartbeat } = startMonitor(processInfoMonitor, {
    self: { launch: { launcher: 'pm2', app: 'shop' } },
    modules: { 'node:os': { hostname: () => 'web-1' } },
    process: { uptime: () => 1.5 },
  });
  expect(heartbeat()).toEqual({ host: 'web-1', every: 10_000, sink: 'file', under: 'pm2', app: 'shop', up: 1500 });
  state.launcher = 'egg';
  expect(heartbeat().under).toBe('egg');
});
