import { expect, test } from 'vitest';
import { FailedListens } from '../src/hooks/failed-listens';

test.each([
  ['the next port', 'fail 80, try 81, ok 81', []],
  ['several ports, for longer than half a second', 'fail 80, tick, try 81, fail 81, tick, try 82, tick, ok 82', []],
  ['a port that the system chooses', 'fail 80, try 0, ok 0', []],
  ['a second server that had begun before', 'try 81, fail 80, ok 81', ['::80']],
  ['a second server on an unrelated port', 'fail 80, try 9090, ok 9090', ['::80']],
  ['a search without a result', 'fail 80, try 81, fail 81', ['::80', '::81']],
  ['a server that comes much later', 'fail 80, tick, tick, try 81, ok 81', ['::80']],
])('%s', (_, steps, expected) => {
  const reported = [];
  const listens = new FailedListens(({ address }) => reported.push(address));
  const actions = {
    fail: (port) => listens.failed({ address: `::${port}`, reason: 'EADDRINUSE' }),
    try: (port) => listens.tries(port),
    ok: (port) => listens.succeeded(port),
    tick: () => listens.tick(),
  };
  for (const [action, port] of steps.split(', ').map((step) => step.split(' '))) actions[action](Number(port));
  listens.flush();
  expect(reported).toEqual(expected);
});
