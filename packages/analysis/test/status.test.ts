import { expect, test } from 'vitest';
import { lastStatusesOf, statusTable, statusesOf } from '../src/index';
import { EPOCH, STATE, examineLog } from './tester';

function statusOf(fields) {
  const { facts } = examineLog(`10 app#2 ${STATE} ${fields}`);
  const statuses = statusesOf(facts);
  const { head, rows } = statusTable(facts, statuses, facts.trace.end);
  return { status: statuses[0], cells: Object.fromEntries(head.map((title, index) => [title, rows[0][index]])) };
}

test('the load of a process', () => {
  const { status, cells } = statusOf('cpu=1.204 loop=0.98 delay=7 oldestMs=61000');
  expect(status).toMatchObject({ cpu: 1.204, loopUtilization: 0.98, loopDelayMs: 7, oldestRequestMs: 61_000 });
  expect(cells).toMatchObject({ cpu: '120%', loop: '98%', delay: '7 ms', oldest: '61.0 s' });
});

test('what an older release did not measure is not shown as zero', () => {
  expect(statusOf('').cells).toMatchObject({ cpu: '-', loop: '-', delay: '-', oldest: '-' });
});

test.each([
  ['has been silent since its master ended', '9 master end code=1', []],
  ['only finished loading after that', '9 master end code=1\n9.5 app#2~master attach', []],
  ['has written a heartbeat since', `9 master end code=1\n10 app#2 ${STATE}`, ['app#2']],
  ['has a master that killed itself', '9 master signal signal=SIGINT from=self fatal=1', []],
  ['has a master that handles its own signal', '9 master signal signal=SIGHUP from=self', ['master', 'app#2']],
])('the processes that are running if a worker %s', (_, lines, running) => {
  const { facts } = examineLog(`0 master~app#2 fork\n${lines}`);
  expect(statusesOf(facts).map(({ process }) => process.name)).toEqual(running);
});

test('a worker that is silent since its master ended is no gap in the log', () => {
  const log = `0 master~app#2 fork\n1 app#2 ${STATE}\n2 master->app#2 a n=1\n2 master end code=0\n30 app#3 end code=0`;
  expect(examineLog(log).findings).toEqual([]);
});

test('a server has the restarts of the npm process that runs it, and is new without a caveat', () => {
  const { facts, verdict } = examineLog(`0,10,20,30 master ${STATE} under=pm2 restarts=2:4
    25 master~app#2 fork app=site\n26 other:server#7 listening address=:::80 app=site wrapper=2 host=a every=10000`);
  expect(statusesOf(facts).find(({ process }) => process.name === 'server#7')).toMatchObject({ restarts: 4 });
  expect(verdict).not.toContain('too short');
});

test('a process whose log has ended is running only as of that time', () => {
  const { facts } = examineLog(`10,20 master ${STATE}\n10,20,30,40 b:master ${STATE.replace('host=a', 'host=b')}`);
  const statesAt = (seconds, until = Infinity) => {
    const now = (EPOCH + seconds) * 1e6;
    return statusTable(facts, statusesOf(facts, until, now), now).rows.map(([, host, state]) => `${host} ${state}`);
  };
  expect(statesAt(45)).toEqual(['b running', 'a running']);
  expect(statesAt(46)).toEqual(['b running', expect.stringMatching(/^a running as of .*08:00:20\.000Z$/)]);
  expect(statesAt(500, (EPOCH + 15) * 1e6)).toEqual(['b running', 'a running']);
});

test('after a stop, each process that was not replaced has its last known state', () => {
  const { facts } = examineLog(`0 master~app#2 fork\n5 master~app#2 exit code=1\n5.1 master~app#3 fork
    10 master ${STATE}\n10 app#3 ${STATE} requests=7\n11 master signal signal=SIGTERM
    12 master~app#3 exit signal=SIGTERM\n13 master end code=0\n13 b:master ${STATE.replace('host=a', 'host=b')}`);
  const running = statusesOf(facts);
  const { head, rows } = statusTable(facts, running, facts.trace.end, lastStatusesOf(facts, running, Infinity));
  const cells = rows.map((row) => ['process', 'state', 'requests'].map((title) => row[head.indexOf(title)]).join(', '));
  expect(cells).toEqual([
    'master, running, 0',
    expect.stringMatching(/^master, exited with code 0 at .*08:00:13.000Z, 0$/),
    expect.stringMatching(/^app#3, ended by SIGTERM at .*08:00:12.000Z, 7$/),
  ]);
});
