// Runs the Egg app under load, with reloads, rotation and the commands that follow a log, and fails unless all stay flat.
// Usage: node bench/soak.js [minutes]. It needs Linux.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { Agent, get } from 'node:http';
import { createInterface } from 'node:readline';
import { setTimeout as sleep } from 'node:timers/promises';
import { CLI, PRELOAD, median } from './measure.js';
import { familyOf, startService, usageOf } from './service.js';

const MINUTES = Number(process.argv[2] ?? 30);
const SAMPLE_MS = 5000;
const RELOAD_EVERY_SAMPLES = 12;
const REQUESTS_EVERY_TENTH_SECOND = 30;
const MAX_GROWTH = 1.1;
const MAX_NEW_DESCRIPTORS = 2;

const service = await startService('egg', PRELOAD, { EGG_CLUSTER_IPC_LOG_MAX_SIZE: '1M', REQUESTS_PER_MESSAGE: '20' });
const [, agent] = familyOf(service.pid).sort((a, b) => a - b);
const follow = (...words) => spawn(process.execPath, [CLI, ...words, service.log]);
const readers = {
  read: follow('read', '--follow', '--json'),
  doctor: follow('doctor', '--follow', '--json'),
  metrics: follow('metrics', '--listen', '0'),
};
for (const { stderr } of Object.values(readers)) stderr.pipe(process.stderr);
const [greeting] = await once(readers.metrics.stderr, 'data');
const [metricsUrl] = /http:\S+/.exec(greeting);
const counts = { requests: 0, reloads: 0, rows: 0, scrapes: 0 };
createInterface(readers.read.stdout).on('line', () => counts.rows++);
const findings = new Map();
createInterface(readers.doctor.stdout).on('line', (line) => {
  const { state, severity, kind } = JSON.parse(line);
  const name = `${severity} ${kind} ${state}`;
  findings.set(name, (findings.get(name) ?? 0) + 1);
});

async function scrape() {
  const response = await fetch(metricsUrl);
  if ((await response.text()).includes('ipc_trace_messages_total{')) counts.scrapes++;
}

const pool = new Agent({ keepAlive: true, maxSockets: 8 });
function request(path) {
  const answered = (response) =>
    response
      .resume()
      .on('end', () => counts.requests++)
      .on('error', () => {});
  // A reload cuts the kept connections.
  get({ host: '127.0.0.1', port: service.port, path, agent: pool }, answered).on('error', () => {});
}

function startLoad() {
  return setInterval(() => {
    for (let count = 0; count < REQUESTS_EVERY_TENTH_SECOND; count++) request('/');
  }, 100);
}
let load = startLoad();

async function waitUntil(condition) {
  const signal = AbortSignal.timeout(30_000);
  while (!condition()) await sleep(10, undefined, { signal });
}

/**
 * Egg replaces a worker that ends. Its own reload is for development, and in production leaves more workers each time.
 * The load pauses, because Node's master never closes a connection that it handed to a worker which then exited.
 */
async function replaceWorker(pid) {
  clearInterval(load);
  await waitUntil(() => Object.keys(pool.sockets).length === 0);
  process.kill(pid, 'SIGTERM');
  await waitUntil(() => !familyOf(service.pid).includes(pid));
  load = startLoad();
  counts.reloads++;
}

const samples = {};
try {
  for (let sample = 1; sample <= (MINUTES * 60_000) / SAMPLE_MS; sample++) {
    await sleep(SAMPLE_MS);
    const workers = familyOf(service.pid).filter((pid) => pid !== service.pid && pid !== agent);
    const pids = { master: service.pid, agent, workers: workers[0] };
    for (const [name, { pid }] of Object.entries(readers)) pids[name] = pid;
    for (const [name, pid] of Object.entries(pids)) (samples[name] ??= []).push(usageOf(pid));
    await scrape();
    if (sample % RELOAD_EVERY_SAMPLES === 0) await replaceWorker(Math.min(...workers));
  }
} finally {
  clearInterval(load);
  pool.destroy();
  for (const reader of Object.values(readers)) reader.kill();
  await service.stop();
}

const totals = Object.entries(counts).map(([name, count]) => `${count} ${name}`);
console.log(`${MINUTES} minutes: ${totals.join(', ')}`);
for (const [name, count] of findings) console.log(`doctor --follow printed ${name} ${count} times`);
console.log('The medians of each third of the time. The first is for warming up.');
for (const [name, all] of Object.entries(samples)) {
  const third = (index) => all.slice((all.length * index) / 3, (all.length * (index + 1)) / 3);
  const [memory, descriptors] = ['mebibytes', 'descriptors'].map((field) =>
    [0, 1, 2].map((index) => Math.round(median(third(index).map((usage) => usage[field])))),
  );
  const isFlat = memory[2] <= memory[1] * MAX_GROWTH && descriptors[2] <= descriptors[1] + MAX_NEW_DESCRIPTORS;
  console.log(
    `${name.padEnd(8)} RSS ${memory.join(', ')} MiB; descriptors ${descriptors.join(', ')}; ${isFlat ? 'flat' : 'GROWS'}`,
  );
  if (!isFlat) process.exitCode = 1;
}
