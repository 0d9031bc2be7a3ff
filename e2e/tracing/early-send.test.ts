// Code that loads before the tracer may keep its own copy of `process.send`.
import { test } from 'vitest';
import { REGISTER, rows, trace } from '../helpers/run.ts';

const roles = {
  main({ fork }) {
    const child = fork();
    child.on('message', (message, handle) => {
      handle?.close();
      if (message === 'handle') child.send('acknowledged');
      if (message === 'last') child.disconnect();
    });
  },
  async child({ once, input }) {
    const server = require('node:net').createServer().listen(0, '127.0.0.1').unref();
    await once(server, 'listening');
    const send = { early: globalThis.earlySend, current: process.send.bind(process) };
    send.early('first');
    send[input]('handle', server);
    // Node holds these back until the handle is acknowledged.
    send.early('queued-early');
    send.current('queued-current');
    send.early('second-handle', server);
    await once(process, 'message');
    send.early('later-early');
    send.current('last');
    process.on('message', () => {});
  },
};

test.concurrent.for(['early', 'current'])(
  'after a handle was sent through the %s send, each message is counted once and paired',
  async (input, { expect }) => {
    const files = { 'early.cjs': 'globalThis.earlySend = process.send?.bind(process)' };
    const { lines, log } = await trace(roles, { input, files, flags: ['-r', './early.cjs', '-r', REGISTER] });
    const actions = ['first', 'handle', 'queued-early', 'queued-current', 'second-handle', 'later-early', 'last'];
    const sent = lines.filter(({ writer, direction }) => writer !== 'parent' && direction === 'sent');
    expect(sent.map(({ number, action }) => [number, action])).toEqual(actions.map((name, index) => [index + 1, name]));
    expect((await rows('read', log)).flatMap(({ status }) => status ?? [])).toEqual(Array(8).fill('delivered'));
  },
);
