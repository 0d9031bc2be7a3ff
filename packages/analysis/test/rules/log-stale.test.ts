import { expect, test } from 'vitest';
import { ALL_TIME } from '../../src/index';
import { EPOCH, STATE, examine, linesOf } from '../tester';

const on = (host) => STATE.replace('host=a', `host=${host}`);
const stopAt = (seconds, master) => `${seconds} ${master} signal signal=SIGTERM\n${seconds} ${master} end code=0`;

function examineAt(seconds, log, period = ALL_TIME) {
  return examine(linesOf(log), period, { ageLimit: { maxAge: 60e6, now: (EPOCH + seconds) * 1e6 } });
}

const staleAt = (...args) => examineAt(...args).findings.filter(({ kind }) => kind === 'log-stale');

test('a log is stale once its newest line is older than the limit', () => {
  const log = `10,20,30 master ${STATE}`;
  expect(staleAt(90, log)).toEqual([]);
  expect(staleAt(91, log)).toMatchObject([
    {
      severity: 'error',
      ongoing: true,
      host: 'a',
      values: { ageMs: 61_000, maxAgeMs: 60_000 },
      summary: expect.stringMatching(/^Host a has written no line for 61.0 s, since .*08:00:30/),
      evidence: [{ line: 3 }],
    },
  ]);
});

test('without a limit it is no finding', () => {
  expect(examine(linesOf(`10,20,30 master ${STATE}`)).findings).toEqual([]);
});

test.each([
  ['silent', ''],
  ['silent', '31 master end code=1'],
  ['stopped', stopAt(31, 'master')],
  ['tracing-off', '31 master level level=none'],
])('the cause is %s after "%s"', (cause, ending) => {
  expect(staleAt(100, `10,20,30 master ${STATE}\n${ending}`)).toMatchObject([{ cause }]);
});

test('a silent host is named while others are fresh, unless it stopped cleanly', () => {
  const log = `10,20,30 master ${STATE}\n10,20 b:master ${on('b')}\n10,20 c:master ${on('c')}\n${stopAt(21, 'c:master')}
    10,200 d:master ${on('d')}`;
  expect(staleAt(201, log).map(({ host }) => host)).toEqual(['b', 'a']);
});

test('if all hosts have stopped cleanly, one finding is about all of them', () => {
  const log = `10 master ${STATE}\n${stopAt(11, 'master')}\n10 b:master ${on('b')}\n${stopAt(12, 'b:master')}`;
  expect(staleAt(100, log)).toMatchObject([
    { host: undefined, summary: expect.stringMatching(/^No host has written/) },
  ]);
});

test('a host that was restarted after a kill is not silent', () => {
  expect(staleAt(210, `10,20 master ${STATE}\n190,200 b:master ${STATE}`)).toEqual([]);
});

test('the age is measured by the wall clock', () => {
  expect(staleAt(200, `10,20 master ${STATE} skew=170000`)).toEqual([]);
});

test('the finding keeps its id as the log gets older, and is part of any period', () => {
  const log = `10,20,30 master ${STATE}`;
  const [first] = staleAt(100, log);
  expect(staleAt(900, log, { since: (EPOCH + 800) * 1e6, until: Infinity })).toMatchObject([{ id: first.id }]);
});
