// Other folders, other preloads, permissions and signals: the program ends as it does untraced.
import { once } from 'node:events';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import {
  CLI,
  REGISTER,
  findings,
  folder,
  launch,
  outline,
  parseLines,
  program,
  start,
  textOf,
  trace,
  waitFor,
} from '../helpers/run.ts';

const noticesIn = (text) => parseLines(text).flatMap(({ event, fields }) => (event === 'notice' ? fields.text : []));

describe('a fork, a thread and a command that start in another folder', () => {
  const roles = {
    async main({ say, once }) {
      const { Worker } = require('node:worker_threads');
      const { fork, execFileSync } = require('node:child_process');
      const isTraced = 'Symbol.for("ipc-trace.api") in globalThis';
      const home = process.cwd();
      const [forked] = await once(fork(__filename, ['child'], { cwd: '/' }), 'message');
      process.chdir('/');
      const source = `import { parentPort } from 'node:worker_threads'; parentPort.postMessage(${isTraced})`;
      const thread = new Worker(new URL(`data:text/javascript,${source}`));
      const [inThread] = await once(thread, 'message');
      const command = execFileSync(process.execPath, [...process.execArgv, '-p', '1 + 1'], { encoding: 'utf8' });
      process.chdir(home);
      say([forked, inThread, command, thread.constructor === Worker]);
    },
    child: () => process.send(Symbol.for('ipc-trace.api') in globalThis),
  };

  test.concurrent.for([
    { flags: ['--require', 'ipc-trace/register'] },
    { flags: ['--max-old-space-size=200', '--title=shop', '--require=ipc-trace/register'] },
    { flags: ['-r', './node_modules/ipc-trace/dist/register.js'] },
    { flags: ['--import', 'ipc-trace/register'] },
    { flags: [], env: { NODE_OPTIONS: '--title="my shop" --require ipc-trace/register' } },
    { flags: [], env: { NODE_OPTIONS: '--import=ipc-trace/register' } },
  ])('start, and are traced: %j', async (options, { expect }) => {
    const { said, lines } = await trace(roles, options);
    expect(said).toEqual([[true, true, '2\n', true]]);
    expect(outline(lines)).toContain('child->parent (none)');
  });
});

describe("under Node's permissions", () => {
  const SWITCH = process.allowedNodeEnvironmentFlags.has('--permission') ? '--permission' : '--experimental-permission';
  const NEEDED = [
    '--allow-child-process',
    ...[...process.allowedNodeEnvironmentFlags].filter((flag) => flag === '--allow-net'),
  ];
  const roles = {
    main({ forkWorker }) {
      const worker = forkWorker();
      worker.on('message', (message) => (message === 'up' ? worker.send('work') : worker.disconnect()));
      worker.on('exit', (code, signal) => console.log('worker:', code, signal));
    },
    worker({ block }) {
      process.on('message', () => (block(1600), process.send('done'))).send('up');
    },
  };

  test.concurrent.for([
    ['reading and threads', () => ['--allow-fs-read=*', '--allow-worker'], ['take stacks', 'cannot be written']],
    [
      'only its own folders',
      (dir) =>
        [dir, join(REGISTER, '../..')].map((path) => `--allow-fs-read=${path}/*`).concat(`--allow-fs-write=${dir}/*`),
      ['take stacks, or read /proc, or follow ipc-trace set'],
    ],
  ])(
    'with %s, a worker that blocks ends well, and one notice says what is missing',
    async ([, grants, said], { expect }) => {
      const cwd = program(roles);
      const env = { EGG_CLUSTER_IPC_LOG_STACKS: '1', EGG_CLUSTER_IPC_LOG_FILE: 'ipc.log' };
      const args = [SWITCH, ...NEEDED, ...grants(cwd), '--no-warnings', '-r', REGISTER, 'main.cjs'];
      const { code, stdout, stderr } = await start(process.execPath, args, { cwd, env }).done;
      expect([code, stderr, stdout]).toEqual([0, '', expect.stringContaining('worker: 0 null')]);
      expect(noticesIn(stdout + textOf(join(cwd, 'ipc.log'))).sort()).toEqual(
        said.map((text) => expect.stringContaining(text)),
      );
    },
  );
});

test.each([
  ['its group', (pid) => process.kill(-pid, 'SIGTERM')],
  ['it alone', (pid) => process.kill(pid, 'SIGTERM')],
  ['it and then its group, as from timeout', (pid) => [pid, -pid].forEach((each) => process.kill(each, 'SIGTERM'))],
])('a signal that run gets, sent to %s, reaches the command once', async (_, send) => {
  // The second signal is passed on after the first would have been, and so ends the count.
  const script = `let count = 0; process.on('SIGTERM', () => console.log(++count)).on('SIGHUP', () => process.exit());
    setInterval(() => {}, 1000); console.log('up')`;
  const running = start(process.execPath, [CLI, 'run', '--', process.execPath, '-e', script], { cwd: folder() });
  await once(running.child.stdout, 'data');
  send(running.child.pid);
  await waitFor(() => running.stdout.includes('1'));
  running.child.kill('SIGHUP');
  expect(await running.done).toMatchObject({ code: 0, stdout: 'up\n1\n' });
});

test.skipIf(process.platform !== 'linux')('the thread that takes stacks does not keep a rotated log open', async () => {
  const { said } = await trace(
    {
      async main({ forkWorker, once, fs, log, until, say }) {
        const worker = forkWorker();
        await once(worker, 'message');
        await once(worker.send('block') && worker, 'message');
        say(fs.readFileSync(log, 'utf8').includes('event=blocking'));
        fs.unlinkSync(log);
        const fds = `/proc/${worker.process.pid}/fd`;
        const holds = (fd) => fs.existsSync(`${fds}/${fd}`) && fs.readlinkSync(`${fds}/${fd}`).endsWith('(deleted)');
        await until(() => !fs.readdirSync(fds).some(holds));
        worker.disconnect();
      },
      worker({ fs, log, block }) {
        process.on('message', () => {
          while (!fs.readFileSync(log, 'utf8').includes('event=blocking')) block(50);
          process.send('done');
        });
        process.send('up');
      },
    },
    { env: { EGG_CLUSTER_IPC_LOG_STACKS: '1' } },
  );
  expect(said).toEqual([true]);
});

describe.each([
  ['before ours', ['-r', './other.cjs', '-r', REGISTER]],
  ['after ours', ['-r', REGISTER, '-r', './other.cjs']],
])('a preload %s', (_, flags) => {
  const pingPong = {
    async main({ forkWorker, once, logged }) {
      const worker = forkWorker();
      await once(worker, 'message');
      for (let count = 0; count < 4; count++) await once(worker.send('ping') && worker, 'message');
      await logged(`[app#${worker.process.pid}] event=alive`);
      await once(worker.send('ping') && worker, 'message');
      worker.disconnect();
    },
    worker() {
      const steps = globalThis.steps;
      process
        .on('message', () => (steps.shift()?.(), (globalThis.send ?? process.send).call(process, 'pong')))
        .send('up');
    },
  };
  const run = (other) => trace(pingPong, { flags, files: { 'other.cjs': other }, env: { IPC_TRACE_PULSE_MS: '250' } });

  test.each([
    "const { onExit } = require('signal-exit'); let leave; steps = [() => (leave = onExit(() => {})), () => leave()]",
    'const { emit } = process; steps = [() => (process.emit = (...args) => emit.apply(process, args))]',
    "steps = [() => Object.defineProperty(process, 'emit', { value: require('events').prototype.emit })]",
    'const { send } = process; globalThis.send = send; steps = []',
  ])('loses no message and doubles none: %s', async (other) => {
    const { lines, log } = await run(other);
    const numbers = (action) =>
      lines.filter((line) => line.writer !== 'master' && line.action === action).map((line) => line.number);
    expect([numbers('ping'), numbers('pong')]).toEqual([
      [1, 2, 3, 4, 5],
      [2, 3, 4, 5, 6],
    ]);
    expect(await findings(log)).toEqual([]);
  });

  test('that redefines emit for good is reported, and no fault of the program', async () => {
    const { text, log } = await run(
      "steps = [() => Object.defineProperty(process, 'emit', { value: require('events').prototype.emit, writable: false, configurable: false })]",
    );
    expect(noticesIn(text)).toEqual([expect.stringContaining('redefined process.emit')]);
    expect((await findings(log)).filter(({ severity }) => severity !== 'note')).toEqual([]);
  });

  test.each(['on', 'once'])(
    'that listens for SIGTERM with %s keeps its listener, and we see the signal',
    async (method) => {
      const other = `function stop() { console.log(process.listeners('SIGTERM').map((each) => each === stop).join()); process.exit(); }
      if (process.send) process.${method}('SIGTERM', stop);`;
      const { lines, stdout } = await launch(
        {
          main({ forkWorker }) {
            const worker = forkWorker();
            worker.on('message', () => process._kill(worker.process.pid, 15));
          },
          worker: () => process.send('up'),
        },
        { flags, files: { 'other.cjs': other } },
      ).done;
      expect([stdout, outline(lines).filter((line) => line === 'app signal')]).toEqual([
        method === 'on' ? 'true\n' : '\n',
        ['app signal'],
      ]);
    },
  );
});

test('a secret that only a worker loads, late, is in no line of either end', async () => {
  const { text } = await trace(
    {
      main({ forkWorker }) {
        const worker = forkWorker();
        worker.on('message', (message) => message.action && worker.disconnect());
      },
      worker() {
        process.send('up');
        process.loadEnvFile();
        process.send({ action: 'failed', data: `denied for ${process.env.DB_PASSWORD}` });
      },
    },
    { files: { '.env': 'DB_PASSWORD="correct horse"\n' } },
  );
  expect(text.match(/denied for [^"]*/g)).toEqual(Array(2).fill('denied for <redacted>'));
});
