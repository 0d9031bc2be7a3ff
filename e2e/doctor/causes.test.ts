// Why a process died and where it threw.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cli, faults, launch, rows, textOf, trace } from '../helpers/run.ts';
import { LOAD, linesOf } from '../../packages/analysis/test/tester.ts';

const LIBRARY = { 'lib/node_modules/store/index.js': 'exports.load = () => { throw new RangeError("key hunter2"); };' };
const sourceAt = ({ file, line }) => textOf(file).split('\n')[line - 1];

const ENDINGS = {
  main({ forkWorker, input }) {
    const execArgv = [...process.execArgv, '--max-old-space-size=48'];
    forkWorker({ execArgv, stdio: ['ignore', 'ignore', 'ignore', 'ipc'] }).send(input);
  },
  worker() {
    const kept = [];
    const ways = {
      throws: function checkOut() {
        require('./lib/node_modules/store').load();
      },
      rejects: async function checkOut() {
        await Promise.resolve();
        require('./lib/node_modules/store').load();
      },
      'throws, and its handler exits with 0'() {
        process.on('uncaughtException', () => process.exit(0));
        setImmediate(ways.throws);
      },
      leaks: () => setInterval(() => kept.push(Array(2 ** 16).fill(0.5)), 10),
      aborts: () => process.abort(),
      'is killed': () => process._kill(process.pid, 9),
      exits: function checkOut() {
        process.exit(7);
      },
    };
    process.on('message', (way) => ways[way]());
  },
};

/** What a logger at `warn` would have kept. */
function faultLines({ text, dir }) {
  writeFileSync(join(dir, 'warn.log'), text.replace(/^\S+ \S+ INFO .*\n/gm, ''));
  return join(dir, 'warn.log');
}

test.concurrent.for([
  ['throws', 'uncaught-error', /exited with code 1 after an uncaught RangeError/],
  ['rejects', 'uncaught-error', /uncaught RangeError \(a rejected promise\)/],
  ['throws, and its handler exits with 0', 'uncaught-error', /exited with code 0 after an uncaught RangeError/],
  ['leaks', 'out-of-memory', /ran out of memory\. Its heap was at \d+\.\d MiB of its limit of 48\.0 MiB/],
  ['aborts', 'signal', /killed by SIGABRT\. Why it aborted is unknown/],
  ['is killed', 'signal', /killed by SIGKILL\. Who sent it is unknown/],
  ['exits', 'exit', /exited with code 7 by calling process\.exit/],
])('a worker that %s: the cause is %s, also in a log without info', async ([way, cause, summary], { expect }) => {
  const result = await launch(ENDINGS, { input: way, files: LIBRARY }).done;
  expect(result.text).not.toContain('hunter2');
  for (const log of [result.log, faultLines(result)]) {
    const found = await faults(log);
    expect(found, result.text).toMatchObject([{ kind: 'worker-died', cause, summary: expect.stringMatching(summary) }]);
    const [{ location, stack }] = found;
    if (cause === 'exit') expect(sourceAt(location)).toContain('process.exit(7)');
    if (cause !== 'uncaught-error') continue;
    expect([location.function, stack[0].file]).toEqual([
      expect.stringContaining('checkOut'),
      expect.stringContaining('store/index.js'),
    ]);
    expect(sourceAt(location)).toContain('.load()');
    expect((await cli(['doctor', log])).stdout).toMatch(/where +\S*checkOut \(\S+main\.cjs:\d+:\d+\)/);
  }
});

test('a crash loop is found, with its source line, even if the handler exits with 0', async () => {
  const result = await trace({
    async main({ forkWorker, once }) {
      for (let count = 0; count < 4; count++) await once(forkWorker(), 'exit');
    },
    worker() {
      process.on('uncaughtException', () => process.exit(0));
      require('no-such-module');
    },
  });
  for (const log of [result.log, faultLines(result)]) {
    const [loop, ...others] = (await rows('doctor', log)).filter(({ severity }) => severity !== 'note');
    expect([loop.kind, loop.count, loop.cause, others]).toEqual(['crash-loop', 4, 'uncaught-error', []]);
    expect(sourceAt(loop.location)).toContain('no-such-module');
  }
});

test('errors that a process survives are counted, with their line', async () => {
  const { log } = await trace({
    main({ forkWorker }) {
      const worker = forkWorker();
      let count = 0;
      process.on('uncaughtException', () => ++count === 300 && worker.disconnect());
      worker.on('message', function route(message) {
        message.no.such.field = 1;
      });
    },
    worker() {
      process.on('unhandledRejection', () => {});
      void Promise.reject(Object.assign(new Error('x'), { code: 'ETIMEDOUT' }));
      for (let count = 0; count < 300; count++) process.send({ action: `job${count % 2}` });
    },
  });
  const found = (await faults(log)).sort((a, b) => a.count - b.count);
  expect(
    found.map(({ kind, process, count, location }) => [
      kind,
      process.slice(0, 3),
      count,
      sourceAt(location).trim().slice(0, 10),
    ]),
  ).toEqual([
    ['uncaught-error', 'app', 1, 'void Promi'],
    ['uncaught-error', 'mas', 300, 'message.no'],
  ]);
});

test('a killed master, a watchdog and a forced stop show in a log without info', async () => {
  const result = await launch({
    async main({ forkWorker, once }) {
      const workers = [forkWorker(), forkWorker(), forkWorker()];
      await Promise.all(workers.map((worker) => once(worker, 'message')));
      workers[0].process.kill('SIGKILL');
      workers[1].disconnect();
      setTimeout(() => workers[1].process.kill('SIGKILL'), 600);
      await once(workers[1], 'exit');
      process._kill(process.pid, 9);
    },
    worker() {
      setInterval(() => {}, 1000);
      process.send('up');
    },
  }).done;
  for (const log of [result.log, faultLines(result)])
    expect((await faults(log)).map(({ kind }) => kind)).toEqual(['worker-died', 'master-gone', 'slow-shutdown']);
});

test.concurrent.for([
  { flags: ['--max-heap-size=64'] },
  { flags: ['--max_old_space_size=48', '--max-semi-space-size=64'] },
  { flags: [], env: { NODE_OPTIONS: '"--max-old-space-size=48"' } },
])('a leak that fills the heap within seconds is out-of-memory: %j', async (input, { expect }) => {
  const { log, text } = await launch(
    {
      main({ input }) {
        const cluster = require('node:cluster');
        cluster.setupPrimary({ args: ['worker'], execArgv: [...process.execArgv, ...input.flags], silent: true });
        cluster.fork(input.env);
      },
      worker() {
        const kept = [];
        delete process.env.NODE_OPTIONS;
        setInterval(() => kept.push(Array.from({ length: 5000 }, (_, id) => ({ id }))), 8);
      },
    },
    { input },
  ).done;
  expect(await faults(log), text).toMatchObject([{ kind: 'worker-died', cause: 'out-of-memory' }]);
});

test('a nested finding keeps its line of code', async () => {
  const log = `10,20,30 app#2 ${LOAD} serving=90000 loop=1 delay=600 meanDelay=500 cpuWait=0.8
    13 app#2 profile kind=cpu ms=3000 shares=0.9 at1=render@/srv/a.js:3:1`;
  const { stdout } = await cli(['doctor', '-'], { input: `${linesOf(log).join('\n')}\n` });
  expect(stdout.replace(/\s+/g, ' ')).toMatch(
    /^WARNING cpu-starved .* then overloaded: .* Where: render \(\/srv\/a\.js:3:1\)/,
  );
});
