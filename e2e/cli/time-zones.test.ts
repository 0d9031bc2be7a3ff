// Local time and `--tz` in the commands.
import { expect, test } from 'vitest';
import { cli, rows } from '../helpers/run.ts';
import { SAMPLE } from '../helpers/sample.ts';

const SHANGHAI = ['--tz', 'Asia/Shanghai'];
const UTC = { env: { TZ: 'UTC' } };

test('doctor shows local time beside UTC, unless they are the same', async () => {
  const beside = /at 2026-12-21 05:56:57\.\d+Z \(13:56:57 \+08:00\)/;
  expect((await cli(['doctor', SAMPLE], { env: { TZ: 'Asia/Shanghai' } })).stdout).toMatch(beside);
  expect((await cli(['doctor', SAMPLE, ...SHANGHAI], UTC)).stdout).toMatch(beside);
  expect((await cli(['doctor', SAMPLE, '--tz', 'America/Los_Angeles'])).stdout).toContain(
    '(2026-12-20 21:56:57 -08:00)',
  );
  expect((await cli(['doctor', SAMPLE], UTC)).stdout).not.toMatch(/Z \(/);
});

test('--tz applies to times without a zone in any argument order, and JSON stays in UTC', async () => {
  const expected = await rows('read', SAMPLE, '--since', '05:56:58Z');
  expect(expected.length).toBeGreaterThan(0);
  expect(await rows('read', SAMPLE, '--since', '13:56:58', ...SHANGHAI)).toEqual(expected);
  expect(await rows('read', SAMPLE, ...SHANGHAI, '--since', '2026-12-21 13:56:58')).toEqual(expected);
  expect(await rows('read', SAMPLE, ...SHANGHAI, '--since', '05:56:58Z')).toEqual(expected);
});

test.each([
  ['read', /^2026-12-21, times in Asia\/Shanghai\n13:56:5\d\.\d{6}\+08:00 /],
  ['calls', /^2026-12-21 13:56:57\.\d{6}\+08:00 /],
  ['stats', /Z \(13:56:5\d \+08:00\) to /],
])('%s shows the time of --tz', async (command, shown) => {
  expect((await cli([command, SAMPLE, ...SHANGHAI], UTC)).stdout).toMatch(shown);
});

test('a zone that does not exist is a usage error', async () => {
  expect(await cli(['status', SAMPLE, '--tz', 'Mars/Base'])).toMatchObject({
    code: 2,
    stderr: expect.stringContaining('Asia/Shanghai'),
  });
});
