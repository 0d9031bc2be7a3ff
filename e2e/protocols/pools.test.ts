// Worker pools and adapters, with their real packages. Each has one call that fails.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REGISTER, cli, faults, findings, folder, launch, rows, start, textOf, trace } from '../helpers/run.ts';

const TASKS = `
const square = (n) => { if (n === 8) throw new RangeError('refused'); if (n === 9) for (const until = Date.now() + 3200; Date.now() < until; ); return n * n; };`;
const files = {
  'tasks.cjs': `${TASKS} exports.square = square;`,
  'pooled.cjs': `${TASKS} require('workerpool').worker({ square });`,
};
const THREADS = { EGG_CLUSTER_IPC_LOG_THREADS: '1' };

const POOLS = {
  async 'jest-worker'({ input }) {
    const pool = new (require('jest-worker').Worker)(require.resolve('./tasks.cjs'), { numWorkers: 1, ...input });
    for (const n of [2, 8, 3]) await pool.square(n).catch(() => {});
    await pool.end();
  },
  async tinypool({ input }) {
    const { Tinypool } = require('tinypool');
    const pool = new Tinypool({ filename: require.resolve('./tasks.cjs'), minThreads: 1, maxThreads: 1, ...input });
    for (const n of [2, 8, 3]) await pool.run(n, { name: 'square' }).catch(() => {});
    await pool.destroy();
  },
  async piscina({ input }) {
    const pool = new (require('piscina'))({ filename: require.resolve('./tasks.cjs'), minThreads: 1, maxThreads: 1 });
    for (const n of [2, 8, 3]) {
      await pool.run(n, { name: 'square' }).catch(() => {});
      if (input.idleMs && n === 2) await new Promise((resolve) => setTimeout(resolve, input.idleMs));
    }
    await pool.destroy();
  },
  async workerpool({ input }) {
    const pool = require('workerpool').pool(require.resolve('./pooled.cjs'), { maxWorkers: 1, ...input });
    for (const n of [2, 8, 3]) await pool.exec('square', [n]).catch(() => {});
    await pool.terminate();
  },
};

const callsIn = async (log) =>
  (await rows('calls', log))
    .filter(({ name }) => name !== 'setup')
    .map(({ protocol, name, outcome }) => `${protocol} ${name} ${outcome}`);
const asFunction = (method) => `async function ${String(method).slice(String(method).indexOf('('))}`;

test.concurrent.for([
  ['jest-worker', {}, 'jest-worker'],
  ['jest-worker', { enableWorkerThreads: true }, 'jest-worker'],
  ['tinypool', { runtime: 'child_process' }, 'tinypool'],
  ['tinypool', {}, 'piscina'],
  ['piscina', { idleMs: 1500 }, 'piscina'],
  ['workerpool', { workerType: 'process' }, 'workerpool'],
  ['workerpool', { workerType: 'thread' }, 'workerpool'],
])('%s with %j', async ([name, input, protocol], { expect }) => {
  const { log, text } = await trace({ main: asFunction(POOLS[name]) }, { input, files, env: THREADS });
  expect(await callsIn(log), text).toEqual(['ok', 'error', 'ok'].map((outcome) => `${protocol} square ${outcome}`));
  expect(await faults(log), text).toEqual([]);
  expect(text).not.toMatch(/action=\(none\)|event=blocked/);
});

test("untraced children: calls pair from the parent's end, and one note says how to trace them", async () => {
  const { log } = await trace(
    {
      async main() {
        const pool = require('workerpool').pool(require.resolve('./pooled.cjs'), {
          maxWorkers: 3,
          workerType: 'process',
          forkOpts: { env: {} },
        });
        await Promise.all([2, 8, 3].map((n) => pool.exec('square', [n]).catch(() => {})));
        await pool.terminate();
      },
    },
    { files },
  );
  expect((await callsIn(log)).sort()).toEqual(['error', 'ok', 'ok'].map((outcome) => `workerpool square ${outcome}`));
  expect(await findings(log)).toMatchObject([
    { kind: 'log-gap', severity: 'note', advice: expect.stringContaining('execArgv') },
  ]);
});

test('a task that computes for seconds, with another queued behind it, is not a fault', async () => {
  const { log } = await trace(
    {
      async main() {
        const pool = new (require('jest-worker').Worker)(require.resolve('./tasks.cjs'), { numWorkers: 1 });
        await Promise.all([9, 2].map((n) => pool.square(n)));
        await pool.end();
      },
    },
    { files },
  );
  expect(await findings(log)).toMatchObject([{ kind: 'stalled', severity: 'note' }]);
});

test('mocha --parallel', async () => {
  const cwd = folder({ 'test/a.cjs': 'it("a", () => {});', 'test/b.cjs': 'it("b", () => { throw new Error("b"); });' });
  const mocha = [process.execPath, 'node_modules/mocha/bin/mocha.js', '--parallel', '--jobs', '2'];
  expect((await cli(['run', '--', ...mocha], { cwd })).code).toBe(1);
  const log = join(cwd, 'ipc-trace.log');
  expect(await callsIn(log)).toEqual(Array(2).fill('workerpool run ok'));
  expect(await faults(log), textOf(log)).toEqual([]);
});

test('JSON-RPC 2.0', async () => {
  const { log } = await trace({
    async main({ fork }) {
      const child = fork();
      const client = new (require('json-rpc-2.0').JSONRPCClient)((request) => void child.send(request));
      child.on('message', (response) => client.receive(response));
      client.notify('hello');
      for (const method of ['add', 'missing']) await client.request(method, [1, 2]).then(String, String);
      child.disconnect();
    },
    child() {
      const server = new (require('json-rpc-2.0').JSONRPCServer)();
      server.addMethod('add', ([a, b]) => a + b);
      process.on('message', (request) =>
        server.receive(request).then((response) => response && process.send(response)),
      );
    },
  });
  expect(await callsIn(log)).toEqual(['json-rpc add ok', 'json-rpc missing error']);
});

test.each([false, true])(
  "socket.io's adapter: the worker that does not answer is named, and the shutdown gives no finding: %s",
  async (input) => {
    const { log, text, said } = await trace(
      {
        async main({ forkWorker, once, say }) {
          require('@socket.io/cluster-adapter').setupPrimary();
          const workers = [1, 2, 3].map(() => forkWorker({ serialization: 'advanced' }));
          const says = (worker, word) =>
            new Promise((resolve) => worker.on('message', (message) => message === word && resolve()));
          await Promise.all(workers.map((worker) => says(worker, 'ready')));
          say(`app#${workers[2].process.pid}`);
          workers[0].send('ask');
          await says(workers[0], 'asked');
          require('node:cluster').disconnect();
          await Promise.all(workers.map((worker) => once(worker, 'exit')));
        },
        worker({ input, until }) {
          const io = new (require('socket.io').Server)(require('node:http').createServer());
          io.adapter(require('@socket.io/cluster-adapter').createAdapter());
          let answers = 0;
          io.on('square', (n, reply) => (input && require('node:cluster').worker.id === 3) || reply(n * n));
          process.on('disconnect', () =>
            io
              .close()
              .catch(() => {})
              .finally(() => process.exit()),
          );
          process.on('message', async (message) => {
            if (message.type === 10) answers++;
            if (message !== 'ask') return;
            await until(async () => (await io.of('/').adapter.serverCount()) === 3);
            await io.fetchSockets();
            io.serverSideEmit('square', 3, () => {});
            await until(() => answers === (input ? 1 : 2));
            process.send('asked');
          });
          process.send('ready');
        },
      },
      { input },
    );
    expect(text).not.toContain('action=(none)');
    expect(new Set(await callsIn(log))).toContain('socket.io fetchSockets ok');
    const unanswered = {
      kind: 'unanswered-call',
      process: said[0],
      summary: expect.stringMatching(/serverSideEmit:square call from app#/),
    };
    expect(await faults(log), text).toMatchObject(input ? [unanswered] : []);
  },
);

test('nodemon restarts a cluster, and an app that answers with another signal', async () => {
  const apps = {
    'answers.cjs': `process.on('SIGUSR2', () => process.kill(process.pid, 'SIGTERM')); setInterval(() => {}, 1000); console.log('up');`,
    'cluster.cjs': `const cluster = require('node:cluster'); if (cluster.isPrimary) cluster.fork().on('message', () => console.log('up')); else process.send('up');`,
  };
  for (const app of Object.keys(apps)) {
    const cwd = folder(apps);
    const log = join(cwd, 'ipc.log');
    const env = { NODE_OPTIONS: `--require ${REGISTER}`, EGG_CLUSTER_IPC_LOG_FILE: log };
    const nodemon = start(process.execPath, ['node_modules/nodemon/bin/nodemon.js', '--no-update-notifier', app], {
      cwd,
      env,
      input: null,
    });
    for (const count of [1, 2, 3]) {
      await expect.poll(() => nodemon.stdout.match(/^up$/gm)?.length, { timeout: 30_000 }).toBe(count);
      if (count < 3) nodemon.child.stdin.write('rs\n');
    }
    nodemon.child.kill('SIGINT');
    await nodemon.done;
    expect(await faults(log), textOf(log)).toEqual([]);
  }
});

test.each(['SIGTERM', 'SIGINT'])('workers lose a master that its supervisor stops with %s', async (input) => {
  const { log, text } = await launch(
    {
      main({ fork, input }) {
        const master = fork({}, 'master');
        master.on('message', () => master.kill(input));
      },
      master({ forkWorker }) {
        forkWorker().on('message', () => process.send('up'));
      },
      worker() {
        process.send('up');
      },
    },
    { input },
  ).done;
  expect(text).toMatch(/\[app#\d+~master\] event=disconnect by=peer/);
  expect(await faults(log), text).toEqual([]);
});
