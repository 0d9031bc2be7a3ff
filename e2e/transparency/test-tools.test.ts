// Surroundings in which a tracer could crash a program, or write where it must not.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  existsSync,
  lchownSync,
  linkSync,
  mkdirSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, test } from 'vitest';
import {
  E2E,
  REGISTER,
  cli,
  folder,
  launch,
  outline,
  parseLines,
  start,
  textOf,
  trace,
  waitFor,
} from '../helpers/run.ts';

const NO_FILE = { EGG_CLUSTER_IPC_LOG_FILE: '' };
const IS_ROOT = process.geteuid?.() === 0;
const NOBODY = 65_534;
const notices = (text) => parseLines(text).flatMap((line) => (line.event === 'notice' ? line.fields.text : []));

const hello = {
  main({ forkWorker }) {
    for (const worker of [forkWorker(), forkWorker()]) worker.on('message', () => worker.disconnect());
  },
  worker() {
    process.send('hello');
  },
};

test.each(['pino transport', 'pino destination', 'pino child', 'winston end', 'winston close', 'egg-logger'])(
  'an ended %s gets no more lines, and they are counted',
  async (input) => {
    const { stdout, said } = await trace(
      {
        async main({ fork, once, until, say, input }) {
          const [library, kind] = input.split(' ');
          const { setLogger } = require('onelogger');
          const made = require(library);
          const child = fork({ execArgv: [] });
          if (library === 'pino') {
            const options = { destination: 'own.log' };
            const stream =
              kind === 'destination' ? made.destination('own.log') : made.transport({ target: 'pino/file', options });
            setLogger(kind === 'child' ? made(stream).child({}) : made(stream));
            await once(stream, 'ready');
            stream.end();
          } else if (library === 'winston') {
            const logger = made.createLogger({ transports: new made.transports.File({ filename: 'own.log' }) });
            setLogger(logger[kind]());
          } else {
            const logger = new made.Logger().set('file', new made.FileTransport({ file: 'own.log', level: 'INFO' }));
            setLogger(logger);
            logger.close();
          }
          child.send('one');
          child.send('two');
          const lines = [];
          setLogger({ info() {}, warn: (line) => lines.push(line) });
          await until(() => lines.length > 0);
          say(lines);
          child.disconnect();
        },
        child: () => process.on('message', () => {}),
      },
      { input, env: NO_FILE },
    );
    expect(said).toEqual([[expect.stringContaining('event=lines-lost count=2 reason=logger-ended')]]);
    expect(stdout).not.toContain('action=');
  },
);

test('fake timers hold nothing of ours, and our lines keep the real time', async () => {
  const { said, lines, text } = await trace({
    main({ fork, say }) {
      const clock = require('@sinonjs/fake-timers').install({ toNotFake: ['nextTick'] });
      fork().send('ping');
      say(clock.countTimers());
      clock.runAll();
    },
    child: () => process.on('message', () => process.disconnect()),
  });
  expect(said).toEqual([0]);
  expect(lines.every((line) => Math.abs(line.micros / 1000 - Date.now()) < 600_000)).toBe(true);
  expect(text).not.toMatch(/^19[67]/m);
});

test('under node --watch, logging causes no traffic', async () => {
  const cwd = folder({ 'main.cjs': 'console.log("done")' });
  const log = join(cwd, 'ipc.log');
  const running = start(process.execPath, ['-r', REGISTER, '--watch', 'main.cjs'], {
    cwd,
    env: { EGG_CLUSTER_IPC_LOG_FILE: log },
  });
  await waitFor(() => running.stdout.includes('Completed'));
  running.child.kill();
  await running.done;
  const sent = parseLines(textOf(log)).filter((line) => line.direction === 'sent');
  expect(sent.map((line) => line.data)).toEqual(sent.map(() => expect.stringContaining('main.cjs')));
  expect(sent.length).toBeGreaterThan(0);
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

test("an application's own dist/register is not taken for ours", async () => {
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

describe('the log path', () => {
  function sharedFolder() {
    const dir = folder({ 'victim.txt': '' });
    mkdirSync(join(dir, 'shared'));
    chmodSync(join(dir, 'shared'), 0o777);
    return { dir, victim: join(dir, 'victim.txt'), log: join(dir, 'shared/ipc.log') };
  }
  const traceInto = (file) => trace(hello, { env: { EGG_CLUSTER_IPC_LOG_FILE: file } });

  test.skipIf(!IS_ROOT).each([
    ['link', ({ victim, log }) => (symlinkSync(victim, log), lchownSync(log, NOBODY, NOBODY), log)],
    [
      'link to a folder',
      ({ dir, log }) => (symlinkSync(dir, log), lchownSync(log, NOBODY, NOBODY), `${log}/victim.txt`),
    ],
    ['file', ({ log }) => (writeFileSync(log, ''), chownSync(log, NOBODY, NOBODY), log)],
    ['hard link', ({ victim, log }) => (linkSync(victim, log), log)],
  ])("refuses another user's %s, and says so once", async (_, plant) => {
    const place = sharedFolder();
    const file = plant(place);
    const { stdout } = await traceInto(file);
    expect([textOf(place.victim), textOf(file)]).toEqual(['', '']);
    expect(notices(stdout)).toEqual([expect.stringMatching(/cannot be written \(FOREIGN_/)]);
    expect(await cli(['run', '-o', file, '--', 'true'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("another user's"),
    });
  });

  test("follows the user's own link, and takes /dev/stdout", async () => {
    const { victim, log } = sharedFolder();
    symlinkSync(victim, log);
    await traceInto(log);
    expect(textOf(victim)).toContain('action=hello');
    expect((await traceInto('/dev/stdout')).stdout.match(/action=hello/g)).toHaveLength(4);
  });

  test('that cannot be written is said once, with its code, through the logger', async () => {
    const files = {
      blocked: '',
      'log.cjs': "require('onelogger').setLogger({ warn: (line) => console.log('LOGGER', line) })",
    };
    const env = { EGG_CLUSTER_IPC_LOG_FILE: 'blocked/ipc.log' };
    const { stdout } = await trace(hello, { files, env, flags: ['-r', './log.cjs', '-r', REGISTER] });
    expect(stdout).toMatch(/^LOGGER [^\n]*event=notice code=ENOTDIR [^\n]*\n$/);
  });
});

describe.skipIf(!IS_ROOT)('after setuid', () => {
  test('a file that cannot be opened is said to be', async () => {
    const { stdout } = await trace({
      main({ fork }) {
        const child = fork({ execArgv: [] });
        require('ipc-trace').traceIpc({ file: 'before.log' });
        require('node:fs').chmodSync('.', 0o755);
        process.setuid(65_534);
        require('ipc-trace').traceIpc({ file: 'after.log' });
        child.disconnect();
      },
      child() {},
    });
    expect(notices(stdout)).toEqual([expect.stringMatching(/after.log cannot be written \(EACCES\)/)]);
  });

  test('an open file is still written, and set reaches every user', async () => {
    const running = launch({
      main({ forkWorker, fs }) {
        fs.chmodSync('.', 0o1777);
        forkWorker().on('message', () => {});
      },
      worker() {
        process.setuid(65_534);
        process.on('message', () => {}).send('dropped-privileges');
      },
    });
    await waitFor(() => textOf(running.log).match(/action=dropped-privileges/g)?.length === 2);
    expect(await cli(['set', String(running.child.pid), 'verbose'])).toMatchObject({ code: 0, stderr: '' });
    await waitFor(() => /\[app#\d+\] event=level level=verbose/.test(textOf(running.log)));
    running.child.kill();
    await running.done;
  });
});

test('many writers rotate one file, and no line is torn or lost in the change', async () => {
  const { log, text, dir } = await trace(
    {
      main({ forkWorker }) {
        for (let count = 0; count < 4; count++) forkWorker().on('message', () => {});
      },
      worker() {
        for (let count = 0; count < 500; count++) process.send({ action: 'tick', data: 'x'.repeat(100) });
        process.send('end', () => process.disconnect());
      },
    },
    { env: { EGG_CLUSTER_IPC_LOG_RATE: '0', EGG_CLUSTER_IPC_LOG_MAX_SIZE: '600K' } },
  );
  const all = textOf(`${log}.1`) + text;
  expect(parseLines(all)).toHaveLength(all.trimEnd().split('\n').length);
  expect(parseLines(all).filter((line) => line.action === 'tick')).toHaveLength(4000);
  expect(statSync(`${log}.1`).size / 1024 / 600).toSatisfy((share) => share >= 1 && share < 1.2);
  expect(execFileSync('ls', [dir], { encoding: 'utf8' }).match(/ipc.log.*/g)).toEqual(['ipc.log', 'ipc.log.1']);
});

test('after many rotations the two files hold the newest lines without a hole', async () => {
  const { log, text } = await trace(
    {
      main({ forkWorker }) {
        for (let count = 0; count < 3; count++) forkWorker().on('message', () => {});
      },
      worker() {
        let left = 3000;
        const next = () => (left-- > 0 ? process.send('tick', () => setImmediate(next)) : process.disconnect());
        next();
      },
    },
    { env: { EGG_CLUSTER_IPC_LOG_RATE: '0', EGG_CLUSTER_IPC_LOG_MAX_SIZE: '200K' } },
  );
  const numbers = new Map();
  for (const { direction, channel, number } of parseLines(textOf(`${log}.1`) + text))
    if (direction) numbers.set(direction + channel, [...(numbers.get(direction + channel) ?? []), number]);
  expect(numbers.size).toBeGreaterThan(0);
  for (const list of numbers.values()) expect(list).toEqual(list.map((_, index) => 3001 - list.length + index));
  expect(statSync(log).size).toBeLessThan(250 * 1024);
});

test('a shape has no values in any line, but those that are shown', async () => {
  const { lines, text } = await trace(
    {
      main({ fork }) {
        const child = fork();
        child.send({ action: 'order', data: { orderId: 7, note: 'private' } });
        child.send('a private sentence');
        child.disconnect();
        child.send({ type: 'late', note: 'private' }, () => {});
      },
      child: () => process.on('message', () => {}),
    },
    { env: { EGG_CLUSTER_IPC_LOG_DATA: 'shape', EGG_CLUSTER_IPC_LOG_SHOW: '*Id' } },
  );
  expect(lines.find((line) => line.action === 'order').data).toBe('{"orderId":7,"note":"<string len=7>"}');
  expect(text).not.toContain('private');
});

describe.each(['egg3', 'egg4', ...(Number.parseInt(process.versions.node) >= 22 ? ['egg41'] : [])])(
  'ipc-trace/egg with %s',
  (egg) => {
    test.each([
      [
        'its own startCluster',
        "(options, ready) => (console.log('own start'), egg.startCluster({ ...options, workers: 1 }, ready))",
        'own start',
      ],
      ['ours as its startCluster', "require('ipc-trace/egg').startCluster", ''],
    ])("starts package.json's framework, which has %s", async (_, startCluster, said) => {
      const cwd = folder(
        {
          'package.json': JSON.stringify({ name: 'shop', egg: { framework: 'house' } }),
          'config/config.default.js': "module.exports = { keys: 'k', cluster: { listen: { hostname: '127.0.0.1' } } }",
          'app.js': "module.exports = (app) => void console.log('runs on', app.constructor.name)",
          'house/package.json': '{ "name": "house" }',
          'house/index.js': `const egg = require('egg');
          class House extends egg.Application {
            get [Symbol.for('egg#eggPath')]() { return __dirname; }
          }
          exports.Application = House;
          exports.Agent = egg.Agent;
          exports.startCluster = ${startCluster};`,
          'start.js':
            "require('ipc-trace/egg').startCluster({ workers: 1, port: 0 }).then(() => process.kill(process.pid))",
        },
        join(E2E, 'eggs', egg, 'node_modules'),
      );
      // Egg 4.1 looks the framework up as a package too.
      const env = { NODE_PATH: cwd, EGG_HOME: cwd, EGG_CLUSTER_IPC_LOG_FILE: 'ipc.log', EGG_SERVER_ENV: 'prod' };
      const { stdout, stderr } = await start(process.execPath, ['start.js'], { cwd, env }).done;
      expect(stdout, stderr).toContain('runs on House');
      expect(stdout).toContain(said);
      expect(existsSync(join(cwd, 'ipc.log')) && outline(parseLines(textOf(join(cwd, 'ipc.log'))))).toContain(
        'app~master attach',
      );
    });
  },
);
