import { expect, onTestFinished, test, vi } from 'vitest';
import { Conversation, defineProtocol, formatIpcMessage, summarise } from '../src/index';

/** How a message is decoded on a channel without open calls. */
function callOf(message) {
  const summary = summarise(message);
  new Conversation().follow(summary, true, 1);
  return summary.call;
}

test.each([
  { id: 1 },
  { id: '1', result: 3 },
  { id: 1, name: 'ada' },
  { id: 'a', type: 'job', name: 'resize' },
  { id: 'a', type: 'GET', path: '/orders' },
  { id: 'a', type: 'R' },
  { id: 'a', type: 'RAW', value: 1 },
  { type: 'request', id: 1 },
  { type: 'response', id: 1, event: 'x' },
  { type: 'event', event: 'login' },
  { channel: 'news' },
  { channel: 'news', text: 'hello' },
  { channel: 'news', requestId: 'r', user: 1 },
  { requestId: 'r', status: 'ok' },
  { uuid: 'u', type: 'resolved' },
  { key: 'k', load: [0.5, 0.2] },
  { t: 'q' },
  { t: 's', i: 'a', text: 'x' },
  { cmd: 'event', data: { name: 'x' } },
  { user: { id: 1 } },
  { meta: { id: 1, eventName: 'x' }, data: 1 },
  { action: 'job', id: '1', name: 'x', argc: 1 },
  '{"id":"a","type":"note"}',
  '{not json',
  { id: 1, method: 'add', params: [1] },
  { id: 1, result: 3, error: null },
  { taskId: 1, error: null },
  { ready: true },
  { source: 'crm', type: 7 },
  { jsonrpc: '1.0', id: 1, method: 'add' },
  [0, 'zero'],
  [3, 4],
  [2, false],
])('%j is not a call', (message) => {
  expect(callOf(message)).toBeUndefined();
});

test('a huge string is not parsed', () => {
  const parse = vi.spyOn(JSON, 'parse');
  const summary = summarise(JSON.stringify({ t: 'q', m: 'add', i: 'a', a: ['x'.repeat(1e6)] }));
  expect(parse).not.toHaveBeenCalled();
  parse.mockRestore();
  expect([summary.call, summary.shape]).toEqual([undefined, 'opaque']);
});

test('secrets in an envelope that is a JSON string are masked', () => {
  expect(formatIpcMessage('a->b', '{"t":"q","m":"login","i":"a","a":[{"password":"hunter2"}]}')).toBe(
    '[a->b] action=login data={"t":"q","m":"login","i":"a","a":[{"password":"<redacted>"}]}',
  );
});

test('a decoder of your own comes first, until it is removed', () => {
  const message = { t: 'q', m: 'add', i: 'a', a: [] };
  const remove = defineProtocol({ name: 'mine', decode: () => ({ kind: 'request', name: 'own', id: 0 }) });
  expect(callOf(message)).toMatchObject({ protocol: 'mine', name: 'own', id: 0 });
  remove();
  expect(callOf(message).protocol).toBe('birpc');
});

test.each([
  ['throws', () => JSON.parse('{')],
  ['rejects', () => Promise.reject(new Error('x'))],
  ['answers nonsense', () => ({ kind: 'banana' })],
])('a decoder that %s harms nothing', (_, decode) => {
  onTestFinished(defineProtocol({ name: 'bad', decode }));
  expect(formatIpcMessage('a->b', { action: 'x', data: 1 })).toBe('[a->b] action=x data=1');
});

test("defineProtocol's error describes its argument", () => {
  expect(() => defineProtocol({ name: 'x' })).toThrow('{ name, decode(message) }');
});

test.each([
  [{ method: 'cart.add', args: [1] }, 'cart.add'],
  [{ id: 1, method: 'add', params: [1] }, 'add'],
  [{ topic: 'orders/new' }, 'orders/new'],
  [{ func: 'getUser' }, 'getUser'],
  [{ op: 'flush_all' }, 'flush_all'],
  ['{"op":"flush"}', 'flush'],
  [Buffer.from('ab'), 'Buffer'],
  [{ topic: 'user/48213/inbox' }, '(none)'],
  [{ topic: 'Where is my parcel?' }, '(none)'],
  [{ channel: 'ada@example.com' }, '(none)'],
  [{ op: 'a8f3k2j9d7' }, '(none)'],
  [{ name: 'Ada' }, '(none)'],
  [[3, 4], '(none)'],
])('%j is named %s at both ends', (message, name) => {
  const ends = [summarise(message), summarise(JSON.parse(JSON.stringify(message)), true)];
  for (const summary of ends) new Conversation().follow(summary, true, 1);
  expect(ends.map((summary) => summary.action)).toEqual([name, name]);
});
