// The limits and options of egg-scripts, which the advice for Egg names.
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { eggEnvironment, request } from '../helpers/egg.ts';
import {
  E2E,
  REGISTER,
  faults,
  findingWhen,
  folder,
  freePort,
  killGroup,
  logHas,
  pidFrom,
  start,
  textOf,
} from '../helpers/run.ts';

const PRELOADS = { egg3: { require: [REGISTER] }, egg4: { 'node-options--require': REGISTER } };
const SCRIPTS = { egg3: 'egg-scripts/bin/egg-scripts.js', egg4: '@eggjs/scripts/bin/run.js' };

async function daemon(egg, { onTestFinished }, app, config = {}) {
  const dir = folder(
    {
      'package.json': JSON.stringify({ name: 'shop', eggScriptsConfig: { ...PRELOADS[egg], ...config } }),
      'config/config.default.js': "module.exports = { keys: 'k', cluster: { listen: { hostname: '127.0.0.1' } } };",
      'app.js': app,
    },
    join(E2E, 'eggs', egg, 'node_modules'),
  );
  const [log, port, title] = [join(dir, 'ipc.log'), await freePort(), `--title=${randomUUID()}`];
  const limits = { EGG_APP_CLOSE_TIMEOUT: 30_000, GRACEFUL_TIMEOUT: 30_000 };
  const env = {
    ...eggEnvironment(dir),
    ...limits,
    HOME: dir,
    EGG_CLUSTER_IPC_LOG_FILE: log,
    IPC_TRACE_PULSE_MS: '500',
  };
  const run = async (...args) =>
    (await start(process.execPath, [join('node_modules', SCRIPTS[egg]), ...args, title], { cwd: dir, env }).done).code;
  onTestFinished(() => {
    for (const pid of new Set(textOf(log).match(/(?<=\[master~agent#\d+\] event=fork.* pids=)\d+/g)))
      killGroup(pidFrom(pid));
  });
  return {
    dir,
    log,
    port,
    start: (...flags) => run('start', '--daemon', '--workers=1', `--port=${port}`, ...flags),
    stop: (...flags) => run('stop', ...flags),
  };
}

const isStartFailed = ({ kind }) => kind === 'start-failed';

describe.concurrent.each(Object.keys(SCRIPTS))('%s', (egg) => {
  test('a start that passes --timeout has failed, and succeeds with more time', async (context) => {
    const { expect } = context;
    // It waits until it is stopped, except in the second run.
    const app = `module.exports = class { willReady() {
      const isSecond = require('node:fs').readFileSync('ipc.log', 'utf8').includes('[master] event=end');
      return new Promise((resolve) => isSecond && resolve());
    } };`;
    const service = await daemon(egg, context, app);
    expect(await service.start('--timeout=6000')).toBe(1);
    expect(await findingWhen(service.log, isStartFailed)).toMatchObject({
      ongoing: true,
      summary: expect.stringMatching(/stopped with SIGTERM .* had been starting/),
      advice: expect.stringMatching(/raise --timeout|CPUs/),
    });
    expect(await service.start('--timeout=60000')).toBe(0);
    expect((await findingWhen(service.log, isStartFailed)).summary).toContain('A later start succeeded');
  });

  test('output to standard error fails a start, except with --ignore-stderr', async (context) => {
    const app = `console.error('a warning');
      module.exports = class { willReady() { return require('node:timers/promises').setTimeout(3000); } };`;
    const service = await daemon(egg, context, app);
    context.expect(await service.start()).toBe(1);
    context.expect(await findingWhen(service.log, isStartFailed)).toMatchObject({ cause: 'stderr-output' });
    context.expect(await service.start('--ignore-stderr')).toBe(0);
    await findingWhen(service.log, (finding) => isStartFailed(finding) && !finding.ongoing);
  });

  test('stop ends a close hook at its own --timeout, unless that is raised', async (context) => {
    async function stopWithin(timeout) {
      const app = `module.exports = (app) => app.beforeClose(async () => {
        await require('node:timers/promises').setTimeout(4000); require('node:fs').writeFileSync('closed', 'x'); });`;
      const service = await daemon(egg, context, app);
      await service.start();
      await service.stop(`--timeout=${timeout}`);
      await logHas(service.log, /\[master~app#\d+\] event=exit/);
      return [
        textOf(join(service.dir, 'closed')),
        (await faults(service.log)).filter(({ process }) => process.startsWith('app')),
      ];
    }
    context
      .expect(await stopWithin(1500))
      .toMatchObject(['', [{ kind: 'slow-shutdown', advice: context.expect.stringContaining('its own --timeout') }]]);
    context.expect(await stopWithin(7000)).toEqual(['x', []]);
  });

  test('sticky: true in eggScriptsConfig turns sticky mode on', async (context) => {
    const service = await daemon(egg, context, 'module.exports = () => {};', { sticky: true });
    await service.start();
    await request(service.port, '/');
    context.expect(textOf(service.log)).toContain('action=sticky-session:connection');
  });
});
