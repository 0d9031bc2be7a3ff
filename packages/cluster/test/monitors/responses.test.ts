import { expect, test } from 'vitest';
import { responseMonitor } from '../../src/monitors/responses';
import { startMonitor } from './harness';

/** Each request is `[age in seconds, kind]`. */
function heartbeatWith(requests, responses = { answered: 0, failed: 0, slowestMicros: 0 }) {
  const { state, clock, heartbeat } = startMonitor(responseMonitor);
  const open = requests.map(([seconds, kind]) => ({
    since: clock.now() - seconds * 1e6,
    isStream: kind === 'stream',
    isUnanswered: kind === undefined,
  }));
  state.takeHttpActivity = () => ({ ...responses, open });
  return heartbeat();
}

test('requests without a response are counted from 1 s and from 20 s', () => {
  expect(heartbeatWith([[0.9], [1], [19.9], [20], [31]])).toEqual({
    answered: 0,
    oldestMs: 31_000,
    unanswered: 4,
    hanging: 2,
    hangingMs: 31_000,
  });
});

test('a download counts only as the oldest request, and an event stream not at all', () => {
  const requests = [
    [60, 'download'],
    [900, 'stream'],
  ];
  expect(heartbeatWith(requests)).toEqual({ answered: 0, oldestMs: 60_000 });
});

test('responses', () => {
  expect(heartbeatWith([], { answered: 9, failed: 2, slowestMicros: 40_000 })).toEqual({
    answered: 9,
    failed: 2,
    slowestMs: 40,
    oldestMs: 0,
  });
});

test('a process without an HTTP server has none of these fields', () => {
  expect(startMonitor(responseMonitor).heartbeat()).toBeUndefined();
});
