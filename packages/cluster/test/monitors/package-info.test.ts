import { expect, test } from 'vitest';
import { packageInfoMonitor } from '../../src/monitors/package-info';
import { startMonitor } from './harness';

const SHOP = { package: 'shop', version: '1.4.2' };

function start(script, self, more = {}) {
  const files = {
    '/srv/shop/package.json': '\uFEFF{ "name": "shop", "version": "1.4.2" }',
    '/srv/shop/dist/package.json': '{ "type": "module" }',
    '/srv/shop/node_modules/next/package.json': '{ "name": "next", "version": "15.0.0" }',
    ...more,
  };
  function fileSize(path) {
    if (!(path in files)) throw new Error('ENOENT');
    return files[path].length;
  }
  const options = { self: { directory: '/', ...self }, files, process: { argv: ['node', script] } };
  return { files, ...startMonitor(packageInfoMonitor, { ...options, system: { fileSize } }) };
}

test.each([
  ['a script in a build folder', '/srv/shop/dist/main.js', {}],
  ['a folder that is run', '/srv/shop', {}],
  ['the command of a framework', '/srv/shop/node_modules/next/bin.js', { directory: '/srv/shop' }],
  ['a worker of Egg', '/opt/app_worker.js', { name: 'app#2', launch: { program: '/srv/shop' } }],
  ['a worker of pm2', '/opt/ProcessContainer.js', { name: 'app#2', launch: { script: '/srv/shop/main.js' } }],
])('finds the package of %s', (_, script, self) => {
  const { monitor, heartbeat } = start(script, self);
  expect([monitor.introduction(), heartbeat()]).toEqual([SHOP, SHOP]);
});

test('the version stays that of the running code when a deploy replaces the file', () => {
  const { files, heartbeat } = start('/srv/shop/main.js');
  heartbeat();
  files['/srv/shop/package.json'] = '{ "name": "shop", "version": "2.0.0" }';
  expect(heartbeat()).toEqual(SHOP);
});

test("pm2's daemon and a helper name no package", () => {
  const daemon = start('/srv/shop/daemon.js');
  daemon.state.launcher = 'pm2';
  expect([daemon.heartbeat(), start('/srv/shop/job.js', { name: 'child#2' }).heartbeat()]).toEqual([{}, {}]);
});

test.each(['', '{', 'null', '{ "name": "two words", "version": 3 }'])('skips the file "%s"', (text) => {
  expect(start('/srv/shop/dist/main.js', {}, { '/srv/shop/dist/package.json': text }).heartbeat()).toEqual(SHOP);
});
