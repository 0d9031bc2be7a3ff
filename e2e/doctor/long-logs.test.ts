// `doctor` on logs that cover many days and several runs.
import { beforeAll, describe, expect, test } from 'vitest';
import { cli, folder, parseLines, rows } from '../helpers/run.ts';
import { SAMPLE, SAMPLE_LINES } from '../helpers/sample.ts';

const CLEAN = `${SAMPLE_LINES.join('\n')}\n`;

describe('logs of many days', () => {
  const { channel, micros } = parseLines(CLEAN)[0];
  const daysAgo = (days, run) => {
    const shift = Math.floor(Date.now() / 1000 - micros / 1e6) - days * 86_400 - 120;
    return CLEAN.replaceAll(channel.split('.')[0], run).replace(
      / t=(\d+)/g,
      (_, seconds) => ` t=${Number(seconds) + shift}`,
    );
  };
  const now = Math.floor(Date.now() / 1000);
  const blocked = `[egg/cluster/ipc] [app#9] event=blocking ms=3000 ipc=1 ch=today.1 pids=9 t=${now}.000000\n`;
  let dir;
  beforeAll(() => void (dir = folder({ 'a.log': daysAgo(9, 'older') + daysAgo(2, 'newer') + blocked })));

  test('ongoing findings come first, and then each run under its date', async () => {
    const { stdout } = await cli(['doctor', dir]);
    const date = (days) => new Date((now - days * 86_400 - 120) * 1000).toISOString().slice(0, 8);
    expect(stdout.match(/^== .*/gm)).toEqual([
      expect.stringContaining('Ongoing'),
      expect.stringMatching(`${date(2)}.*, first seen ${date(2)}`),
      expect.stringMatching(`${date(9)}.*, first seen ${date(9)}`),
    ]);
    expect(stdout).toMatch(/^== .*\nWARNING stalled .* ongoing since \d{4}-\d\d-\d\d [^]* over 9 days/);
    for (const command of ['stats', 'calls'])
      expect((await cli([command, dir])).stdout.split('\n')[0]).toMatch(/\d{4}-\d\d-\d\d \d\d:/);
  });

  test('--since and --until', async () => {
    const kinds = async (...flags) => (await rows('doctor', dir, ...flags)).map(({ kind }) => kind);
    const one = (await rows('doctor', SAMPLE)).map(({ kind }) => kind);
    expect([await kinds('--since', '1h'), await kinds('--until', '5d'), await kinds('--since', '3d')]).toEqual([
      ['stalled'],
      one,
      ['stalled', ...one],
    ]);
    const counts = async (...args) => (await rows('stats', ...args)).map(({ action, count }) => `${action} ${count}`);
    expect(await counts(dir, '--since', '3d')).toEqual(await counts(SAMPLE));
    for (const command of [
      ['report', '-o', '-'],
      ['export', '--format', 'perfetto'],
    ])
      expect(
        (await cli([...command, dir, '--since', '3d'])).stdout.match(/"(?:kind|name)":"worker-died"/g),
      ).toHaveLength(1);
    expect(await cli(['doctor', dir, '--until', '30d'])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('The logs run from'),
    });
  });

  test("with --pid, a relative time counts back from that process's last line", async () => {
    const pid = /event=uncaught.* pids=(\d+)/.exec(CLEAN)[1];
    expect(
      (await rows('read', dir, '--pid', pid, '--since', '1s')).filter(({ event }) => event === 'uncaught'),
    ).toHaveLength(1);
  });
});

describe('a log that breaks off', () => {
  const heartbeats = (secondsAgo) =>
    [20, 10, 0]
      .map((before) => Math.floor(Date.now() / 1000) - secondsAgo - before)
      .map(
        (t) =>
          `[egg/cluster/ipc] [master] event=alive host=a every=10000 up=600000 ipc=1 ch=run pids=1 t=${t}.000000\n`,
      )
      .join('');

  test('fails a check with --max-age, in any period', async () => {
    const dir = folder({ 'a.log': heartbeats(300) });
    expect(await cli(['doctor', dir, '--since', '30s'])).toMatchObject({
      code: 0,
      stdout: expect.stringMatching(/\nThe logs end at .* while 1 process was running.*\n$/),
    });
    for (const since of ['30s', new Date().toISOString()])
      expect(await cli(['doctor', dir, '--since', since, '--max-age', '60s'])).toMatchObject({
        code: 1,
        stdout: expect.stringMatching(/^ERROR log-stale {2}master {2}ongoing since/),
      });
  });

  test('passes it while it is younger than that', async () => {
    const dir = folder({ 'a.log': heartbeats(300) });
    expect(await cli(['doctor', dir, '--max-age', '1h'])).toMatchObject({ code: 0 });
    expect(await rows('status', dir, '--max-age', '1h')).toMatchObject([{ stale: false }]);
  });
});
