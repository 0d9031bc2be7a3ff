// The preload in other directories, in bundles, beside other preloads, under Node's permissions and on old versions of Node.
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import { hello } from '../helpers/programs.ts';
import {
  REGISTER,
  findings,
  folder,
  launch,
  noticesIn,
  outline,
  parseLines,
  program,
  start,
  textOf,
  trace,
} from '../helpers/run.ts';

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
    'with %s, a worker that blocks exits normally, and one notice says what is missing',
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
  ])('loses no message and duplicates none: %s', async (other) => {
    const { lines, log } = await run(other);
    const numbers = (action) =>
      lines.filter((line) => line.writer !== 'master' && line.action === action).map((line) => line.number);
    expect([numbers('ping'), numbers('pong')]).toEqual([
      [1, 2, 3, 4, 5],
      [2, 3, 4, 5, 6],
    ]);
    expect(await findings(log)).toEqual([]);
  });

  test('that permanently redefines emit is reported, but not as a fault of the program', async () => {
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

test.each([
  ['lacks getBuiltinModule, as 21 does', 'delete process.getBuiltinModule', true],
  ['is too old', "Object.defineProperty(process.versions, 'node', { value: '18.0.0' })", false],
  ['cannot load the tracer', 'process.getBuiltinModule = () => ({})', false],
])('on a Node that %s, the program runs', async (_, change, isTraced) => {
  const { lines } = await trace(hello, { files: { 'old.cjs': change }, flags: ['-r', './old.cjs', '-r', REGISTER] });
  expect(outline(lines).includes('master<-app hello')).toBe(isTraced);
});

test.each(['esm', 'cjs'])('it works in a bundle, as %s', async (format) => {
  const cwd = folder({
    'app.mjs': `import cluster from 'node:cluster';
      import { traceIpc } from 'ipc-trace';
      traceIpc({ file: 'ipc.log', stacks: true });
      if (cluster.isPrimary) cluster.fork().on('message', () => cluster.disconnect());
      else process.send('hello');`,
  });
  const outfile = join(cwd, format === 'esm' ? 'out/app.mjs' : 'out/app.cjs');
  buildSync({
    entryPoints: [join(cwd, 'app.mjs')],
    bundle: true,
    platform: 'node',
    format,
    outfile,
    logLevel: 'silent',
  });
  expect(await start(process.execPath, [outfile], { cwd }).done).toMatchObject({ code: 0, stderr: '' });
  expect(outline(parseLines(textOf(join(cwd, 'ipc.log'))))).toEqual(
    expect.arrayContaining(['app->master hello', 'master<-app hello']),
  );
});

test("an application's own dist/register is not mistaken for the preload", async () => {
  const { said } = await trace(
    {
      async main({ forkWorker, once, say }) {
        require('ipc-trace').traceIpc();
        say((await once(forkWorker({ execArgv: ['--import', './dist/register.js'] }), 'message'))[0]);
        require('node:cluster').disconnect();
      },
      worker: () => process.send(Symbol.for('ipc-trace.api') in globalThis),
    },
    { files: { 'dist/register.js': '' }, flags: [] },
  );
  expect(said).toEqual([false]);
});
