// The hooks into Egg attach however it is installed and started.
import { mkdirSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { FAULTY_APP, copyEgg, expectAllHooks } from '../helpers/egg-hooks.ts';
import { REGISTER, cli, parseLines, trace } from '../helpers/run.ts';
import { startService } from '../helpers/service.ts';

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

test.concurrent('in an Egg whose files have moved, doctor says what it could not check', async (context) => {
  const { expect } = context;
  const modules = copyEgg('egg3', (name) => `packages/${name}`);
  // `require` finds a folder's index.js just as well.
  for (const file of ['packages/egg/lib/core/messenger/ipc', 'packages/egg-cluster/lib/utils/messenger']) {
    mkdirSync(join(modules, file));
    renameSync(join(modules, `${file}.js`), join(modules, file, 'index.js'));
  }
  const service = await startService('egg3', context, { isUp: ONE_WORKER.isUp, modules, env: { OPTIONS } });
  const lines = (pattern) =>
    service
      .text()
      .split('\n')
      .filter((line) => pattern.test(line));
  await service.until(() => new Set(lines(/event=alive .*unhooked=/).map((line) => line.split(' ')[3])).size === 3);
  const inWorker = 'egg-messenger,egg-application,egg-cluster-client';
  const notices = parseLines(service.text()).filter(({ event }) => event === 'notice');
  expect(notices.map(({ writer, fields }) => `${writer.split('#')[0]} ${fields.unhooked}`).sort()).toEqual([
    `agent ${inWorker}`,
    `app ${inWorker}`,
    'master egg-master',
  ]);
  const { stdout, code } = await cli(['doctor', '-'], { input: `${lines(/event=alive/).join('\n')}\n` });
  expect([code, stdout]).toEqual([0, expect.not.stringContaining('Nothing wrong found')]);
  expect(stdout.trimEnd().split('\n').at(-1)).toMatch(/Not checked: .*scheduled tasks.*cluster-client/);
});

test.concurrent("a pm2 whose daemon cannot be hooked gets a notice, and another program's scripts get none", async ({
  expect,
}) => {
  const files = { 'lib/ProcessContainerFork.js': '', 'lib/app_worker.js': 'process.send("listening")' };
  const roles = {
    main({ input }) {
      const { fork } = require('node:child_process');
      for (const script of ['lib/ProcessContainerFork.js', 'lib/app_worker.js'])
        fork(`${process.cwd()}/${script}`, { env: { ...process.env, ...input } });
    },
  };
  const unhooked = async (input) =>
    (await trace(roles, { files, input })).lines.flatMap(({ fields }) => fields.unhooked ?? []);
  expect([await unhooked({ pm_id: '0' }), await unhooked({})]).toEqual([['pm2-daemon'], []]);
});

test.concurrent('in worker_threads mode, with the preload', async (context) => {
  const env = { OPTIONS: '{"workers":1,"startMode":"worker_threads"}', EGG_CLUSTER_IPC_LOG_THREADS: '1' };
  await expectAllHooks(await startService('egg3', context, { ...ONE_WORKER, env }), context.expect);
});
