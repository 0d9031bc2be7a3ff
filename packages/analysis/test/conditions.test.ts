import { describe, expect, test } from 'vitest';
import { reportedConditions, sampledConditions } from '../src/computed/conditions';
import { EPOCH, STATE, examineLog } from './tester';

const seconds = (micros) => micros && (micros - EPOCH * 1e6) / 1e6;
const periodOf = ({ since, until, lastSeen, isOngoing }) => [...[since, lastSeen, until].map(seconds), isOngoing];

function outagesIn(...lines) {
  return reportedConditions(examineLog(lines.join('\n')).facts, {
    inHeartbeat: ({ outages }) => outages,
    keyOf: ({ address }) => address,
    events: { start: 'outage', end: 'outage-end', valuesOf: ({ fields }) => fields },
  });
}

describe('a condition that the tracer reports', () => {
  const START = '10 master outage ms=5000 address=:80';
  const HEARTBEAT = `20 master ${STATE} outages=15000:::80`;
  const END = '25 master outage-end ms=20000 address=:80';

  test.each([
    ['its start', [START], [5, 10, undefined, true]],
    ['its start and a heartbeat', [START, HEARTBEAT], [5, 20, undefined, true]],
    ['a heartbeat', [HEARTBEAT], [5, 20, undefined, true]],
    ['its end', [END], [5, 25, 25, false]],
    ['all three', [START, HEARTBEAT, END], [5, 25, 25, false]],
    ['its start, in a process that has exited since', [START, '12 master end code=0'], [5, 10, undefined, false]],
  ])('is found from %s', (_, lines, expected) => {
    expect(outagesIn(...lines).map(periodOf)).toEqual([expected]);
  });

  test('keeps its start as more heartbeats round its age differently', () => {
    const heartbeats = ['20', '30.0004', '39.9996'].map(
      (time, index) => `${time} master ${STATE} outages=${15_000 + index * 10_000}:::80`,
    );
    expect([1, 2, 3].map((count) => seconds(outagesIn(...heartbeats.slice(0, count))[0].since))).toEqual([5, 5, 5]);
  });

  test('is not joined with a later one when the lines between them are missing', () => {
    const [first, second] = outagesIn(START, `900 master ${STATE} outages=8000:::80`);
    expect([first, second].map(periodOf)).toEqual([
      [5, 10, undefined, false],
      [892, 900, undefined, true],
    ]);
    expect(first.id).toBe(second.id);
  });

  test('is separate from one with another key', () => {
    expect(outagesIn(START, END.replace(':80', ':81')).map(({ isOngoing }) => isOngoing)).toEqual([true, false]);
  });
});

test('a sampled condition lasts from the first sample that passes to the first that does not', () => {
  const log = [1, 9, 9, 1, 9].map((fds, index) => `${(index + 1) * 10} master ${STATE} fds=${fds}`).join('\n');
  const { facts } = examineLog(log);
  const [master] = facts.trace.processes;
  const conditions = sampledConditions(facts, master, master.heartbeats.samples(), (sample) => sample.gauge('fds') > 5);
  expect(conditions.map(periodOf)).toEqual([
    [20, 30, 40, false],
    [50, 50, undefined, true],
  ]);
  expect(conditions[0].readings.map(({ source }) => source.line)).toEqual([2, 3]);
});
