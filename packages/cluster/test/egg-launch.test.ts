import { expect, test } from 'vitest';
import { eggLaunch } from '../src/integrations/egg/launch';

test.each([
  ['lib', { EGG_APP_CLOSE_TIMEOUT: '20000' }, 20_000, 'EGG_APP_CLOSE_TIMEOUT'],
  ['dist/esm', { EGG_APP_CLOSE_TIMEOUT: '20000' }, 5000, 'GRACEFUL_TIMEOUT'],
  ['dist', { EGG_MASTER_CLOSE_TIMEOUT: '9000', GRACEFUL_TIMEOUT: '20000' }, 9000, 'EGG_MASTER_CLOSE_TIMEOUT'],
  ['dist/commonjs', {}, 5000, 'EGG_APP_CLOSE_TIMEOUT,GRACEFUL_TIMEOUT'],
])('the stop limit of a worker in %s with %j', (folder, env, stopLimit, stopSetting) => {
  expect(eggLaunch([`/cluster/${folder}/app_worker.js`, '{}'], env).limit).toEqual({ stopLimit, stopSetting });
});
