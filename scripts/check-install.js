// Installs the package as users do, from its tarball and from the git URL of HEAD, and uses each entry.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';

const root = fileURLToPath(new URL('..', import.meta.url));
const work = mkdtempSync(join(tmpdir(), 'install-check-'));
const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });

const TYPED = `import 'ipc-trace/register';
import { type IpcLine, defineProtocol, parseIpcLine, traceIpc } from 'ipc-trace';
import { startCluster } from 'ipc-trace/egg';
import { type Finding, diagnose, status } from 'ipc-trace/reader';
export const line: IpcLine | undefined = parseIpcLine('');
export const started: Promise<void> = startCluster({ workers: 2 });
// @ts-expect-error So is the count of workers.
void startCluster({ workers: 'two' });
defineProtocol({ name: 'own', decode: () => ({ kind: 'event' }) });
// @ts-expect-error A rate is a number.
traceIpc({ rate: 'fast' }).stop();
const exitCodeOf = (finding: Finding): number | undefined => (finding.kind === 'master-gone' ? finding.values.exitCode : 0);
export const codes = diagnose(['a.log'], { since: new Date(), maxAge: '60s' }).then((findings) => findings.map(exitCodeOf));
// @ts-expect-error There is no such kind.
void diagnose('a.log').then(([finding]) => finding.kind === 'all-is-well');
// @ts-expect-error The logs may not show it.
void status('a.log').then(([first]): number => first.rss);
`;
const FILES = {
  'package.json': '{ "private": true }',
  'ping.cjs': `if (process.send) process.send('ping');
else require('node:child_process').fork(__filename).on('message', () => {});`,
  'entries.mjs': `import 'ipc-trace/register';
import { createRequire } from 'node:module';
import { formatIpcMessage, traceIpc } from 'ipc-trace';
import { startCluster } from 'ipc-trace/egg';
const require = createRequire(import.meta.url);
console.log(formatIpcMessage('a->b', 'hi'), require('ipc-trace').traceIpc === traceIpc, require('ipc-trace/egg').startCluster === startCluster);`,
  'reader.mjs': `import { createRequire } from 'node:module';
import { diagnose, status } from 'ipc-trace/reader';
console.log(await status('ipc-trace.log'), createRequire(import.meta.url)('ipc-trace/reader').diagnose === diagnose);`,
  'typed.mts': TYPED,
  'typed.cts': TYPED,
};

function check(name, source) {
  const app = join(work, name);
  mkdirSync(app);
  for (const [file, text] of Object.entries(FILES)) writeFileSync(join(app, file), text);
  run(app, 'npm', 'install', '--no-audit', '--no-fund', '--loglevel=error', source);
  const command = join(app, 'node_modules/.bin/ipc-trace');

  assert.equal(run(app, 'node', 'entries.mjs'), '[a->b] action=hi true true\n');
  run(app, command, 'run', '--', 'node', 'ping.cjs');
  assert.match(run(app, command, 'read', 'ipc-trace.log'), /ping .* delivered/);
  assert.equal(run(app, 'node', 'reader.mjs'), '[] true\n');
  assert.match(run(app, command, 'report', 'ipc-trace.log', '-o', '-'), /<canvas/);
  assert.match(run(app, 'npx', '--no', 'ipc-trace', 'explain', 'stalled'), /^# stalled/);
  assert.match(run(app, 'npx', '--no', 'ipc-trace', 'help'), /^Usage: ipc-trace \[/);
  assert.match(run(app, 'npx', '--no', 'ipc-trace', 'help', 'doctor'), /^Usage: ipc-trace doctor /);
  assert.match(run(app, command, 'metrics', 'ipc-trace.log'), /^ipc_trace_messages_total\{action="ping"\} 1$/m);
  assert.ok(existsSync(join(app, 'node_modules/ipc-trace/examples/prometheus/alerts.yml')));
  const types = ['--types', 'node', '--typeRoots', join(root, 'node_modules/@types')];
  run(
    app,
    join(root, 'node_modules/.bin/tsc'),
    '--strict',
    '--noEmit',
    '--module',
    'nodenext',
    ...types,
    'typed.mts',
    'typed.cts',
  );
  assert.ok(!readdirSync(join(app, 'node_modules')).includes('egg'), 'Egg is an optional peer');
  console.log(`The install from the ${name} works.`);
}

try {
  run(root, 'npm', 'pack', '--loglevel=error', '--pack-destination', work);
  check('tarball', join(work, readdirSync(work)[0]));
  check(
    'repository',
    `git+${pathToFileURL(root).href.replace(/\/$/, '')}#${run(root, 'git', 'rev-parse', 'HEAD').trim()}`,
  );
} finally {
  rmSync(work, { recursive: true, force: true });
}
