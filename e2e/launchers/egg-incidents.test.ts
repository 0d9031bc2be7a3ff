// Egg's own incidents, on each version, read while they go on.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { eggApp, eggEnvironment, request } from '../helpers/egg.ts';
import {
  faults,
  findingWhen,
  freePort,
  killGroup,
  logHas,
  pidFrom,
  rows,
  start,
  textOf,
  waitFor,
} from '../helpers/run.ts';

/** Resolves once the log has `isUp`. */
async function runEgg(name, hooks, isUp, env = {}) {
  const dir = eggApp(name);
  const [port, log] = [await freePort(), join(dir, 'ipc.log')];
  for (const [file, code] of Object.entries(hooks)) writeFileSync(join(dir, file), `module.exports = ${code};`);
  const running = start(process.execPath, ['--require', 'ipc-trace/register', 'start.js'], {
    cwd: dir,
    env: {
      ...eggEnvironment(dir),
      EGG_CLUSTER_IPC_LOG_FILE: log,
      IPC_TRACE_PULSE_MS: '500',
      START_WITH: 'egg',
      START_OPTIONS: JSON.stringify({ port, workers: 2 }),
      ...env,
    },
  });
  const { child } = running;
  onTestFinished(() => killGroup(child.pid));
  const hasExited = () => child.exitCode !== null || child.signalCode !== null;
  const output = () => running.stderr + running.stdout + textOf(log);
  await waitFor(() => isUp(textOf(log)) || hasExited()).catch(() => {});
  if (isUp(textOf(log))) return { log, dir, port };
  // A port is picked some time before it is bound, and another test may take it.
  if (!output().includes('EADDRINUSE')) throw new Error(`Egg did not come up:\n${output()}`);
  killGroup(child.pid);
  return runEgg(name, hooks, isUp, env);
}

describe.each(['egg3', 'egg4', ...(Number.parseInt(process.versions.node) >= 22 ? ['egg41'] : [])])('%s', (name) => {
  test('a start that hangs names its task, and then the timeout that ends it', async () => {
    const { log } = await runEgg(
      name,
      {
        'app.js': `class { async willReady() { const fs = require('node:fs');
        while (!fs.existsSync('expire')) await new Promise((resolve) => setTimeout(resolve, 20));
        this.app.emit('startTimeout'); await new Promise(() => {}); } constructor(app) { this.app = app; } }`,
      },
      (text) => /\[app#\d+~master\] event=attach/.test(text),
    );
    const hung = await findingWhen(log, ({ kind, summary }) => kind === 'never-ready' && summary.includes('app.js'));
    expect(hung).toMatchObject({ ongoing: true, process: expect.stringMatching(/^app/) });
    writeFileSync(join(log, '../expire'), '');
    const failed = await findingWhen(log, ({ kind }) => kind === 'start-failed');
    expect(failed).toMatchObject({ cause: 'never-ready', summary: expect.stringMatching(/Still open: .*app\.js/) });
    expect(failed.consequences).toContainEqual(
      expect.objectContaining({ summary: expect.stringMatching(/start timeout ran out\. Still open: .*app\.js/) }),
    );
    expect(failed.consequences.map(({ kind }) => kind)).toContain('worker-died');
  });

  test('listeners that are missing, a worker that is not replaced, and a blocked agent', async () => {
    const { log, dir, port } = await runEgg(
      name,
      {
        'agent.js': `({ messenger }) => {
          messenger.on('ask', () => {
            for (const pid of messenger.opids) messenger.sendTo(pid, 'job', {});
            messenger.broadcast('news', {});
            messenger.broadcast('first:only', {});
            messenger.sendToApp('misspelt', {});
          });
          messenger.on('rpc', function rebuildIndex() { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); });
        }`,
        'app.js': `class { constructor({ messenger }) {
            messenger.on('news', () => {});
            if (require('node:cluster').worker.id === 1) for (const action of ['job', 'first:only']) messenger.on(action, () => {});
          }
          async willReady() {
            if (require('node:cluster').worker.id > 2) throw Object.assign(new Error('down'), { code: 'ECONNREFUSED' });
          } }`,
      },
      (text) => text.match(/<-master\] action=egg-ready/g)?.length >= 3,
      { EGG_CLUSTER_IPC_LOG_STACKS: '1' },
    );
    await logHas(log, /\[agent#\d+\] event=alive(?!.*starting)/, 2);
    expect(await faults(log), textOf(log)).toEqual([]);

    const pid = await request(port, '/ask');
    await request(port, '/stale');
    await logHas(log, /<-master\] action=misspelt/, 2);
    await logHas(log, /dropped=no-recipient/);
    expect((await faults(log)).map(({ kind, summary }) => `${kind}: ${summary}`)).toEqual([
      expect.stringMatching(
        /^message-lost: 1 job message from agent#\d+ to app#\d+ .* There is a listener for it in app#\d+\.$/,
      ),
      expect.stringMatching(/^message-lost: 2 misspelt messages from agent#\d+ .* None of the workers has one\.$/),
      expect.stringMatching(/^message-dropped: master dropped 1 to:nobody .* It came from app#\d+\.$/),
    ]);
    const lost = await rows('read', log, '--status', 'lost', '--action', 'job,news,first:only,misspelt');
    expect(lost.map((row) => `${row.action} ${row.reason}`).sort()).toEqual([
      'job no-handler',
      'misspelt no-handler',
      'misspelt no-handler',
    ]);

    process.kill(pidFrom(pid), 'SIGTERM');
    expect(await findingWhen(log, ({ kind }) => kind === 'workers-missing')).toMatchObject({
      ongoing: true,
      summary: expect.stringMatching(/^1 of 2 workers is left.* after its start failed with ECONNREFUSED/),
      location: { file: join(dir, 'app.js') },
    });

    request(port, '/rpc').catch(() => {});
    expect(await findingWhen(log, ({ kind, location }) => kind === 'stalled' && location)).toMatchObject({
      process: expect.stringMatching(/^agent/),
      ongoing: true,
      location: { function: expect.stringContaining('rebuildIndex'), file: join(dir, 'agent.js'), line: 8 },
    });
  });
});
