// A worker closes one of its sockets for a moment. Only that of its main server is an outage.
import { expect, test } from 'vitest';
import { findings, freePort, trace } from '../helpers/run.ts';

const REOPENS_A_SOCKET = {
  main({ forkWorker }) {
    const worker = forkWorker();
    worker.on('message', () => worker.disconnect());
  },
  async worker({ input: { closed, port, secondPort }, once, until, fs, log }) {
    const host = '127.0.0.1';
    const openers = {
      main: () => require('node:net').createServer().listen(port, host),
      second: () => require('node:net').createServer().listen(secondPort, host),
      udp: () => require('node:dgram').createSocket('udp4').bind(port, host),
    };
    const sockets = {};
    const open = (name) => once((sockets[name] = openers[name]()), 'listening');
    const heartbeats = () => fs.readFileSync(log, 'utf8').split('[master] event=alive').length;
    const twoHeartbeats = (before = heartbeats()) => until(() => heartbeats() >= before + 2);

    await open('main');
    await open(closed === 'second' ? 'second' : 'udp');
    await twoHeartbeats();
    await once(sockets[closed].close(), 'close');
    await twoHeartbeats();
    await open(closed);
    await twoHeartbeats();
    process.send('done');
  },
};

test.for([
  ['a second server', 'second', []],
  ['a UDP socket with the port number of its server', 'udp', []],
  ['its server, beside such a socket', 'main', ['not-listening']],
])('a worker closes %s', async ([, closed, kinds]) => {
  const input = { closed, port: await freePort(), secondPort: await freePort() };
  const { log } = await trace(REOPENS_A_SOCKET, { input, env: { IPC_TRACE_PULSE_MS: '500' } });
  expect((await findings(log)).map(({ kind }) => kind)).toEqual(kinds);
});
