// Why a process died and where it threw, and that no fault stays silent.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cli, faults, findings, folder, launch, rows, textOf, trace } from './helpers/run.js';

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
      exits: () => process.exit(7),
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
  ['exits', 'exit', /exited with code 7/],
])('a worker that %s: the cause is %s, also in a log without info', async ([way, cause, summary], { expect }) => {
  const result = await launch(ENDINGS, { input: way, files: LIBRARY }).done;
  expect(result.text).not.toContain('hunter2');
  for (const log of [result.log, faultLines(result)]) {
    const found = await faults(log);
    expect(found, result.text).toMatchObject([{ kind: 'worker-died', cause, summary: expect.stringMatching(summary) }]);
    if (cause !== 'uncaught-error') continue;
    const [{ location, stack }] = found;
    expect([location.function, stack[0].file]).toEqual([
      expect.stringContaining('checkOut'),
      expect.stringContaining('store/index.js'),
    ]);
    expect(sourceAt(location)).toContain('.load()');
    expect((await cli(['doctor', log])).stdout).toMatch(/where +\S*checkOut \(\S+main\.cjs:\d+:\d+\)/);
  }
});

test('a crash loop whose handler exits with 0 is one, with its line', async () => {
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

describe('no silent fault', () => {
  const line = (parties, body, ids, second) =>
    `[egg/cluster/ipc] [${parties}] ${body} ipc=1 ch=${ids} t=${1_800_000_000 + second}.000000\n`;
  const WRITERS = {
    master: (body) => line('master', body, 'run pids=1', 5),
    worker: (body) => line('app#2', body, 'run.1 pids=2', 5),
    down: (body) => line('master~app#2', body, 'run.1 pids=1/2', 5),
    up: (body) => line('app#2~master', body, 'run.1 pids=2/1', 5),
  };
  const START =
    line('master~app#2', 'event=fork', 'run.1 pids=1/2', 0) + line('app#2~master', 'event=attach', 'run.1 pids=2/1', 1);
  const FAULTS = {
    master: [
      'uncaught error=Error',
      'end code=1',
      'notice text=wrong',
      'lines-lost count=2 reason=ENOSPC',
      'blocked ms=4000',
    ],
    worker: [
      'blocked ms=1200',
      'blocking ms=1000',
      'heap-high heap=90 limit=100 rss=200',
      'uncaught error=Error',
      'end code=1',

      'start-failed error=Error',
      'start-timeout',
      'signal signal=SIGTERM from=self exitCode=1',
      'hidden what=uncaught name=Error count=4',
    ],
    down: [
      'exit code=1 signal=null',
      'exit code=null signal=SIGSEGV',
      'oom-kill',
      'unacknowledged count=1',
      'connection-waiting count=1 ms=1000',

      'listen-failed address=:1 reason=EACCES',
      'write-failed name=a reason=EPIPE',
      'unsent name=a count=1 first=1',
      'backlog name=a bytes=2000000',
      'large name=a bytes=2000000',
      'mangled name=a type=Map path=data',
      ...['dropped', 'unheard', 'large', 'mangled', 'backlog', 'listen-failed', 'write-failed'].map(
        (what) => `hidden what=${what} name=a count=3 reason=x`,
      ),
    ],
    up: ['disconnect by=peer sent=0 received=0'],
  };
  const HARMLESS = 'fork attach online listening stop-asked close alive level stop connection-taken backlog-end'.split(
    ' ',
  );
  const cases = Object.entries(FAULTS).flatMap(([writer, events]) => events.map((event) => [writer, event]));

  test('these are all the events of the manual', () => {
    const manual = textOf(join(import.meta.dirname, '../docs/line-format.md')).split('## Events')[1];
    const documented = manual.split('\n').flatMap(
      (row) =>
        row
          .split('|')[1]
          ?.replace(/\(.*\)/, '')
          .match(/(?<=`)[a-z-]+(?=`)/g) ?? [],
    );
    expect(new Set(documented)).toEqual(new Set([...HARMLESS, ...cases.map(([, event]) => event.split(' ')[0])]));
  });

  test('each, alone in a run, is the evidence of a finding', async () => {
    const logs = cases.map(([writer, event], index) => [
      `${index}.log`,
      (START + WRITERS[writer](`event=${event}`)).replaceAll('ch=run', `ch=run${index}`),
    ]);
    const dir = folder(Object.fromEntries(logs));
    const cited = (await findings(dir)).flatMap(({ evidence }) =>
      evidence.map(({ file, line: number }) => `${file}:${number}`),
    );
    expect(cases.filter((_, index) => !cited.includes(`${join(dir, `${index}.log`)}:3`))).toEqual([]);
  });

  test("the kernel's counter explains a SIGKILL", async () => {
    const log = START + WRITERS.down('event=oom-kill') + WRITERS.down('event=exit code=null signal=SIGKILL');
    expect(await faults(folder({ 'a.log': log }))).toMatchObject([{ kind: 'worker-died', cause: 'out-of-memory' }]);
  });
});
