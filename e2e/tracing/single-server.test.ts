// A process that listens and has no IPC channel.
import { get } from 'node:http';
import { expect, test } from 'vitest';
import { expectQuietAtEveryCut } from '../helpers/cuts.ts';
import { cli, faults, launch, logHas, outline, rows, textOf, trace, waitFor } from '../helpers/run.ts';

const SERVER = {
  main({ say }) {
    const renderRow = (row) => row.owner.name;
    const server = require('node:http').createServer(({ url }, response) =>
      response.end(url === '/' ? 'ok' : renderRow({})),
    );
    server.listen(0, '127.0.0.1', () => say(server.address().port));
  },
};

const request = (port, path) =>
  new Promise((resolve) => get({ host: '127.0.0.1', port, path, agent: false }, resolve).on('error', resolve));

test.concurrent('with a log file it has heartbeats, a status and a death', async ({ expect }) => {
  const { log, said, done, child } = launch(SERVER, { env: { IPC_TRACE_PULSE_MS: '250' } });
  const port = await waitFor(() => said()[0]);
  await request(port, '/');
  await logHas(log, /event=alive.* requests=1/, 3);
  const process = `server#${child.pid}`;
  expect(await rows('status', log)).toMatchObject([{ process, listening: [`127.0.0.1:${port}`], requests: 1 }]);
  expectQuietAtEveryCut(textOf(log));
  await request(port, '/row');
  await done;
  expect(await faults(log)).toMatchObject([
    { kind: 'worker-died', process, location: { function: 'renderRow' } },
    { kind: 'requests-cut' },
  ]);
  expect(await rows('status', log)).toEqual([]);
  expect((await cli(['report', log, '-o', '-'])).stdout).toContain(`"name":"${process}","born":0`);
});

test.concurrent('without a log file it writes nothing', async ({ expect }) => {
  const { said, done } = launch(SERVER, { env: { EGG_CLUSTER_IPC_LOG_FILE: '' } });
  await request(await waitFor(() => said()[0]), '/row');
  expect(await done).toMatchObject({ code: 1, stdout: '', stderr: expect.not.stringContaining('[egg/cluster/ipc]') });
});

test('a server that forks later is one process, with the name that its children use', async () => {
  const { log, lines } = await trace({
    async main({ fork, logged, once }) {
      const server = require('node:net').createServer().listen(0, '127.0.0.1');
      await logged('event=listening');
      await once(fork(), 'exit');
      server.close();
    },
    child() {
      process.send('hello');
    },
  });
  expect(outline(lines).slice(0, 2)).toEqual(['server listening', 'parent~child fork']);
  expect((await rows('stats', log, '--by', 'process')).map((row) => row.process.split('#')[0]).sort()).toEqual([
    'child',
    'parent',
  ]);
});

test.concurrent.for([
  ['only tests a port writes nothing', 'close', []],
  ['throws as it listens has both lines', 'throw', ['server listening', 'server uncaught', 'server end']],
])('a process that %s', async ([, input, expected], { expect }) => {
  const roles = {
    main({ input }) {
      const server = require('node:net').createServer();
      server.listen(0, '127.0.0.1', () => server[input]());
    },
  };
  expect(outline((await launch(roles, { input }).done).lines)).toEqual(expected);
});
