import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { closeSync, mkdtempSync, openSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';

export const WORK = mkdtempSync(join(tmpdir(), 'trace-bench-'));
process.on('exit', () => rmSync(WORK, { recursive: true, force: true }));

export const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
export const PRELOAD = ['--require', pathOf('../dist/register.js')];
/** An earlier release to compare with, if RELEASE names the folder in which it is built. */
export const RELEASE = process.env.RELEASE && ['--require', resolve(process.env.RELEASE, 'dist/register.js')];
export const CLI = pathOf('../dist/cli.js');

/** Runs Node with its stdout in a file. Returns the elapsed time, and the JSON that it printed to stderr. */
export function node(args, env = {}, statuses = [0]) {
  const stdout = openSync(join(WORK, 'stdout.log'), 'w');
  const started = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    env,
    stdio: ['ignore', stdout, 'pipe'],
    encoding: 'utf8',
  });
  const ms = performance.now() - started;
  closeSync(stdout);
  if (!statuses.includes(status)) throw new Error(`node ${args.join(' ')} failed:\n${stderr}`);
  return { ms, ...(stderr.startsWith('{') && JSON.parse(stderr)) };
}

/** Like `node`, for runs that overlap. Each has a file of its own. */
async function nodeInBackground(name, { args, env }) {
  const stdout = openSync(join(WORK, `${name}.log`), 'w');
  const child = spawn(process.execPath, args, { env, stdio: ['ignore', stdout, 'pipe'] });
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  closeSync(stdout);
  if (status !== 0) throw new Error(`node ${args.join(' ')} failed:\n${stderr}`);
  return JSON.parse(stderr);
}

/** Runs Node for each variant, all at the same time, so that a change of the machine's speed affects all. */
export async function runTogether(rounds, variants) {
  const names = Object.keys(variants);
  const results = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < Number(process.env.ROUNDS ?? rounds); round++) {
    const order = names.map((_, offset) => names[(round + offset) % names.length]);
    await Promise.all(order.map(async (name) => results[name].push(await nodeInBackground(name, variants[name]))));
  }
  return results;
}

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The middle half of the values. */
export function spread(values) {
  const sorted = values.toSorted((a, b) => a - b);
  const quarter = values.length >> 2;
  return `quartiles ${sorted[quarter].toFixed(2)} to ${sorted.at(-1 - quarter).toFixed(2)}`;
}

/** Runs the variants in turn, starting each round with a different one, and returns the results of each. */
export async function takeTurns(rounds, variants) {
  const names = Object.keys(variants);
  const values = Object.fromEntries(names.map((name) => [name, []]));
  for (let round = 0; round < Number(process.env.ROUNDS ?? rounds); round++) {
    for (const offset of names.keys()) {
      const name = names[(round + offset) % names.length];
      values[name].push(await variants[name]());
    }
  }
  return values;
}

export async function medians(rounds, variants) {
  const results = Object.entries(await takeTurns(rounds, variants));
  return Object.fromEntries(results.map(([name, values]) => [name, median(values)]));
}

export function show(work, ratio, unit) {
  const figure = ratio >= 100 ? Math.round(ratio).toLocaleString('en-US') : ratio.toPrecision(3);
  console.log(`${work.padEnd(58)} ${figure.padStart(9)} ${unit}`);
}
