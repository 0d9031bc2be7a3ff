import { expect, test } from 'vitest';
import { readSettings } from '../src/settings/settings';

test.each([
  ['default', [undefined, '', '0', 'false', ' NO ', 'Off']],
  ['verbose', ['1', 'TRUE', ' yes', 'on']],
  ['none', ['none', 'NONE ']],
])('the level %s', (level, values) => {
  for (const value of values)
    expect(readSettings({}, { EGG_CLUSTER_IPC_LOG: value })).toMatchObject({
      level,
      notices: /^(?:off|false|no)$/i.test(value?.trim()) ? [expect.stringMatching(/still on\. Set it to none/)] : [],
    });
});

test('options override variables', () => {
  const env = { EGG_CLUSTER_IPC_LOG_RATE: '5', EGG_CLUSTER_IPC_LOG_DATA: '1', EGG_CLUSTER_IPC_LOG_REDACT: ' a, b ,' };
  expect(readSettings({ rate: 0, data: false, filter: ['x', '-y'] }, env)).toMatchObject({
    rate: 0,
    data: false,
    filter: ['x', '-y'],
    redact: ['a', 'b'],
  });
});

test('an invalid value gives the default and a notice that does not quote it', () => {
  const settings = readSettings({ rate: -1 }, { EGG_CLUSTER_IPC_LOG: 'hunter2' });
  expect(settings).toMatchObject({ level: 'default', rate: undefined });
  expect(settings.notices).toEqual([
    'EGG_CLUSTER_IPC_LOG is not 0, 1 or none, so the default applies',
    'The option rate is not a number from 0 up, so the default applies',
  ]);
});

test('an invalid payload setting turns payloads off', () => {
  expect(readSettings({}, { EGG_CLUSTER_IPC_LOG_DATA: 'flase' })).toMatchObject({
    data: false,
    notices: ['EGG_CLUSTER_IPC_LOG_DATA is not 0, 1 or shape, so payloads are off'],
  });
});

test.each([
  ['200M', 200 * 2 ** 20],
  ['1.5 GiB', 1.5 * 2 ** 30],
  ['64kb', 65_536],
  ['4096', 4096],
  ['200', undefined],
])('the size %s', (text, maxSize) => {
  expect(readSettings({}, { EGG_CLUSTER_IPC_LOG_MAX_SIZE: text }).maxSize).toBe(maxSize);
  expect(readSettings({ maxSize: text }, {}).maxSize).toBe(maxSize);
});
