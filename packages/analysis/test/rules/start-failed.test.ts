import { expect, test } from 'vitest';
import { STATE, examineLog, testRule } from '../tester';

const SELF = 'host=a every=10000 sink=file program=/srv/shop';
const EGG = `0 master~agent#2 fork under=egg ${SELF}\n1 master<-agent#2 agent-start n=1
  1 master~app#3 fork under=egg\n1 master~app#4 fork under=egg\n`;
const CRASH = `${EGG}2 app#3 start-failed error=ECONNREFUSED syscall=connect address=db:5432 at1=init@/srv/app.js:3:1
  2.1 master~app#3 exit code=1\n2.2 master end code=1 neverReady=1
  2.5 app#4->master realport dropped=EPIPE\n2.5 app#4 uncaught error=EPIPE\n2.5 app#4 end code=1 lived=1500\n`;
const READY = `${EGG}3 master->app#3 egg-ready n=1\n`;
const stoppedAt = (time, signal, more = '') =>
  `${EGG}${more}\n${time} master signal signal=${signal}\n${time + 1} master end code=0 neverReady=1`;
const PLAIN = `0 master~app#2 fork ${SELF}\n0.2 app#2 uncaught error=MODULE_NOT_FOUND module=pg\n0.3 master~app#2 exit code=1\n`;

/** The same lines as another run, later by `seconds`. */
const inRun = (run, seconds, log) => log.replace(/^ *([\d.]+) /gm, (_, time) => `${Number(time) + seconds} ${run}:`);

testRule('start-failed', {
  fires: {
    "a worker's error": [
      CRASH,
      /^The service is down: the master exited with code 1 after 2\.20 s.* first cause: app#3 .* ECONNREFUSED \(connect to db:5432\)\.$/,
      {
        ongoing: true,
        cause: 'exit',
        location: { function: 'init' },
        advice: expect.stringContaining('master-stderr.log'),
      },
    ],
    'by the last lines alone': [
      `1 master->app#3 egg-pids n=1\n1 master~app#3 online\n${CRASH.replace(EGG, '')}`,
      /first cause in these logs, .*: app#3/,
    ],
    "by the first release's lines": [CRASH.replace(' neverReady=1', ''), /first cause: app#3/],
    'a port that is in use': [
      `${EGG}2 master~app#3 listen-failed address=:::80 reason=EADDRINUSE holder=77\n2.1 master~app#3 exit code=1\n2.2 master end code=1`,
      /first cause: app#3 could not listen on :::80: EADDRINUSE\. Process 77/,
      { cause: 'listen-failed', advice: expect.stringContaining('ps -fp 77') },
    ],
    'a timeout with an open task': [
      stoppedAt(12, 'SIGTERM', '12.5 app#3 end code=0 task1=didLoad'),
      /stopped with SIGTERM after 12\.0 s.* app#3, app#4 had been starting for 11\.0 s\. Still open: didLoad\.$/,
      { cause: 'never-ready' },
    ],
    'a timeout with too many workers': [
      stoppedAt(12, 'SIGTERM', `10 master ${STATE} cpus=1 childWait=0.6 workers=app:2`),
      /2 workers share 1 usable CPU\.$/,
      { cause: 'cpu-starved', advice: expect.stringMatching(/^Run at most 1 worker/) },
    ],
    'a timeout on a host that is busy for a moment': [
      stoppedAt(12, 'SIGTERM', `10 master ${STATE} cpus=2 childWait=0.6 workers=app:2`),
      /do not name the open task\.$/,
      { cause: 'never-ready' },
    ],
    'output to standard error': [
      stoppedAt(2, 'SIGTERM stderrBytes=120'),
      /had written 120 bytes to standard error/,
      { cause: 'stderr-output', advice: expect.stringContaining('--ignore-stderr') },
    ],
    'a master that is killed': [`${EGG}5 agent#2~master disconnect by=peer`, /something ended the master/],
    'a plain cluster whose workers are all gone': [`${PLAIN}0.4 master end code=0`, /the module pg is missing/],
    'a crash loop until its master is stopped': [
      `${[2, 3, 4].map((pid) => inRun('run', pid, PLAIN.replaceAll('#2', `#${pid}`))).join('')}
       9 master signal signal=SIGQUIT\n9.1 master end code=2 asked=SIGQUIT ms=100`,
      /^The service is down.*the module pg is missing/,
    ],
    'a single server': [
      `1 server#5 listen-failed address=:::80 reason=EACCES ${SELF}\n1 server#5 end code=1 lived=90`,
      /the server exited with code 1 .* could not listen/,
    ],
    'three runs': [
      CRASH + inRun('b', 10, CRASH) + inRun('c', 20, CRASH),
      /the last of 3 failed starts\.$/,
      { count: 3 },
    ],
    'until a start succeeds': [
      CRASH + inRun('b', 10, READY),
      /^The service was down.* A later start succeeded\.$/,
      { ongoing: false },
    ],
    'beside a run that is up': [
      READY + inRun('b', 10, CRASH),
      /^A start failed while an earlier run/,
      { ongoing: false },
    ],
    'until a master that has a parent succeeds': [
      CRASH.replace('program=/srv/shop', '').replace('1 master~app#3 fork', '1 master~app#3 fork program=/srv/shop') +
        inRun('b', 10, READY),
      /A later start succeeded\.$/,
    ],
    'while another app starts': [CRASH + inRun('b', 10, READY.replace('shop', 'blog')), /is down/, { ongoing: true }],
  },
  quiet: {
    'Ctrl-C during the start': [stoppedAt(12, 'SIGINT'), 'SIGINT', 'SIGTERM'],
    'a stop in the first seconds': [stoppedAt(9, 'SIGTERM'), 'SIGTERM', 'SIGTERM stderrBytes=0'],
    'a stop after it was ready': [
      `${READY}20 master signal signal=SIGTERM\n21 master end code=0`,
      'egg-ready',
      'egg-pids',
    ],
  },
});

test('everything in the run is listed under the failed start', () => {
  const { top } = examineLog(CRASH);
  expect(top.map(({ kind, consequences }) => [kind, consequences.map((later) => later.kind).sort()])).toEqual([
    ['start-failed', ['log-gap', 'message-dropped', 'worker-died', 'worker-died']],
  ]);
});

test.each([
  ['has listened', '0.1 master~app#2 listening address=:::80'],
  ['has sent a message', '0.1 master<-app#2 done n=1'],
])('a plain cluster whose worker %s had started', (_, line) => {
  const kinds = examineLog(`${PLAIN}${line}\n0.4 master end code=1`).findings.map(({ kind }) => kind);
  expect(kinds).toContain('worker-died');
  expect(kinds).not.toContain('start-failed');
});
