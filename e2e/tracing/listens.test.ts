// Listens that fail in a cluster worker, whose error is caught.
import { expect, test } from 'vitest';
import { faults, trace } from '../helpers/run.ts';

const TAKEN_PORT = {
  async main({ forkWorker, once }) {
    const holder = require('node:net').createServer().listen(0, '127.0.0.1').unref();
    await once(holder, 'listening');
    process.env.PORT = holder.address().port;
    const worker = forkWorker();
    worker.on('message', () => worker.disconnect());
  },
  async worker({ input: { searches, options }, once }) {
    for (let port = Number(process.env.PORT); ; port++) {
      const server = require('node:net')
        .createServer()
        .listen({ port, host: '127.0.0.1', ...options });
      const error = await once(server, 'listening').then(() => {}, Boolean);
      if (!error || !searches) return process.send('tried', () => options && server.unref());
    }
  },
};

const WAYS = [
  ['through the master', {}, undefined],
  ['on a shared socket', { NODE_CLUSTER_SCHED_POLICY: 'none' }, undefined],
  ['by itself', {}, { exclusive: true }],
];

test.concurrent.for(WAYS)('a worker that listens %s', async ([, env, options]) => {
  const findingsIf = async (searches) => faults((await trace(TAKEN_PORT, { env, input: { searches, options } })).log);
  expect(await findingsIf(false)).toMatchObject([
    { kind: 'listen-failed', summary: expect.stringMatching(/EADDRINUSE\. Process \d+ holds/) },
  ]);
  expect(await findingsIf(true)).toEqual([]);
});
