// Failed starts, reloads and children of a plain Node program, each with a healthy version.
import { test } from 'vitest';
import { expectQuietAtEveryCut, expectSameAtEveryCut } from '../helpers/cuts.ts';
import { faults, findings, freePort, launch, logHas, rows, textOf, trace } from '../helpers/run.ts';

test.concurrent('children that pile up for 45 s are reported with the line that starts them, and a pool is not', async ({
  expect,
  onTestFinished,
}) => {
  const roles = {
    main({ fork, input: size }) {
      fork();
      let count = 0;
      setInterval(function startJob() {
        if (count++ < size) require('node:child_process').spawn('sleep', ['120']);
      }, 1000);
    },
    child() {
      process.on('message', () => {});
    },
  };
  const [leak, pool] = [100, 24].map((input) => launch(roles, { input, env: { IPC_TRACE_PULSE_MS: '1000' } }));
  for (const { kill } of [leak, pool]) onTestFinished(kill);
  for (const count of [30, 52]) await logHas(leak.log, new RegExp(`children=(?:${count}|${count + 1}|${count + 2}) `));
  expect(await faults(leak.log)).toMatchObject([
    { kind: 'children-accumulating', ongoing: true, location: { function: expect.stringContaining('startJob') } },
  ]);
  expectSameAtEveryCut(textOf(leak.log), 'children-accumulating');
  expectQuietAtEveryCut(textOf(pool.log));
});

test.concurrent.for([
  ['stops the old worker as it forks the new one', ['warning stopped-early']],
  ['forks after the old worker has exited', ['note restart']],
  ["waits for the new worker's listening event", []],
  ['replaces a worker that crashed', ['warning crash']],
])('a master that %s', async ([way, expected], { expect }) => {
  const { log } = await launch(
    {
      async main({ forkWorker, once, input: { way } }) {
        const old = forkWorker({ silent: true });
        await once(old, 'message');
        if (way.startsWith('forks')) await once(old.disconnect(), 'exit');
        if (way.startsWith('replaces') && old.send('crash')) await once(old, 'exit');
        const next = forkWorker();
        if (way.startsWith('stops')) old.disconnect();
        await once(next, 'listening');
        require('node:cluster').disconnect();
      },
      worker({ input: { port } }) {
        process.on('message', () => process.exit(1));
        const server = require('node:net').createServer();
        // A listen that ends at once would count as a test for a free port.
        setTimeout(
          () => server.listen(port, '127.0.0.1', () => setTimeout(() => process.connected && process.send('up'), 400)),
          200,
        );
      },
    },
    { input: { way, port: await freePort() } },
  ).done;
  const gaps = (await findings(log)).filter(({ kind }) => kind === 'not-listening');
  expect(
    gaps.map(({ severity, cause }) => `${severity} ${cause}`),
    textOf(log),
  ).toEqual(expected);
});

test.concurrent('a cluster whose workers all fail to load has failed to start', async ({ expect }) => {
  const { log } = await trace({
    main({ forkWorker }) {
      for (let count = 0; count < 2; count++) forkWorker({ silent: true });
    },
    worker() {
      require('no-such-driver');
    },
  });
  expect(await rows('doctor', log)).toMatchObject([
    {
      kind: 'start-failed',
      summary: expect.stringContaining('the module no-such-driver is missing'),
      consequences: [{}, {}],
    },
  ]);
});

test.concurrent('a worker that is killed with requests open gets no all-clear', async ({ expect }) => {
  const { log } = await trace({
    async main({ forkWorker, once }) {
      const worker = forkWorker();
      const [{ port }] = await once(worker, 'listening');
      require('node:http')
        .get({ host: '127.0.0.1', port })
        .on('error', () => {});
      await once(worker, 'message');
      worker.kill();
    },
    worker() {
      require('node:http')
        .createServer(() => process.send('open'))
        .listen(0, '127.0.0.1');
    },
  });
  expect(await findings(log)).toMatchObject([{ kind: 'log-gap', cause: 'no-final-count' }]);
});

test.concurrent.for(['SIGTERM', 'SIGKILL'])(
  'a master that sends %s and exits at once has cut off the requests of its worker',
  async (signal, { expect }) => {
    const { log } = await trace(
      {
        async main({ forkWorker, once, logged, input }) {
          const worker = forkWorker();
          const [{ port }] = await once(worker, 'listening');
          require('node:http')
            .get({ host: '127.0.0.1', port })
            .on('error', () => {});
          await logged(' open=1 ');
          worker.process.kill(input);
          process.exit(0);
        },
        worker() {
          require('node:http')
            .createServer(() => {})
            .listen(0, '127.0.0.1');
        },
      },
      { input: signal, env: { IPC_TRACE_PULSE_MS: '500' } },
    );
    expect(await faults(log)).toMatchObject([{ kind: 'requests-cut', count: 1 }]);
  },
);
