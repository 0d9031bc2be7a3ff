// Thousands of variables, as Kubernetes sets them, with a clock that the test moves.
import { afterAll, expect, test, vi } from 'vitest';

vi.useFakeTimers();
const realEnv = process.env;
const variables = Object.fromEntries(
  Array.from({ length: 3500 }, (_, index) => [`SHOP_${index}_PORT`, 'tcp://10.0.0.1:80']),
);
Object.assign(variables, { API_TOKEN: '', DATABASE_URL: 'postgres://db/shop', UPSTREAM: 'redis://cache' });
let reads = 0;
// Each read takes 50 ms, so that the budget for reading is always spent.
vi.spyOn(process, 'uptime').mockImplementation(() => reads * 0.05);
const { formatIpcMessage, learnStartEnvironment } = await import('../src/index');
process.env = new Proxy(variables, { get: (target, name) => (reads++, target[name]) });

learnStartEnvironment(variables);

afterAll(() => {
  process.env = realEnv;
  vi.useRealTimers();
});

function isMaskedAfter(ms, value) {
  vi.advanceTimersByTime(ms);
  return !formatIpcMessage('a->b', { action: 'x', data: `got ${value}.` }).includes(value);
}

test.each([
  ['PAYMENT_SECRET', 'a-new-variable', 'a-new-variable'],
  ['API_TOKEN', 'a-changed-value', 'a-changed-value'],
  ['DATABASE_URL', 'postgres://app:in-a-url-1@db/shop', 'in-a-url-1'],
])('%s is known within 0.1 s, without reading every variable', (name, value, secret) => {
  expect(isMaskedAfter(100, secret)).toBe(false);
  variables[name] = value;
  const before = reads;
  expect(isMaskedAfter(100, secret)).toBe(true);
  expect(reads - before).toBeLessThan(50);
});

test('a variable with an ordinary name is read eventually', () => {
  variables.UPSTREAM = 'redis://:in-a-url-2@cache';
  for (let reading = 0; reading < 110; reading++) isMaskedAfter(100, '');
  expect(isMaskedAfter(100, 'in-a-url-2')).toBe(true);
});
