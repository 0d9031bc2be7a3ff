// What gets a line in a plain cluster and a plain fork.
import { describe, expect, test } from 'vitest';
import { REGISTER, launch, outline, rows, trace } from '../helpers/run.ts';

const server = {
  async main({ forkWorker, once, connect, input, say }) {
    const worker = forkWorker({ serialization: input });
    const [{ port }] = await once(worker, 'listening');
    await connect(port);
    worker.send({ action: 'ping', data: { password: 'hunter2' } });
    await once(worker, 'message');
    say(worker.process.pid);
    worker.disconnect();
  },
  worker() {
    require('node:net')
      .createServer((socket) => socket.end())
      .listen(0, '127.0.0.1');
    process.on('message', () => require('node:cluster').worker.send({ action: 'pong' }));
  },
};

const echo = {
  async main({ fork, once, input }) {
    const child = fork({ serialization: input });
    child.send('ping');
    await once(child, 'message');
    child.disconnect();
  },
  child() {
    process.on('message', () => process.send('pong'));
  },
};
const ECHO = ['parent->child ping', 'child<-parent ping', 'child->parent pong', 'parent<-child pong'];
const messages = (lines) => outline(lines.filter((line) => line.direction).sort((a, b) => a.micros - b.micros));

describe.each(['json', 'advanced'])('with %s serialization', (input) => {
  test('a cluster logs each message once at each end, and its lifecycle', async () => {
    const { lines, text, said } = await trace(server, { input });
    expect(messages(lines)).toEqual(['master->app ping', 'app<-master ping', 'app->master pong', 'master<-app pong']);
    expect(text).toContain(`[master->app#${said[0]}] action=ping data={"password":"<redacted>"} ipc=1`);
    expect(text).toMatch(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d,\d{3} INFO \d+ \[egg\/cluster\/ipc\] /);
    const life = lines.filter((line) => line.writer === 'master' && line.peer && line.event);
    expect(life.map((line) => line.event).sort()).toEqual([
      'disconnect',
      'exit',
      'fork',
      'listening',
      'online',
      'stop-asked',
    ]);
    expect(life.find((line) => line.event === 'exit').fields).toEqual({
      code: '0',
      signal: 'null',
      exitedAfterDisconnect: 'true',
      asked: 'disconnect',
      ms: expect.stringMatching(/^\d+$/),
      lived: expect.stringMatching(/^\d+$/),
    });
  });

  test("EGG_CLUSTER_IPC_LOG=1 adds Node's own traffic, once at each end", async () => {
    const { lines, log, text } = await trace(server, { input, env: { EGG_CLUSTER_IPC_LOG: '1' } });
    const seen = messages(lines);
    for (const act of ['online', 'queryServer', 'listening', 'close'])
      expect(seen.filter((line) => line.endsWith(`cluster:${act}`)).sort()).toEqual([
        `app->master cluster:${act}`,
        `master<-app cluster:${act}`,
      ]);
    for (const act of ['newconn', 'disconnect'])
      expect(seen.filter((line) => line.endsWith(`cluster:${act}`))).toEqual([
        `master->app cluster:${act}`,
        `app<-master cluster:${act}`,
      ]);
    expect(text.match(/action=cluster:newconn .*"key":"127.* \+handle=<TCP> /g)).toHaveLength(2);
    expect(text).toMatch(/\[master<-app#\d+\] action=cluster:ack#\d+ data=.*"accepted":true/);
    expect(new Set((await rows('read', log)).flatMap((row) => row.status ?? []))).toEqual(new Set(['delivered']));
  });

  test('a fork logs both ends', async () => {
    expect(messages((await trace(echo, { input })).lines)).toEqual(ECHO);
  });
});

test.each([
  ['--import', { flags: ['--import', 'ipc-trace/register'] }],
  ['NODE_OPTIONS', { flags: [], env: { NODE_OPTIONS: '--require ipc-trace/register' } }],
  ['two preloads', { env: { NODE_OPTIONS: `--import ${REGISTER}` } }],
])('%s traces once', async (_, options) => {
  expect(messages((await trace(echo, options)).lines)).toEqual(ECHO);
  const { log } = await trace(server, options);
  expect((await rows('read', log)).flatMap((row) => row.status ?? [])).toEqual(['delivered', 'delivered']);
});

test('a message with a handle keeps its order among the others, and shows its client', async () => {
  const { log, text } = await trace({
    async main({ fork, once, connect }) {
      const child = fork();
      const server = require('node:net').createServer({ pauseOnConnect: true }, (socket) => {
        for (const [name, handle] of [['before'], ['socket', socket], ['behind'], ['server', server], ['last']])
          child.send(name, handle);
      });
      await once(server.listen(0, '127.0.0.1'), 'listening');
      await connect(server.address().port);
      await once(child, 'exit');
      server.close();
    },
    child() {
      let count = 0;
      process.on('message', (name, handle) => {
        if (name === 'socket') handle.end();
        else handle?.close();
        if (++count === 5) process.disconnect();
      });
      process.on('disconnect', () => process.send('late', () => {}));
    },
  });
  expect(text.match(/action=socket \+handle=<Socket fd=\d+> .* n=2 .*addr=127.0.0.1/g)).toHaveLength(2);
  expect(text.match(/action=server \+handle=<Server> .* n=4 /g)).toHaveLength(2);
  const read = (await rows('read', log)).filter((row) => row.status);
  expect(read.map((row) => `${row.action} ${row.status}`)).toEqual(
    ['before', 'socket', 'behind', 'server', 'last'].map((name) => `${name} delivered`).concat('late dropped'),
  );
});

describe('settings', () => {
  const chatter = {
    async main({ fork }) {
      const child = fork();
      for (const action of ['order:new', 'order:poll', 'heartbeat']) child.send({ action, data: { card: 4111 } });
    },
    async child({ take }) {
      await take(process, 3);
      process.disconnect();
    },
  };

  test('none writes nothing', async () => {
    expect(await trace(chatter, { env: { EGG_CLUSTER_IPC_LOG: 'none' } })).toMatchObject({ text: '', stdout: '' });
  });

  test('filter and redact', async () => {
    const env = { EGG_CLUSTER_IPC_LOG_FILTER: 'order:*, -*poll', EGG_CLUSTER_IPC_LOG_REDACT: 'Card' };
    const { lines } = await trace(chatter, { env });
    expect(lines.flatMap((line) => (line.action ? `${line.action} ${line.data}` : []))).toEqual(
      Array(2).fill('order:new {"card":"<redacted>"}'),
    );
  });

  test('without data, and with one notice of a bad value', async () => {
    const { lines, text } = await trace(chatter, {
      env: { EGG_CLUSTER_IPC_LOG_DATA: '0', EGG_CLUSTER_IPC_LOG_RATE: 'lots' },
    });
    expect(messages(lines)).toHaveLength(6);
    expect(text).not.toContain('data=');
    expect(lines.filter((line) => line.event === 'notice').map((line) => line.fields.text)).toEqual([
      expect.stringContaining('EGG_CLUSTER_IPC_LOG_RATE'),
    ]);
  });
});

describe('the rate limit', () => {
  test('counts exactly what it suppresses, and suppresses no other action', async () => {
    const { log, lines } = await trace({
      async main({ fork, once }) {
        const child = fork();
        await once(child, 'message');
        for (let count = 1; count <= 20_000; count++) child.send({ action: count % 2000 ? 'flood' : 'rare' });
      },
      async child({ take }) {
        process.send('ready');
        await take(process, 20_000);
        process.disconnect();
      },
    });
    const hidden = lines.filter((line) => line.event === 'hidden' && line.fields.what === 'sent');
    const written = messages(lines).filter((line) => line === 'parent->child flood').length;
    expect(written).toBeLessThan(3000);
    expect(hidden.reduce((sum, line) => sum + Number(line.fields.count), written)).toBe(19_990);
    expect(messages(lines).filter((line) => line.endsWith('rare'))).toHaveLength(20);
    expect((await rows('stats', log)).map((row) => [row.action, row.count])).toEqual([
      ['flood', 19_990],
      ['rare', 10],
      ['ready', 1],
    ]);
  });

  test('bounds the lines of endless distinct actions, and still counts them', async () => {
    const { log, lines } = await trace({
      main({ fork }) {
        const child = fork();
        for (let count = 0; count < 20_000; count++) child.send(`job:${count}`);
      },
      async child({ take }) {
        await take(process, 20_000);
        process.disconnect();
      },
    });
    expect(lines.length).toBeLessThan(5000);
    expect((await rows('stats', log)).reduce((sum, row) => sum + row.count, 0)).toBe(20_000);
  });

  test("a worker's death logs its last suppressed messages, without payloads", async () => {
    const { lines, log } = await trace({
      main({ forkWorker }) {
        forkWorker().on('message', () => {});
      },
      worker() {
        for (let count = 1; count < 3000; count++) process.send({ action: 'step', data: count });
        process.send({ action: 'step', data: 'last' }, () => process.kill(process.pid, 'SIGKILL'));
      },
    });
    const replayed = lines.filter((line) => line.fields.replay);
    expect(replayed).toHaveLength(16);
    expect(
      replayed.every(
        (line) => line.writer === 'master' && line.action === 'step' && line.data === undefined && line.number > 2900,
      ),
    ).toBe(true);
    expect(await rows('stats', log)).toMatchObject([{ action: 'step', count: 3000 }]);
  });
});

test('the message that kills a worker is its last line', async () => {
  const { lines } = await trace({
    main({ forkWorker }) {
      forkWorker().send('poison');
    },
    worker() {
      process.on('message', () => process._kill(process.pid, 9));
    },
  });
  expect(outline(lines.filter((line) => line.writer !== 'master')).at(-1)).toBe('app<-master poison');
  expect(lines.find((line) => line.event === 'exit').fields).toEqual({
    code: 'null',
    signal: 'SIGKILL',
    exitedAfterDisconnect: 'false',
    lived: expect.stringMatching(/^\d+$/),
  });
});

test.each(['exit', 'throw'])('no batched line is lost on %s', async (input) => {
  const { lines, code } = await launch(
    {
      main({ fork, input }) {
        const child = fork();
        for (let count = 0; count < 5000; count++) child.send('tick');
        process.on('exit', () => child.send('goodbye'));
        if (input === 'exit') process.exit(1);
        throw new Error('bug');
      },
      child: () => process.on('message', () => {}),
    },
    { input, env: { EGG_CLUSTER_IPC_LOG_RATE: '0' } },
  ).done;
  expect(code).toBe(1);
  expect(lines.filter((line) => line.direction === 'sent')).toHaveLength(5001);
});

describe('threads', () => {
  const threads = {
    async main({ thread, once }) {
      const worker = thread();
      const { port1, port2 } = new MessageChannel();
      worker.postMessage({ action: 'connect', data: port2 }, [port2]);
      await once(worker, 'message');
      port1.postMessage('ping');
      await once(port1, 'message');
      port1.close();
    },
    async thread({ once }) {
      const { parentPort } = require('node:worker_threads');
      const [{ data: port }] = await once(parentPort, 'message');
      console.log('Node sends this over a port of its own');
      parentPort.postMessage('ready');
      port.onmessage = () => port.postMessage('pong');
    },
  };

  test("messages on a Worker and on a transferred port are paired, and Node's own stay out", async () => {
    const { log } = await trace(threads, { env: { EGG_CLUSTER_IPC_LOG_THREADS: '1' } });
    const read = (await rows('read', log)).filter((row) => row.status);
    expect(read.map((row) => `${row.from} ${row.to} ${row.action} ${row.latencyMs >= 0}`)).toEqual([
      'parent thread#1 connect true',
      'thread#1 parent ready true',
      'parent thread#1 ping true',
      'thread#1 parent pong true',
    ]);
    expect(await rows('doctor', log)).toEqual([]);
  });

  test('are off by default', async () => {
    expect((await trace(threads)).text).toBe('');
  });
});

test('off leaves tracing on, and one notice of the cluster says so', async () => {
  const { text } = await trace(
    {
      main({ forkWorker }) {
        const worker = forkWorker();
        worker.on('message', () => worker.disconnect());
      },
      worker() {
        process.send('hello');
      },
    },
    { env: { EGG_CLUSTER_IPC_LOG: 'off' } },
  );
  expect(text).toContain('action=hello');
  expect(text.match(/event=notice.*/g)).toEqual([expect.stringContaining('none')]);
});
