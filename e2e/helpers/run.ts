// Runs programs and the command as real processes, each test in a folder of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseIpcLine } from 'ipc-trace';
import { afterAll, expect, vi } from 'vitest';

export const E2E = fileURLToPath(new URL('..', import.meta.url));
export const CLI = join(E2E, '../dist/cli.js');
export const REGISTER = join(E2E, '../dist/register.js');

const folders = [];
const groups = new Set();

afterAll(() => {
  for (const pid of groups) killGroup(pid);
  for (const dir of folders) rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
});

/** A pid from a log or a response. For kill(2), 0 means the test's own group, and -1 means every process. */
export function pidFrom(text) {
  const pid = Number(text);
  if (!Number.isInteger(pid) || pid <= 1) throw new Error(`${JSON.stringify(text)} is not the pid of a child process`);
  return pid;
}

export function killGroup(pid) {
  groups.delete(pid);
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // All of them have exited.
  }
}

export function folder(files = {}, modules = join(E2E, 'node_modules')) {
  const dir = realpathSync(mkdtempSync(join(tmpdir(), 'trace-test-')));
  folders.push(dir);
  symlinkSync(modules, join(dir, 'node_modules'));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    writeFileSync(join(dir, name), content);
  }
  return dir;
}

export function textOf(file) {
  return existsSync(file) ? readFileSync(file, 'utf8') : '';
}

export function parseLines(text) {
  return text.split('\n').flatMap((line) => parseIpcLine(line) ?? []);
}

export function noticesIn(text) {
  return parseLines(text).flatMap(({ event, fields }) => (event === 'notice' ? fields.text : []));
}

export function jsonRows(text) {
  return text.split('\n').flatMap((line) => (line ? [JSON.parse(line)] : []));
}

export function waitFor(condition) {
  return vi.waitUntil(condition, { timeout: 60_000, interval: 20 });
}

/** `done` resolves once the process and all that share its output have gone. */
export function start(command, args, { cwd, env, input, ipc } = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) => !/^(EGG_|OTEL_|NODE_|PM2_|VITEST|\w+_COLOR)/.test(name),
  );
  const child = spawn(command, args, {
    cwd,
    env: { ...Object.fromEntries(inherited), ...env },
    stdio: ['pipe', 'pipe', 'pipe', ...(ipc ? ['ipc'] : [])],
    detached: true,
  });
  groups.add(child.pid);
  // A command may stop before it has read all of its input.
  if (input !== null) child.stdin.on('error', () => {}).end(input);
  const result = { child, stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].setEncoding('utf8').on('data', (text) => (result[name] += text));
  result.done = once(child, 'close').then(([code, signal]) => {
    groups.delete(child.pid);
    return { stdout: result.stdout, stderr: result.stderr, code, signal, pid: child.pid };
  });
  return result;
}

export function cli(args, options) {
  return start(process.execPath, [CLI, ...args], options).done;
}

/** The rows of a reading command. */
export async function rows(...args) {
  const { stdout, stderr, code } = await cli([...args, '--json']);
  expect(code, stderr).toBeLessThan(2);
  return jsonRows(stdout);
}

/** A folder with `main.cjs`, which runs `roles.main`, or the role that it was forked as. Roles see no outer variable. */
export function program(roles, input, files) {
  const methods = Object.entries(roles).map(([name, role]) =>
    new RegExp(`^(async )?${name}\\(`).test(role) ? role : `${name}: ${role}`,
  );
  const kit = `require(${JSON.stringify(join(E2E, 'helpers/kit.cjs'))})(__filename, ${JSON.stringify(input)})`;
  return folder({ ...files, 'main.cjs': `({ ${methods.join(',\n')} })[process.argv[2] ?? 'main'](${kit});\n` });
}

/** Starts a program, by default with the preload and a log file. */
export function launch(roles, { env, input, files, flags = ['--require', 'ipc-trace/register'] } = {}) {
  const dir = program(roles, input, files);
  const log = join(dir, 'ipc.log');
  const running = start(process.execPath, [...flags, 'main.cjs'], {
    cwd: dir,
    env: { EGG_CLUSTER_IPC_LOG_FILE: log, TMPDIR: dir, ...env },
  });
  const said = () => jsonRows(textOf(join(dir, 'said.json')));
  const done = running.done.then((result) => {
    const text = textOf(log);
    return { ...result, dir, log, text, lines: parseLines(text), said: said() };
  });
  return { child: running.child, dir, log, said, done, kill: () => killGroup(running.child.pid) };
}

/** Runs a program to its end, and expects that to be a clean one. */
export async function trace(roles, options) {
  const result = await launch(roles, options).done;
  expect({ code: result.code, stderr: result.stderr }).toEqual({ code: 0, stderr: '' });
  return result;
}

/** Lines as `master->app ping` or `master~app exit`, without pids. */
export function outline(lines) {
  const role = (name = '') => name.split('#')[0];
  const arrow = { sent: '->', received: '<-' };
  return lines.map(
    (line) =>
      `${role(line.writer)}${arrow[line.direction] ?? (line.peer ? '~' : '')}${role(line.peer)} ${line.action ?? line.event}`,
  );
}

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** All findings, with those that are listed under another. */
export async function findings(...args) {
  const withLater = (finding) => [finding, ...(finding.consequences ?? []).flatMap(withLater)];
  return (await rows('doctor', ...args)).flatMap(withLater);
}

/** In a reload, Egg's master broadcasts to a worker that it has just killed, and gets EPIPE if that has exited already. */
function isEggReloadRace({ kind, summary, stack = [] }) {
  const isBroadcast = stack.some((frame) => /^(?:Messenger\.sendToAppWorker|Master\.onAppStart)$/.test(frame.function));
  return kind === 'uncaught-error' && summary.includes('EPIPE') && isBroadcast;
}

/** Other tests share the CPUs, so any busy program may truly be starved. Only the test of that finding expects it. */
export function isAlarm(finding, expectedKind) {
  const { kind, severity } = finding;
  return severity !== 'note' && (kind !== 'cpu-starved' || kind === expectedKind) && !isEggReloadRace(finding);
}

export async function faults(...args) {
  return (await findings(...args)).filter((finding) => isAlarm(finding));
}

/** Reads a growing log as an operator would, until `doctor` gives a finding that passes `test`. */
export function findingWhen(log, test) {
  return vi.waitUntil(async () => textOf(log).includes('\n') && (await findings(log)).find(test), {
    timeout: 60_000,
    interval: 300,
  });
}

/** Resolves once the log has `count` lines that match. */
export function logHas(log, pattern, count = 1) {
  return waitFor(
    () =>
      textOf(log)
        .split('\n')
        .filter((line) => pattern.test(line)).length >= count,
  );
}
