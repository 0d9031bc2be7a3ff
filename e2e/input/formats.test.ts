// Logs as log platforms export them, and in archives.
import { execFileSync } from 'node:child_process';
import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { beforeAll, describe, expect, test } from 'vitest';
import { CLI, cli, findings, folder, jsonRows, rows, start, trace, waitFor } from '../helpers/run.ts';
import { SAMPLE_LINES } from '../helpers/sample.ts';

const joined = (lines) => `${lines.join('\n')}\n`;
const LINES = SAMPLE_LINES.map((line) => line.replace('绿茶', String.raw`绿茶, \"a\"; b\\c\n`));
const CLEAN = joined(LINES);
const cell = (text) => `"${text.replaceAll('"', '""')}"`;
const WRAPS = {
  json: (message) => JSON.stringify({ level: 'info', message }),
  logfmt: (line) => `level=info empty="" msg=${JSON.stringify(line)} app=shop`,
  csv: (line) => `"Dec 21, 2026",${cell(line)},web1`,
};
const hits = (lines) => ({
  hits: { hits: lines.map((message, index) => ({ _id: `${index}`, _source: { message } })) },
});
const tar = (files) => execFileSync('tar', ['-cf', '-', '--exclude=node_modules', '.'], { cwd: folder(files) });
const zip = (files) =>
  Buffer.from(
    zipSync(Object.fromEntries(Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]))),
  );
const HALVES = {
  'logs/a.log': joined(LINES.slice(90)),
  'logs/a.log.1.gz': gzipSync(joined(LINES.slice(0, 90))),
  'notes.txt': 'hello',
};

const FORMS = {
  'JSON on one line': JSON.stringify(hits(LINES)),
  'JSON on one line of over 1 MiB': JSON.stringify(hits(['x'.repeat(2 ** 21), ...LINES])),
  'indented JSON': JSON.stringify(hits(LINES), null, 2),
  "Loki's pairs, with Go's escapes": JSON.stringify(
    { values: LINES.map((line) => ['1', line]) },
    null,
    '\t',
  ).replaceAll('>', '\\u003e'),
  'a whole log in one JSON string': JSON.stringify({ body: CLEAN }),
  ...Object.fromEntries(
    [',', ';', '\t', '|'].map((by) => [
      `CSV by ${JSON.stringify(by)}`,
      joined([`time${by}message`, ...LINES.map((line) => `1${by}${cell(line)}\r`)]),
    ]),
  ),
  'CSV with one column': joined(LINES.map(cell)),
  'CSV with cells of many lines': `id,message\n1,${cell(joined(LINES.slice(0, 99)))}\n2,${cell(LINES.slice(99).join('\n'))}\n`,
  'indented JSON in CSV': joined(LINES.map((message) => `1,${cell(JSON.stringify({ message }, null, 2))}`)),
  ...Object.fromEntries(
    Object.entries(WRAPS).flatMap(([outer, wrap]) => [
      [outer, joined(LINES.map(wrap))],
      ...Object.entries(WRAPS).map(([inner, wrapInner]) => [
        `${inner} in ${outer}`,
        joined(LINES.map(wrapInner).map(wrap)),
      ]),
    ]),
  ),
  "copytruncate's NUL bytes": Buffer.concat([Buffer.alloc(3 * 2 ** 20 + 7), Buffer.from(CLEAN)]),
  zip: zip(HALVES),
  tar: tar(HALVES),
  'tar.gz': gzipSync(tar(HALVES)),
  'CSV in a zip in a tar': tar({ 'logs.zip': zip({ 'a.csv': joined(LINES.map(WRAPS.csv)) }) }),
};

async function contentOf(path, options) {
  const results = await Promise.all(['read', 'doctor'].map((command) => cli([command, path, '--json'], options)));
  return results.map(({ stdout, stderr }) => [
    stderr,
    jsonRows(stdout).map((row) => ({ ...row, sources: 0, evidence: 0, consequences: row.consequences?.length })),
  ]);
}

let clean;
beforeAll(async () => {
  clean = await contentOf(folder({ 'a.log': CLEAN }));
});

test.for(Object.keys(FORMS))('%s gives the same messages, payloads and findings', async (name) => {
  expect(await contentOf(join(folder({ export: FORMS[name] }), 'export'))).toEqual(clean);
});

test('a zip on standard input, and evidence that names the file inside', async () => {
  expect(await contentOf('-', { input: FORMS.zip })).toEqual(clean);
  const [{ evidence }] = await rows('doctor', join(folder({ 'a.zip': FORMS.zip }), 'a.zip'));
  expect(evidence[0].file).toMatch(/a\.zip\/logs\/a\.log$/);
});

describe('what cannot be read', () => {
  const HEALTHY = joined(SAMPLE_LINES.slice(0, 6));

  test.each([
    ['xz', 'fd377a585a0000', 'xz -dc'],
    ['zstd', '28b52ffd00', 'zstd -dc'],
    ['bzip2', '425a6839314159265359', 'bzip2 -dc'],
  ])('%s is refused by name, and in a folder rules out an all-clear', async (name, head, command) => {
    const cwd = folder({ 'logs/old': Buffer.from(head.padEnd(80, '1'), 'hex'), 'logs/a.log': HEALTHY });
    const refusal = expect.stringMatching(`compressed with ${name}.*${command} logs/old`);
    expect(await cli(['doctor', 'logs/old'], { cwd })).toMatchObject({ code: 2, stderr: refusal });
    expect(await cli(['doctor', 'logs'], { cwd })).toMatchObject({
      stderr: refusal,
      stdout: expect.stringContaining('1 file could not be read'),
    });
  });

  test('an archive that expands past the limit', async () => {
    const zeros = gzipSync(Buffer.alloc(2 ** 24));
    const stated = zip({ 'a.log': 'x'.repeat(1000) });
    stated.writeUInt32LE(2 ** 31, stated.indexOf('PK\x01\x02') + 24);
    for (const bomb of [Buffer.concat(Array(600).fill(zeros)), stated])
      expect(await cli(['doctor', join(folder({ bomb }), 'bomb')])).toMatchObject({
        code: 2,
        stderr: expect.stringMatching(/expands past the limit of 128/),
      });
  });

  test('lines that cannot be parsed are reported, and there is no all-clear', async () => {
    const { stdout, stderr } = await cli(['doctor', '-'], {
      input: HEALTHY + joined([SAMPLE_LINES.slice(6).join(' ')]),
    });
    expect(stderr).toContain(`skipped ${SAMPLE_LINES.length - 7} truncated or damaged`);
    expect(stdout.trimEnd().split('\n').at(-1)).toMatch(/^\d+ (?:note|error).*could not be read/);
  });
});

test('lines that a shipper lost are a log-gap, and those that a filter or the rate limit left out are not', async () => {
  const { log, text } = await trace(
    {
      main({ fork }) {
        const child = fork();
        for (let count = 0; count < 900; count++) child.send(['job', 'job', 'beat'][count % 3]);
      },
      async child({ take }) {
        await take(process, 900);
      },
    },
    { env: { EGG_CLUSTER_IPC_LOG_FILTER: '-beat' } },
  );
  const holes = async () => (await findings(log)).filter(({ summary }) => summary.includes('gaps'));
  expect(await holes()).toEqual([]);
  writeFileSync(log, text.replace(/.*<-parent.* n=(?:7|8|10) .*\n/g, ''));
  expect(await holes()).toMatchObject([{ kind: 'log-gap', count: 3, process: expect.stringMatching(/^child/) }]);
});

test('--follow holds a hop until a buffering logger has written the earlier lines', async () => {
  const dir = folder({ 'master.log': '', 'app.log': '' });
  const follower = start(process.execPath, [CLI, 'read', dir, '--follow', '--json']);
  const line = (route, action, ids, micros) =>
    `[egg/cluster/ipc] [${route}] action=${action} ipc=1 ch=r.${ids} t=${((Date.now() * 1000 + micros) / 1e6).toFixed(6)}\n`;
  appendFileSync(join(dir, 'master.log'), line('master->app#2', 'begin', '1 pids=1/2 n=1', 0));
  await waitFor(() => follower.stdout.includes('begin'));
  const buffered =
    line('app#2->master', 'first', '1 pids=2/1 n=1', 0) + line('app#2->master', 'second', '1 pids=2/1 n=2', 10);
  appendFileSync(
    join(dir, 'master.log'),
    line('master<-app#2', 'second', '1 pids=1/2 n=2', 20) +
      line('master->agent#3', 'second', '2 pids=1/3 n=1 via=r.1/2/2', 30) +
      line('agent#3<-master', 'second', '2 pids=3/1 n=1', 40),
  );
  // As long as the buffer is what is tested.
  await new Promise((resolve) => setTimeout(resolve, 500));
  appendFileSync(join(dir, 'app.log'), buffered);
  await waitFor(() => jsonRows(follower.stdout).length >= 4);
  follower.child.kill();
  expect(jsonRows((await follower.done).stdout).map(({ from, action }) => `${from} ${action}`)).toEqual([
    'master begin',
    'app#2 first',
    'app#2 second',
    'master second',
  ]);
});
