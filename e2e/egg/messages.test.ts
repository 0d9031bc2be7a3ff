import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { eggApp, eggEnvironment, request, startEgg } from '../helpers/egg.ts';
import { cli, faults, freePort, outline, parseLines, pidFrom, rows, start, textOf, waitFor } from '../helpers/run.ts';

const HAS_NODE_22 = Number.parseInt(process.versions.node) >= 22;
const EGGS = ['egg3', 'egg4'];
const RELAY = [
  ['app->master ask', 'master<-app ask', 'master->agent ask', 'agent<-master ask'],
  ['agent->master news', 'master<-agent news'],
  ['master->app news', 'app<-master news', 'master->app news', 'app<-master news'],
].flat();

const linesOf = (text, pattern) => outline(parseLines(text).filter((line) => pattern.test(line.action ?? ''))).sort();
const bothTook = (log) => waitFor(() => textOf(log).match(/<-master\] action=news/g)?.length === 2);

function expectEachPointOnce(text) {
  expect(linesOf(text, /^(ask|news)$/)).toEqual(RELAY.toSorted());
  expect(text).not.toContain('hunter2');
}

describe.each([...EGGS, 'egg41'])('%s', (name) => {
  const testHere = test.skipIf(name === 'egg41' && !HAS_NODE_22);

  testHere('preloaded: every point once, and a reload and a stop are healthy', async () => {
    const egg = await startEgg(name, { preload: true, env: { EGG_CLUSTER_IPC_LOG: '1' } });
    await egg.get('/ask');
    await bothTook(egg.log);
    await egg.get('/direct');
    await egg.get('/rpc');
    egg.master.send({ action: 'from:parent', to: 'agent' });
    await waitFor(() => /<-master\] action=from:parent/.test(textOf(egg.log)));
    egg.master.send({ action: 'reload-worker', to: 'master' });
    await waitFor(() => textOf(egg.log).match(/event=exit/g)?.length === 2);
    const count = (event) =>
      outline(parseLines(textOf(egg.log))).filter((line) => line === `master~app ${event}`).length;
    await waitFor(() => count('listening') === count('fork'));
    expect((await egg.stop()).code).toBe(0);

    const text = textOf(egg.log);
    expectEachPointOnce(text);
    expect(linesOf(text, /^direct$/)).toEqual(['app->master direct', 'master<-app direct']);
    const seen = outline(parseLines(text));
    expect(seen).toEqual(
      expect.arrayContaining([
        'master->parent egg-ready',
        'master<-parent from:parent',
        ...['fork', 'online', 'listening', 'disconnect', 'exit'].map((event) => `master~app ${event}`),
        ...['fork', 'exit'].map((event) => `master~agent ${event}`),
        ...['online', 'queryServer', 'listening'].flatMap((act) => [
          `app->master cluster:${act}`,
          `master<-app cluster:${act}`,
        ]),
      ]),
    );
    expect(linesOf(text, /newconn/)).toEqual([
      ...Array(3).fill('app<-master cluster:newconn'),
      ...Array(3).fill('master->app cluster:newconn'),
    ]);
    // Egg's reload leaves a real gap, which a busy machine makes long enough to be reported.
    expect((await faults(egg.log)).filter(({ kind }) => kind !== 'not-listening')).toEqual([]);
    expect((await rows('calls', egg.log)).map((call) => `${call.protocol} ${call.name} ${call.outcome}`)).toEqual(
      Array(2).fill('shop-rpc price ok'),
    );
    expect((await cli(['read', egg.log, '--action', 'news'])).stdout).toMatch(
      /agent#\d+ +→ master +news.*\n(.*master +→ app#\d+ +↳ news.*\n){2}$/,
    );
  });

  testHere('sticky, through startCluster: hand-offs, drops inside Egg and a death', async () => {
    const egg = await startEgg(name, {
      options: { sticky: true },
      env: { SEND_EARLY: '1', EGG_CLUSTER_IPC_LOG: '0', NODE_OPTIONS: '--stack-trace-limit=1' },
    });
    const pid = await egg.get('/ask');
    await bothTook(egg.log);
    await egg.get('/stale');
    for (let count = 2; count < 40; count++) await egg.get('/');
    process.kill(pidFrom(pid), 'SIGKILL');
    await egg.says('app-worker-died');
    await egg.stop();

    const text = textOf(egg.log);
    expectEachPointOnce(text);
    for (const direction of [`master->app#${pid}`, `app#${pid}<-master`]) {
      const handOff = String.raw`\[${direction}\] action=sticky-session:connection \+handle=<Socket fd=\d+> .*addr=\S*127\.0\.0\.1`;
      expect(text.match(new RegExp(handOff, 'g'))).toHaveLength(40);
    }
    expect(text).not.toContain('action=cluster:');
    const findings = (await rows('doctor', egg.log)).filter((row) => row.severity !== 'note');
    const all = findings.flatMap((row) => [row, ...(row.consequences ?? [])]);
    expect(all.map((row) => `${row.kind}: ${row.summary}`).sort()).toEqual([
      expect.stringMatching(/^message-dropped: agent#\d+ dropped 1 too:random .*no live recipient/),
      expect.stringMatching(/^message-dropped: master dropped 1 to:nobody .*no live recipient/),
      expect.stringMatching(/^message-dropped: master dropped 1 too:early .*no live recipient/),
      expect.stringMatching(`^uneven-load: app#${pid} got 40 of 40 .*127.0.0.1`),
      expect.stringMatching(`^worker-died: app#${pid} was killed by SIGKILL`),
    ]);
    const worker = (await rows('stats', egg.log, '--by', 'process')).find((row) => row.process === `app#${pid}`);
    expect(worker).toMatchObject({ connections: 40, acknowledgement: { p50Ms: expect.any(Number) } });
  });

  testHere("a worker's uncaught error, and the connection that Egg then drops", async () => {
    const egg = await startEgg(name, { preload: true, options: { sticky: true, workers: 1 } });
    const pid = await egg.get('/throw');
    await waitFor(() => textOf(egg.log).includes(`[master~app#${pid}] event=disconnect`));
    const unserved = egg.get('/').catch((error) => error.code);
    await waitFor(() => textOf(egg.log).includes('dropped='));
    await egg.stop();
    expect(await unserved).toBe('ECONNRESET');
    expect((await rows('doctor', egg.log)).filter((row) => row.severity !== 'note')).toMatchObject([
      {
        kind: 'worker-died',
        summary: expect.stringContaining(`app#${pid} disconnected after an uncaught SyntaxError`),
        consequences: [{ summary: expect.stringMatching(/dropped 1 sticky-session:connection .* channel was closed/) }],
      },
    ]);
  });

  testHere('worker_threads mode', async () => {
    const options = { startMode: 'worker_threads', workers: 1 };
    const egg = await startEgg(name, { options, preload: name !== 'egg3', env: { EGG_CLUSTER_IPC_LOG_THREADS: '1' } });
    await egg.get('/ask');
    await egg.stop();
    const read = await rows('read', egg.log, '--action', 'ask,news');
    expect(read.map((row) => `${row.from} ${row.to} ${row.action} ${row.latencyMs >= 0}`)).toEqual([
      'thread#2 master ask true',
      'master thread#1 ask true',
      'thread#1 master news true',
      'master thread#2 news true',
    ]);
    expect((await rows('doctor', egg.log)).filter((row) => row.severity !== 'note')).toEqual([]);
  });
});

test.skipIf(!HAS_NODE_22).each(['egg3', 'egg41'])('%s with reusePort', async (name) => {
  const egg = await startEgg(name, { preload: true, options: { reusePort: true }, env: { REUSE_PORT: '1' } });
  await egg.get('/ask');
  await bothTook(egg.log);
  await egg.stop();
  expectEachPointOnce(textOf(egg.log));
  expect(linesOf(textOf(egg.log), /^(app-start|reuse-port-listening)$/)).toHaveLength(4);
  expect(textOf(egg.log)).not.toContain('event=listening');
  expect(await rows('doctor', egg.log)).toEqual([]);
});

test.each([
  ['egg3', 'egg-scripts/bin/egg-scripts.js', 'own-ipc.log', { IPC_LOGGER: '1' }],
  ['egg4', '@eggjs/scripts/bin/run.js', 'fixture-web.log', { OUTPUT_JSON: '1' }],
  ['egg4', '@eggjs/scripts/bin/run.js', 'own-ipc.log', { IPC_LOGGER: '1' }],
])('%s as a daemon, set up as the recipe says: %s, into %s', async (name, script, file, env) => {
  const dir = eggApp(name);
  const port = await freePort();
  const eggScriptsConfig =
    name === 'egg3' ? { require: ['ipc-trace/register'] } : { 'node-options--require': 'ipc-trace/register' };
  writeFileSync(join(dir, 'package.json'), JSON.stringify({ name: 'fixture', eggScriptsConfig }));
  const launcher = [
    '--require',
    join(import.meta.dirname, '../fixtures/keep-file-handles.cjs'),
    join('node_modules', script),
  ];
  const args = [...launcher, 'start', '--daemon', `--port=${port}`, '--workers=2'];
  const started = await start(process.execPath, args, { cwd: dir, env: { ...eggEnvironment(dir), ...env } }).done;
  const logs = join(dir, 'logs');
  const masterLog = () => textOf(join(logs, 'master-stdout.log'));
  const pid = Number(/INFO (\d+) \[master\]/.exec(masterLog())?.[1]);
  let isRunning = true;
  const stop = () => isRunning && !(isRunning = false) && process.kill(pid);
  onTestFinished(stop);
  expect(started.code, started.stdout + started.stderr).toBe(0);

  await request(port, '/ask');
  await waitFor(() => textOf(join(logs, file)).match(/app#\d+<-master\] action=news/g)?.length === 2);
  await waitFor(async () => (await rows('read', logs, '--action', 'ask,news')).every((row) => row.latencyMs >= 0));
  stop();
  await waitFor(() => masterLog().includes('[master] event=end'));

  expect(linesOf(masterLog(), /^ask$/)).toEqual(['master->agent ask', 'master<-app ask']);
  expect(textOf(join(logs, 'master-stderr.log'))).toBe('');
  expect(await rows('stats', logs)).toEqual(
    expect.arrayContaining([expect.objectContaining({ action: 'news', count: 3 })]),
  );
  expect(await rows('doctor', logs)).toEqual([]);
  const { stdout } = await cli(['doctor', join(logs, 'master-stdout.log')]);
  expect(stdout.trimEnd().split('\n').at(-1)).toMatch(
    /The log of app#\d+, app#\d+ is missing.*web\.log.*customLogger\.ipcLogger/,
  );
});
