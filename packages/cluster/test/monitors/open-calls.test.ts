import { EGG_SCHEDULE, summaryOfCall } from '@ipc-trace/ipc-logger';
import { expect, test } from 'vitest';
import { openCallMonitor } from '../../src/monitors/open-calls';
import { startMonitor } from './harness';

test('a call is reported from its first heartbeat interval until its reply, and a scheduled task is not', () => {
  const { fork, clock, run, heartbeat } = startMonitor(openCallMonitor);
  const { conversation } = fork(2);
  const pass = (protocol, kind, isSent) =>
    conversation.follow(summaryOfCall({ protocol, kind, id: 1, name: 'price' }), isSent, 1, clock.now());
  pass('birpc', 'request', false);
  pass(EGG_SCHEDULE, 'request', true);
  run(9);
  expect(heartbeat().calls).toEqual([]);
  run(2);
  expect(heartbeat().calls).toEqual([{ pid: '2', owed: true, count: 1, ms: 11_000, protocol: 'birpc', name: 'price' }]);
  pass('birpc', 'reply', true);
  expect(heartbeat().calls).toEqual([]);
});

test('a channel that closes lists every open call, and a run by its task', () => {
  const { monitor, fork, clock } = startMonitor(openCallMonitor);
  const peer = fork(2);
  const run = { protocol: EGG_SCHEDULE, kind: 'request', id: 1, name: EGG_SCHEDULE, subject: 'mail.js' };
  peer.conversation.follow(summaryOfCall(run), true, 1, clock.now());
  expect(monitor.beforeLog.disconnect({}, { peer }).calls).toMatchObject([{ name: 'mail.js', owed: false, count: 1 }]);
});
