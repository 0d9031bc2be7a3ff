import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { connect, createServer } from 'node:net';
import { expect, test } from 'vitest';
import { errorDetails } from '../src/error-details';

function thrownBy(action) {
  try {
    return action();
  } catch (error) {
    return error;
  }
}

const systemError = (fields) => Object.assign(new Error('x'), { code: 'ENOTFOUND', syscall: 'getaddrinfo' }, fields);

test('a refused connection has its address, also inside other errors', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  const [refused] = await once(connect(port, '127.0.0.1'), 'error');
  const details = { syscall: 'connect', address: `127.0.0.1:${port}` };
  expect(errorDetails(refused)).toEqual(details);
  const wrapped = new TypeError('fetch failed', { cause: new AggregateError([refused]) });
  expect(errorDetails(wrapped)).toEqual({ ...details, causeCode: 'ECONNREFUSED' });
});

test.each([
  ['a missing module', thrownBy(() => createRequire(import.meta.url)('@shop/db')), { module: '@shop/db' }],
  [
    "a missing module in Egg's words",
    Object.assign(new Error("[egg-core] load file: /a.js, error: Cannot find module 'pg'"), {
      code: 'MODULE_NOT_FOUND',
    }),
    { module: 'pg' },
  ],
  ['a missing file, without its path', thrownBy(() => readFileSync('/no/such/file')), { syscall: 'open' }],
  ['a host name', systemError({ hostname: 'db.internal' }), { syscall: 'getaddrinfo', address: 'db.internal' }],
  ['an IPv6 address', systemError({ address: '::1', port: 80 }), { syscall: 'getaddrinfo', address: '::1:80' }],
  ['a command, without its name', systemError({ syscall: 'spawn mysql -phunter2' }), { syscall: 'spawn' }],
  ['a password in place of a host', systemError({ hostname: 'p@ss!word' }), { syscall: 'getaddrinfo' }],
  ['a token in place of a host', systemError({ hostname: 'f3a9c1d07be24a68b5e1c9d2' }), { syscall: 'getaddrinfo' }],
  ["a customer's address", Object.assign(new Error('x'), { code: 'INVALID', address: 'Baker.Street' }), {}],
  ['a thrown string', 'text', {}],
])('%s', (_, error, details) => {
  expect(errorDetails(error)).toEqual(details);
});

test('no getter runs, and a cycle of causes ends', () => {
  const error = systemError({ syscall: undefined });
  error.cause = error;
  for (const key of ['address', 'message', 'errors'])
    Object.defineProperty(error, key, { get: () => expect.fail(key) });
  expect(errorDetails(error)).toEqual({});
});
