// What it costs to follow the log of a service that has no requests.
import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { CLI, PRELOAD, show } from './measure.js';
import { cpuSecondsOf, startService } from './service.js';

const WARM_UP_MS = 15_000;
const SECONDS = 60;

export async function idle() {
  const service = await startService('egg', PRELOAD);
  const readers = [
    ['doctor', '--follow'],
    ['metrics', '--listen', '0'],
  ].map((words) => ({ words, child: spawn(process.execPath, [CLI, ...words, service.log], { stdio: 'ignore' }) }));
  try {
    await sleep(WARM_UP_MS);
    const before = readers.map(({ child }) => cpuSecondsOf(child.pid));
    await sleep(SECONDS * 1000);
    for (const [index, { words, child }] of readers.entries()) {
      const share = (cpuSecondsOf(child.pid) - before[index]) / SECONDS;
      show(`${words[0]} ${words[1]} beside an idle Egg app`, share * 100, '% of a core');
    }
  } finally {
    for (const { child } of readers) child.kill();
    await service.stop();
  }
}
