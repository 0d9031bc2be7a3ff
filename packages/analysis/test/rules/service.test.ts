import { describe, expect, test } from 'vitest';
import { ALL_TIME, signalTable, statusesOf } from '../../src/index';
import { EPOCH, STATE, examineLog, testRule } from '../tester';

const ONGOING = { ongoing: true, since: 28 };
const master = (fields, times = '10,20,30') => `${times} master ${STATE} ${fields}\n`;
/** One line for each of the values of `field`, ten seconds apart. */
const worker = (pid, field, values, more = '') =>
  values
    .map(
      (value, index) =>
        `${(index + 1) * 10}.${pid} app#${pid} ${STATE} roles=master:1 took=1:0 listening=:::80 ${field}=${value} ${more}\n`,
    )
    .join('');
const MIB = 2 ** 20;

const PM2 = 'under=pm2 app=web';
const SERVING = `0 master~app#2 fork ${PM2}\n1 master~app#2 listening address=:::80\n`;
const BACK = '22 master~app#3 listening address=:::80\n22 master outage-end ms=2000 app=web address=:::80 pid=2';
const stopped = (forkedAt, more = '') => `${SERVING}${forkedAt} master~app#3 fork ${PM2}\n${more}
  19.99 master~app#2 stop-asked how=SIGINT\n20 master~app#2 exit signal=SIGINT asked=SIGINT ms=10\n${BACK}`;
const SLOWLY_BACK = BACK.replaceAll('22 ', '28 ').replace('ms=2000', 'ms=8000');
const inDevelopment = (log) => log.replace(PM2, 'app=web development=1 every=10000');
const advice = (pattern) => ({ severity: 'warning', advice: expect.stringMatching(pattern) });

testRule('not-listening', {
  fires: {
    "in a reload, at pm2's listen_timeout": [
      stopped(17),
      /for 2\.00 s, from .* app#2 was stopped 2\.99 s after the fork of its replacement.* app#3 took 5\.00 s/,
      { cause: 'stopped-early', ...advice(/^Raise listen_timeout.* even with wait_ready\.$/) },
    ],
    'in a reload, at an early ready': [
      stopped(19, '19.9 master<-app#3 ready n=1'),
      /was stopped/,
      advice(/^The new worker sent 'ready'/),
    ],
    'in a reload, at the listen of another server': [
      stopped(19, '19.9 master~app#3 listening address=:::9090'),
      /was stopped/,
      advice(/Set wait_ready/),
    ],
    'in a reload in fork mode': [
      stopped(20.1, '19.98 master restart-asked cause=reload app=web').replace(
        /master~(app#\d) listening/g,
        '$1 listening',
      ),
      /app#2 was stopped \(reload\) before its replacement was forked/,
      { cause: 'restart', ...advice(/^In fork mode/) },
    ],
    'in a restart of an app whose listens its master does not see': [
      stopped(20.6)
        .replace(/^.* listening .*\n/gm, '')
        .replace('20 master~app#2 exit', '20.5 master~app#2 exit'),
      /app#2 was stopped before its replacement was forked/,
      { cause: 'restart' },
    ],
    'in development': [
      inDevelopment(stopped(19.9)),
      /was stopped/,
      { severity: 'note', advice: expect.stringMatching(/^That is usual/) },
    ],
    'in development, with a slow start': [
      inDevelopment(stopped(19.9).replace(BACK, SLOWLY_BACK)),
      /for 8\.00 s/,
      { severity: 'note', advice: expect.stringMatching(/^That is usual/) },
    ],
    'in production, with a slow start': [
      stopped(19.9).replace(BACK, SLOWLY_BACK),
      /for 8\.00 s/,
      { severity: 'error' },
    ],
    'in development, for long after an exit that is no reload': [
      inDevelopment(`${SERVING}20 master~app#2 exit code=0\n27 master~app#3 fork ${PM2}\n${SLOWLY_BACK}`),
      /exited by itself/,
      { severity: 'error', advice: expect.not.stringContaining('usual') },
    ],
    'after a crash': [
      `${SERVING}20 master~app#2 exit code=1\n20.1 master~app#3 fork ${PM2}\n${BACK}`,
      /app#2, the last that listened, exited with code 1/,
      { cause: 'crash', ...advice(/^Fix what ends the workers.*set instances/) },
    ],
    'after the crash of several workers': [
      `${SERVING}10 master ${STATE} workers=app:2:0:0:web\n20 master~app#2 exit code=1\n20.1 master~app#3 fork ${PM2}\n${BACK}`,
      /app#2, the last that listened/,
      advice(/^Fix what ends the workers\.$/),
    ],
    'after a server was closed': [
      `${SERVING}25 master outage ms=5000 app=web address=:::80 pid=2`,
      /app#2 closed its server/,
      { cause: 'server-closed', severity: 'error', advice: expect.not.stringContaining('listen_timeout') },
    ],
    'by heartbeats alone': [
      master('outages=90000:shop::::80 workers=app:2:0:0:shop', '30'),
      /^No worker has listened on :::80 \(shop\) for 90\.0 s.* 2 workers run, but do not listen/,
      ONGOING,
    ],
    'with how long it lasted': [
      '10 master outage ms=5000 address=:::80\n17 master outage-end ms=12000 address=:::80',
      /^No worker listened on :::80 for 12\.0 s/,
      { ongoing: false, values: { outages: 1, durationMs: 12_000 } },
    ],
  },
  quiet: {
    'a short restart on command': [
      stopped(20.1, '19.98 master restart-asked cause=restart app=web'),
      '=restart',
      '=reload',
    ],
    'a short restart in a plain cluster': [stopped(20.1).replaceAll('under=pm2', ''), '20.1 master', '19.9 master'],
    'workers that have never listened': [master('workers=app:2:0:0', '30'), 'workers=', 'outages=9000:::::80 workers='],
  },
});

testRule('requests-cut', {
  fires: {
    "from the workers' final counts": [
      '5 app#2 end code=0 open=4 streams=1\n5 app#3 end code=0 open=3',
      /ended with 6 requests open\. So was 1 event/,
      { count: 6, values: { requests: 6, streams: 1 } },
    ],
    'connections that stopped workers never acknowledged': [
      [2, 3]
        .map((pid) => `5 master~app#${pid} unacknowledged count=1\n5 master~app#${pid} exit signal=SIGINT asked=SIGINT`)
        .join('\n'),
      /^app#2, app#3 ended while .* They never acknowledged 2 connections, whose clients hang\. The signal SIGINT/,
      { severity: 'warning', cause: 'unacknowledged', values: { connections: 2 } },
    ],
    'by the last heartbeat': [
      `${worker(2, 'open', [0, 5])}25 master~app#2 exit signal=SIGKILL`,
      /logged no final count, so that is the count in its last heartbeat, 4\.80 s before/,
      { count: 5 },
    ],
  },
  quiet: {
    'only event streams': ['5 app#2 end code=0 open=2 streams=2', 'open=2', 'open=3'],
    'requests that ended before the signal': [
      `${worker(2, 'open', [5])}12 app#2 requests open=0\n15 master~app#2 exit signal=SIGTERM asked=SIGTERM ms=3`,
      'open=0',
      'open=1',
    ],
    'a worker that is still running': [`${worker(2, 'open', [5, 5, 5])}31 master~app#3 exit code=0`, 'app#3', 'app#2'],
  },
});

test('the work that a kill at the limit cuts off is listed under the slow shutdown', () => {
  const { top } = examineLog(`4 app#2 signal signal=SIGINT open=3
    5.6 master~app#2 exit signal=SIGKILL asked=SIGINT ms=1610 stopLimit=1600`);
  expect(top).toMatchObject([{ kind: 'slow-shutdown', consequences: [{ kind: 'requests-cut' }] }]);
});

const killed = (handed) => `${worker(2, 'open', [0])}12 master~app#2 disconnect by=peer ${handed}
  12 master~app#2 exit signal=SIGTERM asked=SIGTERM ms=3`;

test.each([
  ['was handed connections', killed('handed=5'), true],
  ['accepts connections by itself', killed(''), true],
  ['had no heartbeat yet', killed('').replace(/.*\n/, '1 app#2~master attach\n2 master~app#2 listening\n'), true],
  ['was handed no connection', killed('handed=0'), false],
  ['has no HTTP server', killed('handed=5').replace('open=0', ''), false],
  ['counted them during its shutdown', `11.9 app#2 signal signal=SIGTERM open=0\n${killed('handed=5')}`, false],
])('the last requests of a killed worker that %s', (_, log, isUnknown) => {
  const { facts, verdict } = examineLog(log);
  expect(/unknown whether app#2 ended with requests open/.test(verdict)).toBe(isUnknown);
  expect(/the last requests of app#2/.test(signalTable(facts, ALL_TIME).notChecked.join())).toBe(isUnknown);
});

testRule('slow-shutdown', {
  fires: {
    'at the limit': [
      '0 master~app#2 fork under=pm2\n5 master~app#2 exit signal=SIGKILL asked=SIGINT ms=1610 stopLimit=1600 stopSetting=kill_timeout',
      /pm2's limit is 1\.6 s \(1600 ms\), set by kill_timeout/,
      { cause: 'kill-timeout', values: { durationMs: 1610, limitMs: 1600 } },
    ],
    "at Egg 4's own limit": [
      '0 master~app#2 fork under=egg\n9 app#2 end code=0 asked=SIGTERM ms=4999 stopLimit=5000 stopSetting=GRACEFUL_TIMEOUT\n9 master~app#2 exit code=0 asked=SIGTERM ms=5010 stopLimit=5000 stopSetting=GRACEFUL_TIMEOUT',
      /exited before its close hooks had finished, after 5\.01 s\. Egg's limit is 5 s \(5000 ms\), set by GRACEFUL_TIMEOUT/,
      { cause: 'kill-timeout', advice: expect.stringMatching(/^(?!.*CLOSE_TIMEOUT).*raise GRACEFUL_TIMEOUT/) },
    ],
    'a second SIGTERM from egg-scripts stop': [
      '0 master~app#2 fork under=egg\n4 app#2 signal signal=SIGTERM\n9 master~app#2 exit signal=SIGTERM asked=SIGTERM ms=5010 stopLimit=20000',
      /killed with SIGTERM after 5\.01 s/,
      { advice: expect.stringMatching(/^The master did not send .* --timeout/) },
    ],
    'a kill from outside, before the limit': [
      '5 master~app#2 exit signal=SIGKILL asked=SIGINT ms=900 stopLimit=15000',
      /killed with SIGKILL/,
      { cause: undefined },
    ],
  },
  quiet: {
    'a shutdown within the limit': ['9 master~app#2 exit code=0 asked=SIGINT ms=8000 stopLimit=15000', '15000', '7000'],
    'an ongoing shutdown within the limit': [
      master('roles=app:1 took=2:0 stopping=2:8000:SIGINT:15000', '30'),
      '15000',
      '7000',
    ],
    'finishing requests in a plain cluster': [
      '9 app#2 end code=0 finished=3\n9.1 master~app#2 exit code=0 asked=disconnect ms=8000 lived=90000',
      ' finished=3',
      '',
    ],
  },
});

testRule('frequent-restarts', {
  fires: {
    'with its reason': [
      master('under=pm2 refills=4:0:90000:2:shop reasons=memory-limit:4:shop:150%20MiB'),
      /^The worker restarted 4 times in 90\.0 s, and is now worker 2 \(shop\)\. pm2 restarted it because it was over its memory limit: 150 MiB/,
      { ...ONGOING, cause: 'memory-limit' },
    ],
    "with another app's reason": [
      master('refills=3:1:90000:2:shop reasons=file-change:4:blog:a.js'),
      /1 of the restarts followed a death/,
      { cause: undefined },
    ],
    'after errors whose handler exits with code 0': [
      `25 app#2 uncaught error=TypeError at1=row@/srv/a.js:3:1\n25.1 master~app#2 exit code=0\n${master('refills=3:0:20000:3', '30')}`,
      /In that time 1 worker died\. The last, app#2, exited with code 0 after an uncaught TypeError\.$/,
      { location: { function: 'row' }, values: { deaths: 1 } },
    ],
    'after calls of process.exit': [
      `25 app#2 end code=0 at1=quit@/srv/a.js:3:1\n25.1 master~app#2 exit code=0\n${master('refills=3:0:20000:3', '30')}`,
      /app#2 exited by itself with code 0, by calling process\.exit\.$/,
      { location: { function: 'quit' } },
    ],
    'in the past': [
      `5 master restarting times=3 ms=4000 pid=2\n${master('')}`,
      /do not show the reason/,
      { ongoing: false },
    ],
  },
  quiet: {
    'restarts by cron': [master('under=pm2 refills=4:0:90000:2:shop reasons=cron:4:shop'), 'cron', 'file-change'],
    'reload commands': [
      master('under=pm2 refills=4:0:90000:2:shop workers=app:4:0:0:shop reasons=reload:12:shop'),
      'reload:12',
      'reload:8',
    ],
    'two reloads': [
      `5,9 master restart-asked cause=file-change\n${master('restarts=2:2')}`,
      'restarts=2:2',
      'refills=3:0:9000:2 restarts=2:3',
    ],
  },
});

testRule('listen-failed', {
  fires: {
    'on a socket file that exists': [
      '5 app#2 listen-failed address=/run/shop.sock reason=EADDRINUSE',
      /shop\.sock: EADDRINUSE/,
      { advice: expect.stringMatching(/ss -lxp .* delete it/) },
    ],
    'once, although the master logs its own attempt too': [
      '5 master listen-failed address=a.sock reason=EACCES\n5.1 master~app#2 listen-failed address=/srv/a.sock reason=EACCES',
      /^app#2 could not listen on \/srv\/a\.sock/,
    ],
    'on a socket in a missing folder': [
      '5 app#2 listen-failed address=none/a.sock reason=EACCES',
      /a\.sock: EACCES/,
      { advice: expect.stringMatching(/^The folder of that socket is missing/) },
    ],
    'and then a success': [
      `5,6 app#2 listen-failed address=:::80 reason=EADDRINUSE holder=77\n${worker(2, 'open', [0])}`,
      /Process 77 holds that port\. app#2 has tried 2 times or more\. It listens there now/,
      { severity: 'warning' },
    ],
  },
  quiet: {
    'a listen that succeeds': ['5 master~app#2 listening address=:::80', 'listening', 'listen-failed reason=EACCES'],
  },
});

const serving = (pid, requests, connections) =>
  requests
    .map(
      (count, index) =>
        `${(index + 1) * 10}.${pid} app#${pid} ${STATE} roles=master:1 took=1:0 listening=:::80 serving=${(index + 1) * 10_000} requests=${count} connections=${connections[index]}\n`,
    )
    .join('');

testRule('uneven-load', {
  fires: {
    'on a keep-alive connection': [
      serving(2, [400, 900, 900], [3, 6, 6]) + serving(3, [3, 6, 6], [3, 6, 6]),
      /^app#2 got 900 of 906 requests: .* Kept-alive connections are the reason/,
    ],
    'on new connections': [
      serving(2, [400, 900, 900], [400, 900, 900]) + serving(3, [0, 0, 0], [0, 0, 0]),
      /app#3 0%\.$/,
    ],
    'after a long period of even load': [
      serving(2, [9000, 9500, 9990], [9, 9, 9]) + serving(3, [9000, 9001, 9002], [9, 9, 9]),
      /got 490 of 492 .* connections that were open already/,
    ],
  },
  quiet: {
    'the only worker of its run': [
      serving(2, [400, 900, 900], [1, 1, 1]) + serving(3, [0, 0, 0], [0, 0, 0]).replaceAll(' app#3', ' other:app#3'),
      'other:',
      '',
    ],
    'a burst that two heartbeats see on either side': [
      serving(2, [0, 500, 500], [0, 1, 1]) + serving(3, [0, 0, 501], [0, 0, 1]).replace('20.3', '19.9'),
      '=501',
      '=1',
    ],
    'another worker on another port': [
      serving(2, [400, 900, 900], [1, 1, 1]) + serving(3, [0, 0, 0], [0, 0, 0]).replaceAll(':80', ':81'),
      ':81',
      ':80',
    ],
    'another worker without a server': [
      serving(2, [400, 900, 900], [1, 1, 1]) + worker(3, 'heap', [1, 1, 1], 'limit=9'),
      'limit=9',
      'limit=9 serving=10000 requests=0',
    ],
  },
});

testRule('descriptors-high', {
  fires: {
    'at 90%': [
      worker(2, 'fds', [900, 910, 950], 'fdLimit=1000'),
      /^app#2 uses 950 of its 1,000 file descriptors/,
      { ...ONGOING, advice: expect.stringContaining('hard limit') },
    ],
  },
  quiet: { 'just below 90%': [worker(2, 'fds', [800, 880, 899], 'fdLimit=1000'), '899', '900'] },
});

const killedAfter = (sizes) =>
  `${worker(
    2,
    'rss',
    sizes.map((size) => size * MIB),
    `heap=${MIB} limit=${99 * MIB}`,
  )}45 master~app#2 exit signal=SIGKILL`;

testRule('worker-died', {
  fires: {
    'after its RSS grew': [
      killedAfter([100, 180, 260]),
      /RSS had been growing, from 100\.0 MiB to 260\.0 MiB in 20\.0 s, while its heap had not/,
    ],
    'with a flat RSS': [killedAfter([300, 301, 303]), /^(?!.*growing)/],
    'long after a cache was filled': [killedAfter([100, 300, 301, 301]), /^(?!.*growing)/],
  },
  quiet: {
    'growth, and then a requested stop': [
      `${worker(2, 'rss', [MIB, 900 * MIB])}25 master~app#2 exit signal=SIGTERM asked=SIGTERM ms=3 lived=25000`,
      ' asked=SIGTERM ms=3',
      '',
    ],
  },
});

const misses = (pid, fields) => worker(pid, 'serving', [9000], fields);

testRule('session-misrouted', {
  fires: {
    'in sticky mode': [
      `${misses(2, 'misses=9 missedOf=20 firstMiss=20000') + misses(3, '')}9 master->app#2 sticky-session:connection n=1`,
      /9 socket\.io sessions/,
      { advice: expect.stringMatching(/^Sticky mode is on(?!.*use .*sticky)/) },
    ],
    'in a cluster of two': [
      misses(2, 'misses=9 missedOf=20 firstMiss=20000 lastMiss=400') + misses(3, ''),
      /9 socket\.io sessions reached a worker that does not have them/,
      { ongoing: true, advice: expect.stringContaining('sticky') },
    ],
  },
  quiet: {
    'the only worker with a server': [
      misses(2, 'misses=9 missedOf=20 firstMiss=20000') + worker(3, 'fds', [9]),
      'fds=9',
      'serving=9000',
    ],
    'stale sessions after a restart': [
      misses(2, 'misses=90 missedOf=95 firstMiss=19000 lastMiss=18000') + misses(3, ''),
      '18000',
      '400',
    ],
    'a few misses among many requests': [
      misses(2, 'misses=9 missedOf=91 firstMiss=20000') + misses(3, ''),
      '=91',
      '=90',
    ],
  },
});

test('a status has the figures of the last heartbeat, or of an earlier time', () => {
  const { facts } = examineLog(master('roles=app:1 took=2:0 restarts=2:4') + serving(2, [100, 300, 350], [1, 1, 1]));
  expect(statusesOf(facts)[1]).toMatchObject({
    state: 'running',
    listening: [':::80'],
    requests: 350,
    requestsPerSecond: 5,
    restarts: 4,
    host: 'a',
  });
  expect(statusesOf(facts, (EPOCH + 25) * 1e6)[1]).toMatchObject({ requests: 300, requestsPerSecond: 20 });
});

test("Egg's master is never blamed for its own timers", () => {
  const kindsUnder = (launcher) =>
    examineLog(`100 master ${STATE} under=${launcher} asked=SIGINT ms=3200 handles=Timeout:3
      107 master end code=0 asked=SIGINT ms=10200`).findings.map(({ kind }) => kind);
  expect([kindsUnder('egg'), kindsUnder('other')]).toEqual([[], ['slow-shutdown']]);
});

test("a master's long shutdown is not a finding if the logs begin too late to show its workers", () => {
  const log = `100 master ${STATE} asked=SIGTERM ms=4250 handles=Timeout:6
    100.2 master end code=0 asked=SIGTERM ms=4450`;
  expect(examineLog(log).findings).toEqual([]);
});

const grown = (time, growth) => `${time} parent ${STATE} children=30 childGrowth=30:${growth}\n`;

testRule('children-accumulating', {
  fires: {
    'with the line that forks': [
      `40 parent many-children count=20 at1=take@/srv/pool.js:14:2\n${grown(60, '27:10:46000:1000')}`,
      /^The live children of parent have grown to 30 in 45\.0 s, and none has exited\.$/,
      { severity: 'warning', ongoing: true, location: { function: 'take' }, values: { children: 30 } },
    ],
    'one child in ten minutes': [grown(60, '29:30:18000000:600000'), /in 4 h 50 min/, { ongoing: true }],
  },
  quiet: {
    'growth for less than 45 s': [grown(60, '27:9:45900:1000'), '45900', '46000'],
    'a pool that has reached its size': [
      grown(60, '27:10:50000:1000') + grown(80, '27:10:70000:21000'),
      '21000',
      '20000',
    ],
    'a pool that adds a few workers later': [grown(60, '4:5:90000:1000'), '30:4:', '30:5:'],
  },
});

describe('a master that signals a worker and exits before it sees that exit', () => {
  const stop = (signal, { open = 3, signals = 'none', more = '' } = {}) =>
    `${worker(2, 'open', [open], `signals=${signals}`)}11 master signal signal=SIGTERM
    12 master~app#2 stop-asked how=${signal}\n${more}\n14 master~app#2 close\n14 master end code=0`;
  const kindsIn = (log) => examineLog(log).findings.map(({ kind }) => kind);
  const beat = (time) => `${time} app#2 ${STATE} open=3 signals=none`;

  test.each([
    ['SIGKILL', stop('SIGKILL', { signals: 'SIGTERM' })],
    ['a signal without a listener', stop('SIGTERM')],
    ['a signal that arrived after one more line', stop('SIGTERM', { more: beat(12.001) })],
  ])('has cut off its requests with %s', (_, log) => {
    expect(examineLog(log).findings).toMatchObject([{ kind: 'requests-cut', count: 3 }]);
  });

  test.each([
    ['has a listener', stop('SIGTERM', { signals: 'SIGTERM' })],
    ['has added a listener since its heartbeat', stop('SIGTERM', { more: '12.1 app#2 signal signal=SIGTERM open=3' })],
    ['kept running', stop('SIGKILL', { more: beat(13.5) })],
  ])('has not ended a worker that %s', (_, log) => {
    expect(kindsIn(log)).toEqual([]);
  });

  test('gets no all-clear for the requests since the last heartbeat', () => {
    expect(examineLog(stop('SIGTERM', { open: 0 })).findings).toMatchObject([
      { cause: 'no-final-count', summary: expect.stringMatching(/^SIGTERM ended app#2/) },
    ]);
  });

  test('has killed it at the time limit', () => {
    const log = stop('SIGTERM stopLimit=900', {
      more: '12.1 app#2 signal signal=SIGTERM open=3\n12.9 master~app#2 stop-asked how=SIGKILL stopLimit=900',
    });
    expect(examineLog(log).top).toMatchObject([
      { kind: 'slow-shutdown', cause: 'kill-timeout', consequences: [{ kind: 'requests-cut', count: 3 }] },
    ]);
  });
});
