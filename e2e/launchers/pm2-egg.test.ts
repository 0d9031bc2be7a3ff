// Egg as an app of pm2, in fork mode. Two masters then watch the same port.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'vitest';
import { E2E, folder, pidFrom } from '../helpers/run.ts';
import { EGG_FILES, startService } from '../helpers/service.ts';

const APP = `module.exports = (app) => {
  const exists = (name) => require('node:fs').existsSync(__dirname + '/' + name);
  if (exists('broken')) throw new TypeError('broken');
  app.beforeStart(async () => {
    while (exists('paused')) await require('node:timers/promises').setTimeout(50);
  });
  app.use((ctx) => void (ctx.body = String(process.pid)));
};`;
const EGG_SCRIPTS = 'node_modules/egg-scripts/bin/egg-scripts.js';
const ARGS = 'start --workers=1';
const STARTERS = {
  'egg-scripts': { script: EGG_SCRIPTS, args: ARGS },
  'npm and egg-scripts': { script: 'npm', args: 'start' },
};

async function startUnderPm2(context, app = { script: 'start.cjs', treekill: false }, env = {}) {
  const manifest = JSON.stringify({ name: 'shop', scripts: { start: `node ${EGG_SCRIPTS} ${ARGS}` } });
  const dir = folder({ ...EGG_FILES, 'package.json': manifest, 'app.js': APP }, join(E2E, 'eggs/egg3/node_modules'));
  const service = await startService('pm2 fork', context, {
    app: { ...app, cwd: dir },
    env: { OPTIONS: '{ "workers": 1 }', npm_config_update_notifier: 'false', ...env },
    isUp: /action=egg-ready/,
  });
  const [, daemon, master] = /event=fork under=pm2 .* pids=(\d+)\/(\d+)/.exec(service.text());
  const countOf = (event) => service.text().match(new RegExp(`event=${event} .* pids=${daemon} `, 'g'))?.length ?? 0;
  await service.daemonFindsPort();
  return {
    ...service,
    dir,
    daemon,
    master: pidFrom(master),
    daemonLogs: (event) => service.until(() => countOf(event) > 0),
    outages: () => service.findings().filter(({ kind }) => kind === 'not-listening'),
  };
}

test.concurrent('the death of a worker is one outage', async (context) => {
  const service = await startUnderPm2(context);
  // pm2's daemon polls the port, and cannot see a replacement that is quick.
  writeFileSync(join(service.dir, 'paused'), '');
  process.kill(pidFrom(await service.get('/')), 'SIGKILL');
  await service.daemonLogs('outage');
  rmSync(join(service.dir, 'paused'));
  await service.daemonLogs('outage-end');
  context.expect(service.outages()).toMatchObject([{ cause: 'crash' }]);
});

test.concurrent("a worker that is not replaced gets Egg's reason and advice", async (context) => {
  const env = { EGG_SERVER_ENV: 'local', NODE_ENV: 'development', OPTIONS: '{ "workers": 2 }' };
  const service = await startUnderPm2(context, undefined, env);
  process.kill(pidFrom(await service.get('/')), 'SIGKILL');
  const { advice } = await service.finding('workers-missing', ({ cause }) => cause === 'development');
  context.expect(advice).toContain('EGG_SERVER_ENV=prod');
});

test.concurrent('a restart stops the old master first', async (context) => {
  const service = await startUnderPm2(context);
  await service.pm2('restart', 'shop');
  await service.daemonLogs('outage-end');
  context
    .expect(service.outages())
    .toMatchObject([{ cause: 'restart', advice: context.expect.stringContaining('a cluster of its own') }]);
});

test.concurrent('a master that is killed is the cause of the outage', async (context) => {
  const service = await startUnderPm2(context);
  process.kill(service.master, 'SIGKILL');
  await service.daemonLogs('outage-end');
  const { consequences } = await service.finding('master-gone');
  context.expect(consequences).toContainEqual(
    context.expect.objectContaining({
      cause: 'crash',
      summary: context.expect.stringContaining('master, the last that listened, was killed by SIGKILL.'),
    }),
  );
});

test.concurrent('a deploy that cannot start is the cause of the outage', async (context) => {
  const service = await startUnderPm2(context);
  writeFileSync(join(service.dir, 'broken'), '');
  await service.pm2('restart', 'shop');
  await service.daemonLogs('outage(?:-end)?');
  const { consequences } = await service.finding('start-failed');
  context.expect(consequences.map(({ kind }) => kind)).toContain('not-listening');
});

test.concurrent.for(Object.keys(STARTERS))('the exits of %s follow from the failed starts', async (name, context) => {
  const service = await startUnderPm2(context, STARTERS[name]);
  writeFileSync(join(service.dir, 'broken'), '');
  await service.pm2('restart', 'shop');
  await service.until(() => service.text().match(new RegExp(`event=exit code=1 .* pids=${service.daemon}/`, 'g'))?.[2]);
  const failures = service.topFindings().filter(({ kind }) => /start-failed|crash-loop|worker-died/.test(kind));
  context.expect(failures.map(({ kind }) => kind)).toEqual(['start-failed']);
});
