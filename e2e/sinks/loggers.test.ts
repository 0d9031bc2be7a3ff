import { existsSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { launch, outline, parseLines, textOf, trace } from '../helpers/run.ts';

const NO_FILE = { EGG_CLUSTER_IPC_LOG_FILE: '' };
const actions = (text) => parseLines(text).flatMap((line) => (line.direction === 'sent' ? line.action : []));
const child = () => process.on('message', () => {});

test('the sink is the file, else the custom logger, else the logger, else stdout, at any time', async () => {
  const { stdout, said, dir } = await trace(
    {
      main({ fork, say }) {
        const { setLogger, setCustomLogger } = require('onelogger');
        const { traceIpc, ipcLogger } = require('ipc-trace');
        const logger = (name) => ({ info: (line) => say(`${name} ${line}`), warn: (line) => say(`${name} ${line}`) });
        const child = fork({ execArgv: [] });
        child.send('one');
        setLogger(logger('logger'));
        child.send('two');
        setCustomLogger('ipcLogger', logger('custom'));
        child.send('three');
        ipcLogger.info('my %s', 'note');
        traceIpc({ file: 'deep/own.log' });
        child.send('four');
        child.disconnect();
      },
      child,
    },
    { env: NO_FILE },
  );
  expect(actions(stdout)).toEqual(['one']);
  expect(said).toEqual([
    expect.stringMatching(/^logger .*action=two /),
    expect.stringMatching(/^custom .*action=three /),
    'custom my note',
  ]);
  expect(actions(textOf(join(dir, 'deep/own.log')))).toEqual(['four']);
  expect(statSync(join(dir, 'deep/own.log')).mode & 0o077).toBe(0);
});

describe.each(['egg-logger', 'winston', 'pino'])('with %s', (library) => {
  test.each([
    ['info', ['fine', 'late']],
    ['warn', ['late']],
  ])('at level %s', async (level, expected) => {
    const { dir, stdout } = await trace(
      {
        main({ fork, input: { library, level } }) {
          const create = {
            'egg-logger': ({ Logger, FileTransport }) =>
              new Logger().set('file', new FileTransport({ file: 'own.log', level: level.toUpperCase() })),
            winston: ({ createLogger, transports }) =>
              createLogger({ level, transports: new transports.File({ filename: 'own.log' }) }),
            pino: (pino) => pino({ level }, pino.destination('own.log')),
          };
          require('onelogger').setLogger(create[library](require(library)));
          const child = fork({ execArgv: [] });
          child.send({ action: 'fine', data: '100%s %d' });
          child.disconnect();
          child.send('late', () => {});
        },
        child,
      },
      { input: { library, level }, env: NO_FILE },
    );
    const text = textOf(join(dir, 'own.log'));
    expect([actions(text), stdout]).toEqual([expected, '']);
    expect(text.includes('100%s %d')).toBe(level === 'info');
  });
});

test('a fault is logged at warn, on stdout', async () => {
  const { stdout } = await trace(
    {
      main({ fork }) {
        const child = fork();
        child.disconnect();
        child.send('late', () => {});
      },
      child,
    },
    { env: NO_FILE },
  );
  expect(stdout).toMatch(/ WARN \d+ .*action=late .*dropped=channel-closed/);
});

describe('a broken sink never reaches the program', () => {
  test.each(['throws', 'rejects'])('a logger that %s, whose lost lines are counted', async (input) => {
    const { said } = await trace(
      {
        async main({ fork, say, until, input }) {
          const child = fork({ execArgv: [] });
          const lines = [];
          const fail = () => (input === 'throws' ? JSON.parse('{') : Promise.reject(new SyntaxError()));
          require('onelogger').setLogger({ info: fail, warn: fail });
          for (let count = 0; count < 5; count++) child.send('tick');
          require('onelogger').setLogger({ info() {}, warn: (line) => lines.push(line) });
          await until(() => lines.length > 0);
          say(lines);
          child.disconnect();
        },
        child,
      },
      { input, env: NO_FILE },
    );
    expect(said).toEqual([[expect.stringContaining('event=lines-lost count=5 reason=SyntaxError')]]);
  });

  const outage = {
    async main({ fork, fs, logged, log }) {
      const child = fork({ execArgv: [] });
      for (let count = 0; count < 99; count++) child.send('tick');
      fs.rmSync(fs.existsSync(log) ? log : 'blocked');
      await logged('lines-lost');
      child.disconnect();
    },
    child,
  };

  test('an unwritable path, until it can be written', async () => {
    const { dir } = await trace(outage, {
      files: { blocked: '' },
      env: { EGG_CLUSTER_IPC_LOG_FILE: 'blocked/ipc.log' },
    });
    expect(textOf(join(dir, 'blocked/ipc.log'))).toContain('event=lines-lost count=100 reason=ENOTDIR');
  });

  test.skipIf(!existsSync('/dev/full'))('a full disk, until it has room', async () => {
    const files = { 'fill.cjs': "require('fs').symlinkSync('/dev/full', 'ipc.log')" };
    const { text } = await trace(outage, { files, flags: ['-r', './fill.cjs', '-r', 'ipc-trace/register'] });
    expect(text).toContain('event=lines-lost count=100 reason=ENOSPC');
  });

  test.each(['closed', 'never read'])('a stdout that is %s', async (state) => {
    const running = launch(
      {
        async main({ fork, once, say }) {
          const child = fork();
          for (let count = 0; count < 20_000; count++)
            child.send({ action: 'tick', data: Array(5).fill('x'.repeat(190)) });
          say(await once(child, 'exit'));
        },
        async child({ take }) {
          await take(process, 20_000);
          process.disconnect();
        },
      },
      { env: { ...NO_FILE, EGG_CLUSTER_IPC_LOG_RATE: '0' } },
    );
    if (state === 'closed') running.child.stdout.destroy();
    else running.child.stdout.pause();
    expect(await running.done).toMatchObject({ code: 0, stderr: '', said: [[0, null]] });
  });
});

test.each(['at once', 'later', 'as bytes', 'as cluster-to-winston'])(
  'a sink that sends over IPC %s causes no loop',
  async (input) => {
    const { stdout, said } = await trace(
      {
        async main({ forkWorker, say }) {
          const worker = forkWorker();
          let forwarded = 0;
          worker.on('message', (message) => {
            if (message === 'done') return worker.disconnect();
            if (typeof message === 'string') return;
            forwarded++;
            console.log(Buffer.from(message.message).toString());
          });
          worker.on('exit', () => say(forwarded));
        },
        async worker({ input }) {
          const send = (message, extra) => process.connected && process.send({ level: 'info', message, ...extra });
          const info = {
            'at once': send,
            later: (line) => setImmediate(send, line),
            'as bytes': (line) => setImmediate(send, Buffer.from(line)),
            'as cluster-to-winston': (line) => process.nextTick(send, line, { WorkerProcessLogMessage: true }),
          }[input];
          require('onelogger').setLogger({ info, warn: info });
          process.send('hello');
          // A loop would add a line in each of these turns.
          for (let turn = 0; turn < 50; turn++) await new Promise(setImmediate);
          process.send('done');
        },
      },
      { input, env: NO_FILE },
    );
    const messages = outline(parseLines(stdout).filter((line) => line.direction && line.action !== 'done'));
    expect(messages.sort()).toEqual(['app->master hello', 'master<-app hello']);
    expect(said[0]).toBeLessThan(6);
  },
);

test('many processes share one file without interleaving their lines', async () => {
  const { text, lines } = await trace(
    {
      main({ forkWorker }) {
        for (let count = 0; count < 4; count++) forkWorker().on('message', () => {});
      },
      worker() {
        for (let count = 0; count < 3000; count++) process.send({ action: 'tick', data: '中'.repeat(count % 200) });
        process.send('end', () => process.disconnect());
      },
    },
    { env: { EGG_CLUSTER_IPC_LOG_RATE: '0' } },
  );
  expect(lines).toHaveLength(text.trimEnd().split('\n').length);
  expect(lines.filter((line) => line.action === 'tick')).toHaveLength(24_000);
});

test('the file is reopened after rotation, and no line is lost', async () => {
  const { text, log, said } = await trace({
    async main({ fork, fs, log, until, say }) {
      const child = fork({ execArgv: [] });
      let sent = 0;
      fs.renameSync(log, `${log}.1`);
      await until(() => child.send('tick') && ++sent && fs.existsSync(log));
      say(sent);
      child.disconnect();
    },
    child,
  });
  expect(actions(text).length).toBeGreaterThan(0);
  expect(actions(textOf(`${log}.1`) + text)).toHaveLength(said[0]);
});
