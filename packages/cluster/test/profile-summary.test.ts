import { expect, test } from 'vitest';
import { correctedByStacks, sharesOfHeapProfile } from '../src/host/profile-summary';

function node(functionName, url, lineNumber, selfSize, ...children) {
  return { callFrame: { functionName, url, lineNumber, columnNumber: 0 }, selfSize, children };
}

const summaryOf = (...children) => sharesOfHeapProfile({ head: node('(root)', '', -1, 0, ...children) });
const APP = 'file:///srv/app.js';
const LIBRARY = '/srv/node_modules/lib/index.js';

test("libraries, built-ins and inline callbacks count for the application's function that called them", () => {
  const remember = node(
    'remember',
    APP,
    9,
    10,
    node('from', '', -1, 10, node('', APP, 10, 30)),
    node('clone', LIBRARY, 0, 20),
  );
  const timers = node('listOnTimeout', 'node:internal/timers', 5, 6, remember);
  expect(summaryOf(timers, node('parse', LIBRARY, 4, 20), node('small', APP, 0, 4))).toEqual({
    bytes: 100,
    shares: [0.7, 0.2],
    at1: 'remember@/srv/app.js:10:1',
    at2: `parse@${LIBRARY}:5:1`,
  });
});

test('code from a data URL is not named, since the URL is its source', () => {
  expect(summaryOf(node('run', 'data:text/javascript,const key = 1', 0, 50))).toEqual({ bytes: 50, shares: [] });
});

const frame = (name, file = '/srv/app.js') => ({ function: name, file, line: 7, column: 3 });
const IN_RENDER = [frame('Timeout.render'), frame('listOnTimeout', 'node:internal/timers')];

test.each([
  ['has no function', { shares: [] }, 1, 'render@/srv/app.js:7:3'],
  ['has only the caller', { shares: [0.9], at1: 'handle@/srv/app.js:1:1' }, 4, 'render@/srv/app.js:7:3'],
  ['has another function, and there are few stacks', { shares: [0.9], at1: 'a@/srv/a.js:1:1' }, 3, 'a@/srv/a.js:1:1'],
  ['agrees', { shares: [0.9], at1: 'render@/srv/app.js:1:1' }, 12, 'render@/srv/app.js:1:1'],
])('sampled stacks and a CPU profile that %s', (_, shares, count, at1) => {
  expect(correctedByStacks(shares, Array(count).fill(IN_RENDER)).at1).toBe(at1);
});

test('without a function in the profile, one that is in a third of the stacks is enough', () => {
  expect(correctedByStacks({ shares: [] }, [[], IN_RENDER, []]).at1).toBe('render@/srv/app.js:7:3');
});
