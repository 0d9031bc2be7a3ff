// What the tracer costs the traced program.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, cpSync, openSync, rmSync, symlinkSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { PRELOAD, WORK, medians, node, pathOf, show } from './measure.js';

const LOG = join(WORK, 'ipc.log');
const EVERY_LINE = { EGG_CLUSTER_IPC_LOG_RATE: '0', EGG_CLUSTER_IPC_LOG_FILE: LOG };

export function roundTrips(flags, count, shape, env) {
  rmSync(LOG, { force: true });
  return { log: LOG, ...node([...flags, pathOf('programs/round-trips.cjs'), String(count), shape], env) };
}

export const writeEveryLine = (count) => roundTrips(PRELOAD, count, 'message', EVERY_LINE);

async function compareFloods(shape, others) {
  const rate = (flags, env) => () => roundTrips(flags, 200_000, shape, env).rate;
  const { untraced, ...traced } = await medians(9, {
    untraced: rate([]),
    'default settings': rate(PRELOAD),
    'every line to the file': rate(PRELOAD, EVERY_LINE),
    ...others?.(rate),
  });
  for (const [name, value] of Object.entries(traced))
    show(`200,000 ${shape} round trips, ${name}`, value / untraced, `of untraced (${Math.round(untraced)}/s)`);
}

export const flood = () =>
  compareFloods('message', (rate) => ({ 'the usual way': rate(['--require', pathOf('programs/usual-preload.cjs')]) }));
export const calls = () => compareFloods('call');

async function startStickyEgg(name, execArgv) {
  const dir = join(WORK, name);
  cpSync(pathOf('../e2e/fixtures/egg-app'), dir, { recursive: true });
  symlinkSync(pathOf('../e2e/eggs/egg4/node_modules'), join(dir, 'node_modules'));
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address();
  await once(probe.close(), 'close');
  const env = {
    EGG_HOME: dir,
    EGG_SERVER_ENV: 'prod',
    START_WITH: 'egg',
    START_OPTIONS: JSON.stringify({ port, sticky: true }),
  };
  const stdout = openSync(join(dir, 'master-stdout.log'), 'w');
  const master = fork(join(dir, 'start.js'), {
    execArgv,
    env: { ...env, PATH: process.env.PATH },
    stdio: ['ignore', stdout, 'inherit', 'ipc'],
  });
  closeSync(stdout);
  await once(master, 'message', { signal: AbortSignal.timeout(60_000) });
  return { master, port };
}

async function connectionRate(port) {
  const total = 1000;
  let left = total;
  const started = performance.now();
  async function client() {
    while (left-- > 0) {
      const socket = connect(port, '127.0.0.1').resume();
      socket.write('GET / HTTP/1.1\r\nHost: shop\r\nConnection: close\r\n\r\n');
      await once(socket, 'close');
    }
  }
  await Promise.all(Array.from({ length: 8 }, client));
  return total / (performance.now() - started);
}

export async function sticky() {
  const eggs = [await startStickyEgg('untraced', []), await startStickyEgg('traced', PRELOAD)];
  try {
    const variants = { untraced: () => connectionRate(eggs[0].port), traced: () => connectionRate(eggs[1].port) };
    await medians(5, variants);
    const { untraced, traced } = await medians(61, variants);
    show(
      'New connections to a sticky Egg app, default settings',
      traced / untraced,
      `of untraced (${Math.round(untraced * 1000)}/s)`,
    );
  } finally {
    await Promise.all(eggs.map(({ master }) => master.kill() && once(master, 'exit')));
  }
}

export async function startUp() {
  const { bare, preloaded } = await medians(101, {
    bare: () => node(['-e', '0']).ms,
    preloaded: () => node([...PRELOAD, '-e', '0']).ms,
  });
  show('node -e 0 with the preload', preloaded / bare, `times the time (${bare.toFixed(0)} ms)`);
}

export function heap() {
  const flags = ['--expose-gc', ...PRELOAD];
  for (const shape of ['message', 'call', 'distinct']) {
    const [few, many] = [100_000, 1_000_000].map((count) => roundTrips(flags, count, shape).heap);
    show(`Heap after ten times the ${shape} round trips`, many / few, 'times the heap');
  }
  const { before, after } = node([...flags, pathOf('programs/reforks.cjs')]);
  show('Heap after 1,000 reforks', after / before, 'times the heap');
}
