// One bad file hides no other, and no log is written over.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, linkSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { CLI, cli, folder, jsonRows, rows, start, textOf, waitFor } from '../helpers/run.ts';

const line = (run, number) =>
  `[egg/cluster/ipc] [master->app#2] action=job data="${(number * 7919) ** 2}" ipc=1 ch=${run}.1 pids=1/2 n=${number} t=${1_800_000_000 + number}.000000\n`;
const log = (run, count) => Array.from({ length: count }, (_, index) => line(run, index + 1)).join('');
const PACKED = gzipSync(log('old', 400));
const patched = (at, bytes) =>
  Buffer.concat([PACKED.subarray(0, at), Buffer.from(bytes), PACKED.subarray(at + bytes.length)]);

test.concurrent.for([
  ['a wrong checksum', patched(PACKED.length - 8, [0, 0, 0, 0]), 400],
  ['a cut', PACKED.subarray(0, PACKED.length >> 1), 150],
  ['a broken header', patched(2, [0]), 0],
  ['a second part that is damaged', Buffer.concat([PACKED, patched(10, [255, 255])]), 390],
])('a gzip file with %s is read as far as possible, and is reported', async ([, bytes, atLeast], { expect }) => {
  const dir = folder({ 'logs/a.log.gz': bytes, 'logs/b.log': log('new', 3) });
  execFileSync('tar', ['cf', 'logs.tar', 'logs/a.log.gz', 'logs/b.log'], { cwd: dir });
  for (const inputs of [['logs'], ['logs/a.log.gz', 'logs/b.log'], ['logs.tar']]) {
    const [read, doctor] = await Promise.all(
      ['read', 'doctor'].map((name) => cli([name, ...inputs, '--json'], { cwd: dir })),
    );
    const count = (run) => jsonRows(read.stdout).filter(({ channel }) => channel === `${run}.1`).length;
    expect([read.code, count('new'), count('old') >= atLeast]).toEqual([0, 3, true]);
    expect(read.stderr).toMatch(/cannot read \S*a\.log\.gz: its gzip data is/);
    expect(jsonRows(doctor.stdout)).toContainEqual(
      expect.objectContaining({ kind: 'log-gap', summary: expect.stringContaining('a.log.gz') }),
    );
  }
});

test('logs in a hidden folder are read, in a tar and on disk', async () => {
  const dir = folder({ 'home/.pm2/logs/shop-out.log': log('a', 2) });
  execFileSync('tar', ['czf', '../logs.tgz', '.pm2/logs'], { cwd: join(dir, 'home') });
  for (const input of ['logs.tgz', 'home']) expect(await rows('read', join(dir, input))).toHaveLength(2);
});

test('--follow reports a file that it may not read, continues with the others, and reads it once it may', async () => {
  const dir = folder({ 'logs/b.log': log('first', 1) });
  // Root may read anything, so the command changes its user once it has loaded.
  writeFileSync(join(dir, 'user.cjs'), 'if (process.geteuid() === 0) setImmediate(() => process.seteuid(65534))');
  chmodSync(dir, 0o755);
  const follower = start(process.execPath, ['-r', './user.cjs', CLI, 'read', 'logs', '--follow', '--json'], {
    cwd: dir,
  });
  await waitFor(() => follower.stdout.includes('first.1'));
  writeFileSync(join(dir, 'logs/a.log'), log('closed', 1), { mode: 0o200 });
  writeFileSync(join(dir, 'logs/c.log'), log('later', 1));
  await waitFor(() => follower.stdout.includes('later.1'));
  chmodSync(join(dir, 'logs/a.log'), 0o644);
  await waitFor(() => follower.stdout.includes('closed.1'));
  follower.child.kill();
  expect((await follower.done).stderr).toMatch(/^ipc-trace: cannot read logs\/a\.log: permission denied[^\n]*\n$/);
});

test('output never overwrites an input under any name, but does overwrite an earlier output', async () => {
  const cwd = folder({ 'logs/a.log': log('a', 2), 'logs/other.log': 'no trace line\n' });
  symlinkSync('logs/a.log', join(cwd, 'soft'));
  linkSync(join(cwd, 'logs/a.log'), join(cwd, 'hard'));
  for (const output of ['soft', 'hard', 'logs/other.log'])
    expect(await cli(['report', 'logs', '-o', output], { cwd })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining('one of the logs'),
    });
  const piped = spawn('sh', ['-c', `"${process.execPath}" ${CLI} export - --format perfetto -o soft < hard`], {
    cwd,
    stdio: 'ignore',
  });
  expect([(await once(piped, 'exit'))[0], textOf(join(cwd, 'hard'))]).toEqual([2, log('a', 2)]);
  for (let round = 0; round < 2; round++)
    expect((await cli(['export', 'logs', '--format', 'perfetto', '-o', 'logs/trace.json'], { cwd })).code).toBe(0);
});

test.each([undefined, '\t'])("journalctl's JSON has a colored line as bytes, indented by %j", async (indent) => {
  const entries = [1, 2].map((number) => ({
    _PID: '1',
    MESSAGE: [...Buffer.from(`\x1b[32m${line('a', number).trim()}\x1b[39m`)],
  }));
  const dir = folder({ 'a.json': entries.map((entry) => `${JSON.stringify(entry, null, indent)}\n`).join('') });
  expect((await rows('read', dir)).map(({ number }) => number)).toEqual([1, 2]);
});
