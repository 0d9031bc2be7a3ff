// Messages that wait for a receiver, and problems that only need a plain cluster. `input` selects the failing version.
import { describe, test } from 'vitest';
import { examine } from '../../packages/analysis/test/tester.ts';
import { expectQuietAtEveryCut, expectSameAtEveryCut } from '../helpers/cuts.ts';
import { isAlarm, launch, logHas, textOf, waitFor } from '../helpers/run.ts';
import { EGGS, startService } from '../helpers/service.ts';

const env = { IPC_TRACE_PULSE_MS: '2000' };

const CASES = [
  {
    name: 'a flood that is sampled, with a slow action among fast ones',
    finds: ['message-delay', /Its listeners for index used/],
    main({ forkWorker }) {
      const worker = forkWorker();
      worker.once('message', () =>
        setInterval(() => {
          for (let count = 0; count < 50; count++)
            for (const action of ['index', 'ping', 'ping']) worker.send({ action });
        }, 100),
      );
    },
    worker({ input, block }) {
      process.on('message', ({ action }) => input && action === 'index' && block(3)).send('up');
    },
  },
  {
    name: "a child's replies have an error field",
    finds: ['worker-failing', /messages to its parent reported an error\. child#\d+ is fine/],
    main({ fork }) {
      const children = [fork(), fork()].map((child) => child.on('message', () => {}));
      setInterval(() => children.forEach((child, index) => child.send({ index })), 100);
    },
    child({ input }) {
      let count = 0;
      const fails = (index) => index === 0 && (input || ++count % 10 === 0);
      process.on('message', ({ index }) => process.send(fails(index) ? { err: 'ECONNREFUSED' } : { err: null }));
    },
  },
  {
    name: 'one full garbage collection after another',
    finds: ['overloaded', /Garbage collection took \d+% of the time/],
    main({ forkWorker }) {
      // On a busy machine, V8's helper threads would do most of the collection while the main thread waits for a CPU.
      forkWorker({ execArgv: [...process.execArgv, '--single-threaded-gc', '--expose-gc'] });
    },
    worker({ input }) {
      const record = (_, rank) => ({ rank });
      const cache = Array.from({ length: 50 }, () => Array.from({ length: 10_000 }, record));
      require('node:http').createServer().listen(0, '127.0.0.1');
      let next = 0;
      setInterval(() => {
        cache[next++ % 50] = Array.from({ length: 10_000 }, record);
        // They are forced, because how often V8 collects in a full heap depends on the speed of the machine.
        for (const end = Date.now() + (input ? 300 : 0); Date.now() < end;) globalThis.gc();
      }, 100);
    },
  },
];

describe.concurrent.each(CASES.map(({ name, ...rest }) => [name, rest]))('%s', (_, { finds, ...roles }) => {
  const [kind, summary] = finds;

  test(`is ${kind}`, async ({ onTestFinished }) => {
    const { log, kill } = launch(roles, { input: true, env });
    onTestFinished(kill);
    await logHas(log, /\[(?:master|parent)\] event=alive/, 4);
    let text;
    await waitFor(() => {
      text = textOf(log);
      const { findings } = examine(text.split('\n').slice(0, -1));
      return findings.some((each) => each.kind === kind && each.ongoing && isAlarm(each) && summary.test(each.summary));
    });
    expectSameAtEveryCut(text, kind);
  });

  test('has a healthy version', async ({ onTestFinished }) => {
    const { log, kill } = launch(roles, { input: false, env });
    onTestFinished(kill);
    await logHas(log, /\[(?:master|parent)\] event=alive/, 4);
    expectQuietAtEveryCut(textOf(log));
  });
});

test.concurrent.for(EGGS)(
  '%s: messages wait for a busy agent, unlike a burst that drains',
  async (launcher, context) => {
    const files = {
      'agent.js': `module.exports = (agent) => void agent.messenger.on('audit', function writeAudit(ms) {
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
    });`,
      'app.js': `module.exports = (app) => void app.use((ctx) => {
      for (let count = 0; count < ctx.query.count; count++) app.messenger.sendToAgent('audit', Number(ctx.query.ms));
      ctx.body = 'sent';
    });`,
    };
    const service = await startService(launcher, context, { files, env: { ...env, EGG_CLUSTER_IPC_LOG_STACKS: '1' } });
    await service.get('/?count=50&ms=2');
    await service.beats(1);
    context.expect(service.alarms()).toEqual([]);
    // The agent may read the burst in parts. No part ends close to the limit of 1 s for a block.
    await service.get('/?count=11&ms=700');
    const stall = await service.finding('stalled', ({ ongoing, consequences }) => consequences && !ongoing);
    context
      .expect([stall.process.name, stall.location.function, stall.consequences[0].summary])
      .toEqual([
        context.expect.stringMatching(/^agent/),
        context.expect.stringContaining('writeAudit'),
        context.expect.stringMatching(/^Messages waited for agent.* listeners for audit/),
      ]);
  },
);

test.concurrent.for([
  ['that keeps up is healthy', 1],
  ['that falls behind is message-delay', 130],
])('pm2: a worker %s', async ([, listenerMs], context) => {
  // The first worker sends jobs to the second one through pm2's daemon.
  const files = {
    'jobs.cjs': `const pm2 = require('pm2');
      const send = () => pm2.sendDataToProcessId(1, { topic: 'jobs', type: 'index', data: {} }, () => {});
      if (process.env.pm_id === '0') pm2.connect(() => setInterval(send, 100));
      else process.on('message', () => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${listenerMs}));`,
  };
  const isUp = /\[(app#\d+)<-master\] action=index/;
  const service = await startService('pm2 cluster', context, { files, env, isUp, app: { script: 'jobs.cjs' } });
  if (listenerMs > 100) {
    const delay = await service.finding('message-delay', ({ summary }) => summary.includes('listeners for index'));
    context.expect([delay.severity, delay.process.name]).toEqual(['warning', isUp.exec(service.text())[1]]);
  } else {
    await service.beats(4);
    context.expect(service.alarms()).toEqual([]);
  }
});
