// Restarts and stops under the real pm2. Each test that has a warning then follows its advice, and sees that it helps.
import { rmSync } from 'node:fs';
import { Agent } from 'node:http';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { expectQuietAtEveryCut, expectSameAtEveryCut } from '../helpers/cuts.ts';
import { E2E, rows, textOf } from '../helpers/run.ts';
import { startService } from '../helpers/service.ts';

const LISTEN = `require('node:http').createServer(({ url }, response) => {
    const renderRow = (row) => row.owner.name;
    if (url === '/quit') (function giveUp() { process.exit(1); })();
    response.end(url === '/row' ? renderRow({}) : 'ok');
  }).listen(Number(process.env.PORT), '127.0.0.1', () => process.send?.('ready'))`;
const DISCONNECTS = `process.on('SIGINT', () => require('node:cluster').worker.disconnect().on('disconnect', () => process.exit(0)));`;

function startApp(context, code, app, { mode = 'cluster', ...options } = {}) {
  const settings = { script: 'web.cjs', instances: mode === 'cluster' ? 1 : undefined, ...app };
  return startService(`pm2 ${mode}`, context, {
    files: { 'web.cjs': code },
    app: settings,
    isUp: /event=listening/,
    ...options,
  });
}

/** Resolves once the master has seen `count` workers listen. */
const listeners = (service, count) =>
  service
    .until(() => new Set(service.text().match(/app#\d+(?=\] event=alive.* listening=)/g)).size >= count)
    .then(() => service.beats(3));

describe.concurrent('a reload', () => {
  async function reload(context, ...args) {
    const service = await startApp(context, ...args);
    await listeners(service, 1);
    await service.pm2('reload', 'shop');
    await listeners(service, 2);
    return service;
  }

  test('leaves a gap at listen_timeout, even with wait_ready, unless that is raised', async (context) => {
    const slow = `setTimeout(() => ${LISTEN}, 1500);`;
    const gap = await reload(context, slow, { wait_ready: true, listen_timeout: 500 });
    context.expect(gap.alarms()).toMatchObject([
      {
        kind: 'not-listening',
        cause: 'stopped-early',
        advice: context.expect.stringMatching(/^Raise listen_timeout/),
      },
    ]);
    expectQuietAtEveryCut((await reload(context, slow, { wait_ready: true, listen_timeout: 30_000 })).textSinceUp());
  });

  test('leaves a gap if ready is sent too early', async (context) => {
    const eager = `process.send('ready'); setTimeout(() => ${LISTEN}, 1500);`;
    const gap = await reload(context, eager, { wait_ready: true, listen_timeout: 30_000 });
    context.expect(gap.alarms()).toMatchObject([{ advice: context.expect.stringContaining("sent 'ready' before") }]);
  });

  test('leaves a gap in fork mode, which is only a note for a restart', async (context) => {
    const { expect } = context;
    const service = await startApp(context, LISTEN, {}, { mode: 'fork' });
    const gaps = () => service.findings().filter(({ kind }) => kind === 'not-listening');
    for (const [index, command] of ['restart', 'reload'].entries()) {
      await service.beats(4);
      await service.pm2(command, 'shop');
      await service.until(() => gaps().length > index);
    }
    expect(gaps()).toMatchObject([
      { severity: 'warning', advice: expect.stringMatching(/^In fork mode/) },
      { severity: 'note', summary: expect.stringContaining('(restart)') },
    ]);
  });

  test('waits for a kept-alive connection, unless idle connections are closed on a timer', async (context) => {
    async function reloadDuringRequest(timer) {
      const code = `const server = require('node:http')
          .createServer((_, response) => process.once('SIGINT', () => setTimeout(() => response.end('ok'), 200)))
          .listen(Number(process.env.PORT), '127.0.0.1');
        server.keepAliveTimeout = 60_000;
        process.on('SIGINT', () => { server.close(() => process.exit(0)); ${timer} });`;
      const service = await startApp(context, code, { listen_timeout: 30_000 }, { limit: 2500 });
      const answer = service.get('/', new Agent({ keepAlive: true }));
      await service.until(() => / open=1 /.test(service.text()));
      await service.pm2('reload', 'shop');
      return [await answer, service.alarms().map(({ kind }) => kind)];
    }
    context.expect(await reloadDuringRequest('')).toEqual(['ok', ['slow-shutdown']]);
    context
      .expect(await reloadDuringRequest('setInterval(() => server.closeIdleConnections(), 50);'))
      .toEqual(['ok', []]);
  });

  test('strands a connection that is on its way, unless the worker disconnects', async (context) => {
    // The old worker is busy from its first request until pm2 has signalled it, so the next connection has to wait.
    const busy = `require('node:diagnostics_channel').subscribe('http.server.response.finish', () => {
      const log = () => require('node:fs').readFileSync(process.env.EGG_CLUSTER_IPC_LOG_FILE, 'utf8');
      while (!log().includes('event=stop-asked')) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20);
    }); ${LISTEN};`;
    async function reloadUnderTraffic(code) {
      const service = await startApp(context, code, { listen_timeout: 30_000 });
      await service.get('/');
      const agent = new Agent();
      context.onTestFinished(() => agent.destroy());
      const answer = service.get('/', agent).catch(({ code }) => code);
      await service.until(() => service.text().includes('event=connection-waiting'));
      await service.pm2('reload', 'shop');
      await service.until(() => service.text().includes('event=exit'));
      await service.beats(2);
      return { answer, cuts: service.alarms().filter(({ kind }) => kind === 'requests-cut') };
    }
    context.expect((await reloadUnderTraffic(busy)).cuts).toMatchObject([{ cause: 'unacknowledged', count: 1 }]);
    const { answer, cuts } = await reloadUnderTraffic(DISCONNECTS + busy);
    context.expect([await answer, cuts]).toEqual(['ok', []]);
  });
});

test.concurrent('a call of process.exit has its line, app and outage, and restart_delay is not giving up', async (context) => {
  const { expect } = context;
  const service = await startApp(context, LISTEN, { restart_delay: 60_000 });
  await service.get('/quit').catch(() => {});
  expect(await service.finding('workers-missing', ({ cause }) => cause)).toMatchObject({
    cause: 'restart-delay',
    severity: 'warning',
  });
  expect(await service.finding('worker-died')).toMatchObject({ app: 'shop', location: { function: 'giveUp' } });
  expect(await service.finding('not-listening')).toMatchObject({ cause: 'crash' });
  await service.beats(3);
  expectSameAtEveryCut(service.text(), 'workers-missing');
  for (const command of ['stop', 'start']) await service.pm2(command, 'shop');
  await listeners(service, 1).then(() => service.get('/'));
});

test.concurrent('pm2 gives up on workers that die after a second only if min_uptime is raised', async (context) => {
  const code = 'setTimeout(() => process.exit(1), 1100);';
  const start = (app) => startApp(context, code, { max_restarts: 3, ...app }, { isUp: /event=fork/ });
  const [looping, limited] = await Promise.all([start({}), start({ min_uptime: 20_000 })]);
  await limited.finding('workers-missing', ({ cause }) => cause === 'max-restarts');
  await looping.finding('crash-loop', ({ count }) => count > 3);
  context.expect(looping.text()).not.toContain('not-replaced');
});

test.concurrent('restarts by cron_restart are healthy, for a job and for a server', async (context) => {
  const cron = { cron_restart: '*/3 * * * * *' };
  const job = await startApp(context, '', { ...cron, autorestart: false }, { mode: 'fork', isUp: /event=fork/ });
  const server = await startApp(context, LISTEN, cron);
  await server.finding('frequent-restarts', ({ cause }) => cause === 'cron');
  await job.until(() => job.text().match(/event=exit/g).length >= 5);
  context.expect([...job.alarms(), ...server.alarms()]).toEqual([]);
});

test.concurrent('a server that pm2 runs through npm has a status, and one death with its line', async (context) => {
  const { expect } = context;
  const service = await startService('pm2 fork', context, {
    files: { 'web.cjs': LISTEN, 'package.json': '{ "scripts": { "start": "node web.cjs" } }' },
    app: { script: 'npm', args: 'start' },
    env: { npm_config_update_notifier: 'false' },
    isUp: /\[server#\d+\] event=alive/,
  });
  await service.get('/row').catch(() => {});
  await service.until(() => new Set(service.text().match(/server#\d+(?=\] event=alive)/g)).size === 2);
  expect(service.alarms()).toMatchObject([
    { kind: 'worker-died', app: 'shop', count: 1, location: { function: 'renderRow' } },
    { kind: 'requests-cut' },
  ]);
  const servers = async () => (await rows('status', service.log)).filter(({ process }) => process.startsWith('server'));
  expect(await servers()).toMatchObject([{ app: 'shop', listening: [`127.0.0.1:${service.port}`] }]);
  await service.pm2('stop', 'shop');
  await service.beats(1);
  expect(await servers()).toEqual([]);
});

test.concurrent("a restart skips the close hooks of Egg's workers, unless treekill is off", async (context) => {
  async function restartEgg(treekill) {
    const egg = JSON.stringify(join(E2E, 'eggs/egg3/node_modules/egg'));
    const service = await startService('pm2 fork', context, {
      files: {
        'package.json': '{ "name": "shop" }',
        'config/config.default.js': "module.exports = { keys: 'k', cluster: { listen: { hostname: '127.0.0.1' } } };",
        'app.js': "module.exports = (app) => app.beforeClose(() => require('node:fs').appendFileSync('closed', 'x'));",
        'web.cjs': `require(${egg}).startCluster({ baseDir: __dirname, framework: ${egg}, workers: 1, port: process.env.PORT });`,
      },
      app: { script: 'web.cjs', treekill },
      isUp: /event=close-hooks[^]*action=egg-ready/,
    });
    await service.pm2('stop', 'shop');
    await service.beats(1);
    return [textOf(join(service.dir, 'closed')), service.alarms().filter(({ kind }) => kind !== 'slow-shutdown')];
  }
  context
    .expect(await restartEgg(true))
    .toMatchObject(['', [{ kind: 'close-hooks-skipped', advice: context.expect.stringContaining('treekill: false') }]]);
  context.expect(await restartEgg(false)).toEqual(['x', []]);
});

test.concurrent("the workers of an app's own cluster are not taken for those of pm2", async (context) => {
  // They start in pm2's script too, and inherit its variables.
  const primary = `const cluster = require('node:cluster');
    if (cluster.isPrimary) for (let count = 0; count < 4; count++) cluster.fork();
    else require('./server.cjs');`;
  const options = { files: { 'primary.cjs': primary }, app: { script: 'primary.cjs' } };
  const service = await startService('pm2 fork', context, options);
  await service.until(() => service.text().match(/event=listening/g)?.length === 4);
  context.expect(service.text().match(/event=(?:fork|attach) under=pm2/g)).toHaveLength(2);
  await service.until(() => / workers=app:4:0:0\b/.test(service.text()));
  context.expect(service.text()).not.toMatch(/pm2-daemon| restarts=|action=(?:axm:|pm2:)/);
});

test.concurrent("pm2 is not asked to replace a worker of an app's own cluster", async (context) => {
  const primary = `const cluster = require('node:cluster');
    if (cluster.isPrimary) for (let count = 0; count < 2; count++) cluster.fork();
    else ${LISTEN};`;
  const service = await startApp(context, primary, {}, { mode: 'fork' });
  await listeners(service, 2);
  await service.get('/row').catch(() => {});
  const [missing, death] = [await service.finding('workers-missing'), await service.finding('worker-died')];
  context.expect(missing.advice).toContain("fork again on the cluster's 'exit' event");
  context.expect(death.advice).toContain("pm2's error log");
  context.expect(death.appRun).toMatchObject({ name: 'shop', startedAt: missing.appRun.startedAt });
});

test.concurrent('an app whose own workers cannot start after a restart gets advice about those', async (context) => {
  const primary = `const cluster = require('node:cluster');
    if (cluster.isPrimary) cluster.on('exit', () => setTimeout(() => cluster.fork(), 500)).fork();
    else require('./server.cjs');`;
  const options = { files: { 'primary.cjs': primary }, app: { script: 'primary.cjs' } };
  const service = await startService('pm2 fork', context, options);
  await service.daemonFindsPort();
  rmSync(join(service.dir, 'shop.cjs'));
  await service.pm2('restart', 'shop');
  const { advice } = await service.finding('not-listening', ({ ongoing }) => ongoing);
  context.expect(advice).toMatch(/^The new master runs, but none of its workers listens/);
});
