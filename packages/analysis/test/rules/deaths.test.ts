import { expect, test } from 'vitest';
import { STATE, examineLog, testRule } from '../tester';

const FORK = '0 master~app#2 fork\n0.1 app#2~master attach\n';
const THROWS = 'uncaught error=TypeError at1=pay@/srv/app.js:9:4';
const loop = (...exits) =>
  exits
    .map((exit, index) => `${index} master~app#${index + 2} fork\n${index}.5 master~app#${index + 2} exit ${exit}`)
    .join('\n');

testRule('worker-died', {
  fires: {
    'an error': [
      `${FORK}5 app#2 ${THROWS}\n5.1 master~app#2 exit code=1`,
      /code 1 after an uncaught TypeError/,
      {
        cause: 'uncaught-error',
        location: { line: 9 },
        command: ['ipc-trace', 'read', '--pid', '2'],
        values: { exitCode: 1, uptimeMs: 5100 },
      },
    ],
    'a failing exit while the master stops': ['5 master~app#2 exit code=1 stopping=1 lived=9000', /exited with code 1/],
    'an error with only library frames': [
      `${FORK}5 app#2 uncaught error=E at1=f@/srv/node_modules/a/b.js:1:1\n5.1 master~app#2 exit code=1`,
      /uncaught E/,
      { advice: expect.stringMatching(/^No frame is in your own code/) },
    ],
    ...Object.fromEntries(
      ['9', 'SIGKILL'].map((how) => [
        `kill(${how})`,
        [
          `${FORK}5 master~app#2 stop-asked how=${how}\n5.1 master~app#2 exit signal=SIGKILL`,
          /^app#2 was killed by SIGKILL from master, without/,
        ],
      ]),
    ),
    'the kernel': [
      `${FORK}5 master~app#2 oom-kill\n5 master~app#2 exit signal=SIGKILL`,
      /kernel's out-of-memory/,
      { cause: 'out-of-memory' },
    ],
    'a heap that was growing fast': [
      `${FORK}5 app#2 heap-high heap=45000000 limit=100000000\n5.2 master~app#2 exit signal=SIGABRT`,
      /ran out of memory/,
      { cause: 'out-of-memory' },
    ],
    'an abort without a heap reading': [
      `${FORK}5 master~app#2 exit signal=SIGABRT`,
      /unknown/,
      { advice: expect.stringContaining('heap out of memory') },
    ],
    'a signal in a log without info': [
      '5 master~app#2 exit signal=SIGTERM lived=9000',
      /killed by SIGTERM/,
      { severity: 'error' },
    ],
    "the first release's exit, at the start of a rotated log": [
      '5 master~app#2 exit code=null signal=SIGTERM',
      /begin too late/,
      { severity: 'note' },
    ],
  },
  quiet: {
    'an exit that includes its stop request': [
      '5 master~app#2 exit code=143 asked=SIGTERM ms=40 lived=9000',
      ' asked=SIGTERM ms=40',
      '',
    ],
    'a signal to the process group': ['5 master~app#2 exit signal=SIGINT stopping=1 lived=9000', ' stopping=1', ''],
    'a signal to the group, which a handler turns into code 130': [
      '5 master~app#2 exit code=130 stopping=1 lived=9000',
      '130',
      '1',
    ],
    'an end that includes its stop request': ['5 app#2 end code=1 asked=SIGTERM ms=40', ' asked=SIGTERM ms=40', ''],
    'a closed channel during a shutdown': [
      `${FORK}5 master~app#2 stop-asked how=disconnect\n5.1 app#2->master late dropped=channel-closed\n5.2 app#2 uncaught error=EPIPE\n5.3 master~app#2 exit code=1`,
      'EPIPE',
      'TypeError',
    ],
    'a worker that has finished': [`${FORK}5 master~app#2 exit code=0`, 'code=0', 'code=1'],
  },
});

testRule('crash-loop', {
  fires: {
    'the same end': [loop('code=1', 'code=1', 'code=1'), /^3 workers in a row died .* Each exited with code 1\.$/],
    'mixed ends': [
      loop('code=1', 'code=1', 'signal=SIGSEGV'),
      / app#2 exited with code 1\. 2 of them ended that way\.$/,
    ],
    'all different': [loop('code=1', 'code=2', 'signal=SIGSEGV'), / s\. app#2 exited with code 1\.$/],
    'a signal': [
      loop('signal=SIGSEGV', 'signal=SIGSEGV', 'signal=SIGSEGV'),
      /Each was killed by SIGSEGV\.$/,
      { cause: 'signal' },
    ],
  },
  quiet: { 'jobs that exit with code 0': [loop('code=0', 'code=0', 'code=0'), 'code=0', 'code=1'] },
});

testRule('workers-missing', {
  fires: {
    'by heartbeats alone': [
      `10,20,30 master ${STATE} under=pm2 workers=app:1:1:90000:shop`,
      /^1 of 2 workers of shop is left, for 90\.0 s/,
      { ongoing: true, since: 25, values: { running: 1, missing: 1, durationMs: 90_000 } },
    ],
    "by the first release's forks": [
      `${FORK}0 master~app#3 fork\n5 master~app#2 exit code=3\n10,20 master alive`,
      /^1 of 2 workers is left.* The last attempt, app#2, exited with code 3/,
    ],
  },
  quiet: {
    'a worker that has only just exited': [`30 master ${STATE} workers=app:1:1:9999`, '9999', '10000'],
    "a worker that was stopped, by the first release's forks": [
      `${FORK}0 master~app#3 fork\n25 master~app#2 exit code=1 asked=SIGTERM ms=9\n30,40,50 master alive`,
      ' asked=SIGTERM ms=9',
      '',
    ],
    'all workers running': [`10,20,30 master ${STATE} workers=app:2:0:90000`, ':2:0:', ':1:1:'],
  },
});

test("a worker that dies is not missing if its replacement was forked in advance, by the first release's forks", () => {
  const kindsAfter = (fork) =>
    examineLog(`${FORK}${fork} master~app#3 fork\n25 master~app#2 exit code=1\n30,40,50 master alive`).findings.map(
      ({ kind }) => kind,
    );
  expect(kindsAfter(20)).not.toContain('workers-missing');
  expect(kindsAfter(1)).toContain('workers-missing');
});

testRule('master-gone', {
  fires: {
    'a log that ends abruptly': [`${FORK}5 app#2~master disconnect by=peer`, /log ends abruptly at/],
    'a crash': [
      `${FORK}4 master ${THROWS}\n4.1 master end code=1\n5 app#2~master disconnect by=peer`,
      /exited with code 1 after an uncaught TypeError/,
    ],
  },
  quiet: {
    'a master that calls process.exit': [
      `${FORK}4 master end code=0\n5 app#2~master disconnect by=peer`,
      '4 master end code=0\n',
      '',
    ],
    'a master whose last line is in an earlier log': [
      '5 app#2~master disconnect by=peer orphaned=1\n5.1 app#2 end code=0',
      '5.1 app#2 end code=0',
      '4 master level level=default',
    ],
  },
});

testRule('uncaught-error', {
  fires: {
    'with hidden repeats': [
      `${FORK}5 app#2 ${THROWS}\n6 app#2 hidden what=uncaught name=TypeError count=40`,
      /41 times\. The process kept running/,
    ],
  },
  quiet: {
    'a closed channel during a shutdown': [
      `${FORK}5 master~app#2 stop-asked how=disconnect\n5.1 app#2->master late dropped=channel-closed\n5.2 app#2 uncaught error=EPIPE\n5.3 master~app#2 exit code=0`,
      'EPIPE',
      'TypeError',
    ],
  },
});

testRule('other-fault', {
  fires: {
    'a master that fails': [
      '5 master end code=1 lived=1049',
      /^master exited with an error: end, code 1, lived 1\.05 s\.$/,
    ],
  },
  quiet: {
    "a later release's count": [
      `${FORK}5 master~app#2 hidden what=new-thing count=3`,
      'new-thing',
      'connection-refused',
    ],
  },
});
