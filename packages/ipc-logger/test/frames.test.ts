import { expect, test } from 'vitest';
import { frameFields, framesOf, parseFrameFields } from '../src/index';

const withStack = (message, ...frames) =>
  Object.assign(new Error(message), {
    stack: [`Error: ${message}`, ...frames.map((frame) => `    at ${frame}`)].join('\n'),
  });
const logged = (error) => parseFrameFields(frameFields(framesOf(error), '/app/tracer.js'));

test("the application's top frame is kept below any number of library frames, and Node's and the tracer's are left out", () => {
  const library = Array(8).fill('query (/app/node_modules/db/index.js:1:1)');
  const error = withStack(
    'x',
    ...library,
    'emit (/app/tracer.js:1:1)',
    'async Cart.add (file:///app/my%20cart.mjs:7:3)',
    'node:events:1:1',
  );
  expect(logged(error).slice(2)).toEqual([{ function: 'Cart.add', file: '/app/my cart.mjs', line: 7, column: 3 }]);
});

test('a message cannot imitate a frame', () => {
  expect(logged(withStack('bad\n    at hunter2 (/hunter2.js:1:1)', '/app/a.js:2:1'))).toEqual([
    { function: '<anonymous>', file: '/app/a.js', line: 2, column: 1 },
  ]);
});

test("a value that is not an error has no frames, and the application's getters do not run", () => {
  const error = Object.defineProperty(new Error('x'), 'stack', { get: () => expect.unreachable() });
  expect(['text', null, { stack: '    at /a.js:1:1' }, error].flatMap(framesOf)).toEqual([]);
});
