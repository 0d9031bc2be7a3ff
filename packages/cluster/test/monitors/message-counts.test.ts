import { expect, test } from 'vitest';
import { messageCountMonitor } from '../../src/monitors/message-counts';
import { startMonitor } from './harness';

test('each main channel is listed, without a count that would be wrong', () => {
  const { fork, heartbeat } = startMonitor(messageCountMonitor);
  Object.assign(fork(2, { peer: 'agent#2' }), { sent: 5, received: 6 });
  Object.assign(fork(3, { countsSent: false }), { sent: 7, received: 8 });
  fork(4);
  fork(4, { isSecondary: true });
  expect(heartbeat()).toEqual({
    roles: [
      { role: 'agent', count: 1 },
      { role: 'app', count: 2 },
    ],
    took: [
      { pid: '2', count: 6 },
      { pid: '3', count: 8 },
      { pid: '4', count: 0 },
    ],
    gave: [5, undefined, 0],
  });
});
