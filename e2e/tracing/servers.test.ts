// What a process logs about its own servers.
import { execFileSync, spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { cli, faults, folder, launch, logHas, parseLines, rows, textOf, trace } from '../helpers/run.ts';
import { SAMPLE } from '../helpers/sample.ts';

function certificate() {
  const cwd = folder();
  const options = '-x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=shop -keyout key -out cert';
  execFileSync('openssl', ['req', ...options.split(' ')], { cwd, stdio: 'ignore' });
  return { key: textOf(`${cwd}/key`), cert: textOf(`${cwd}/cert`) };
}

const HAS_OPENSSL = spawnSync('openssl', ['version']).status === 0;

test.concurrent.for(['http', 'http2', ...(HAS_OPENSSL ? ['https'] : [])])(
  '%s: answered, aborted and upgraded requests are not open, and an unanswered one is reported at the exit',
  async (protocol, { expect }) => {
    const { lines, log, text } = await trace(
      {
        async main({ forkWorker, once, input: { protocol } }) {
          const worker = forkWorker();
          const [{ port }] = await once(worker, 'listening');
          const session =
            protocol === 'http2' &&
            require('node:http2')
              .connect(`http://127.0.0.1:${port}`)
              .on('error', () => {});
          async function ask(path, headers) {
            const target = { host: '127.0.0.1', port, path, headers, agent: false, rejectUnauthorized: false };
            const request = session ? session.request({ ':path': path }) : require(protocol).get(target);
            request.on('error', () => {}).on('response', (response) => (session ? request : response).resume());
            await once(worker, 'message');
            return request;
          }
          await ask('/private-path');
          if (!session) await ask('/', { Connection: 'Upgrade', Upgrade: 'websocket' });
          await ask('/hold');
          const aborted = await ask('/abort');
          aborted.destroy();
          await once(worker, 'message');
          worker.send('exit');
        },
        worker({ input: { protocol, tls } }) {
          const server = require(protocol).createServer(protocol === 'https' ? tls : {}, ({ url }, response) => {
            if (url === '/private-path') return response.end(() => process.send('answered'));
            response.on('close', () => process.send('closed'));
            process.send('taken');
          });
          server.on('upgrade', () => process.send('upgraded')).listen(0, '127.0.0.1');
          process.on('message', () => process.exit());
        },
      },
      { input: { protocol, tls: protocol === 'https' && certificate() } },
    );
    expect(lines.find(({ event, writer }) => event === 'end' && writer !== 'master').fields).toMatchObject({
      requests: '2',
      open: '1',
    });
    expect(await faults(log)).toMatchObject([{ kind: 'requests-cut', count: 1 }]);
    expect(text).not.toContain('private-path');
  },
);

test.concurrent.for(
  ['http', ...(HAS_OPENSSL ? ['https'] : [])].flatMap((protocol) => [3, 2 ** 25].map((size) => [protocol, size])),
)(
  '%s: a response of %i bytes that ends just before process.exit is open only if its client does not get it',
  async ([protocol, size], { expect }) => {
    const { log, said } = await trace(
      {
        async main({ forkWorker, once, say, input: { protocol } }) {
          const [{ port }] = await once(forkWorker(), 'listening');
          require(protocol)
            .get({ host: '127.0.0.1', port, agent: false, rejectUnauthorized: false }, (response) =>
              response
                .resume()
                .on('end', () => say('whole'))
                .on('error', () => say('cut')),
            )
            .on('error', () => say('cut'));
        },
        worker({ input: { protocol, tls, size } }) {
          require(protocol)
            .createServer(tls || {}, (_, response) => {
              response.end('x'.repeat(size));
              process.exit(0);
            })
            .listen(0, '127.0.0.1');
        },
      },
      { input: { protocol, size, tls: protocol === 'https' && certificate() } },
    );
    expect([said[0], (await faults(log)).map(({ kind }) => kind)]).toEqual(
      size === 3 ? ['whole', []] : ['cut', ['requests-cut']],
    );
  },
);

test.concurrent.for([
  [
    'tries again',
    [{ kind: 'listen-failed', summary: expect.stringMatching(/Process \d+ holds that port\. .* has tried 3 times/) }],
  ],
  ['takes the next port', []],
])('a process that finds its port in use and %s', async ([input, found], { expect }) => {
  const { log } = await trace(
    {
      async main({ fork, once }) {
        const holder = require('node:net').createServer().listen(0, '127.0.0.1').unref();
        await once(holder, 'listening');
        fork({ env: { ...process.env, PORT: holder.address().port } });
      },
      async child({ input, once }) {
        const server = require('node:net').createServer();
        const ports = input === 'tries again' ? Array(3).fill(Number(process.env.PORT)) : [Number(process.env.PORT), 0];
        for (const port of ports) await once(server.listen(port, '127.0.0.1'), 'listening').catch(() => {});
        process.exit();
      },
    },
    { input },
  );
  expect(await faults(log)).toMatchObject(found);
});

test('a connection that a worker could not accept is reported with its lack of descriptors', async ({
  onTestFinished,
}) => {
  const program = launch(
    {
      main() {
        require('node:child_process').spawn('sh', [
          '-c',
          'ulimit -n 64 && exec "$@"',
          'sh',
          process.execPath,
          ...process.execArgv,
          __filename,
          'master',
        ]);
      },
      async master({ forkWorker, once, connect }) {
        const worker = forkWorker();
        const [[{ port }]] = await Promise.all([once(worker, 'listening'), once(worker, 'message')]);
        await connect(port).catch(() => {});
      },
      worker({ fs }) {
        require('node:net')
          .createServer()
          .listen(0, '127.0.0.1', () => {
            try {
              for (;;) fs.openSync(__filename);
            } catch {
              setImmediate(() => process.send('full'));
            }
          });
      },
    },
    { env: { IPC_TRACE_PULSE_MS: '250' } },
  );
  onTestFinished(program.kill);
  await logHas(program.log, /event=connection-(?:refused|waiting)/);
  await logHas(program.log, /\[app#\d+\] event=alive.* fds=64/, 3);
  expect(await faults(program.log)).toMatchObject([
    { kind: 'descriptors-high', ongoing: true, summary: expect.stringMatching(/64 of its 64 .* could not hand over/) },
  ]);
  expect((await cli(['status', program.log])).stdout).toMatch(
    /^process .* descriptors +seen\nmaster .*\napp#\d+ +running +127\.0\.0\.1:\d+ .* 64\/64 .* ago\n$/,
  );
});

test('status exits with 0 on logs with faults, and on those of a service that has ended', async () => {
  expect(await cli(['status', SAMPLE])).toMatchObject({
    code: 0,
    stdout: 'No process is running at the end of these logs.\n',
  });
  expect(await rows('status', SAMPLE)).toEqual([]);
});

test.concurrent.for(['http', 'http2'])(
  '%s: 5xx responses are counted, and only a request that waits for the server is hanging',
  async (protocol, { expect, onTestFinished }) => {
    const { log, kill } = launch(
      {
        async main({ forkWorker, once, input: protocol }) {
          const worker = forkWorker();
          const [{ port }] = await once(worker, 'listening');
          const session = protocol === 'http2' && require('node:http2').connect(`http://127.0.0.1:${port}`);
          for (const path of ['/download', '/events', '/upload', '/200', '/404', '/503', '/hang']) {
            const method = path === '/upload' ? 'POST' : 'GET';
            const request = session
              ? session.request({ ':path': path, ':method': method })
              : require('node:http').request({ host: '127.0.0.1', port, path, method, agent: false });
            request.on('response', (response) => (session ? request : response).resume());
            if (method === 'POST') request.write('part');
            else request.end();
            await once(worker, 'message');
          }
        },
        worker({ input: protocol }) {
          const server = require(protocol).createServer((request, response) => {
            const { url } = request;
            if (url === '/download') response.write('part');
            const type = { 'Content-Type': 'text/event-stream' };
            if (url === '/events' && response.stream) response.stream.respond(type);
            else if (url === '/events') response.writeHead(200, type).write('\n');
            if (/\d/.test(url)) response.writeHead(Number(url.slice(1))).end();
            if (url === '/upload') request.once('data', () => process.send('handled'));
            else process.send('handled');
          });
          server.listen(0, '127.0.0.1');
        },
      },
      { input: protocol, env: { IPC_TRACE_PULSE_MS: '250' } },
    );
    onTestFinished(kill);
    await logHas(log, / open=4 .* hanging=/, 2);
    const heartbeats = parseLines(textOf(log)).flatMap(({ fields }) => (fields.answered ? fields : []));
    const total = (name) => heartbeats.reduce((sum, fields) => sum + Number(fields[name] ?? 0), 0);
    expect([total('answered'), total('failed')]).toEqual([3, 1]);
    expect(heartbeats.at(-1)).toMatchObject({ streams: '1', unanswered: '1', hanging: '1' });
  },
);
