// Forks 500 workers, two at a time. Reports the primary's heap after the first 100 and at the end.
const cluster = require('node:cluster');
const { once } = require('node:events');

async function refork(count) {
  for (let done = 0; done < count; done += 2)
    await Promise.all(
      [cluster.fork(), cluster.fork()].map((worker) => once(worker.on('message', () => {}).process, 'close')),
    );
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

if (cluster.isWorker) process.send('hello', () => process.exit(1));
else refork(100).then(async (before) => console.error(JSON.stringify({ before, after: await refork(400) })));
