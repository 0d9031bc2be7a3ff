import { expect, test } from 'vitest';
import { statusesOf } from '../../src/index';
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

testRule('not-listening', {
  fires: {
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
    'workers that have never listened': [master('workers=app:2:0:0', '30'), 'workers=', 'outages=9000:::::80 workers='],
  },
});

testRule('requests-cut', {
  fires: {
    "from the workers' final counts": [
      '5 app#2 end code=0 open=4 streams=1\n5 app#3 end code=0 open=3',
      /ended with 6 requests open\. So were 1 event/,
      { count: 6, values: { requests: 6, streams: 1 } },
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

testRule('slow-shutdown', {
  fires: {
    'at the limit': [
      '0 master~app#2 fork under=pm2\n5 master~app#2 exit signal=SIGKILL asked=SIGINT ms=1610 stopLimit=1600 stopSetting=kill_timeout',
      /pm2's limit is 1\.6 s \(1600 ms\), set by kill_timeout/,
      { cause: 'kill-timeout', values: { durationMs: 1610, limitMs: 1600 } },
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
    'in the past': [
      `5 master restarting times=3 ms=4000 pid=2\n${master('')}`,
      /do not show the reason/,
      { ongoing: false },
    ],
  },
  quiet: {
    'two reloads': [
      `5,9 master restart-asked cause=file-change\n${master('restarts=2:2')}`,
      'restarts=2:2',
      'refills=3:0:9000:2 restarts=2:3',
    ],
  },
});

testRule('listen-failed', {
  fires: {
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
      ONGOING,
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

test("a master's long shutdown is not a finding if the logs begin too late to show its workers", () => {
  const log = `100 master ${STATE} asked=SIGTERM ms=4250 handles=Timeout:6
    100.2 master end code=0 asked=SIGTERM ms=4450`;
  expect(examineLog(log).findings).toEqual([]);
});
