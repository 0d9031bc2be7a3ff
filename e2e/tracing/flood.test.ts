// Most messages of a flood get no line. They are still counted exactly, and checked for faults.
import { expect, test } from 'vitest';
import { rows, trace } from '../helpers/run.ts';

const NAMING_FIELDS = ['action', 'type'];

const hiddenCount = (lines, name) =>
  lines.reduce(
    (sum, { event, fields }) => sum + (event === 'hidden' && fields.name === name ? Number(fields.count) : 0),
    0,
  );

test.each([
  { shape: 'action' },
  { shape: 'lateAction' },
  { shape: 'type' },
  { shape: 'cmd' },
  { shape: 'text' },
  { shape: 'type', serialization: 'advanced' },
])('each end counts exactly, and sees other actions and faults: %j', async (input) => {
  const { log, lines } = await trace(
    {
      main({ fork, input: { shape, serialization } }) {
        const child = fork({ serialization });
        const wrap =
          {
            lateAction: (action, data) => ({ data, action }),
            text: (action) => action,
          }[shape] ?? ((name, data) => ({ [shape]: name, data }));
        let echoes = 0;
        const send = (count) => {
          const data = count === 15_000 ? new Map([[1, 2]]) : count;
          if (count <= 20_000) child.send(wrap(count % 1999 ? 'flood' : 'flood:rare', data));
        };
        child.on('message', () => {
          send(++echoes + 8);
          if (echoes === 20_000) child.disconnect();
        });
        for (let count = 1; count <= 8; count++) send(count);
      },
      child() {
        process.on('message', (message) => process.send(message, () => {}));
      },
    },
    { input },
  );
  for (const writer of ['parent', 'child']) {
    const own = lines.filter((line) => line.writer.startsWith(writer));
    expect(hiddenCount(own, 'flood') + own.filter((line) => line.action === 'flood').length).toBe(2 * 19_990);
    expect(own.filter((line) => line.action === 'flood:rare')).toHaveLength(20);
  }
  const mangled = lines.filter((line) => line.event === 'mangled').map((line) => line.fields.number);
  expect(mangled).toEqual(input.shape === 'text' || input.serialization ? [] : ['15000']);
  expect((await rows('stats', log))[0]).toMatchObject({ action: 'flood', count: 2 * 19_990 });
});

test('two actions that take turns are each counted exactly', async () => {
  const { lines } = await trace({
    main({ fork }) {
      const child = fork();
      let sent = 0;
      const send = () => child.send({ type: sent++ % 5 < 3 ? 'three' : 'two' });
      child.on('message', () => (sent < 10_000 ? send() : child.disconnect())).on('spawn', send);
    },
    child() {
      process.on('message', (message) => process.send(message));
    },
  });
  const total = (name) => hiddenCount(lines, name) + lines.filter((line) => line.action === name).length;
  expect([total('three'), total('two')]).toEqual([4 * 6000, 4 * 4000]);
});

test('a reply that looks like the messages around it still ends its call', async () => {
  const { log } = await trace({
    main({ fork }) {
      const child = fork();
      let taken = 0;
      child.on('message', () => {
        if (++taken === 5000) child.send({ id: 'c1', type: 'GET', path: ['stock'] });
        else if (taken === 10_000) child.disconnect();
        else child.send({ type: 'RAW' });
      });
      child.send({ type: 'RAW' });
    },
    child() {
      process.on('message', ({ id }) => process.send({ id, type: 'RAW' }));
    },
  });
  expect(await rows('calls', log)).toMatchObject([{ protocol: 'comlink', name: 'stock', outcome: 'ok' }]);
});

test.each(NAMING_FIELDS)('named by %s, it runs no getter or trap more often than Node does', async (input) => {
  const roles = {
    main({ fork, say, input }) {
      const child = fork();
      let [taken, reads] = [0, 0];
      const withGetter = Object.defineProperty({}, input, { enumerable: true, get: () => (reads++, 'flood') });
      const traps = new Proxy({}, { get: (_, trap) => (reads++, Reflect[trap]) });
      const odd = [withGetter, new Proxy({ [input]: 'flood' }, traps)];
      child.on('message', () => {
        if (++taken < 6000) return child.send(odd[taken % 500] ?? { [input]: 'flood' });
        say(reads);
        child.disconnect();
      });
      child.send({ [input]: 'flood' });
    },
    child() {
      process.on('message', (message) => process.send(message));
    },
  };
  const [traced, untraced] = await Promise.all([trace(roles, { input }), trace(roles, { input, flags: [] })]);
  expect(hiddenCount(traced.lines, 'flood')).toBeGreaterThan(0);
  expect(untraced.lines).toEqual([]);
  expect(traced.said).toEqual(untraced.said);
});

test.each(NAMING_FIELDS)(
  'named by %s, it accounts for every message through a throw, a full pipe and an exit',
  async (input) => {
    const { lines, said } = await trace(
      {
        main({ fork, say, input }) {
          const child = fork();
          const flood = { [input]: 'flood', data: 1 };
          const cycle = { [input]: 'flood' };
          cycle.data = cycle;
          let echoes = 0;
          child.on('message', () => {
            if (++echoes < 5000) return child.send(flood, echoes % 2 ? undefined : () => {});
            try {
              child.send(cycle);
            } catch (error) {
              say(error.name);
            }
            for (let count = 0; count < 5000; count++) child.send(flood);
            process.exit();
          });
          child.send(flood);
        },
        child({ block, say }) {
          const parent = process.ppid;
          let taken = 0;
          process.on('disconnect', () => say(taken));
          process.on('message', (message) => {
            if (++taken <= 5000) process.send(message);
            for (let wait = 0; taken === 5000 && process.ppid === parent && wait < 3000; wait++) block(10);
          });
        },
      },
      { input },
    );
    const unsent = lines.find((line) => line.event === 'unsent');
    expect(said).toEqual(['TypeError', 10_000 - Number(unsent.fields.count)]);
    expect(lines.map((line) => line.fields.dropped).filter(Boolean)).toEqual(['serialization-threw']);
    expect(lines.find((line) => line.event === 'close').fields).toMatchObject({ sent: '10000', received: '5000' });
  },
);

test('a connection that is sent during the flood is still reported if no listener receives it', async () => {
  const { lines } = await trace({
    async main({ fork, once }) {
      const server = require('node:net').createServer();
      await once(server.listen(0, '127.0.0.1').unref(), 'listening');
      const child = fork();
      let taken = 0;
      child.on('message', () => {
        if (++taken < 5000) child.send({ type: 'flood' });
        else child.send({ type: 'flood' }, server, () => child.kill('SIGKILL'));
      });
      child.send({ type: 'flood' });
    },
    child({ block }) {
      let taken = 0;
      process.on('message', (message) => {
        process.send(message);
        if (++taken === 5000) block(60_000);
      });
    },
  });
  expect(lines.filter((line) => line.event === 'unacknowledged').map((line) => line.fields.count)).toEqual(['1']);
});

test('it keeps its numbers when messages wait for the next listener', async () => {
  const roles = {
    main({ fork }) {
      const child = fork();
      for (let data = 1; data <= 10_000; data++) child.send({ action: 'flood', data });
    },
    child() {
      let taken = 0;
      process.on('message', function listen() {
        if (++taken === 10_000) process.disconnect();
        else if (taken % 1500 === 0) setImmediate(() => process.on('message', listen), process.off('message', listen));
      });
    },
  };
  const { lines } = await trace(roles, { env: { EGG_CLUSTER_IPC_LOG_RATE: '3000' } });
  const taken = lines.filter((line) => line.action === 'flood' && line.writer.startsWith('child'));
  expect(taken.at(-1).number).toBeGreaterThan(5000);
  expect(taken.filter((line) => line.data !== String(line.number))).toEqual([]);
});
