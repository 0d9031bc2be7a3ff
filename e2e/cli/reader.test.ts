// `ipc-trace/reader`, as a user's program calls it.
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { diagnose, status } from 'ipc-trace/reader';
import { expect, test } from 'vitest';
import { folder, rows, start } from '../helpers/run.ts';
import { SAMPLE, SAMPLE_LINES } from '../helpers/sample.ts';

const LOG = Buffer.from(`${SAMPLE_LINES.join('\n')}\n`);
const MIDDLE = new Date('2026-12-21T05:56:58Z');

test('gives the rows that the commands print', async () => {
  const [findings, processes] = await Promise.all([
    rows('doctor', SAMPLE),
    rows('status', SAMPLE, '--until', MIDDLE.toISOString()),
  ]);
  expect([findings.length > 0, processes.length > 0]).toEqual([true, true]);
  expect(await diagnose(SAMPLE)).toStrictEqual(findings);
  expect(await status([SAMPLE], { until: MIDDLE })).toStrictEqual(processes);
  expect(await status([SAMPLE], { until: '13:56:58', tz: 'Asia/Shanghai' })).toStrictEqual(processes);
});

test.each(['60s', 60_000])('maxAge %j finds a stale log', async (maxAge) => {
  expect((await diagnose(SAMPLE, { maxAge }))[0]).toMatchObject({ kind: 'log-stale', values: { maxAgeMs: 60_000 } });
});

test.each([
  [undefined, {}, /paths must be/],
  [[], {}, /paths must be/],
  [[SAMPLE, 3], {}, /paths must be/],
  ['-', {}, /standard input/],
  ['missing.log', {}, /missing.log: no such file/],
  [SAMPLE, null, /options must be an object/],
  [SAMPLE, { since: 'soon' }, /since is invalid: 'soon'. Give a time/],
  [SAMPLE, { until: new Date(NaN) }, /until is invalid/],
  [SAMPLE, { since: '1s', until: '1h' }, /later than/],
  [SAMPLE, { tz: 'Mars' }, /tz is invalid: 'Mars'/],
  [SAMPLE, { maxAge: -1 }, /maxAge is invalid/],
  [SAMPLE, { max_age: '1m' }, /'max_age' is unknown/],
])('rejects %j with %j', async (paths, options, message) => {
  await expect(diagnose(paths, options)).rejects.toThrow(message);
  await expect(status(paths, options)).rejects.toThrow(message);
});

test.runIf(process.platform === 'linux')('prints nothing, and leaves the process as it was', async () => {
  const zip = zipSync({ 'a.log': LOG });
  const cwd = folder({
    'logs/a.log': `${LOG}[egg/cluster/ipc] [master] event=alive ipc=1 ch=\n`,
    'logs/b.log.gz': gzipSync(LOG),
    'logs/c.zip': zip,
    'logs/cut.zip': zip.subarray(0, 100),
    'logs/cut.gz': gzipSync(LOG).subarray(0, 500),
    'empty.log': '',
    'main.cjs': `const { readdirSync } = require('node:fs');
      const { diagnose, status } = require('ipc-trace/reader');
      const state = () => JSON.stringify([readdirSync('/proc/self/fd'), process.env, process.eventNames(), process.exitCode]);
      (async () => {
        // The thread pool opens descriptors of its own.
        await require('node:fs/promises').readFile(__filename);
        const before = state();
        for (const path of ['logs', 'empty.log', ...readdirSync('logs').map((name) => 'logs/' + name)])
          for (const read of [diagnose, status]) {
            await read(path, { tz: 'Asia/Tokyo' }).catch(() => {});
            require('node:assert').equal(state(), before, path);
          }
      })();`,
  });
  expect(await start(process.execPath, ['main.cjs'], { cwd }).done).toMatchObject({ code: 0, stdout: '', stderr: '' });
});
