// What the program has finished with can be garbage-collected, with everything that its listeners hold.
import { expect, test } from 'vitest';
import { trace } from '../helpers/run.ts';

const roles = {
  async main({ fork, once, say, input }) {
    const child = input === 'a channel' ? fork() : undefined;
    const references = {};
    const listen = (server, port = 0) => once(server.listen(port, '127.0.0.1'), 'listening').then(() => server);
    const close = (server) => new Promise((resolve) => server.close(() => resolve(server)));
    const uses = {
      async 'HTTP/2 server'() {
        const http2 = require('node:http2');
        const server = await listen(http2.createServer((_, response) => response.end()));
        const session = http2.connect(`http://127.0.0.1:${server.address().port}`);
        await once(session.request().resume(), 'end');
        session.close();
        return close(server);
      },
      async 'server that failed to listen'() {
        const [holder, server] = [await listen(require('node:net').createServer()), require('node:net').createServer()];
        await listen(server, holder.address().port).catch(() => close(holder));
        return server;
      },
      async 'HTTP server'() {
        const http = require('node:http');
        const server = await listen(http.createServer((_, response) => response.end()));
        const [response] = await once(http.get({ ...server.address(), host: '127.0.0.1', agent: false }), 'response');
        await once(response.resume(), 'end');
        return close(server);
      },
    };
    for (const [name, use] of Object.entries(uses))
      references[name] = await Promise.all([1, 2, 3].map(async () => new WeakRef(await use())));
    const kept = () => Object.keys(references).filter((name) => references[name].some((each) => each.deref()));
    // Open requests are swept once a second.
    for (let round = 0; round < 100 && kept().length > 0; round++) {
      await new Promise((resolve) => setTimeout(resolve, 50));
      globalThis.gc();
    }
    say(kept());
    child?.disconnect();
  },
  child: () => process.on('message', () => {}),
};

test.concurrent.for(['no channel', 'a channel'])(
  'a process with %s keeps no closed server',
  async (input, { expect }) => {
    const { said } = await trace(roles, { input, flags: ['--expose-gc', '--require', 'ipc-trace/register'] });
    expect(said).toEqual([[]]);
  },
);

test('an idle process survives with its heap nearly full', async () => {
  const { lines } = await trace(
    {
      main: ({ forkWorker }) => forkWorker({ execArgv: [...process.execArgv, '--max-old-space-size=64'] }),
      async worker({ fs, log }) {
        globalThis.kept = Array.from({ length: 49 }, () => Array(2 ** 17).fill(0.5));
        // Not by polling, which would allocate.
        fs.watch(log, () => {
          if (fs.readFileSync(log, 'utf8').match(/\[app#\d+\] event=alive/g)?.length >= 8) process.exit();
        });
      },
    },
    { env: { IPC_TRACE_PULSE_MS: '250' } },
  );
  expect(lines.find(({ event }) => event === 'exit').fields.code).toBe('0');
});
