// What the tracer costs the traced program.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, cpSync, openSync, rmSync, symlinkSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { PRELOAD, WORK, median, medians, node, pathOf, show, takeTurns } from './measure.js';

const LOG = join(WORK, 'ipc.log');
const EVERY_LINE = { EGG_CLUSTER_IPC_LOG_RATE: '0', EGG_CLUSTER_IPC_LOG_FILE: LOG };

export function roundTrips(flags, count, shape, env) {
  rmSync(LOG, { force: true });
  return { log: LOG, ...node([...flags, pathOf('programs/round-trips.cjs'), String(count), shape], env) };
}

export const writeEveryLine = (count) => roundTrips(PRELOAD, count, 'message', EVERY_LINE);

const floodRate = (shape, flags, env) => () => roundTrips(flags, 200_000, shape, env).rate;

async function compareFloods(shape, rounds, variants) {
  const { untraced, ...traced } = await medians(rounds, { untraced: floodRate(shape, []), ...variants });
  for (const [name, value] of Object.entries(traced))
    show(`200,000 ${shape} round trips, ${name}`, value / untraced, `of untraced (${Math.round(untraced)}/s)`);
}

const compareDefault = (shape, rounds) =>
  compareFloods(shape, rounds, { 'default settings': floodRate(shape, PRELOAD) });

// Its cost is not much above the noise of a shared machine, so it gets more rounds.
export const flood = () => compareDefault('message', 41);

export async function shapes() {
  for (const shape of ['typed', 'mixed']) await compareDefault(shape, 21);
}

export async function everyLine() {
  await compareFloods('message', 15, {
    'every line to the file': floodRate('message', PRELOAD, EVERY_LINE),
    'the usual way': floodRate('message', ['--require', pathOf('programs/usual-preload.cjs')]),
  });
}

export const calls = () =>
  compareFloods('call', 9, {
    'default settings': floodRate('call', PRELOAD),
    'every line to the file': floodRate('call', PRELOAD, EVERY_LINE),
  });

async function startStickyEgg(name, execArgv, attempt = 1) {
  const dir = join(WORK, `${name}-attempt-${attempt}`);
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
  const isUp = await Promise.race([
    once(master, 'message', { signal: AbortSignal.timeout(60_000) }).then(() => true),
    once(master, 'exit').then(() => false),
  ]);
  if (isUp) return { master, port };
  // Egg picks free ports some time before it binds them, and after this many connections a pick can clash.
  if (attempt === 3) throw new Error(`The app ${name} exited while starting, ${attempt} times. Its errors are above.`);
  return startStickyEgg(name, execArgv, attempt + 1);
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

/** Two starts of the same app differ by a few percent, so the turns of several pairs are pooled. */
export async function sticky() {
  const rates = { untraced: [], traced: [] };
  for (let pair = 0; pair < 6; pair++) {
    const eggs = {};
    try {
      for (const name of pair % 2 ? ['traced', 'untraced'] : ['untraced', 'traced'])
        eggs[name] = await startStickyEgg(`${name}-${pair}`, name === 'traced' ? PRELOAD : []);
      const variants = {
        untraced: () => connectionRate(eggs.untraced.port),
        traced: () => connectionRate(eggs.traced.port),
      };
      await takeTurns(10, variants);
      for (const [name, values] of Object.entries(await takeTurns(20, variants))) rates[name].push(...values);
    } finally {
      await Promise.all(Object.values(eggs).map(({ master }) => master.kill() && once(master, 'exit')));
    }
  }
  show(
    'New connections to a sticky Egg app, default settings',
    median(rates.traced) / median(rates.untraced),
    `of untraced (${Math.round(median(rates.untraced) * 1000)}/s)`,
  );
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
