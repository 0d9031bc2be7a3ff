// Starts the servers that the benchmarks load, and looks at their processes.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, cpSync, mkdtempSync, openSync, readFileSync, readdirSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { WORK, pathOf } from './measure.js';

async function freePort() {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  return port;
}

/** `kind` is `egg` or `plain`. */
export async function startService(kind, execArgv, env, attempt = 1) {
  const dir = mkdtempSync(join(WORK, `${kind}-`));
  cpSync(pathOf('programs/shop'), dir, { recursive: true });
  symlinkSync(pathOf('../e2e/eggs/egg4/node_modules'), join(dir, 'node_modules'));
  const [port, log] = [await freePort(), join(dir, 'ipc.log')];
  const stdout = openSync(join(dir, 'master-stdout.log'), 'w');
  const master = fork(kind === 'egg' ? join(dir, 'start.js') : pathOf('programs/http-cluster.cjs'), {
    execArgv,
    env: {
      PATH: process.env.PATH,
      PORT: port,
      EGG_HOME: dir,
      EGG_SERVER_ENV: 'prod',
      EGG_CLUSTER_IPC_LOG_FILE: log,
      ...env,
    },
    stdio: ['ignore', stdout, 'inherit', 'ipc'],
  });
  closeSync(stdout);
  const exited = once(master, 'exit');
  const isUp = await Promise.race([
    once(master, 'message', { signal: AbortSignal.timeout(60_000) }).then(() => true),
    exited.then(() => false),
  ]);
  if (isUp) return { pid: master.pid, port, log, stop: () => master.kill() && exited };
  // Egg picks free ports some time before it binds them, and after many connections a pick can clash.
  if (attempt === 3) throw new Error(`The ${kind} app exited while starting, ${attempt} times. Its errors are above.`);
  return startService(kind, execArgv, env, attempt + 1);
}

function statusOf(pid) {
  try {
    return readFileSync(`/proc/${pid}/status`, 'utf8');
  } catch {
    return '';
  }
}

export function usageOf(pid) {
  const mebibytes = Number(/VmRSS:\s+(\d+)/.exec(statusOf(pid))?.[1]) / 1024;
  return { mebibytes, descriptors: readdirSync(`/proc/${pid}/fd`).length };
}

/** Of all its threads. Linux counts in hundredths of a second. */
export function cpuSecondsOf(pid) {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ').at(-1).split(' ');
  return (Number(fields[11]) + Number(fields[12])) / 100;
}

/** It and its children. */
export function familyOf(pid) {
  const pids = readdirSync('/proc').map(Number).filter(Boolean);
  return [pid, ...pids.filter((each) => Number(/PPid:\s+(\d+)/.exec(statusOf(each))?.[1]) === pid)];
}
