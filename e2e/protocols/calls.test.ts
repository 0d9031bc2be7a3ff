// The six libraries on npm run for real. The others are played from their recordings, over real channels.
import { readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { E2E, cli, rows, trace } from '../helpers/run.ts';

const TRAFFIC = join(E2E, 'fixtures/traffic');
const THREADS = { EGG_CLUSTER_IPC_LOG_THREADS: '1' };
const outcomes = async (log) => (await rows('calls', log)).map((call) => `${call.name} ${call.outcome}`);

/** Sends each of `[from, to, message]` once the one before it has arrived. */
function play(steps, env) {
  return trace(
    {
      async main({ forkWorker, once, input }) {
        const names = [...new Set(input.flatMap(([from, to]) => [from, to]))].filter((name) => name !== 'primary');
        const workers = Object.fromEntries(names.map((name) => [name, forkWorker()]));
        await Promise.all(Object.values(workers).map((worker) => once(worker, 'message')));
        for (const [index, [from, to, message]] of input.entries()) {
          const worker = workers[from] ?? workers[to];
          worker.send(from === 'primary' ? message : { action: 'player:send', data: index });
          await once(worker, 'message');
        }
        require('node:cluster').disconnect();
      },
      worker({ input }) {
        process.on('message', (message) =>
          process.send(message.action === 'player:send' ? input[message.data][2] : 'player:next'),
        );
        process.send('player:next');
      },
    },
    { input: steps, env },
  );
}

const down = (message, worker = 'worker1') => ['primary', worker, message];
const up = (message, worker = 'worker1') => [worker, 'primary', message];

describe.each(readdirSync(TRAFFIC).filter((name) => name.endsWith('.json')))('the recording %s', (file) => {
  const { library, messages, calls, events } = JSON.parse(readFileSync(join(TRAFFIC, file), 'utf8'));

  test('gives the calls that the caller experienced, without payloads too', async () => {
    const steps = messages.map(({ from, to, message }) => [from, to, message]);
    const { log, lines } = await play(steps, { EGG_CLUSTER_IPC_LOG_DATA: '0' });
    // A relay's second hop and a handshake are calls too, but not the caller's.
    const found = (await rows('calls', log)).filter((call) => calls.some(({ name }) => name === call.name));
    expect(found.map(({ protocol, name, outcome }) => ({ protocol, name, outcome }))).toEqual(
      calls.map((call) => ({ protocol: library, ...call })),
    );
    const sentEvents = lines.filter((line) => line.direction === 'sent' && line.fields.call === 'event');
    expect(sentEvents.map((line) => line.action)).toEqual(expect.arrayContaining(events));
  });
});

const stage = (id, name) => ({ '--stagehand-command': id, name: 'call', args: [name, []] });
const staged = (id, error = false) => ({ '--stagehand-response': id, error });
const meta = (fields, data) => ({ __metadata__: { eventName: 'stat', fromMaster: true, id: 'i', ...fields }, data });

test.each([
  [
    'ids collide between workers and directions',
    [
      down(stage(0, 'a')),
      down(stage(0, 'b'), 'worker2'),
      up(stage(0, 7)),
      up(staged(0, true), 'worker2'),
      down(staged(0)),
    ],
    ['a unanswered', 'b error', '(callback) ok'],
  ],
  [
    'replies come out of order, or empty, or with a falsy result',
    [
      ...['1', '2', '3'].map((id) => down({ id, name: `job${id}`, argc: 0 })),
      up({ id: '3' }),
      up({ id: '1', result: 0 }),
      up({ id: '2', err: {} }),
      up({ id: '9' }),
    ],
    ['job1 ok', 'job2 error', 'job3 ok'],
  ],
  [
    'a broadcast under another key gets a row a worker',
    [down(meta({}, 1)), down(meta({}, 1), 'worker2'), up(meta({ response: 0 }), 'worker2')],
    ['stat unanswered', 'stat ok'],
  ],
  [
    "wormhole's falsy results, and errors with a name of their own",
    [
      down({ cmd: 'call-command', reqId: 'a', data: { name: 'two' } }),
      up({ cmd: 'command-result', resId: 'a', ok: true }),
      down({ cmd: 'call_command', id: 'b', data: { name: 'one' } }),
      up({ requestId: 'b', status: 'error', data: { name: 'TypeError' } }),
    ],
    ['two ok', 'one error'],
  ],
  [
    'a relayed bits request, and a response to an id never sent',
    [
      down({ type: 'request', event: 'sum', params: ['5', {}] }),
      up({ type: 'response', event: 'sum', responseId: '5', err: null }),
      down({ type: 'response', event: 'sum', params: ['6', 'bad'] }),
    ],
    ['sum ok'],
  ],
  [
    'the primary answers a route by itself',
    [up({ key: 'k', path: 'no/where', load: [] }), down({ key: 'k', load: [{ __error__: true }] })],
    ['no/where error'],
  ],
  [
    'small talk goes on for several turns',
    [
      down({ id: 'q__smalltalk', data: 1 }),
      up({ id: 'q__smalltalk', data: 2 }),
      down({ id: 'q__smalltalk', data: 3 }),
      up({ id: 'q__smalltalk_state' }),
      up({ id: 'q__smalltalk', data: 0 }),
      down({ id: 'q__smalltalk' }),
    ],
    ['q ok', 'q ok'],
  ],
  [
    'the id stands behind a long payload, in a JSON string too',
    [
      down({ a: Array(99).fill('x'.repeat(99)), m: 'big', t: 'q', i: 'z' }),
      up(JSON.stringify({ r: 'y'.repeat(9999), t: 's', i: 'z' })),
    ],
    ['big ok'],
  ],
  [
    'a reply that is too long to parse may be the one',
    [down('{"t":"q","m":"dump","i":"z","a":[]}'), up(JSON.stringify({ t: 's', i: 'z', r: 'y'.repeat(99_999) }))],
    ['dump unknown'],
  ],
  [
    'a log record may hold any keys',
    [down({ id: '1', name: 'job', argc: 0 }), up({ id: '1', level: 'warn', WorkerProcessLogMessage: '{}' })],
    ['job unanswered'],
  ],
])('%s', async (_, steps, expected) => {
  expect(await outcomes((await play(steps)).log)).toEqual(expected);
});

test('the summary counts each outcome, and takes its percentiles from the answered calls', async () => {
  const ids = ['1', '2', '3', '4'];
  const { log } = await play([
    ...ids.map((id) => down({ id, name: 'job', argc: 0 })),
    up({ id: '3' }),
    up({ id: '2', err: {} }),
    up({ id: '1' }),
  ]);
  // Answered in reverse, so each call took longer than the one after it.
  const [slowest, middle] = await rows('calls', log);
  expect(slowest.durationMs).toBeGreaterThan(middle.durationMs);
  expect(await rows('calls', log, '--summary')).toMatchObject([
    { name: 'job', count: 4, ok: 2, error: 1, unanswered: 1, p50Ms: middle.durationMs, p99Ms: slowest.durationMs },
  ]);
});

test.each([
  ['dropped request', 'The request never arrived'],
  ['dropped reply', 'The request had arrived, but the reply did not get back'],
  ['untraced callee', 'The logs do not show whether the request arrived'],
])('doctor says how far an unanswered call got: %s', async (input, verdict) => {
  const { log } = await trace(
    {
      main({ fork, input }) {
        const child = fork(input === 'untraced callee' ? { execArgv: [] } : {});
        const request = { t: 'q', m: 'job', i: 'z', a: [] };
        if (input !== 'dropped request') return child.send(request);
        child.on('disconnect', () => child.send(request, () => {})).send('leave');
      },
      child({ input }) {
        process.on('message', () => {
          process.disconnect();
          if (input === 'dropped reply') process.send({ t: 's', i: 'z', r: 1 }, () => {});
        });
      },
    },
    { input },
  );
  const findings = (await rows('doctor', log)).flatMap((row) => [row, ...(row.consequences ?? [])]);
  expect(findings.filter((row) => row.kind === 'unanswered-call')).toMatchObject([
    { summary: expect.stringContaining(`did not answer 1 job call from parent. ${verdict}.`) },
  ]);
});

describe('real libraries', () => {
  test('cluster-messages', async () => {
    const { log } = await trace({
      async main({ forkWorker, once }) {
        const workers = [forkWorker(), forkWorker()];
        const messages = new (require('cluster-messages'))({ callbackTimeout: 1 });
        messages.on('hello', (_, reply) => reply(0));
        await Promise.all(workers.map((worker) => once(worker, 'message')));
        messages.send('stat', {}, () => {});
        await Promise.all(workers.map((worker) => once(worker, 'message')));
        require('node:cluster').disconnect();
      },
      worker() {
        const messages = new (require('cluster-messages'))({ callbackTimeout: 1 });
        messages.on('stat', (_, reply) => reply(1));
        messages.send('hello', {}, () => {});
      },
    });
    expect(await outcomes(log)).toEqual(['hello ok', 'hello ok', 'stat ok', 'stat ok']);
  });

  test('stagehand', async () => {
    const { log } = await trace({
      async main({ fork }) {
        const child = fork();
        const remote = await require('stagehand/lib/adapters/child-process').connect(child);
        remote.hang();
        await remote.fail().catch(() => {});
        await remote.each(() => {});
        child.disconnect();
      },
      child() {
        require('stagehand/lib/adapters/child-process').launch({
          hang: () => new Promise(() => {}),
          fail: () => JSON.parse('{'),
          each: (callback) => callback(1),
        });
      },
    });
    expect(await outcomes(log)).toEqual(['handshake ok', 'hang unanswered', 'fail error', 'each ok', '(callback) ok']);
  });

  test('prom-client', async () => {
    const { log } = await trace({
      async main({ forkWorker, once }) {
        const registry = new (require('prom-client').AggregatorRegistry)();
        await Promise.all([forkWorker(), forkWorker()].map((worker) => once(worker, 'message')));
        await registry.clusterMetrics();
        require('node:cluster').disconnect();
      },
      worker() {
        process.send({ ready: Boolean(new (require('prom-client').AggregatorRegistry)()) });
      },
    });
    const calls = await rows('calls', log);
    expect(calls).toMatchObject(
      Array.from({ length: 2 }, () => ({ protocol: 'prom-client', from: 'master', outcome: 'ok' })),
    );
    expect(calls[0].to).not.toBe(calls[1].to);
  });

  test('comlink', async () => {
    const { log } = await trace(
      {
        async main({ thread }) {
          const { wrap, proxy } = require('comlink');
          const worker = thread();
          const remote = wrap(require('comlink/dist/umd/node-adapter')(worker));
          remote.hang();
          await remote.math.add(1, -1);
          await remote.fail().catch(() => {});
          await remote.each(proxy(() => 1));
          await worker.terminate();
          process.exit();
        },
        thread() {
          const api = {
            math: { add: (a, b) => a + b },
            hang: () => new Promise(() => {}),
            fail: () => JSON.parse('{'),
            each: (callback) => callback(),
          };
          require('comlink').expose(
            api,
            require('comlink/dist/umd/node-adapter')(require('node:worker_threads').parentPort),
          );
        },
      },
      { env: THREADS },
    );
    // Whether comlink releases the callback is up to the garbage collector.
    expect((await outcomes(log)).filter((call) => !call.startsWith('(release)'))).toEqual([
      'hang unanswered',
      'math.add ok',
      'fail error',
      'each ok',
      '(callback) ok',
    ]);
  });

  test('jarvice', async () => {
    const { log, lines } = await trace(
      {
        async main({ thread }) {
          globalThis.self = new EventTarget();
          const worker = thread();
          worker.addEventListener = (name, listener) => worker.on(name, (data) => listener({ data }));
          worker.removeEventListener = () => {};
          const remote = require('jarvice').connect(worker);
          const pushed = new Promise((resolve) => remote.topics.clock.subscribe(resolve));
          remote.methods.hang();
          await remote.methods.fail().catch(() => {});
          await remote.methods.add(1, 2);
          await pushed;
          await worker.terminate();
          process.exit();
        },
        thread() {
          globalThis.self = require('node:worker_threads').parentPort;
          console.error = () => {};
          const node = require('jarvice').node().topic('clock');
          node.method('hang', () => new Promise(() => {}));
          node.method('fail', async () => JSON.parse('{'));
          node.method('add', async ([a, b]) => (node.publish('clock', 1), a + b));
        },
      },
      { env: THREADS },
    );
    expect(await outcomes(log)).toEqual(['hang unanswered', 'fail error', 'add ok']);
    expect(lines.filter((line) => line.data?.includes('"PUSH"')).map((line) => line.action)).toEqual([
      'clock',
      'clock',
    ]);
  });

  const birpc = {
    async main({ fork, input }) {
      const child = fork();
      const remote = require('birpc').createBirpc(
        {},
        { post: (data) => child.send(data), on: (take) => child.on('message', take), timeout: -1 },
      );
      await remote.slow({ password: 'hunter2' });
      await Promise.all(Array.from({ length: input ?? 0 }, () => remote.quick()));
      remote.hang();
      await remote.fail().catch(() => {});
      child.disconnect();
    },
    child({ block }) {
      const api = {
        slow: () => block(60),
        quick: () => 0,
        hang: () => new Promise(() => {}),
        fail: () => Promise.reject('no'),
      };
      require('birpc').createBirpc(api, {
        post: (data) => process.send(data),
        on: (take) => process.on('message', take),
      });
    },
  };

  test("birpc: the parts of a call's time, the summary, and the log of either end alone", async () => {
    const { log, text, dir } = await trace(birpc);
    const expected = ['slow ok', 'hang unanswered', 'fail error'];
    expect(await outcomes(log)).toEqual(expected);
    const [slow] = await rows('calls', log);
    expect(slow.handlerMs).toBeGreaterThan(55);
    expect(slow.requestMs + slow.handlerMs + slow.replyMs).toBeCloseTo(slow.durationMs);
    expect((await rows('calls', log, '--summary'))[0]).toMatchObject({ name: 'hang', count: 1, unanswered: 1 });
    expect((await cli(['calls', log])).stdout).toMatch(
      /slow +ok .* there .*, handler .*, back [^]*\nhang +birpc +1 +0 +1 /,
    );
    expect((await cli(['read', log])).stdout).toMatch(/slow \(reply\)/);

    const part = join(dir, 'part.log');
    const lines = text.split('\n');
    for (const end of ['[parent', '[child']) {
      writeFileSync(part, lines.filter((line) => line.includes(end)).join('\n'));
      expect(await outcomes(part)).toEqual(expected);
    }
    // The log of a program that is still running.
    writeFileSync(
      part,
      lines
        .slice(
          0,
          lines.findIndex((line) => line.includes('action=fail')),
        )
        .join('\n'),
    );
    expect(await outcomes(part)).toEqual(['slow ok', 'hang unknown']);
  });

  test('the rate limit and the filter apply by name, and a call with a suppressed reply is never unanswered', async () => {
    const { log, text } = await trace(birpc, { input: 4000, env: { EGG_CLUSTER_IPC_LOG_FILTER: '-slow' } });
    expect(text).not.toContain('action=slow');
    expect((await outcomes(log)).filter((call) => !/^quick (ok|unknown)$/.test(call))).toEqual([
      'hang unanswered',
      'fail error',
    ]);
    expect((await rows('stats', log))[0]).toMatchObject({ action: 'quick', count: 8000 });
  });
});

test("cluster-to-winston's records read as log events with their level", async () => {
  const { log } = await play([up({ level: 'warn', message: 'slow query', WorkerProcessLogMessage: '{}' })]);
  expect((await cli(['read', log])).stdout).toMatch(/log warn .*slow query/);
});
