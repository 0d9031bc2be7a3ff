import { expect, test } from 'vitest';
import { descriptorMonitor } from '../../src/monitors/descriptors';
import { startMonitor } from './harness';

const limits = () => ({ '/proc/self/limits': 'Max processes  9  9\nMax open files  1024  4096  files\n' });

test.each([
  ['the size of the directory', { fileSize: () => 20 }],
  [
    'its entries on an older kernel, without the one that reads them',
    { fileSize: () => 0, readDirectory: () => Array(21) },
  ],
])('descriptors are counted by %s', (_, system) => {
  expect(startMonitor(descriptorMonitor, { files: limits(), system }).heartbeat()).toEqual({ fds: 20, fdLimit: 1024 });
});

test.each([
  ['EMFILE', { fds: 1024, fdLimit: 1024 }],
  ['ENOENT', {}],
])('after %s, the heartbeat has %j', (code, expected) => {
  const files = limits();
  const readDirectory = () => {
    throw Object.assign(new Error(code), { code });
  };
  const { monitor, heartbeat } = startMonitor(descriptorMonitor, {
    files,
    system: { fileSize: () => 0, readDirectory },
  });
  monitor.introduction();
  delete files['/proc/self/limits'];
  expect(heartbeat()).toEqual(expected);
});
