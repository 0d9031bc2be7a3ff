import { expect, test } from 'vitest';
import { ALL_TIME, signalTable } from '../src/index';
import { EPOCH, LOAD, STATE, examineLog } from './tester';

const MEASURED = 'cpu=0.1 cpuWait=0 loop=0.1 delay=2 gc=0.01 heap=1000 limit=4000 rss=900 fds=20 fdLimit=1000';
const TIMES = '10,20,30,40,50,60,70,80';
const HEALTHY = `${TIMES} master ${LOAD} ${MEASURED}
  ${TIMES} app#2 ${LOAD} ${MEASURED} oldestMs=0 answered=50
  5 master->app#2 ping n=1
  5.004 app#2<-master ping n=1\n`;

function tableOf(log, period = ALL_TIME) {
  const { rows, notChecked } = signalTable(examineLog(log).facts, period);
  return { worst: Object.fromEntries(rows.map(([signal, ...rest]) => [signal, rest.join(', ')])), notChecked };
}

test('each signal has its worst value, and the process that had it', () => {
  const spike = `90 app#2 ${LOAD} cpu=1.3 loop=0.7 delay=240 oldestMs=9000 answered=40 failed=3 heap=500 limit=1000`;
  expect(tableOf(HEALTHY + spike)).toEqual({
    worst: {
      'CPU use': '130% of a core, app#2',
      'waiting for a CPU': '0% of the time, master',
      'event loop utilization': '70%, app#2',
      'event loop delay': '240 ms, app#2',
      'garbage collection': '1% of the time, master',
      heap: '500 bytes of 1000 bytes, app#2',
      RSS: '900 bytes, master',
      'file descriptors': '20 of 1000, master',
      'oldest open request': '9.00 s, app#2',
      '5xx responses': '3 of 40 in 10.0 s, app#2',
      'message delay': '4.00 ms, app#2',
    },
    notChecked: [],
  });
});

test('only the selected period counts, and no start-up', () => {
  const log = `${HEALTHY}1 app#2 ${LOAD} cpu=0.9\n85 app#3 ${LOAD} starting=1 cpu=1`;
  const { worst, notChecked } = tableOf(log, { since: (EPOCH + 8) * 1e6, until: Infinity });
  expect(worst['CPU use']).toBe('10% of a core, master');
  expect(notChecked).toEqual(['Not checked: message delay (no message was logged at both ends).']);
});

test('what was not measured is listed with its reason', () => {
  expect(tableOf(`10,20,30 master ${LOAD} ${MEASURED.replace('cpuWait=0 ', '')}`).notChecked).toEqual([
    'Not checked: waiting for a CPU (this system does not provide the measurement).',
    'Not checked: oldest open request, 5xx responses (no heartbeat shows an HTTP server).',
    'Not checked: memory growth (it needs 8 heartbeats of a process).',
    'Not checked: message delay (no message was logged at both ends).',
  ]);
});

test('the verdict on a log of an older release says what that did not measure', () => {
  const log = `${TIMES} master ${STATE} heap=1000 limit=4000 rss=900 fds=20 fdLimit=1000`;
  expect(examineLog(log).verdict).toContain('from an older release');
  expect(examineLog(HEALTHY).verdict).not.toContain('older');
  expect(tableOf(log).notChecked[0]).toMatch(/^Not checked: CPU use, .* 5xx responses \(an older release wrote/);
  expect(tableOf(`${HEALTHY}10 old:app#9 ${STATE}`).notChecked).toEqual([
    'Not checked: the load of app#9 (an older release wrote their lines).',
  ]);
});
