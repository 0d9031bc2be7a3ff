// The hooks into Egg attach however it is installed and started.
import { test } from 'vitest';
import { FAULTY_APP, copyEgg, expectAllHooks } from './helpers/egg-hooks.ts';
import { REGISTER } from './helpers/run.js';
import { startService } from './helpers/service.ts';

const ONE_WORKER = { isUp: /action=egg-ready/, files: FAULTY_APP };
const OPTIONS = '{"workers":1,"sticky":true}';

test.concurrent('under source maps, with another wrapper of process.emit', async (context) => {
  const files = {
    ...FAULTY_APP,
    'patch.cjs': 'const { emit } = process; process.emit = function (...args) { return emit.apply(this, args); };',
  };
  const env = { OPTIONS, NODE_OPTIONS: `--enable-source-maps --require ${REGISTER} --require ./patch.cjs` };
  await expectAllHooks(await startService('egg4', context, { ...ONE_WORKER, files, env }), context.expect);
});

test.concurrent("in cnpm's folders", async (context) => {
  const modules = copyEgg('egg3', (name, version) => `_${name}@${version}@${name}`);
  const service = await startService('egg3', context, { ...ONE_WORKER, modules, env: { OPTIONS } });
  await expectAllHooks(service, context.expect);
});
