// What the tracer costs the traced program.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, cpSync, openSync, rmSync, symlinkSync } from 'node:fs';
import { connect, createServer } from 'node:net';
import { join } from 'node:path';
import { PRELOAD, WORK, median, medians, node, pathOf, show, spread, takeTurns } from './measure.js';

const LOG = join(WORK, 'ipc.log');
const EVERY_LINE = { EGG_CLUSTER_IPC_LOG_RATE: '0', EGG_CLUSTER_IPC_LOG_FILE: LOG };

const USUAL = ['--require', pathOf('programs/usual-preload.cjs')];

export function roundTrips(flags, env, ...args) {
  rmSync(LOG, { force: true });
  return { log: LOG, ...node([...flags, pathOf('programs/round-trips.cjs'), ...args.map(String)], env) };
}

export const writeEveryLine = (count) => roundTrips(PRELOAD, EVERY_LINE, count, 'single');

/** Each variant against the first, round by round. */
async function compare(work, rounds, unit, variants) {
  const [[baseName, base], ...others] = Object.entries(await takeTurns(rounds, variants));
  for (const [name, values] of others) {
    const ratios = values.map((value, round) => value / base[round]);
    show(`${work}, ${name}`, median(ratios), `of ${baseName} (${Math.round(median(base))} ${unit}), ${spread(ratios)}`);
  }
}

function floodRate(shape, flags, env, count = 200_000) {
  return () => roundTrips(flags, env, count, shape).rate;
}

export const mixed = () =>
  compare('Mixed flood', 11, 'a second', {
    untraced: floodRate('mixed', []),
    'default settings': floodRate('mixed', PRELOAD),
    'level none': floodRate('mixed', PRELOAD, { EGG_CLUSTER_IPC_LOG: 'none' }),
  });

/** Five times as long, so that compiling the tracer's code counts for little. */
export const warm = () =>
  compare('Long mixed flood', 5, 'a second', {
    untraced: floodRate('mixed', [], {}, 1_000_000),
    'default settings': floodRate('mixed', PRELOAD, {}, 1_000_000),
  });

export async function uniform() {
  for (const [shape, work] of Object.entries({ single: 'Flood of one action', call: 'Flood of birpc calls' }))
    await compare(work, 5, 'a second', {
      untraced: floodRate(shape, []),
      'default settings': floodRate(shape, PRELOAD),
    });
}

export const everyLine = () =>
  compare('Mixed flood', 5, 'a second', {
    'the usual way': floodRate('mixed', USUAL, {}, 100_000),
    'every line': floodRate('mixed', PRELOAD, EVERY_LINE, 100_000),
  });

export function light() {
  const cpu = (flags, env) => () => roundTrips(flags, env, 2000, 'mixed', 250).cpu / 1000;
  return compare('CPU at 250 round trips a second', 3, 'ms', {
    'the usual way': cpu(USUAL),
    'default settings': cpu(PRELOAD),
  });
}

/** What the watchdog adds to a cluster of three that is idle but for a message a second. */
export async function stacks() {
  const run = (env) => () => roundTrips(PRELOAD, env, 2, 'mixed', 1);
  const { off, on } = await takeTurns(3, { off: run({}), on: run({ EGG_CLUSTER_IPC_LOG_STACKS: '1' }) });
  const added = (field) => (median(on.map((each) => each[field])) - median(off.map((each) => each[field]))) / 3;
  show(
    'STACKS=1, for each process',
    added('cpu') / 1000,
    `ms of CPU at the start, and ${(added('rss') / 2 ** 20).toFixed(0)} MiB`,
  );
}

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
  for (let pair = 0; pair < 2; pair++) {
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
  for (const shape of ['mixed', 'call', 'distinct']) {
    const [few, many] = [50_000, 500_000].map((count) => roundTrips(flags, {}, count, shape).heap);
    show(`Heap after ten times the ${shape} round trips`, many / few, 'times the heap');
  }
  const { before, after } = node([...flags, pathOf('programs/reforks.cjs')]);
  show('Heap after 400 reforks', after / before, 'times the heap');
}
