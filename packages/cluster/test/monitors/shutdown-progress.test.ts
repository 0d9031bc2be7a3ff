import { expect, test } from 'vitest';
import { shutdownProgressMonitor } from '../../src/monitors/shutdown-progress';
import { startMonitor } from './harness';

function startWorker(limit) {
  const process = { getActiveResourcesInfo: () => ['Timeout', 'TCPServerWrap', 'Timeout'] };
  return startMonitor(shutdownProgressMonitor, { self: { name: 'app#2', launch: { limit } }, process });
}

test('after a stop request, the heartbeat has its age and the handles that keep the process alive', () => {
  const { state, run, heartbeat } = startWorker({ stopLimit: 5000 });
  expect(heartbeat()).toEqual({ handles: [] });
  state.shutdown.begin('SIGTERM');
  run(2);
  const handles = [
    { type: 'Timeout', count: 2 },
    { type: 'TCPServerWrap', count: 1 },
  ];
  expect(heartbeat()).toEqual({ asked: 'SIGTERM', ms: 2000, stopLimit: 5000, handles });
});

test.each([
  ['SIGQUIT', true, undefined, [30_000]],
  ['SIGQUIT', true, { stopLimit: 45_000 }, [45_000]],
  ['SIGQUIT', false, undefined, []],
  ['disconnect', true, undefined, []],
])('a worker after %s (listening: %s, limit: %j) resumes after %j ms', (how, isListening, limit, expected) => {
  const { state, run, takeEvents } = startWorker(limit);
  state.isListening = () => isListening;
  state.shutdown.begin(how);
  run(60);
  expect(takeEvents().map(({ ms }) => ms)).toEqual(expected);
  expect(state.shutdown.isStopping).toBe(expected.length === 0);
});
