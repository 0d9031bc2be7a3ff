// Logs as they really arrive must read like a clean file.
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { beforeAll, describe, expect, test } from 'vitest';
import { cli, folder, jsonRows, parseLines, rows } from '../helpers/run.ts';
import { SAMPLE, SAMPLE_LINES } from '../helpers/sample.ts';

const TAG = '[egg/cluster/ipc]';
const joined = (lines, end = '\n') => lines.join(end) + end;
const CLEAN = joined(SAMPLE_LINES);
const each = (wrap) => joined(SAMPLE_LINES.map((line) => wrap(line.slice(line.indexOf(TAG)), line)));
const docker = (text) =>
  JSON.stringify({ log: `${text}\n`, stream: 'stdout', time: '2026-01-01T00:00:00Z' }).replaceAll('>', '\\u003e');
const withoutSources = (list) => list.map((row) => ({ ...row, sources: undefined }));

const VARIANTS = {
  'other output and stack traces': each((_, line) => `${line}\nError: "x\n    at f (/app/lib/ipc.js:1:1)\n\n{"a":1}`),
  "Egg's request padding": each((line) => `2026-01-01 08:00:00,000 INFO 7 [-/::1/-/3ms GET /a?q="b] ${line}`),
  "Egg's outputJSON": each((message) =>
    JSON.stringify({ date: '2026-01-01 08:00:00,000', level: 'INFO', pid: 7, message }),
  ),
  pino: each((msg) => JSON.stringify({ level: 30, time: 1, msg })),
  winston: each((message) => JSON.stringify({ level: 'info', message, service: 'shop' })),
  "winston's simple format": each((line) => `\x1b[32minfo\x1b[39m: ${line} {"service":"shop"}`),
  Docker: each((_, line) => docker(line)),
  'pino inside Docker': each((msg) => docker(JSON.stringify({ msg }))),
  Kubernetes: each((_, line) => `2026-01-01T00:00:00.000000001Z stdout F ${line}`),
  'pino inside Kubernetes': each((msg) => `2026-01-01T00:00:00.000000001Z stdout F ${JSON.stringify({ msg })}`),
  journald: each((_, line) => `Jan 01 08:00:00 web1 node[7]: ${line}`),
  pm2: each((_, line) => `\x1b[32m0|shop     | \x1b[39m${line}`),
  'colour codes': each((_, line) => `\x1b[33m${line.replace('action', '\x1b[1maction')}\x1b[0m`),
  'CRLF and a byte-order mark': `\ufeff${joined(SAMPLE_LINES, '\r\n')}`,
  'UTF-16LE': iconv.encode(CLEAN, 'utf16-le', { addBOM: true }),
  'UTF-16BE': iconv.encode(CLEAN, 'utf16-be'),
  GBK: iconv.encode(CLEAN, 'gbk'),
  gzip: gzipSync(CLEAN),
  'no last newline': CLEAN.trimEnd(),
  'rotated pieces out of order': {
    'a.log': joined(SAMPLE_LINES.slice(120)),
    'a.log.1': joined(SAMPLE_LINES.slice(50, 120)),
    'old/a.log.2.gz': gzipSync(joined(SAMPLE_LINES.slice(0, 50))),
  },
  'the same lines in two files': { 'a.log': CLEAN, 'b.json.log': each((message) => JSON.stringify({ message })) },
};

let clean;
beforeAll(async () => {
  clean = withoutSources(await rows('read', SAMPLE));
});

test('format 1 is read whole', async () => {
  expect(parseLines(CLEAN).filter((line) => line.version === 1)).toHaveLength(SAMPLE_LINES.length);
  expect(new Set((await rows('read', SAMPLE)).flatMap((row) => row.sources.map(({ line }) => line))).size).toBe(
    SAMPLE_LINES.length,
  );
  expect(clean.find((row) => row.action === 'order:new')).toMatchObject({
    from: 'master',
    status: 'delivered',
    data: expect.stringContaining('绿茶'),
  });
  expect((await rows('doctor', SAMPLE)).map((row) => row.kind)).toEqual([
    'worker-died',
    'unanswered-call',
    'mangled-payload',
    'large-payload',
    'stalled',
    'log-gap',
    'log-gap',
  ]);
  expect((await rows('stats', SAMPLE)).find((row) => row.action === 'tick').count).toBe(30);
  expect((await rows('calls', SAMPLE)).map((row) => row.outcome)).toEqual(['ok', 'error', 'unanswered']);
});

test.each(Object.keys(VARIANTS))('%s', async (name) => {
  const content = VARIANTS[name];
  const dir = folder(Object.getPrototypeOf(content) === Object.prototype ? content : { 'a.log': content });
  const { stdout, stderr } = await cli(['read', dir, '--json']);
  expect([withoutSources(jsonRows(stdout)), stderr]).toEqual([clean, '']);
});

test('standard input, in another time zone', async () => {
  const { stdout } = await cli(['read', '-', '--json'], { input: gzipSync(CLEAN), env: { TZ: 'Asia/Shanghai' } });
  expect(withoutSources(jsonRows(stdout))).toEqual(clean);
});

test('a truncated last line and a line over 1 MiB are skipped and counted', async () => {
  const input = `${TAG} ${'x'.repeat(3 * 2 ** 20)}\n${CLEAN}${SAMPLE_LINES[20].slice(0, -3)}`;
  const { stdout, stderr } = await cli(['read', '-', '--json'], { input });
  expect(withoutSources(jsonRows(stdout))).toEqual(clean);
  expect(stderr).toBe('ipc-trace: skipped 1 line over 1 MiB\nipc-trace: skipped 1 truncated or damaged trace line\n');
});

test('two runs with the same pids stay apart', async () => {
  const run = parseLines(CLEAN)[0].channel.split('.')[0];
  const dir = folder({ 'host1.log': CLEAN, 'host2.log': CLEAN.replaceAll(run, 'otherrun') });
  const counts = (list) => list.map(({ action, count, maxMs }) => [action, count, maxMs]);
  const doubled = (await rows('stats', SAMPLE)).map((row) => ({ ...row, count: row.count * 2 }));
  expect(counts(await rows('stats', dir))).toEqual(counts(doubled));
  expect((await rows('doctor', dir)).filter((row) => row.kind === 'worker-died')).toHaveLength(2);
});

test("with only the master's log, what it sent is unconfirmed", async () => {
  const dir = folder({ 'master.log': joined(SAMPLE_LINES.filter((line) => line.includes(`${TAG} [master`))) });
  const statuses = (await rows('read', dir)).flatMap((row) =>
    row.status ? `${row.from === 'master'} ${row.status}` : [],
  );
  expect(new Set(statuses)).toEqual(new Set(['false delivered', 'true unconfirmed', 'true dropped']));
  expect((await rows('doctor', dir)).some((row) => /no line from app/.test(row.summary))).toBe(true);
});

test('lines without a trailer are listed as unconfirmed', async () => {
  const line = `2026-01-01 08:00:00,250 INFO 7 ${TAG} [master->app#9] action=ping data={"a":1}\n`;
  const { stdout } = await cli(['read', '-', '--json'], { input: line + line, env: { TZ: 'UTC' } });
  const row = {
    time: '2026-01-01T08:00:00.250000Z',
    from: 'master',
    to: 'app#9',
    action: 'ping',
    status: 'unconfirmed',
  };
  expect(jsonRows(stdout)).toMatchObject([row, row]);
});

describe('unusable input exits with 2 and names the cause', () => {
  test.each([
    ['absent.log', /cannot read absent.log: no such file/],
    ['other.log', /no trace lines in other.log. A trace line contains /],
    ['empty.log', /no trace lines in empty.log/],
    ['newer.log', /written by a newer ipc-trace/],
    ['broken.gz', /gzip data is damaged/],
    ['*.nothing', /no file matches/],
  ])('%s', async (name, cause) => {
    const cwd = folder({
      'other.log': 'hello\n',
      'empty.log': '',
      'newer.log': CLEAN.replaceAll(' ipc=1 ', ' ipc=2 '),
      'broken.gz': Buffer.from([0x1f, 0x8b, 1, 2, 3, 4, 5]),
    });
    expect(await cli(['doctor', name], { cwd })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringMatching(cause),
    });
  });
});

test.each(['read', 'stats', 'doctor', 'calls'])(
  'text from a log never controls the terminal in %s',
  async (command) => {
    const evil = '\x07\x9b2J\u202e\b';
    const text = CLEAN.replace(/=(render|hang|RangeError)/g, `=$1${evil}`)
      .replaceAll('name=cache', 'name=%1B[2J%0Aforged')
      .replaceAll('app#', `app${evil}#`);
    const dir = folder({ 'a\x1b[2J.log': text });
    for (const flags of [[], ['--json']]) {
      const { stdout } = await cli([command, join(dir, 'a\x1b[2J.log'), ...flags]);
      expect(stdout).toContain('hang\\u0007');
      expect(stdout.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\u202e]/u);
    }
  },
);
