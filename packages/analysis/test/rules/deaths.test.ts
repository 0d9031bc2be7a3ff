import { expect, test } from 'vitest';
import { EPOCH, STATE, examineLog, testRule } from '../tester';

const FORK = '0 master~app#2 fork\n0.1 app#2~master attach\n';
const THROWS = 'uncaught error=TypeError at1=pay@/srv/app.js:9:4';
const loop = (...exits) =>
  exits
    .map((exit, index) => `${index} master~app#${index + 2} fork\n${index}.5 master~app#${index + 2} exit ${exit}`)
    .join('\n');

const MIB = 2 ** 20;
const killedWith = (survivors) => `${FORK}0 master~app#3 fork\n0 master~app#4 fork
  5 master~app#2 oom-kill memLimit=${500 * MIB} memUsed=${480 * MIB} survivors=${survivors * MIB}
  5 master~app#2 exit signal=SIGKILL`;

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
    'an error with its address': [
      `${FORK}5 app#2 uncaught error=TypeError causeCode=ECONNREFUSED syscall=connect address=::1:5432\n5.1 master~app#2 exit code=1`,
      /uncaught TypeError \(ECONNREFUSED: connect to ::1:5432\)\./,
      { advice: expect.stringMatching(/^Check the server at ::1:5432/) },
    ],
    'a start that lacks a module': [
      `${FORK}5 app#2 start-failed error=MODULE_NOT_FOUND module=pg\n5.1 master~app#2 exit code=1`,
      /its start failed with MODULE_NOT_FOUND \(the module pg is missing\)\./,
    ],
    "a call of process.exit, but not the launcher's after an error": [
      `${FORK}5 app#2 ${THROWS}\n5.1 app#2 end code=1 at1=exit@/srv/node_modules/graceful/index.js:1:1`,
      /^app#2 exited with code 1 after an uncaught/,
      { location: { function: 'pay' } },
    ],
    'at the time of the error that made it disconnect': [
      `${FORK}5 app#2 ${THROWS}\n5.1 app#2~master disconnect by=self\n9 app#2 uncaught error=EPIPE\n35 master~app#2 exit code=1`,
      /after an uncaught TypeError\. The exit came 30\.0 s after the error\./,
      { time: (EPOCH + 5) * 1e6, since: 20 },
    ],
    'with its replacement': [
      `${FORK}5 master~app#2 exit code=1\n5.5 master~app#3 fork`,
      /code 1\. app#3 replaced it after 500 ms\.$/,
    ],
    "with the launcher's reason": [
      `0 master~app#2 fork under=pm2\n5 master~app#2 exit code=1\n7 master not-replaced pid=2 reason=no-autorestart`,
      /It was not replaced, because autorestart is off\./,
    ],
    'without one': [`${FORK}5 master~app#2 exit code=1\n8 master ${STATE}`, /No replacement was forked in the 3\.00 s/],
    'just before its master': [`${FORK}5 master~app#2 exit code=1\n5.1 master end code=1`, /because the master ended/],
    'at the end of the logs': [`${FORK}5 master~app#2 exit code=1`, /code 1\.$/],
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
    'the kernel, with too many workers': [
      killedWith(300),
      /4 processes used 480\.0 MiB or more of the container's limit of 500\.0 MiB\. No single process .* 3 workers/,
      { advice: expect.stringMatching(/^Run fewer workers/), values: { processes: 4, memoryLimit: 500 * MIB } },
    ],
    'the kernel, with one large worker': [
      killedWith(299),
      /limit of 500\.0 MiB\.(?!.*No single)/,
      { advice: expect.stringContaining('find what grows') },
    ],
    'the kernel, with workers that all grow': [
      `${killedWith(300)}\n${[1, 2, 3].map((time) => `${time} app#3 ${STATE} heap=9 rss=${time * 50 * MIB}`).join('\n')}`,
      /limit of 500\.0 MiB\.(?!.*No single)/,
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

test('an exit with code 0 by process.exit is a note with its line, under the requests that it has cut off', () => {
  const findingsWith = (open) =>
    examineLog(`${FORK}5 app#2 end code=0 open=${open} at1=quit@/srv/a.js:3:1\n5.1 master~app#2 exit code=0`).top;
  const note = { kind: 'worker-died', severity: 'note', cause: 'exit', location: { function: 'quit' } };
  expect(findingsWith(0)).toMatchObject([note]);
  expect(findingsWith(2)).toMatchObject([
    { kind: 'requests-cut', severity: 'warning', location: note.location, consequences: [note] },
  ]);
});

test('a server that pm2 runs through npm has one death, with its own cause', () => {
  const { findings } = examineLog(`0 master~app#2 fork under=pm2 app=site host=a every=10000
    1 other:server#7 listening address=:::80 under=pm2 app=site wrapper=2 host=a every=10000
    5 other:server#7 ${THROWS}\n5 other:server#7 end code=1 lived=4500
    5.1 master~app#2 exit code=1\n5.2 master~app#3 fork under=pm2 app=site`);
  expect(findings.filter(({ severity }) => severity !== 'note')).toMatchObject([
    {
      kind: 'worker-died',
      summary: expect.stringMatching(/^server#7 \(site\) .* TypeError\. pm2 ran it through app#2\. app#3 replaced it/),
      location: { function: 'pay' },
    },
  ]);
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

test('deaths name their app, and those of one app fold under the crash loop that some of them form', () => {
  const life = (pid, app, from, to) =>
    `${from} master~app#${pid} fork app=${app}\n${to} master~app#${pid} exit code=1\n`;
  const orders = [0, 20, 22, 24, 26].map((from, index, all) => life(index + 2, 'orders', from, all[index + 1] ?? 50));
  const { top } = examineLog(`${orders.join('')}${life(9, 'admin', 0, 50)}`);
  expect(top.filter(({ kind }) => kind !== 'log-gap')).toMatchObject([
    { kind: 'crash-loop', app: 'orders', count: 3, consequences: [{ kind: 'worker-died', count: 5 }] },
    { kind: 'worker-died', app: 'admin', summary: expect.stringMatching(/^app#9 \(admin\) exited/) },
  ]);
});

testRule('workers-missing', {
  fires: {
    'by heartbeats alone': [
      `10,20,30 master ${STATE} under=pm2 workers=app:1:1:90000:shop`,
      /^1 of 2 workers of shop is left, for 90\.0 s/,
      { ongoing: true, since: 25, values: { running: 1, missing: 1, durationMs: 90_000 } },
    ],
    "in Egg's local environment": [
      `0 master~app#2 fork under=egg\n1 master~app#2 listening address=:::80\n5 master~app#2 exit signal=SIGKILL
       30 master ${STATE} under=egg workers=app:1:1:25000 unreplaced=2:development`,
      /for app#2, because Egg does not refork in its local environment\. app#2 had been serving, and was killed/,
      { cause: 'development', advice: expect.stringContaining('EGG_SERVER_ENV=prod') },
    ],
    'until the master gives up': [
      `30 master ${STATE} under=egg workers=app:0:1:25000\n35 master end code=1 lived=9000`,
      /The master then exited with code 1, so the service is down\.$/,
    ],
    'while pm2 waits': [
      `30 master ${STATE} under=pm2 workers=app:0:1:15000:shop unreplaced=2:restart-delay:30000:shop`,
      /because pm2 is waiting for its restart delay of 30\.0 s/,
      { severity: 'warning', advice: expect.stringMatching(/^pm2 will start it again/) },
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
    'a call of process.exit with a failing code, with the requests that it cut off': [
      `${FORK}1 master~app#2 listening\n4 master end code=1 at1=giveUp@/srv/a.js:3:1\n5 app#2~master disconnect by=peer\n5 app#2 end code=0 open=2`,
      /exited with code 1 by calling process\.exit/,
      { location: { function: 'giveUp' }, consequences: [{ kind: 'requests-cut' }] },
    ],
    'a crash': [
      `${FORK}4 master ${THROWS}\n4.1 master end code=1\n5 app#2~master disconnect by=peer`,
      /exited with code 1 after an uncaught TypeError/,
    ],
  },
  quiet: {
    'a master that calls process.exit(0)': [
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
