import { expect, test } from 'vitest';
import {
  CHANNEL_EVENTS,
  HEARTBEAT_MEANINGS,
  LineFormat,
  PROCESS_EVENTS,
  parseEventFields,
  parseIpcLine,
} from '../src/index';

function roundTrip(name, fields) {
  const line = new LineFormat('8sxdx9ec', '4194303').event('master', name, fields, 1.8e15);
  return { line, fields: parseEventFields(name, parseIpcLine(line).fields) };
}

function masterOf(workers, messages) {
  const pids = Array.from({ length: workers }, (_, index) => String(4_000_000 + index));
  return {
    under: 'pm2',
    host: 'shop-7d9c8b7f6d-abcde',
    every: 10_000,
    sink: 'file',
    heap: 1e8,
    limit: 4e9,
    rss: 2e8,
    up: 9e9,
    cpus: 64,
    memLimit: 8e9,
    memUsed: 4e9,
    span: 10_003,
    cpu: 0.123,
    errorReplies: 0,
    gc: 0.123,
    live: 1e8,
    loop: 0.123,
    delay: 123,
    meanDelay: 12,
    cpuWait: 0.123,
    throttled: 0.123,
    workers: [{ role: 'app', running: workers, missing: 0, ms: 0, app: 'shop' }],
    busy: ['none'],
    roles: [{ role: 'app', count: workers }],
    took: pids.map((pid) => ({ pid, count: messages })),
    gave: pids.map(() => messages),
  };
}

test("a master's heartbeat has all of 64 workers with millions of messages each", () => {
  const { line, fields } = roundTrip('alive', masterOf(64, 9_999_999));
  expect(fields).toMatchObject(masterOf(64, 9_999_999));
  expect(line.length).toBeLessThan(2000);
});

test('a list that does not fit is truncated between two entries', () => {
  const { line, fields } = roundTrip('alive', masterOf(500, 123_456));
  expect(new Set([...fields.took.map(({ count }) => count), ...fields.gave])).toEqual(new Set([123_456]));
  expect(line.length).toBeLessThan(2000);
});

test('text in a list cannot imitate another entry', () => {
  const calls = [{ pid: '2', owed: false, count: 1, ms: 5, protocol: 'a:b', name: 'cart:add, 3:1 t=1' }];
  expect(roundTrip('alive', { calls }).fields.calls).toEqual([
    { ...calls[0], protocol: 'a;b', name: 'cart:add; 3:1 t=1' },
  ]);
});

function section([name, { means, fields, faultLevel }]) {
  const verdict =
    faultLevel === 'fault' ? ' It is a fault.' : faultLevel ? ' Its fields decide whether it is logged at `warn`.' : '';
  const units = Object.entries(fields).map(([field, { unit }]) => [field, unit === '1' ? 'flag' : unit]);
  const list =
    name === 'alive'
      ? units.map(([field, unit]) => `- \`${field}\` (${unit}): ${HEARTBEAT_MEANINGS[field]}`).join('\n')
      : units.map(([field, unit]) => `\`${field}\` (${unit})`).join(', ');
  return [`### ${name}`, `${means}.${verdict}`, list].filter(Boolean).join('\n\n');
}

test('docs/events.md is the catalogue (`vitest -u` writes it)', async () => {
  const page = [
    '# Events',
    'This page is generated from `packages/ipc-logger/src/events`. [Line format](line-format.md#events) says how fields are written.',
    '## On a channel',
    ...Object.entries(CHANNEL_EVENTS).map(section),
    '## About the writer',
    ...Object.entries(PROCESS_EVENTS).map(section),
  ];
  await expect(`${page.join('\n\n')}\n`).toMatchFileSnapshot('../../../docs/events.md');
});
