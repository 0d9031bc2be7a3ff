// The log file: its path, its permissions and its rotation.
import { execFileSync } from 'node:child_process';
import {
  chmodSync,
  chownSync,
  lchownSync,
  linkSync,
  mkdirSync,
  readFileSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { hello } from '../helpers/programs.ts';
import { REGISTER, cli, folder, launch, noticesIn, parseLines, textOf, trace, waitFor } from '../helpers/run.ts';

const IS_ROOT = process.geteuid?.() === 0;
const NOBODY = 65_534;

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
  ])("refuses another user's %s, and reports that once", async (_, plant) => {
    const place = sharedFolder();
    const file = plant(place);
    const { stdout } = await traceInto(file);
    expect([textOf(place.victim), textOf(file)]).toEqual(['', '']);
    expect(noticesIn(stdout)).toEqual([expect.stringMatching(/cannot be written \(FOREIGN_/)]);
    expect(await cli(['run', '-o', file, '--', 'true'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("another user's"),
    });
  });

  test("follows the user's own link, and accepts /dev/stdout", async () => {
    const { victim, log } = sharedFolder();
    symlinkSync(victim, log);
    await traceInto(log);
    expect(textOf(victim)).toContain('action=hello');
    expect((await traceInto('/dev/stdout')).stdout.match(/action=hello/g)).toHaveLength(4);
  });

  test('that cannot be written is reported once, with its error code, through the logger', async () => {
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
  test('a file that cannot be opened is reported', async () => {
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
    expect(noticesIn(stdout)).toEqual([expect.stringMatching(/after.log cannot be written \(EACCES\)/)]);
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

test('many writers rotate one file, and no line is split or lost', async () => {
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

test('after many rotations the two files hold the newest lines without a gap', async () => {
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

test("the file's prefix is egg-logger's own", async () => {
  const { dir, text } = await trace(
    {
      main({ fork }) {
        const { Logger, FileTransport } = require('egg-logger');
        const logger = new Logger();
        logger.set(
          'file',
          new FileTransport({
            file: require('node:path').resolve('egg.log'),
            level: 'INFO',
            formatter: require('egg-logger/lib/utils').defaultFormatter,
          }),
        );
        logger.info('[egg/cluster/ipc]');
        fork();
      },
      child() {},
    },
    { env: { TZ: 'Asia/Kathmandu' } },
  );
  const [ours, eggs] = [text, readFileSync(join(dir, 'egg.log'), 'utf8')].map((each) =>
    each.slice(0, each.indexOf('[egg/')),
  );
  expect([ours.replace(/\d/g, '0'), ours.slice(23)]).toEqual([eggs.replace(/\d/g, '0'), eggs.slice(23)]);
  expect(Math.abs(Date.parse(ours.slice(0, 19)) - Date.parse(eggs.slice(0, 19)))).toBeLessThan(60_000);
});
