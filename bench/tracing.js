// What the tracer costs the traced program.
import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import {
  PRELOAD,
  RELEASE,
  WORK,
  median,
  medians,
  node,
  pathOf,
  runTogether,
  show,
  spread,
  takeTurns,
} from './measure.js';

const LOG = join(WORK, 'ipc.log');
const EVERY_LINE = { EGG_CLUSTER_IPC_LOG_RATE: '0', EGG_CLUSTER_IPC_LOG_FILE: LOG };

const USUAL = ['--require', pathOf('programs/usual-preload.cjs')];

export function roundTrips(flags, env, ...args) {
  rmSync(LOG, { force: true });
  return { log: LOG, ...node([...flags, pathOf('programs/round-trips.cjs'), ...args.map(String)], env) };
}

export const writeEveryLine = (count) => roundTrips(PRELOAD, EVERY_LINE, count, 'single');

/** Each variant against the first, round by round. */
function showRatios(work, unit, results) {
  const [[baseName, base], ...others] = Object.entries(results);
  for (const [name, values] of others) {
    const ratios = values.map((value, round) => value / base[round]);
    show(`${work}, ${name}`, median(ratios), `of ${baseName} (${Math.round(median(base))} ${unit}), ${spread(ratios)}`);
  }
  const ratios = results.release?.map((value, round) => results['default settings'][round] / value);
  if (ratios) show(`${work}, default settings`, median(ratios), `of release, ${spread(ratios)}`);
}

async function compare(work, rounds, unit, variants) {
  showRatios(work, unit, await takeTurns(rounds, variants));
}

function floodRate(shape, flags, env, count = 200_000) {
  return () => roundTrips(flags, env, count, shape).rate;
}

export const mixed = () =>
  compare('Mixed flood', 11, 'a second', {
    untraced: floodRate('mixed', []),
    'default settings': floodRate('mixed', PRELOAD),
    ...(RELEASE && { release: floodRate('mixed', RELEASE) }),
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

/** With and without the start of the three processes, which a service pays only once. */
async function compareLightLoad(seconds, rounds) {
  const program = [pathOf('programs/round-trips.cjs'), String(seconds * 250), 'mixed', '250'];
  const variant = (flags, env = {}) => ({ args: [...flags, ...program], env });
  const results = await runTogether(rounds, {
    'the usual way': variant(USUAL),
    untraced: variant([]),
    'default settings': variant(PRELOAD),
    'no lines': variant(PRELOAD, { EGG_CLUSTER_IPC_LOG_FILTER: 'nothing' }),
    ...(RELEASE && { release: variant(RELEASE) }),
  });
  const inMs = (micros) =>
    Object.fromEntries(Object.entries(results).map(([name, runs]) => [name, runs.map((run) => micros(run) / 1000)]));
  showRatios(
    `CPU of a light load for ${seconds} s`,
    'ms',
    inMs(({ cpu }) => cpu),
  );
  showRatios(
    'The same without the start',
    'ms',
    inMs(({ cpu, startCpu }) => cpu - startCpu),
  );
}

export const light = () => compareLightLoad(20, 5);

/** Long enough for V8 to optimize the tracer's code. */
export const lightWarm = () => compareLightLoad(300, 1);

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

export async function startUp() {
  mkdirSync(join(WORK, 'node_modules'));
  symlinkSync(pathOf('..'), join(WORK, 'node_modules/ipc-trace'));
  process.chdir(WORK);
  const timeWith = (flags) => () => node([...flags, '-e', '0']).ms;
  const { bare, ...preloaded } = await medians(101, {
    bare: timeWith([]),
    'by its path': timeWith(PRELOAD),
    'by its name': timeWith(['--require', 'ipc-trace/register']),
    ...(RELEASE && { 'of the release': timeWith(RELEASE) }),
  });
  for (const [name, ms] of Object.entries(preloaded))
    show(`node -e 0 with the preload ${name}`, ms / bare, `times the time (${bare.toFixed(0)} ms)`);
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
