// Failed starts, restarts and stops of a real Egg service. Each test then follows the advice, and sees that it helps.
import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { expectQuietAtEveryCut, expectSameAtEveryCut } from '../helpers/cuts.ts';
import { pidFrom, textOf } from '../helpers/run.ts';
import { EGGS, startService } from '../helpers/service.ts';

const isOngoing = ({ ongoing }) => ongoing;
const task = (schedule, body = '') =>
  `module.exports = { schedule: ${JSON.stringify(schedule)}, async task({ app }) { ${body} } };`;

describe.concurrent.each(EGGS)('%s', (launcher) => {
  test('Ctrl-C skips the close hooks, unless the processes wait for the master', async (context) => {
    const { expect } = context;
    const WAITS = "process.on('SIGINT', () => {});";
    const HOOK = "class { beforeClose() { require('node:fs').appendFileSync('closed', 'x'); } }";
    async function pressCtrlC(app, prefix = '') {
      const files = {
        'app.js': `${prefix} module.exports = ${app};`,
        'agent.js': `${prefix} module.exports = () => {};`,
      };
      const service = await startService(launcher, context, {
        files,
        limit: 2000,
        env: { EGG_AGENT_CLOSE_TIMEOUT: 2000 },
      });
      await service.stop('SIGINT', true);
      return { ...service, closed: textOf(join(service.dir, 'closed')) };
    }
    const skipped = await pressCtrlC(HOOK);
    expect([skipped.closed, skipped.alarms()]).toMatchObject(['', [{ kind: 'close-hooks-skipped' }]]);
    expect((await pressCtrlC('() => {}')).alarms()).toEqual([]);
    const waiting = await pressCtrlC(HOOK, WAITS);
    expect(waiting.closed).toBe('xx');
    expectQuietAtEveryCut(waiting.textSinceUp());
  });

  test('a stop cuts off a task, unless a close hook waits for it', async (context) => {
    async function stopDuringTask(app) {
      const body = `await (app.run = new Promise((resolve) => process.once('SIGTERM', () => setTimeout(resolve, 600))));`;
      const files = {
        'app.js': app,
        'app/schedule/export.js': task({ type: 'worker', interval: '1h', immediate: true }, body),
      };
      const service = await startService(launcher, context, { files, isUp: /<-master\] action=egg-schedule/ });
      await service.beats(2);
      await service.stop();
      return service;
    }
    const cut = await stopDuringTask('module.exports = () => {};');
    context
      .expect(cut.alarms())
      .toMatchObject([{ kind: 'schedule-cut', summary: context.expect.stringContaining('export.js') }]);
    const awaited = await stopDuringTask('module.exports = (app) => app.beforeClose(() => app.run);');
    context.expect(awaited.alarms()).toEqual([]);
  });

  test('in development a worker is not replaced, and the agent keeps its schedules', async (context) => {
    const { expect } = context;
    const [POLL, DIGEST] = ['app/schedule/poll.js', 'app/schedule/digest.js'];
    const service = await startService(launcher, context, {
      env: { EGG_SERVER_ENV: 'local', NODE_ENV: 'development' },
      files: { [POLL]: task({ type: 'all', interval: '1h' }), [DIGEST]: task({ type: 'worker', interval: 300 }) },
    });
    const edit = (file, ...parts) => writeFileSync(join(service.dir, file), task(...parts));
    const stale = () => service.findings().filter(({ kind }) => kind === 'schedule-stale');
    edit(POLL, { type: 'all', interval: '2s' });
    edit(DIGEST, { type: 'worker', interval: 300, disable: true });
    await service.until(() => stale().length === 2 && service.text().includes('event=task-trouble'));
    expect(stale().map(({ severity, summary }) => `${severity} ${summary}`)).toEqual([
      expect.stringMatching(/^warning .* old schedule of app\/schedule\/poll\.js \(interval 1h.*\(interval 2s/),
      expect.stringMatching(/^note .*digest\.js\. app#\d+ skips each run/),
    ]);
    expect(service.findings().map(({ kind }) => kind)).not.toContain('schedule-overlap');

    await service.connections();
    process.kill(pidFrom(await service.get('/')), 'SIGKILL');
    await service.finding('workers-missing', ({ cause }) => cause === 'development');
    expect((await service.finding('worker-died')).summary).toContain('does not refork in its local environment');
    await service.beats(3);
    expectSameAtEveryCut(service.text(), 'workers-missing');
  });

  test.for([
    ['a syntax error', '\nconst a = {;', /SyntaxError/],
    ['a missing module', "\nrequire('no-such-driver');", /the module no-such-driver is missing/],
  ])('%s in a file that Egg loads has its line', async ([, code, summary], context) => {
    const service = await startService(launcher, context, {
      files: { 'app/router.js': code },
      isUp: /\[master\] event=end/,
    });
    context.expect(await service.finding('start-failed')).toMatchObject({
      summary: context.expect.stringMatching(summary),
      location: { file: join(service.dir, 'app/router.js'), line: 2 },
    });
  });

  test('failed starts are one finding, until a start succeeds', async (context) => {
    const { expect } = context;
    const app = `module.exports = class { async willReady() {
      if (!require('node:fs').existsSync('no-database')) return;
      await require('node:events').once(require('node:net').connect('no-database.sock'), 'connect');
    } };`;
    const first = await startService(launcher, context, {
      files: { 'app.js': app, 'no-database': '' },
      isUp: /\[master\] event=end/,
    });
    const again = (isUp) => startService(launcher, context, { dir: first.dir, log: first.log, isUp });
    await again(/(?:\[master\] event=end[^]*){2}/);
    const [failed, ...others] = first.topFindings().filter(({ severity }) => severity !== 'note');
    expect([failed, others]).toMatchObject([{ kind: 'start-failed', count: 2, ongoing: true }, []]);
    expect(failed.summary).toMatch(/^The service is down.* ENOENT \(connect to no-database\.sock\)/);
    expect(failed.consequences.map(({ kind }) => kind)).toContain('worker-died');
    rmSync(join(first.dir, 'no-database'));
    await again(/action=egg-ready/);
    expect(await first.finding('start-failed', (finding) => !isOngoing(finding))).toMatchObject({ id: failed.id });
  });
});

test.concurrent.for(EGGS.slice(1))(
  '%s ends a close hook at GRACEFUL_TIMEOUT, unless that is raised',
  async (launcher, context) => {
    async function stopWith(GRACEFUL_TIMEOUT) {
      const service = await startService(launcher, context, { limit: 20_000, env: { DRAINS: '1', GRACEFUL_TIMEOUT } });
      const answer = service.get('/slow?ms=3500').then(Boolean, () => false);
      await service.until(() => / open=1 /.test(service.text()));
      await service.stop();
      return [await answer, service.alarms()];
    }
    context
      .expect(await stopWith(500))
      .toMatchObject([
        false,
        [
          { kind: 'slow-shutdown', advice: context.expect.stringContaining('raise GRACEFUL_TIMEOUT') },
          { kind: 'requests-cut' },
        ],
      ]);
    context.expect(await stopWith(20_000)).toEqual([true, []]);
  },
);
