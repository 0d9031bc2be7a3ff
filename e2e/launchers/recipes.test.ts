// Runs the recipes of the manual and the README, taken from their own text.
import { execFileSync, spawnSync } from 'node:child_process';
import { appendFileSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { E2E, cli, folder, jsonRows, logHas, program, rows, start, textOf, waitFor } from '../helpers/run.ts';
import { EGGS, startService } from '../helpers/service.ts';

const RECIPES = textOf(join(E2E, '../docs/recipes.md')) + textOf(join(E2E, '../README.md'));
const HAS_LOGROTATE = spawnSync('logrotate', ['--version']).status === 0;

function recipe(pattern, dir) {
  const block = RECIPES.split('```').find((text, index) => index % 2 === 1 && pattern.test(text));
  return block.replace(/^.*\n/, '').replaceAll('/srv/shop', dir).replaceAll('/var/log/shop', join(dir, 'logs'));
}

function variablesIn(text) {
  return Object.fromEntries(
    [...text.replaceAll('"', '').matchAll(/^(?:ENV |Environment=)(\w+)=(.*)$/gm)].map((match) => match.slice(1)),
  );
}

const CLUSTER = {
  main({ forkWorker, fs }) {
    const worker = forkWorker();
    worker.on('message', () =>
      fs.existsSync('stop') ? worker.disconnect() : setTimeout(() => worker.send('ping'), 20),
    );
  },
  worker() {
    process.on('message', () => process.send('pong')).send('pong');
  },
};

test('Docker', async () => {
  const dir = program(CLUSTER, undefined, { stop: '' });
  const { stdout } = await start(process.execPath, ['main.cjs'], {
    cwd: dir,
    env: variablesIn(recipe(/^dockerfile/, dir)),
  }).done;
  expect(jsonRows((await cli(['read', '-', '--json', '--action', 'pong'], { input: stdout })).stdout)).toMatchObject([
    { status: 'delivered' },
  ]);
});

test("Kubernetes: the lines of two pods, with kubectl's prefix", async () => {
  async function logOf(pod) {
    const dir = program(CLUSTER, undefined, { stop: '' });
    const env = variablesIn(recipe(/^dockerfile/, dir));
    const { stdout } = await start(process.execPath, ['main.cjs'], { cwd: dir, env }).done;
    return stdout.replace(/^(?=.)/gm, `[pod/${pod}/shop] `).replace(/host=\S+/g, `host=${pod}`);
  }
  const args = recipe(/kubectl/, '')
    .split('ipc-trace')[1]
    .trim()
    .split(' ');
  expect(await cli(args, { input: (await logOf('shop-a')) + (await logOf('shop-b')) })).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('from 4 processes'),
  });
});

test.skipIf(!HAS_LOGROTATE)("systemd's variables, the master's pid, and logrotate, which loses no line", async () => {
  const dir = program(CLUSTER);
  const log = join(dir, 'logs/ipc.log');
  const running = start(process.execPath, ['main.cjs'], { cwd: dir, env: variablesIn(recipe(/^ini/, dir)) });
  const config = join(folder(), 'shop.conf');
  writeFileSync(config, recipe(/^logrotate/, dir), { mode: 0o644 });
  for (let round = 0; round < 2; round++) {
    await logHas(log, /\[app#\d+<-master\] action=ping/, 3);
    await logHas(log, /\[master->/);
    expect(Number(execFileSync('sh', ['-c', recipe(/grep -o/, dir)]))).toBe(running.child.pid);
    execFileSync('logrotate', ['--force', '--state', `${config}.state`, config]);
  }
  await waitFor(() => textOf(log) !== '');
  appendFileSync(join(dir, 'stop'), '');
  await running.done;
  expect(readdirSync(join(dir, 'logs')).sort()).toEqual(['ipc.log', 'ipc.log.1', 'ipc.log.2.gz']);
  const pings = await rows('read', join(dir, 'logs'), '--action', 'ping');
  expect(pings.map(({ number, latencyMs }) => latencyMs >= 0 && number)).toEqual(pings.map((_, index) => index + 1));
  expect(await rows('doctor', join(dir, 'logs'))).toEqual([]);
});

test.for(EGGS)(
  'a logger of your own gets every line of the master, the agent and the workers of %s',
  async (egg, context) => {
    const dir = folder();
    const log = join(dir, 'logs/ipc.log');
    mkdirSync(join(dir, 'logs'));
    writeFileSync(join(dir, 'ipc-logger.cjs'), recipe(/setCustomLogger/, dir));
    const script = `${recipe(/PWD\/ipc-logger/, dir)} printf %s "$NODE_OPTIONS"`;
    const NODE_OPTIONS = execFileSync('sh', ['-c', script], { cwd: dir, encoding: 'utf8' });
    const service = await startService(egg, context, {
      log,
      env: { NODE_OPTIONS, EGG_CLUSTER_IPC_LOG_FILE: undefined },
    });
    await logHas(log, /<-master\] action=egg-ready/, 3);
    await service.stop();

    expect(jsonRows(textOf(log)).every(({ level, msg }) => level >= 30 && msg.startsWith('[egg/cluster/ipc]'))).toBe(
      true,
    );
    const ready = await rows('read', log, '--action', 'egg-ready');
    expect(ready.map(({ to, status }) => `${to.split('#')[0]} ${status}`).sort()).toEqual([
      'agent delivered',
      'app delivered',
      'app delivered',
    ]);
    expect(await rows('doctor', log)).not.toContainEqual(expect.objectContaining({ kind: 'log-gap' }));
    // Neither Egg's own logs nor standard output got a line.
    const elsewhere = await cli(['read', join(service.dir, 'logs'), '-'], { input: service.output() });
    expect(elsewhere).toMatchObject({ code: 2, stderr: expect.stringContaining('no trace lines') });
  },
);
