// Writes the sample outputs into the manual, by running the built command on the real logs in docs/samples.
// With --check it changes nothing, and fails if a page differs.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gunzipSync } from 'node:zlib';

const root = fileURLToPath(new URL('..', import.meta.url));
const work = mkdtempSync(join(tmpdir(), 'samples-'));
process.on('exit', () => rmSync(work, { recursive: true, force: true }));

const BLOCK = /(?<=^```text\n)[^]*?(?=\n```$)/gm;

const logOf = (name) => gunzipSync(readFileSync(join(root, 'docs/samples', `${name}.log.gz`))).toString();

/** The command's clock is set to `laterMs` after the last line, so that its output is the same on any day. */
function outputOf(name, args, laterMs = 1000) {
  const log = logOf(name);
  const now = Math.round(Math.max(...log.match(/(?<= t=)[\d.]+$/gm)) * 1000) + laterMs;
  writeFileSync(join(work, 'ipc.log'), log);
  const { status, stdout, stderr } = spawnSync(
    process.execPath,
    ['--import', `data:text/javascript,Date.now = () => ${now}`, join(root, 'dist/cli.js'), ...args],
    { cwd: work, env: { TZ: 'UTC' }, encoding: 'utf8' },
  );
  if (status > 1 || stderr) throw new Error(`ipc-trace ${args.join(' ')} failed on the sample ${name}:\n${stderr}`);
  // The samples are shown as if the command ran in the app's folder.
  return stdout.replaceAll('(/srv/shop/', '(').replace(/ +$/gm, '').trim();
}

/** The lines of a finding that have none of the `omitted` labels. */
function finding(kind, { log: name = kind, args = [], omitted = 'run|more', laterMs } = {}) {
  const parts = outputOf(name, ['doctor', 'ipc.log', ...args], laterMs).split(/\n\n|^== .*\n/m);
  const text = parts.find((part) => part.split(' ')[1] === kind);
  if (!text) throw new Error(`The sample ${name} has no finding ${kind} of its own.`);
  return text.replace(new RegExp(`\\n  (?:${omitted}) .*(?:\\n {11}.*)*`, 'g'), '');
}

/** A command line and its output. */
function session(name, ...args) {
  const words = args.map((word) => (word.includes('*') ? `'${word}'` : word));
  return `$ ipc-trace ${words.join(' ')}\n${outputOf(name, args)}`;
}

/** The first line that matches each pattern, without the prefix that the file adds. */
function lines(name, ...patterns) {
  const all = logOf(name).match(/\[egg\/cluster\/ipc\].*/g);
  return patterns.map((pattern) => all.find((line) => pattern.test(line)) ?? fail(name, pattern)).join('\n');
}

function fail(name, pattern) {
  throw new Error(`The sample ${name} has no line that matches ${pattern}.`);
}

const readme = () => [
  `$ ipc-trace doctor ipc.log\n${finding('worker-died', { log: 'shop', omitted: 'run|evidence|next|more' })}`,
  lines('shop', /->master\] action=cart:add/, /master<-app#\d+\] action=cart:add/, /->agent#\d+\] action=cart:add/),
];
/** Any other finding has a log of its own name. */
const FINDING_OPTIONS = {
  'log-stale': { log: 'healthy', args: ['--max-age', '60s'], laterMs: 300_000 },
  stalled: { log: 'shop' },
  'unanswered-call': { log: 'calls' },
  'worker-died': { log: 'shop' },
};

/** For each page, what its `text` blocks show. */
const PAGES = {
  'README.md': readme,
  'README.zh-CN.md': readme,
  'docs/calls.md': () => [session('calls', 'calls', 'ipc.log')],
  'docs/commands.md': () => [
    session('overloaded', 'status', 'ipc.log'),
    session('shop', 'read', 'ipc.log', '--action', 'order:*,price:*'),
    session('shop', 'stats', 'ipc.log').replace(/(?<=^action .*\n(?:.+\n){4})(?:.+\n)+/m, '...\n'),
  ],
  'docs/health.md': () => [outputOf('healthy', ['doctor', 'ipc.log'])],
  'docs/incidents.md': () => [finding('worker-died', { log: 'fleet', omitted: 'evidence|next|more' })],
  'docs/line-format.md': () => [
    lines('sticky', /master->app#\d+\] action=stock:changed/, /<-master.* \+handle=/, /~app#\d+\] event=exit/),
  ],
};
for (const file of readdirSync(join(root, 'docs/findings'))) {
  const kind = basename(file, '.md');
  PAGES[`docs/findings/${file}`] = () => [finding(kind, FINDING_OPTIONS[kind])];
}

for (const [page, samplesOf] of Object.entries(PAGES)) {
  const before = readFileSync(join(root, page), 'utf8');
  const samples = samplesOf();
  if (before.match(BLOCK)?.length !== samples.length)
    throw new Error(`${page} must have ${samples.length} blocks of the type text, one for each sample.`);
  const after = before.replace(BLOCK, () => samples.shift());
  if (after === before) continue;
  if (process.argv.includes('--check')) {
    console.error(`${page} has an outdated sample. Run: pnpm samples`);
    process.exitCode = 1;
  } else writeFileSync(join(root, page), after);
}
