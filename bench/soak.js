// Runs the Egg app under load, with reloads, rotation and a reader that follows, and fails unless all stay flat.
// Usage: node bench/soak.js [minutes]. It needs Linux.
import { spawn } from 'node:child_process';
import { Agent, get } from 'node:http';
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
const reader = spawn(process.execPath, [CLI, 'read', service.log, '--follow', '--json'], {
  stdio: ['ignore', 'pipe', 'inherit'],
});
const counts = { requests: 0, reloads: 0, rows: 0 };
reader.stdout.on('data', (chunk) => (counts.rows += String(chunk).split('\n').length - 1));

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
const load = setInterval(() => {
  for (let count = 0; count < REQUESTS_EVERY_TENTH_SECOND; count++) request('/');
}, 100);

const samples = { master: [], agent: [], workers: [], reader: [] };
try {
  for (let sample = 1; sample <= (MINUTES * 60_000) / SAMPLE_MS; sample++) {
    await sleep(SAMPLE_MS);
    const workers = familyOf(service.pid).filter((pid) => pid !== service.pid && pid !== agent);
    const pids = { master: service.pid, agent, workers: workers[0], reader: reader.pid };
    for (const [name, pid] of Object.entries(pids)) samples[name].push(usageOf(pid));
    if (sample % RELOAD_EVERY_SAMPLES !== 0) continue;
    // Egg replaces it. Its own reload is for development, and in production leaves more workers each time.
    process.kill(Math.min(...workers), 'SIGTERM');
    counts.reloads++;
  }
} finally {
  clearInterval(load);
  pool.destroy();
  reader.kill();
  await service.stop();
}

console.log(`${MINUTES} minutes: ${counts.requests} requests, ${counts.reloads} reloads, ${counts.rows} rows read`);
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
