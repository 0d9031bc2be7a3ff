import { reportsError, summarise } from '@ipc-trace/ipc-logger';
import { expect, test } from 'vitest';
import { errorReplyMonitor } from '../../src/monitors/error-replies';
import { startMonitor } from './harness';

test('with errors, each active child is listed with its counts of the last interval', () => {
  const { fork, heartbeat } = startMonitor(errorReplyMonitor);
  const [healthy, failing] = [fork(2), fork(3), fork(4)];
  for (const peer of [healthy, failing]) Object.assign(peer, { sent: 10, received: 10 });
  expect(heartbeat()).toEqual({ errorReplies: 0, replies: [] });
  Object.assign(healthy, { sent: 15, received: 15 });
  Object.assign(failing, { sent: 18, received: 17, errors: 6 });
  expect(heartbeat()).toEqual({
    errorReplies: 6,
    replies: [
      { pid: '3', sent: 8, received: 7, errors: 6 },
      { pid: '2', sent: 5, received: 5, errors: 0 },
    ],
  });
});

test('errors from a parent are not counted', () => {
  const { fork, heartbeat } = startMonitor(errorReplyMonitor);
  Object.assign(fork(1, { role: undefined }), { sent: 5, received: 5, errors: 5 });
  expect(heartbeat()).toBeUndefined();
});

test.each([
  [{ id: 1, err: 'ECONNREFUSED' }, true],
  [{ type: 'result', error: {} }, true],
  [{ action: 'price:reply', data: { error: { code: 1 } } }, true],
  [{ jsonrpc: '2.0', id: 1, error: { code: 1, message: 'no' } }, true],
  [{ channel: 'result', data: 1, err: 'timeout' }, true],
  [{ id: 1, err: null, error: false }, false],
  [{ type: 'report', result: { error: 'of another system' } }, false],
  [{ action: 'egg-schedule', data: { key: '/app/schedule/a.js', id: 1, success: false } }, false],
  ['error', false],
])('%j reports an error: %s', (message, expected) => {
  expect(reportsError(summarise(message, true))).toBe(expected);
});
