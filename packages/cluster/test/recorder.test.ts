// The recorder without hooks, with a fake clock and a fake sink.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { parseIpcLine } from '@ipc-trace/ipc-logger';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Recorder } from '../src/recorder';
import { readSettings } from '../src/settings/settings';

function startRecorder(onLine) {
  let now = 1e15;
  const self = { name: 'master', id: '1', branch: 'run', threadId: 0, now: () => now };
  const output = new Proxy(
    {},
    { get: (_, method) => (method === 'write' ? (_severity, line) => onLine(line) : () => {}) },
  );
  const recorder = new Recorder(self, output, readSettings({}, {}), () => {});
  const channels = [2, 3].map((pid) =>
    recorder.openChannel({ id: `run.${pid}`, peer: `app#${pid}`, peerId: `${pid}` }),
  );
  return {
    configure: (options) => recorder.configure(readSettings(options, {})),
    tick: () => ((now += 250_000), recorder.tick()),
    wait: (micros) => (now += micros),
    pass(index, isSent, message) {
      const channel = channels[index].messages;
      if (isSent) channel.sent(channel.sending(message), JSON.stringify(message));
      else channel.received(message, channel.arrived());
    },
    close: () => channels.forEach((channel) => channel.close('close', {}, true)),
  };
}

const SHAPES = [
  (name) => name,
  (name) => ({ action: name, data: 1 }),
  (name) => ({ type: name }),
  (name, count) => ({ event: `${name}:${count}` }),
  (name, count) => ({ t: 'q', m: name, i: `${count}`, a: [] }),
  (_, count) => ({ t: 's', i: `${count}` }),
  (name) => ({ toJSON: () => ({ type: name }) }),
];

const step = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      channel: fc.nat(1),
      isSent: fc.boolean(),
      shape: fc.nat(SHAPES.length - 1),
      name: fc.constantFrom('order', 'beat', 'cache'),
      count: fc.oneof(fc.integer({ min: 1, max: 5 }), fc.integer({ min: 100, max: 1500 })),
    }),
  },
  { weight: 2, arbitrary: fc.constant('tick') },
  fc.record({
    level: fc.constantFrom('none', 'default', 'verbose'),
    rate: fc.constantFrom(undefined, 0, 0.5, 3, 100),
    filter: fc.constantFrom('', '-beat*'),
  }),
);

test('for any mix of actions, rates and levels, lines plus counts are the messages', () => {
  fc.assert(
    fc.property(fc.array(step, { maxLength: 25 }), (steps) => {
      const logged = { 'run.2': 0, 'run.3': 0 };
      const passed = { ...logged };
      const numbers = [];
      const recorded = startRecorder((text) => {
        const { channel, direction, number, event, fields } = parseIpcLine(text);
        if (direction) numbers.push(`${channel} ${direction} ${number}`);
        if (direction) logged[channel]++;
        else if (event === 'hidden') logged[channel] += Number(fields.count);
        else if (event === 'close') logged[channel] += Number(fields.skipped ?? 0);
      });
      for (const each of steps) {
        if (each === 'tick') recorded.tick();
        else if ('level' in each) recorded.configure(each);
        else {
          passed[`run.${each.channel + 2}`] += each.count;
          for (let count = 0; count < each.count; count++)
            recorded.pass(each.channel, each.isSent, SHAPES[each.shape](each.name, count));
        }
      }
      recorded.configure({});
      recorded.close();
      expect(logged).toEqual(passed);
      expect(new Set(numbers).size).toBe(numbers.length);
    }),
    { seed: 12, numRuns: 150 },
  );
});

test.each([{}, { rate: 0 }, { level: 'none' }])(
  'memory is bounded under endless names and open calls: %j',
  (options) => {
    setFlagsFromString('--expose-gc');
    const collect = runInNewContext('gc');
    const recorded = startRecorder(() => {});
    recorded.configure(options);
    let count = 0;
    function heapAfter(messages) {
      for (const end = count + messages; count < end; count++) {
        recorded.pass(0, true, SHAPES[3 + (count % 2)](`job${count % 2 ? count : ''}`, count));
        if (count % 5000 === 0) recorded.tick();
      }
      collect();
      return process.memoryUsage().heapUsed;
    }
    const before = heapAfter(40_000);
    // Keeping 30 bytes of each message would take more.
    expect(heapAfter(120_000) - before).toBeLessThan(3.5e6);
  },
);

test('messages are still sampled while slow listeners keep the tick from running', () => {
  const periods = new Set();
  const { pass, wait } = startRecorder((line) => {
    const { direction, micros } = parseIpcLine(line);
    if (direction) periods.add(Math.floor(micros / 5e6));
  });
  for (let count = 0; count < 6000; count++) {
    pass(0, false, { action: 'index' });
    wait(5000);
  }
  expect(periods.size).toBe(6);
});

test('the count of a burst has the number of its last message', () => {
  const lines = [];
  const { pass, close } = startRecorder((line) => lines.push(parseIpcLine(line)));
  for (let count = 0; count < 1000; count++) pass(0, true, { action: 'index' });
  close();
  expect(lines.find(({ event }) => event === 'hidden').fields).toMatchObject({ count: '800', number: '1000' });
});
