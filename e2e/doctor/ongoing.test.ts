// Ongoing problems, read while they last. `input` is true for the failing program, and false for the healthy one.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { expectQuietAtEveryCut, expectSameAtEveryCut } from '../helpers/cuts.ts';
import { cli, faults, findingWhen, findings, launch, logHas, rows, textOf } from '../helpers/run.ts';

/** Heartbeats every half second, where a service has them every 10 s. */
const QUICK = { IPC_TRACE_PULSE_MS: '500' };

function running(roles, input, env = {}) {
  const program = launch(roles, { input, env: { ...QUICK, ...env } });
  onTestFinished(program.kill);
  return program;
}

const blocksAfterJob = {
  main({ forkWorker }) {
    const worker = forkWorker();
    worker.on('message', () => worker.send('job'));
  },
  worker({ input, block }) {
    process.on('message', function buildReport() {
      if (input === 'execSync') require('node:child_process').execSync('sleep 80');
      if (input === 'loop') for (;;);
      if (input === true) block(80_000);
    });
    process.send('up');
  },
};

const CASES = [
  {
    name: 'a worker blocks',
    finds: ['stalled', 'app', /is blocked\. .* for \d.* before that was job/],
    ...blocksAfterJob,
  },
  {
    name: 'the master blocks',
    finds: ['stalled', 'master', /master is blocked/],
    main({ forkWorker, input, block }) {
      forkWorker().on('message', () => input && block(80_000));
    },
    worker() {
      process.send('up');
    },
  },
  {
    name: 'a worker stops reading its channel',
    finds: [
      'channel-stuck',
      'app',
      /is alive but has not read any message from master for .* 3 messages waited, the first of them ping/,
    ],
    main({ forkWorker }) {
      const worker = forkWorker();
      worker.once('message', () => [1, 2, 3].forEach(() => worker.send('ping')));
    },
    worker({ input }) {
      process.on('message', () => {});
      const pipe = Object.getOwnPropertySymbols(process).find((key) => key.description === 'kChannelHandle');
      if (input) process[pipe].readStop();
      setInterval(() => {}, 1000);
      process.send('up');
    },
  },
  {
    name: 'an open response keeps a worker alive during its shutdown',
    finds: ['slow-shutdown', 'app', /still running after \d.* What keeps it alive: .*1 TCPSocketWrap/],
    async main({ forkWorker, once, input }) {
      const [worker] = [forkWorker(), forkWorker({}, 'idle')];
      const [{ port }] = await once(worker, 'listening');
      await once(require('node:http').get({ host: '127.0.0.1', port, agent: false }), 'response');
      if (input) worker.disconnect();
      else worker.kill();
    },
    worker({ input }) {
      require('node:http')
        .createServer((_, response) => (input ? response.write('stream') : response.end()))
        .listen(0, '127.0.0.1');
    },
    idle() {},
  },
  {
    name: 'a call stays open in a quiet cluster',
    finds: ['unanswered-call', 'app', /did not answer 1 price call from master.* has been open for \d/],
    main({ forkWorker }) {
      const worker = forkWorker();
      worker.once('message', () => worker.send({ jsonrpc: '2.0', id: 1, method: 'price' })).on('message', () => {});
    },
    worker({ input }) {
      process.on('message', ({ id }) => input || process.send({ jsonrpc: '2.0', id, result: 1 })).send('up');
    },
  },
  {
    name: 'a worker that died is not replaced, unlike a cluster that scales down',
    finds: [
      'workers-missing',
      'master',
      /^1 of 2 workers is left, for \d.* The last attempt, app#\d+, exited with code 3/,
    ],
    main({ forkWorker, input }) {
      const [worker] = [forkWorker(), forkWorker()].map((each) => each.on('message', () => {}));
      worker.on('message', () => (input ? worker.send('fail') : worker.disconnect()));
    },
    worker() {
      process.on('message', () => process.exit(3)).send('up');
    },
  },
  {
    name: 'a heap stays near its limit',
    finds: ['heap-high', 'app', /is at \d+\.\d MiB of its limit of 64\.0 MiB/],
    main({ forkWorker }) {
      forkWorker({ execArgv: [...process.execArgv, '--max-old-space-size=64'] });
    },
    worker({ input }) {
      globalThis.kept = Array.from({ length: input ? 50 : 5 }, () => Array(2 ** 17).fill(0.5));
    },
  },
];

describe.concurrent.each(CASES.map(({ name, ...rest }) => [name, rest]))(
  '%s',
  (_, { finds: [kind, role, summary], ...roles }) => {
    test('is reported while it is ongoing, and the healthy version of the program is not', async ({
      expect,
      onTestFinished,
    }) => {
      const [failing, healthy] = [true, false].map((input) => launch(roles, { input, env: QUICK }));
      onTestFinished(() => [failing, healthy].forEach((program) => program.kill()));
      const finding = await findingWhen(failing.log, (each) => each.kind === kind && summary.test(each.summary));
      expect(finding).toMatchObject({ ongoing: true, process: expect.stringMatching(`^${role}`) });
      expect((await rows('doctor', failing.log))[0].kind).toBe(kind);
      await logHas(healthy.log, /\[master\] event=alive/, 7);
      expect(await faults(healthy.log), textOf(healthy.log)).toEqual([]);
      expectQuietAtEveryCut(textOf(healthy.log));
      expectSameAtEveryCut(textOf(failing.log), kind);
    });
  },
);

test('a block in execSync is reported too, and the advice names the setting for stacks', async () => {
  const finding = await findingWhen(running(blocksAfterJob, 'execSync').log, ({ kind }) => kind === 'stalled');
  expect(finding).toMatchObject({ ongoing: true, advice: expect.stringContaining('EGG_CLUSTER_IPC_LOG_STACKS=1') });
});

test.each(['loop', true])('with stacks on, the blocking function (%s) is named during the block', async (input) => {
  const { log, dir } = running(blocksAfterJob, input, { EGG_CLUSTER_IPC_LOG_STACKS: '1', IPC_TRACE_PULSE_MS: '10000' });
  const { ongoing, location, stack } = await findingWhen(log, (finding) => finding.location);
  const frame = stack.find((each) => each.function.includes('buildReport'));
  expect(location.file).toMatch(/(?:main|kit)\.cjs$/);
  expect([ongoing, frame.file, location]).toEqual([true, join(dir, 'main.cjs'), stack[0]]);
  // A loop is interrupted at its own line, or at the start of its function.
  expect(textOf(frame.file).split('\n')[frame.line - 1]).toMatch(
    input === 'loop' ? /for \(;;\)|buildReport/ : /block\(/,
  );
});

describe('silence that is not a block', () => {
  const idle = {
    main({ forkWorker }) {
      forkWorker();
    },
    worker() {
      process.on('message', () => {});
    },
  };

  test('an idle cluster writes one heartbeat per interval for each process, and sends nothing', async () => {
    const { log } = running(idle, false, { EGG_CLUSTER_IPC_LOG: '1' });
    await logHas(log, /\[app#\d+\] event=alive/, 4);
    const all = await rows('read', log);
    const times = all
      .filter((row) => row.event === 'alive' && row.process !== 'master')
      .map((row) => Date.parse(row.time));
    expect(Math.min(...times.slice(1).map((time, index) => time - times[index]))).toBeGreaterThanOrEqual(499);
    expect(all.filter((row) => row.status).map((row) => row.action)).toEqual(['cluster:online']);
    expect(all.findLast((row) => row.event === 'alive')).toMatchObject({
      heap: expect.any(Number),
      rss: expect.any(Number),
    });
    expect((await cli(['doctor', log])).stdout).toMatch(/^signal +worst +process *\n[^]*\nNothing wrong found.*\n$/);
  });

  test('a paused machine', async () => {
    const { log, child } = running(idle, false);
    await logHas(log, /\[app#\d+\] event=alive/);
    process.kill(-child.pid, 'SIGSTOP');
    // The pause itself is what is tested.
    await new Promise((resolve) => setTimeout(resolve, 3200));
    process.kill(-child.pid, 'SIGCONT');
    await logHas(log, /event=blocked/, 2);
    expect(await findings(log)).toMatchObject([
      { kind: 'log-gap', severity: 'note', summary: expect.stringContaining('was paused') },
    ]);
  });

  test('if lines are buffered or missing, the verdict names the process and gives no all-clear', async () => {
    const { log, dir } = running(idle, false);
    await logHas(log, /\[master\] event=alive/, 10);
    const lines = textOf(log).split(/(?<=\n)/);
    const isWorkers = (line) => line.includes('] [app#');
    for (const kept of [0, 1, 2]) {
      const own = lines.filter(isWorkers).slice(0, kept);
      writeFileSync(join(dir, 'part.log'), lines.filter((line) => !isWorkers(line) || own.includes(line)).join(''));
      const { code, stdout } = await cli(['doctor', join(dir, 'part.log')]);
      expect([code, stdout.trimEnd().split('\n').at(-1)]).toEqual([
        0,
        expect.stringMatching(/^1 note .* The log of app#\d+ is missing.*customLogger\.ipcLogger/),
      ]);
    }
  });
});

test('a master of 64 workers sees that the channel of the last is stuck, from heartbeats alone', async () => {
  const { log } = running(
    {
      main({ forkWorker }) {
        const { spawn } = require('node:child_process');
        for (let count = 0; count < 63; count++)
          spawn('sleep', ['60'], { stdio: ['ignore', 'ignore', 'ignore', 'ipc'] });
        const worker = forkWorker();
        worker.once('message', () => worker.send('ping'));
      },
      worker: CASES.find(({ finds }) => finds[0] === 'channel-stuck').worker,
    },
    true,
  );
  await logHas(log, /\[app#\d+\] event=alive/, 5);
  expectSameAtEveryCut(textOf(log), 'channel-stuck');
});

test('after a clock step, --since by the wall clock finds the ongoing problem', async () => {
  const files = {
    'clock.cjs': "const { now } = Date; Date.now = () => now() + (require('fs').existsSync('step') ? 7.2e6 : 0);",
  };
  const program = launch(blocksAfterJob, {
    input: true,
    env: QUICK,
    files,
    flags: ['-r', './clock.cjs', '-r', 'ipc-trace/register'],
  });
  onTestFinished(program.kill);
  await findingWhen(program.log, ({ kind }) => kind === 'stalled');
  writeFileSync(join(program.dir, 'step'), '');
  await logHas(program.log, /event=alive.* skew=7/);
  const since = new Date(Date.now() + 7.1e6).toISOString();
  expect(await faults(program.log, '--since', since)).toMatchObject([{ kind: 'stalled', ongoing: true }]);
});
