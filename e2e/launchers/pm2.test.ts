// The recipe of docs/recipes.md, with the real pm2.
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { REGISTER, cli, faults, findingWhen, findings, folder, logHas, rows, start, textOf } from '../helpers/run.ts';

const APP = `
if (require('node:fs').existsSync('broken')) require('./no-such-module');
process.on('message', function onOrder(message) { if (message.topic === 'crash') null.total; });
require('node:http').createServer().listen(0, '127.0.0.1', () => {
  console.log('printed-text');
  process.send({ type: 'order:new', data: { card: 'card-text', sku: 'sku-text', phone: 'phone-text' } });
});`;

function pm2Folder(app, isDaemonTraced = true) {
  const dir = folder({
    'app.cjs': APP,
    'ecosystem.config.cjs': `module.exports = { apps: [${JSON.stringify({ name: 'shop', script: 'app.cjs', exec_mode: 'cluster', instances: 2, ...app })}] };`,
  });
  const log = join(dir, 'ipc.log');
  const own = { PM2_HOME: join(dir, '.pm2'), PM2_DISABLE_VERSION_CHECK: 'true', PM2_DISCRETE_MODE: 'true', HOME: dir };
  const tracing = { NODE_OPTIONS: `--require ${REGISTER}`, EGG_CLUSTER_IPC_LOG_FILE: log, IPC_TRACE_PULSE_MS: '1000' };
  const options = { cwd: dir, env: { ...own, ...(isDaemonTraced && tracing) } };
  const begin = (bin, ...args) => start(process.execPath, [join('node_modules/pm2/bin', bin), ...args], options);
  async function pm2(...args) {
    const { code, stdout, stderr } = await begin('pm2', ...args).done;
    expect(code, stdout + stderr).toBe(0);
  }
  onTestFinished(() => textOf(join(dir, '.pm2/pm2.pid')) && begin('pm2', 'kill').done);
  return { dir, log, pm2, begin, options };
}

const ORDER = /\[master<-app#\d+\] action=order:new/;

test('the daemon and its workers: start, reload, scale, a crash, stop, and a crash loop', async () => {
  const { dir, log, pm2, options } = pm2Folder({
    max_restarts: 4,
    min_uptime: 5000,
    env: { EGG_CLUSTER_IPC_LOG_REDACT: 'phone' },
  });
  await pm2('start', 'ecosystem.config.cjs');
  await logHas(log, ORDER, 2);
  await pm2('reload', 'shop');
  await pm2('scale', 'shop', '3');
  await logHas(log, ORDER, 5);
  await pm2('scale', 'shop', '1');
  await logHas(log, /event=hidden .*name=log:out .*reason=chatter/);
  expect(await findings(log), textOf(log)).toEqual([]);
  expect((await rows('read', log, '--action', 'order:*')).map(({ status }) => status)).toEqual(
    Array(5).fill('delivered'),
  );
  expect((await rows('stats', log)).find(({ action }) => action === 'log:out').count).toBeGreaterThan(0);

  const crash = `const pm2 = require('pm2'); pm2.list((_, [app]) => pm2.sendDataToProcessId(app.pm_id, { topic: 'crash', data: {} }, () => pm2.disconnect()));`;
  await start(process.execPath, ['-e', crash], options).done;
  await logHas(log, ORDER, 6);
  await pm2('stop', 'shop');
  expect(await faults(log), textOf(log)).toMatchObject([
    {
      kind: 'worker-died',
      cause: 'uncaught-error',
      location: { function: expect.stringContaining('onOrder'), file: join(dir, 'app.cjs'), line: 3 },
    },
  ]);

  await start('touch', ['broken'], { cwd: dir }).done;
  await pm2('start', 'shop');
  const missing = await findingWhen(log, ({ kind }) => kind === 'workers-missing');
  expect(missing).toMatchObject({
    ongoing: true,
    summary: expect.stringMatching(/^0 of 1 workers of shop/),
    advice: expect.stringContaining('pm2'),
  });
  expect((await faults(log)).find(({ kind }) => kind === 'crash-loop')).toMatchObject({
    summary: expect.stringContaining('MODULE_NOT_FOUND'),
    location: { file: join(dir, 'app.cjs'), line: 2 },
  });
  expect(textOf(log)).toContain('sku-text');
  expect(textOf(log)).not.toMatch(/action=\(none\)|printed-text|phone-text|card-text|Cannot (?:find|read)/);
});

test("pm2-runtime, with the ecosystem file's settings at both ends", async () => {
  const { log, begin } = pm2Folder({ env: { EGG_CLUSTER_IPC_LOG_DATA: '0' } });
  const runtime = begin('pm2-runtime', 'ecosystem.config.cjs');
  await logHas(log, ORDER, 2);
  runtime.child.kill('SIGINT');
  await runtime.done;
  expect(textOf(log)).not.toContain(' data=');
  expect(
    (await rows('read', log, '--action', 'order:*')).map(
      ({ from, to, status }) => `${from.slice(0, 3)} ${to} ${status}`,
    ),
  ).toEqual(Array(2).fill('app master delivered'));
  expect(await faults(log), textOf(log)).toEqual([]);
});

test('with only the workers traced, the daemon is one process with one note, and the advice is for pm2', async () => {
  const env = { EGG_CLUSTER_IPC_LOG_FILE: 'ipc.log', EGG_CLUSTER_IPC_LOG_DATA: '0' };
  const { log, pm2 } = pm2Folder({ node_args: `--require ${REGISTER}`, env }, false);
  await pm2('start', 'ecosystem.config.cjs');
  await pm2('reload', 'shop');
  await logHas(log, /action=order:new/, 4);
  await pm2('kill');
  expect(textOf(log)).not.toContain(' data=');
  expect((await rows('stats', log, '--by', 'process')).filter((row) => row.process === 'master')).toHaveLength(1);
  const found = await findings(log);
  expect(found, textOf(log)).toMatchObject([
    { kind: 'log-gap', severity: 'note', process: 'master', advice: expect.stringContaining('pm2 kill') },
  ]);
  expect(JSON.stringify(found)).not.toContain('Egg');
});

test('run says so when the work went to a daemon that was already running', async () => {
  const { pm2, options } = pm2Folder({ instances: 1 }, false);
  await pm2('ping');
  const { stderr } = await cli(
    ['run', '--', process.execPath, 'node_modules/pm2/bin/pm2', 'start', 'ecosystem.config.cjs'],
    options,
  );
  expect(stderr).toMatch(/without a trace line.*had a channel.*daemon that was already running/);
});
