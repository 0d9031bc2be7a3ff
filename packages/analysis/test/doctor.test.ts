// What holds for all rules: hosts, clocks, gaps and the verdict.
import { EVENTS, PROCESS_EVENTS, faultLevelOf, parseEventFields } from '@ipc-trace/ipc-logger';
import { describe, expect, test } from 'vitest';
import { ALL_TIME, verdictOf, caveatsOf } from '../src/index';
import { EPOCH, STATE, examine, examineLog, linesOf, testRule } from './tester';

const healthy = (times) =>
  `${times} master ${STATE} roles=app:1 took=2:0 busy=none\n${times} app#2 ${STATE} roles=master:1 took=1:0 busy=none\n`;
const highHeap = (run, times, more = '') =>
  `${times} ${run}:app#2 ${STATE.replace('host=a', `host=${run}`)} heap=95 limit=100${more}\n`;

testRule('log-gap', {
  fires: {
    'the rate limit': [
      `${healthy('1,11')}5 master~app#2 hidden what=sent name=tick count=70`,
      /rate limit suppressed 70 lines of master \(tick\)/,
    ],
    'a hook that did not attach, from its notice': [
      `${healthy('1,11')}5 master notice unhooked=egg-master text=x`,
      /could not attach egg-master in master\. Not checked: messages that Egg's master drops/,
      { cause: 'hook-missing', since: 8 },
    ],
    'hooks that did not attach, from heartbeats alone': [
      `${healthy('1,11')}21 app#2 ${STATE} unhooked=egg-cluster-client,future-hook`,
      /in app#2\. Not checked: calls and leaders of cluster-client; what the hook future-hook reports\.$/,
    ],
    'lines that were not written': [
      `${healthy('1,11')}5 master lines-lost count=2 reason=ENOSPC`,
      /could not write 2 lines/,
      { advice: expect.not.stringContaining('LOG_FILE') },
    ],
    'a worker that only a heartbeat names': [
      `10,20,30 master ${STATE} roles=app:1 took=2:0 busy=none`,
      /^There is no line from app#2/,
      { advice: expect.not.stringContaining('set EGG') },
    ],
    'a step of the clock': [
      `${healthy('1,11')}5 master clock skew=3600000 ms=3600000`,
      /jumped 1 h ahead/,
      { since: 1800 },
    ],
  },
  quiet: { 'complete logs': [healthy('10,20,30'), '10,20,30 app#2', '10 app#2'] },
});

test('with several hosts a finding names its host, and nothing is ongoing in a log that ended long before the others', () => {
  const { findings, verdict } = examineLog(highHeap('gone', '10,20,30') + highHeap('here', '600,610,620'));
  expect(
    findings
      .filter(({ kind }) => kind === 'heap-high')
      .map(({ host, ongoing, summary }) => [host, ongoing, summary.endsWith(`host ${host}.`)]),
  ).toEqual([
    ['here', true, true],
    ['gone', false, true],
  ]);
  expect(verdict).toContain('The log of host gone ends at');
});

test('after a suspend, a run that seems older than another on its host is still ongoing', () => {
  const log = highHeap('a', '10,20,30', ' skew=3600000') + `3610,3620,3630 later:master ${STATE}`;
  expect(examineLog(log, 3625).findings).toMatchObject([{ kind: 'heap-high', ongoing: true }]);
});

test('an all-clear needs three heartbeats from each process', () => {
  expect(examineLog(healthy('10,20,30')).verdict).toMatch(
    /^Nothing wrong found in 6 trace lines from 2 processes over 20\.0 s\./,
  );
  const short = examineLog(healthy('20,30'));
  expect(short.verdict).toMatch(/^No finding in .* too short to show/);
  expect(caveatsOf(short.facts, (EPOCH + 31) * 1e6)).toMatchObject([{ kind: 'log-gap', cause: 'too-short' }]);
});

test('a script can distinguish stale logs from a service that has ended or is healthy', () => {
  const causes = (log, seconds) => caveatsOf(examineLog(log).facts, (EPOCH + seconds) * 1e6).map(({ cause }) => cause);
  const ended = `${healthy('10,20,30')}31 master~app#2 exit code=0\n32 master end code=0`;
  expect([causes(healthy('10,20,30'), 35), causes(healthy('10,20,30'), 500), causes(ended, 500)]).toEqual([
    [],
    ['stale'],
    [],
  ]);
});

test('the verdict begins with the end of a log that breaks off, unless only an earlier period was asked for', () => {
  const { facts } = examineLog(healthy('10,20,30'));
  const verdictAt = (seconds, period = ALL_TIME) => verdictOf(facts, [], period, (EPOCH + seconds) * 1e6);
  expect(verdictAt(55)).toMatch(/^Nothing wrong found in 6/);
  expect(verdictAt(56)).toMatch(
    /^The logs end at .*, 26\.0 s ago, while 2 processes were running.* Nothing wrong found before that, in 6/,
  );
  expect(verdictAt(500, { since: 0, until: (EPOCH + 20) * 1e6 })).toMatch(/^Nothing wrong found in that part/);
});

test('a run that was killed long before a clean stop does not make the logs stale', () => {
  const { facts } = examineLog(`10,20,30 old:master ${STATE}\n100,110,120 master ${STATE}\n121 master end code=0`);
  expect(caveatsOf(facts, (EPOCH + 500) * 1e6)).toEqual([]);
});

test("a later release's events change no finding", () => {
  const log = `10,20,30 master ${STATE} roles=app:1 took=2:0 busy=2 busyMs=90000\n`;
  const later = '35 app#2 ?sampled heap=99 limit=100 every=1\n900 master~app#7 ?probed received=0 code=1';
  const summaries = (text) => examineLog(text).findings.map(({ summary }) => summary);
  expect(summaries(log + later)).toEqual(summaries(log));
  expect(summaries(log)).toHaveLength(1);
});

test.each([
  ['5 master~app#2 exited code=1', 'There is no event exited'],
  ['5 master~app#2 exit status=1', 'The event exit has no field status'],
])('the rule tester rejects %s', (log, message) => {
  expect(() => linesOf(log)).toThrow(message);
});

test('heartbeats may come in any order, and twice', () => {
  const lines = linesOf(highHeap('a', '10,20,30,40,50'));
  const { heartbeats } = examine([...lines.slice(3), ...lines, ...lines.slice(0, 2)]).facts.trace.processes[0];
  expect(Array.from({ length: heartbeats.length }, (_, index) => heartbeats.at(index).time / 1e6 - EPOCH)).toEqual([
    10, 20, 30, 40, 50,
  ]);
});

const SOME_FIELDS = 'name=a count=1 first=1 ms=4000 heap=90 limit=100 error=E address=:1 reason=R'.split(' ');
const SOME_FAULTS = { exit: 'code=1', hidden: 'what=dropped count=1' };
const FAULTS = Object.keys(EVENTS).filter(
  (name) => name in SOME_FAULTS || faultLevelOf(name, parseEventFields(name, {})) === 'fault',
);

test.each(FAULTS)('no fault stays silent: %s is the evidence of a finding', (name) => {
  const ownFields = SOME_FIELDS.filter((field) => field.split('=')[0] in EVENTS[name].fields);
  const fields = SOME_FAULTS[name] ?? ownFields.join(' ');
  const writer = EVENTS[name].isAboutChild ? 'master~app#2' : 'app#2~master';
  const { findings } = examineLog(
    `0 master~app#2 fork\n1 app#2~master attach\n5 ${name in PROCESS_EVENTS ? 'app#2' : writer} ${name} ${fields}`,
  );
  expect(findings.flatMap(({ evidence }) => evidence.map(({ line }) => line))).toContain(3);
});

describe('with separatesRepeats', () => {
  const countsIn = (log, separatesRepeats) =>
    examine(linesOf(log), ALL_TIME, { separatesRepeats }).findings.map(({ count }) => count);

  test('a fault that comes back after two minutes is a new finding', () => {
    const log = '10,100,220,341,350 app#2 uncaught error=TypeError';
    expect([countsIn(log, false), countsIn(log, true)]).toEqual([[5], [3, 2]]);
  });

  test('each death is a finding', () => {
    const log = [2, 3, 4, 5]
      .map((pid) => `${pid * 20} app#${pid} end code=1 lived=900000\n${pid * 20} master~app#${pid} exit code=1`)
      .join('\n');
    expect([countsIn(log, false), countsIn(log, true)]).toEqual([[4], [1, 1, 1, 1]]);
  });
});
