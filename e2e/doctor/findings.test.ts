// Each kind of finding: a real program that fails, and a healthy version of it. `input` is true for the failing one.
import { hostname } from 'node:os';
import { describe, expect, test } from 'vitest';
import { examine } from '../../packages/analysis/test/tester.ts';
import { expectQuietAtEveryCut } from '../helpers/cuts.ts';
import { cli, jsonRows, launch, rows, trace } from '../helpers/run.ts';

const CASES = [
  {
    name: 'a worker is killed with a connection in flight',
    finds: [
      [
        'worker-died',
        'app',
        /killed by SIGKILL.*received: job.*not logged as received.*1 message \(next\).*never acknowledged 1 connection/,
      ],
    ],
    async main({ forkWorker, once, input, logged, connect }) {
      const worker = forkWorker();
      const server = require('node:net').createServer({ pauseOnConnect: true }, (socket) => {
        worker.send('next', socket, () => input && process._kill(worker.process.pid, 9));
        worker.process.on('close', () => setImmediate(process.exit));
      });
      await once(server.listen(0, '127.0.0.1').unref(), 'listening');
      worker.send('job');
      await logged('<-master] action=job');
      await connect(server.address().port).catch(() => {});
      if (!input) worker.disconnect();
    },
    worker({ input, block }) {
      process.on('message', (_, socket) => (input ? block(60_000) : socket?.end()));
    },
  },
  {
    name: 'a worker throws, and the master keeps sending',
    finds: [['worker-died', 'app', /exited with code 1 after an uncaught RangeError/, ['message-dropped']]],
    async main({ forkWorker, once, input }) {
      const worker = forkWorker();
      worker.send('job');
      await once(worker, input ? 'exit' : 'message');
      for (let count = 0; count < 3; count++) worker.send('more', () => {});
      if (!input) worker.once('message', () => worker.disconnect());
    },
    worker({ input }) {
      let count = 0;
      process.on('message', () => (input ? Array(-1) : ++count % 3 === 1 && process.send('done')));
    },
  },
  {
    name: 'workers kill themselves, by name and by number',
    finds: Array(2).fill(['worker-died', 'app', /killed by SIGKILL from itself.*received: (9|SIGKILL)/]),
    main({ forkWorker }) {
      for (const signal of ['SIGKILL', '9']) forkWorker().send(signal);
    },
    worker({ input }) {
      process.on('message', (signal) =>
        input ? process.kill(process.pid, Number(signal) || signal) : require('node:cluster').worker.disconnect(),
      );
    },
  },
  {
    name: 'a watchdog kills a worker',
    finds: [['worker-died', 'app', /killed by SIGKILL from master, without a stop request/]],
    async main({ forkWorker, once, input }) {
      const worker = forkWorker();
      await once(worker, 'message');
      worker.process.kill(input ? 'SIGKILL' : 'SIGTERM');
    },
    worker() {
      process.send('up');
    },
  },
  {
    name: 'workers die as they start',
    finds: [
      [
        'crash-loop',
        'master',
        /^4 workers in a row.*Each exited with code 1 after an uncaught MODULE_NOT_FOUND/,
        ['worker-died'],
      ],
    ],
    async main({ forkWorker, once }) {
      for (let count = 0; count < 4; count++) {
        const worker = forkWorker();
        await once(
          worker.on('message', () => worker.disconnect()),
          'exit',
        );
      }
    },
    worker({ input }) {
      if (input) require('./missing');
      process.send('up');
    },
  },
  {
    name: 'the port is in use',
    finds: [['listen-failed', 'app', /could not listen on 127.0.0.1:\d+: EADDRINUSE/]],
    async main({ forkWorker, once, input }) {
      const rival = require('node:net').createServer().listen(0, '127.0.0.1').unref();
      await once(rival, 'listening');
      process.env.PORT = input ? rival.address().port : 0;
      const worker = forkWorker();
      worker.on('message', () => worker.disconnect());
    },
    worker() {
      const tell = () => process.send('tried');
      require('node:net').createServer().on('error', tell).listen(Number(process.env.PORT), '127.0.0.1', tell);
    },
  },
  {
    name: 'a handler blocks, unlike a worker that is only slow to start',
    finds: [['stalled', 'app', /blocked for \d+\.\d+ s, from about .* 1 message waited.* listeners for render/]],
    async main({ forkWorker, once }) {
      const worker = forkWorker();
      worker.send('render');
      await once(worker, 'message');
      worker.send('next');
      await once(worker, 'message');
      worker.disconnect();
    },
    worker({ input, block }) {
      if (!input) block(1200);
      process.on('message', (message) => {
        process.send('taken');
        if (input && message === 'render') block(1200);
      });
    },
  },
  {
    name: 'a connection waits for a blocked worker',
    finds: [['stalled', 'app', /1 connection waited/]],
    async main({ forkWorker, once, connect }) {
      const worker = forkWorker();
      const [{ port }] = await once(worker, 'listening');
      await connect(port);
      await connect(port);
      worker.disconnect();
    },
    worker({ input, block }) {
      let count = 0;
      require('node:net')
        .createServer((socket) => socket.end('', () => input && !count++ && block(2000)))
        .listen(0, '127.0.0.1');
    },
  },
  {
    name: 'messages are sent on a closed channel',
    finds: [['message-dropped', 'master', /dropped 500 late messages to app#\d+: the channel was closed/]],
    async main({ forkWorker, once, input }) {
      const worker = forkWorker();
      await once(worker, 'online');
      await once(worker.disconnect(), 'exit');
      for (let count = 0; count < 500; count++) if (input || worker.isConnected()) worker.send('late', () => {});
    },
    worker() {},
  },
  {
    name: 'a write fails',
    finds: [['message-dropped', 'parent', /dropped 1 job message .* writing failed with EPIPE/]],
    main({ fork, fs, block, input }) {
      const child = fork();
      // Without a turn of the event loop, Node does not learn that the channel has closed.
      if (input) while (!fs.existsSync('closed')) block(5);
      child.send('job', () => {});
    },
    async child({ fs, take, input }) {
      if (!input) await take(process);
      process.on('disconnect', () => setImmediate(() => fs.writeFileSync('closed', ''))).disconnect();
    },
  },
  {
    name: 'writes that were queued behind a handle fail, and are not also reported as lost',
    finds: [['message-dropped', 'parent', /dropped 150 job messages .* writing failed with EPIPE/]],
    async main({ fork, fs, block, once, input }) {
      const server = require('node:net').createServer();
      await once(server.listen(0, '127.0.0.1').unref(), 'listening');
      const child = fork();
      child.send('server', server);
      for (let count = 0; count < (input ? 150 : 1); count++) child.send('job', () => {});
      // Node writes the jobs when it reads the acknowledgement, which is still ahead of the channel's end.
      if (input) while (!fs.existsSync('closed')) block(5);
    },
    child({ fs, input }) {
      process.on('disconnect', () => setImmediate(() => fs.writeFileSync('closed', '')));
      process.on('message', (message, server) => {
        server?.close();
        if (input || message === 'job') process.disconnect();
      });
    },
  },
  {
    name: 'send refuses a handle',
    finds: [['message-dropped', 'parent', /dropped 1 job message .* send\(\) threw/]],
    main({ fork, input }) {
      const child = fork();
      try {
        child.send('job', input ? {} : undefined);
      } catch {}
      child.send('end');
    },
    child() {
      process.on('message', (message) => message === 'end' && process.disconnect());
    },
  },
  {
    name: 'serializing throws',
    finds: [['message-dropped', 'app', /1 total message to master: serializing it threw/]],
    main({ forkWorker }) {
      forkWorker().on('message', () => {});
    },
    worker({ input }) {
      try {
        process.send({ action: 'total', data: input ? 1n : 1 });
      } catch {}
      process.disconnect();
    },
  },
  {
    name: 'a cluster worker listens too late',
    finds: [
      [
        'message-lost',
        'master',
        /1 config message from master to app#\d+ reached no listener: the receiver had no listener/,
      ],
    ],
    async main({ forkWorker, once }) {
      const worker = forkWorker();
      worker.send('config');
      await once(worker, 'message');
      worker.disconnect();
    },
    async worker({ input, logged }) {
      if (input) await logged('<-master] action=config');
      process.on('message', () => process.send('got it'));
      if (input) process.send('ready');
    },
  },
  {
    name: 'a child never listens',
    finds: [['message-lost', 'parent', /2 job messages .* reached no listener/]],
    main({ fork, fs }) {
      const child = fork();
      child.send('job');
      child.send('job', () => fs.writeFileSync('sent', ''));
    },
    async child({ input, until, fs, take }) {
      await until(() => fs.existsSync('sent'));
      if (!input) await take(process, 2);
    },
  },
  {
    name: 'a child exits with messages queued',
    finds: [['message-lost', 'child', /rows messages .* still queued/]],
    main({ fork, block, fs }) {
      fork().on('message', () => {});
      while (!fs.existsSync('sent')) block(5);
    },
    child({ input, fs }) {
      for (let count = 0; count < 8; count++) process.send({ action: 'rows', data: 'x'.repeat(100_000) });
      if (input) process.on('exit', () => fs.writeFileSync('sent', '')).exit();
      fs.writeFileSync('sent', '');
    },
  },
  {
    name: 'a sender is faster than its channel',
    finds: [['backlog', 'parent', /queue reached \d+\.\d MiB, mostly rows/]],
    async main({ fork, input }) {
      const child = fork();
      for (let count = 0; count < 200; count++) {
        const written = new Promise((resolve) => child.send({ action: 'rows', data: 'x'.repeat(100_000) }, resolve));
        if (!input) await written;
      }
    },
    async child({ take }) {
      await take(process, 200);
    },
  },
  {
    name: 'one message is large',
    finds: [['large-payload', 'parent', /sent export of 1\.0 MiB to child#\d+\. It took/]],
    main({ fork, input }) {
      fork().send({ action: 'export', data: 'x'.repeat(2 ** 20 - (input ? 0 : 100)) });
    },
    async child({ take }) {
      await take(process);
    },
  },
  {
    name: 'a Map is sent over a JSON channel, unlike one with advanced serialization',
    finds: [['mangled-payload', 'parent', /sent cache with a Map at data.users/]],
    main({ fork, input }) {
      fork({ serialization: input ? 'json' : 'advanced' }).send({
        action: 'cache',
        data: { none: {}, users: new Map([[1, 2]]) },
      });
    },
    async child({ take }) {
      await take(process);
    },
  },
  {
    name: 'sticky connections all go to one worker',
    finds: [['uneven-load', 'app', /got 40 of 40 connections: app#\d+ 100%, app#\d+ 0%.* came from 127.0.0.1/]],
    async main({ forkWorker, once, connect, input }) {
      const workers = [forkWorker(), forkWorker()];
      await Promise.all(workers.map((worker) => once(worker, 'listening')));
      let count = 0;
      const server = require('node:net').createServer({ pauseOnConnect: true }, (socket) =>
        workers[input ? 0 : count % 2].send('sticky-session:connection', socket),
      );
      await once(server.listen(0, '127.0.0.1'), 'listening');
      for (; count < 40; count++) await connect(server.address().port);
      server.close();
      require('node:cluster').disconnect();
    },
    worker() {
      process.on('message', (_, socket) => socket.end());
      require('node:net').createServer().listen(0, '127.0.0.1');
    },
  },
  {
    name: 'the master is killed',
    finds: [['master-gone', 'master', /lost the channel to the master .* log ends abruptly at .* in line \d+ of/]],
    async main({ forkWorker, once, input }) {
      await Promise.all([forkWorker(), forkWorker()].map((worker) => once(worker, 'message')));
      if (input) process._kill(process.pid, 9);
      else process.exit();
    },
    worker() {
      process.on('message', () => {}).send('up');
    },
  },
  {
    name: 'a worker does not exit and is killed',
    finds: [['slow-shutdown', 'app', /received a stop request \(disconnect\) and had to be killed with SIGKILL after/]],
    async main({ forkWorker, once, input }) {
      const worker = forkWorker();
      await once(worker, 'message');
      worker.disconnect();
      if (input) setTimeout(() => worker.process.kill('SIGKILL'), 700);
    },
    worker({ input }) {
      if (input) setInterval(() => {}, 1000);
      process.send('up');
    },
  },
  {
    name: 'a request gets no reply',
    finds: [
      [
        'unanswered-call',
        'app',
        /did not answer 1 prom-client:getMetricsReq call from master\. The request had arrived/,
      ],
    ],
    async main({ forkWorker, once }) {
      const worker = forkWorker();
      worker.send({ type: 'prom-client:getMetricsReq', requestId: 0 });
      await once(worker, 'message');
      worker.disconnect();
    },
    worker({ input }) {
      process.on('message', ({ requestId }) =>
        process.send(input ? 'busy' : { type: 'prom-client:getMetricsRes', requestId }),
      );
    },
  },
];

describe.each(CASES.map(({ name, ...rest }) => [name, rest]))('%s', (_, { finds, ...roles }) => {
  test('is reported, and the healthy version of the program is not', async () => {
    const [failing, healthy] = await Promise.all([launch(roles, { input: true }).done, trace(roles, { input: false })]);
    const found = await cli(['doctor', failing.log, '--json']);
    expect(examine(healthy.text.split('\n')).findings, healthy.text).toEqual([]);
    expectQuietAtEveryCut(healthy.text);
    const reported = jsonRows(found.stdout);
    expect(reported, failing.text).toEqual(
      finds.map(([kind, role, summary, consequences], index) => ({
        id: expect.stringMatching(/^[0-9a-f]{16}$/),
        group: expect.stringMatching(/^[0-9a-f]{16}$/),
        runStarted: reported[index]?.runStarted,
        kind,
        severity: expect.stringMatching(/^(error|warning)$/),
        process: expect.stringMatching(`^${role}`),
        host: hostname(),
        time: expect.any(String),
        count: expect.any(Number),
        values: expect.any(Object),
        summary: expect.stringMatching(summary),
        advice: expect.stringMatching(/\w/),
        evidence: expect.arrayContaining([{ file: failing.log, line: expect.any(Number) }]),
        ...(/worker-died|crash-loop/.test(kind) && { cause: expect.any(String) }),
        ...(kind === 'slow-shutdown' && /SIGKILL/.test(summary.source) && { cause: 'kill-timeout' }),
        ...(/uncaught/.test(summary.source) && { location: expect.any(Object), stack: expect.any(Array) }),
        consequences: consequences?.map((later) => expect.objectContaining({ kind: later })),
        command: reported[index]?.advice.match(/ipc-trace read.*/)?.[0].split(' '),
      })),
    );
    expect(found.code).toBe(1);
  });
});

describe('missing evidence is a note and never a fault', () => {
  const roles = {
    async main({ fork, once, input }) {
      const child = fork(input?.untraced ? { execArgv: [] } : {});
      for (let count = 0; count < (input?.count ?? 3); count++) child.send('tick');
      await once(child, 'message');
    },
    async child({ take, input }) {
      await take(process, input?.count ?? 3);
      process.send('done');
    },
  };

  test('an untraced child', async () => {
    const { log } = await trace(roles, { input: { untraced: true } });
    expect(await rows('doctor', log)).toMatchObject([
      { kind: 'log-gap', severity: 'note', process: expect.stringMatching(/^child/) },
    ]);
    expect((await rows('read', log, '--action', 'tick')).map((row) => row.status)).toEqual(
      Array(3).fill('unconfirmed'),
    );
  });

  test('the rate limit', async () => {
    const { log } = await trace(roles, { input: { count: 3000 } });
    const { stdout, code } = await cli(['doctor', log, '--json']);
    expect([jsonRows(stdout).map((row) => `${row.kind} ${row.severity}`), code]).toEqual([
      Array(2).fill('log-gap note'),
      0,
    ]);
  });
});

test('the evidence points at the line, and the most serious finding comes first', async () => {
  const { log, text } = await launch({
    main({ forkWorker }) {
      forkWorker().send({ action: 'cache', data: new Set([1]) });
    },
    worker() {
      process.on('message', () => process.exit(3));
    },
  }).done;
  const findings = await rows('doctor', log);
  expect(findings.map((finding) => finding.kind)).toEqual(['worker-died', 'mangled-payload']);
  expect(text.split('\n')[findings[0].evidence[0].line - 1]).toContain('event=exit code=3');
  expect((await cli(['doctor', log])).stdout).toMatch(
    /^ERROR worker-died {2}app#\d+[^]*ipc\.log:\d+[^]*\n1 error, 1 warning in/,
  );
});

test("a daemon's master does not count as stopping when the program that started it disconnects", async () => {
  const { log } = await trace({
    main({ fork }) {
      const daemon = fork({}, 'daemon');
      daemon.on('message', () => daemon.disconnect());
    },
    daemon({ forkWorker }) {
      const worker = forkWorker();
      worker.on('online', () => process.send('ready'));
      process.on('disconnect', () => worker.process.kill('SIGKILL'));
    },
    worker() {},
  });
  expect(await rows('doctor', log)).toMatchObject([{ kind: 'worker-died' }]);
});

test('a worker that writes to the closed channel during a shutdown has not died', async () => {
  const { log, text } = await launch({
    main({ forkWorker }) {
      const worker = forkWorker();
      worker.on('message', () => worker.disconnect());
    },
    worker() {
      process.on('disconnect', () => process.send('late')).send('up');
    },
  }).done;
  expect(text).toContain('event=exit code=1');
  expect((await rows('doctor', log)).map((row) => row.kind)).toEqual(['message-dropped']);
});

test('the same problem in several workers is one finding', async () => {
  const { log } = await trace({
    main({ forkWorker }) {
      for (let count = 0; count < 3; count++) forkWorker().on('message', () => {});
    },
    worker() {
      process.send({ action: 'failed', data: new Error('lost') }, () => process.disconnect());
    },
  });
  expect(await rows('doctor', log)).toMatchObject([{ kind: 'mangled-payload', count: 3 }]);
});

test('a reload by signal and a worker that exits by itself are healthy', async () => {
  const { log, text } = await trace({
    async main({ forkWorker, once }) {
      for (const stop of [
        (worker) => worker.kill(),
        (worker) => process.kill(worker.process.pid),
        (worker) => worker.send('leave'),
      ]) {
        const worker = forkWorker();
        await once(worker, 'message');
        stop(worker);
        await once(worker, 'exit');
      }
    },
    worker() {
      process.on('message', () => require('node:cluster').worker.disconnect()).send('up');
    },
  });
  expect(await rows('doctor', log)).toEqual([]);
  expectQuietAtEveryCut(text);
});
