// Tracing must not change a program. Each one here runs with and without the tracer, and prints what it observed.
import { describe, expect, test } from 'vitest';
import { launch, outline, trace } from '../helpers/run.ts';

const VERBOSE = { EGG_CLUSTER_IPC_LOG: '1', EGG_CLUSTER_IPC_LOG_THREADS: '1' };

const PROGRAMS = {
  'every form of send': {
    async main({ fork, once, say, input }) {
      const child = fork({ serialization: input });
      const cycle = {};
      cycle.self = cycle;
      const done = (name) => (error) => say([name, error?.code]);
      const forms = [
        ['a'],
        ['b', done('callback')],
        ['c', null, done('after no handle')],
        ['d', undefined, { keepOpen: true }, done('after options')],
        [null],
        [0],
        [{ cmd: 'NODE_mine' }],
        [],
        [Symbol('s')],
        [{ big: 1n }],
        [cycle],
        [{ run() {} }],
        ['e', {}],
        ['f', null, 7],
      ];
      for (const args of forms) {
        try {
          say(child.send(...args));
        } catch (error) {
          say([error.name, error.code]);
        }
      }
      child.send('end');
      say(await once(child, 'message'));
      await once(child, 'exit');
      say(child.send('late', done('closed')));
      say(child.send('late'));
      say((await once(child, 'error'))[0].code);
    },
    child() {
      const seen = [];
      process.on('message', (...args) => {
        seen.push(require('node:util').inspect(args));
        if (args[0] === 'end') process.send(seen, () => process.disconnect());
      });
    },
  },
  'the bytes on the wire': {
    async main({ once, say, input }) {
      const env = { ...process.env, NODE_CHANNEL_FD: '3', NODE_CHANNEL_SERIALIZATION_MODE: input };
      const child = require('node:child_process').spawn(process.execPath, [...process.execArgv, __filename, 'child'], {
        env,
        stdio: [0, 1, 2, 'pipe'],
      });
      say((await require('node:stream/consumers').buffer(child.stdio[3])).toString('hex'));
      if (child.exitCode === null) await once(child, 'exit');
    },
    child() {
      let reads = 0;
      process.send({
        action: 'a',
        get data() {
          return ++reads;
        },
      });
      process.send({ action: 'b', data: Object.create({ toJSON: () => ++reads }) });
      process.send(Object.freeze({ password: 'x', bytes: Buffer.from('ab'), map: new Map([[1, reads]]) }));
    },
  },
  'listeners, keys, arguments and environment': {
    async main({ forkWorker, once, say }) {
      const shape = (emitter) => [
        Object.keys(emitter),
        emitter.eventNames().map((name) => [String(name), emitter.listenerCount(name)]),
      ];
      const worker = forkWorker();
      say([shape(worker), shape(worker.process), worker.process.send.length, worker.process.send.name]);
      say((await once(worker, 'message'))[0]);
      say(process.eventNames().map(String));
      worker.disconnect();
    },
    worker() {
      const variables = Object.keys(process.env).filter((name) => /IPC|NODE/.test(name));
      process.send([
        variables,
        process.argv.slice(2),
        Object.keys(process),
        process.eventNames().map((name) => [String(name), process.listenerCount(name)]),
      ]);
    },
  },
  'a child without a listener exits by itself': {
    async main({ fork, once, say }) {
      say(await once(fork(), 'exit'));
    },
    child() {
      process.send('hello');
      process.exitCode = 7;
    },
  },
  'messages wait for a late listener': {
    async main({ fork, once, say, fs }) {
      const child = fork();
      child.send('one');
      child.send('two', () => fs.writeFileSync('sent', ''));
      say(await once(child, 'message'));
    },
    async child({ until, fs, take }) {
      await until(() => fs.existsSync('sent'));
      await new Promise(setImmediate);
      process.send(await take(process, 2), () => process.disconnect());
    },
  },
  'signals keep their effect': {
    async main({ fork, once, say }) {
      for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGUSR2']) {
        const child = fork();
        await once(child, 'message');
        say([child.kill(signal), await once(child, 'exit')]);
      }
    },
    child() {
      process.on('message', () => {}).send('ready');
    },
  },
  "a listener's error ends the process": {
    async main({ fork, say, once }) {
      const child = fork({ silent: true });
      child.send('x');
      const [errors, ending] = await Promise.all([
        require('node:stream/consumers').text(child.stderr),
        once(child, 'exit'),
      ]);
      say([errors.split('\n').slice(1, 5), ending]);
    },
    child() {
      process.on('message', () => {
        throw new RangeError('bug');
      });
    },
  },
  'modules resolve through symbolic links': {
    main({ fork, say }) {
      require('onelogger');
      const child = fork();
      say(require.resolve('birpc'));
      child.disconnect();
    },
    child() {},
  },
  threads: {
    async main({ thread, once, say }) {
      const { MessageChannel, receiveMessageOnPort } = require('node:worker_threads');
      const worker = thread({ workerData: { n: 1 } });
      const pair = new MessageChannel();
      const bytes = new ArrayBuffer(8);
      say([pair instanceof MessageChannel, pair.constructor === MessageChannel, MessageChannel.name]);
      say([worker.postMessage({ port: pair.port2, bytes }, { transfer: [pair.port2, bytes] }), bytes.byteLength]);
      for (const args of [[], [() => {}], [1, 2]]) {
        try {
          worker.postMessage(...args);
        } catch (error) {
          say([error.name, error.code]);
        }
      }
      say(await once(worker, 'exit'));
      say([receiveMessageOnPort(pair.port1), worker.postMessage('late'), worker.eventNames()]);
    },
    thread() {
      const { parentPort, workerData } = require('node:worker_threads');
      parentPort.once('message', ({ port, bytes }) => port.postMessage([workerData, bytes.byteLength]));
    },
  },
};

describe.each(Object.entries(PROGRAMS))('%s', (_, roles) => {
  test.each(/\binput\b/.test(roles.main) ? ['json', 'advanced'] : ['json'])(
    'the same with the tracer (%s)',
    async (input) => {
      const [plain, traced] = await Promise.all([
        trace(roles, { input, flags: [], env: VERBOSE }),
        trace(roles, { input, env: VERBOSE }),
      ]);
      expect([plain.said.length > 0, plain.lines.length, traced.lines.length > 0]).toEqual([true, 0, true]);
      expect(traced.said).toEqual(plain.said);
      expect(traced.stdout).toBe(plain.stdout);
    },
  );
});

test('a process with no channel writes nothing and holds nothing open', async () => {
  const { said, stdout } = await trace(
    {
      main({ say, fs }) {
        require('node:child_process').spawnSync('true');
        process.on('exit', () => say([fs.readdirSync('.').sort(), process.getActiveResourcesInfo()]));
      },
    },
    { env: { ...VERBOSE, EGG_CLUSTER_IPC_LOG_RATE: 'nonsense' } },
  );
  expect([said, stdout]).toEqual([[[['main.cjs', 'node_modules'], []]], '']);
});

test('stop() undoes the hooks, also below a later wrapper, and tracing can start again', async () => {
  const { lines, said } = await trace(
    {
      main({ fork, say }) {
        const { traceIpc } = require('ipc-trace');
        const { prototype } = require('node:child_process').ChildProcess;
        const methods = () => [process.emit, process.kill, prototype.spawn];
        const before = methods();
        const tracer = traceIpc();
        traceIpc();
        const child = fork();
        child.send('traced');
        const { send } = child;
        child.send = (message) => [say(`wrapped ${message}`), send.call(child, message)];
        tracer.stop();
        tracer.stop();
        child.send('untraced');
        say([...methods().map((method, index) => method === before[index]), Object.hasOwn(child, 'emit')]);
        traceIpc({ data: false });
        fork().send({ action: 'again', data: 1 });
      },
      child() {
        process.on('message', (message) => message !== 'traced' && process.disconnect());
      },
    },
    { flags: [] },
  );
  expect(said).toEqual(['wrapped untraced', [true, true, true, false]]);
  expect(lines.filter((line) => line.action).map((line) => [line.action, line.data])).toEqual([
    ['traced', undefined],
    ['again', undefined],
  ]);
});

test('a traced child keeps the layout that makes its sends fast', async () => {
  const { said } = await trace({
    main({ fork, say }) {
      require('node:v8').setFlagsFromString('--allow-natives-syntax');
      say(new Function('object', 'return %HasFastProperties(object)')(fork()));
    },
    child() {},
  });
  expect(said).toEqual([true]);
});

test("without Node's private fields, messages are still traced", async () => {
  const hide = `const all = Object.getOwnPropertySymbols;
    Object.getOwnPropertySymbols = (object) => all(object).filter((key) => !key.description?.startsWith('k'));
    delete process.moduleLoadList;`;
  const { lines } = await trace(
    {
      main({ forkWorker }) {
        const worker = forkWorker();
        worker.on('message', () => worker.disconnect());
      },
      worker() {
        process.send('hello');
      },
    },
    { files: { 'hide.cjs': hide }, flags: ['--require', './hide.cjs', '--require', 'ipc-trace/register'] },
  );
  expect(outline(lines)).toEqual(expect.arrayContaining(['app->master hello', 'master<-app hello', 'master~app exit']));
});

test("a child's stdout that its parent has piped holds none of our lines", async () => {
  const roles = {
    async main({ fork, say }) {
      const child = fork({ silent: true });
      child.on('message', () => {});
      say(await require('node:stream/consumers').text(child.stdout));
    },
    child() {
      process.send('hello');
      console.log('{"result":1}');
    },
  };
  const env = { EGG_CLUSTER_IPC_LOG_FILE: '' };
  const traced = await launch(roles, { env }).done;
  expect(traced.said).toEqual(['{"result":1}\n']);
  expect(traced.stdout).toContain('action=hello');

  const onlyChild = {
    ...roles,
    main: String(roles.main).replace('silent: true', "silent: true, execArgv: ['-r', 'ipc-trace/register']"),
  };
  expect((await launch(onlyChild, { env, flags: [] }).done).said).toEqual(['{"result":1}\n']);
});
