import { expect, test } from 'vitest';
import { EPOCH, STATE, examine, examineLog, testRule } from '../tester';

const TASK = 'app/schedule/mail.js';
const master = (run, times, fields) => `${times} ${run}:master ${STATE} ${fields}`;

const OVERLAP = `10 master task-trouble kind=overlap times=3 ms=2000 open=3 openMs=3000 task=${TASK}`;

testRule('schedule-overlap', {
  fires: {
    'by the last heartbeat alone': [
      master('run', 100, `troubles=overlap:40:40000:41:41000:${TASK}`),
      /mail\.js was started 40 times .* Open now: 41 runs, the oldest for 41/,
      { ongoing: true, count: 40 },
    ],
    'one that is over': [
      `10 master task-trouble kind=overlap times=3 ms=2000 open=3 openMs=3000 task=${TASK}
       20 master task-trouble-end kind=overlap times=9 ms=12000 open=0 openMs=0 task=${TASK}`,
      /9 times .* caught up/,
      { ongoing: false },
    ],
  },
  quiet: {
    'runs that the worker skips': [
      `0 master~app#2 fork\n1 app#2 task-skipped task=${TASK}\n${OVERLAP}`,
      `skipped task=${TASK}`,
      'skipped task=other.js',
    ],
    "in development, without the worker's lines": [
      `${master('run', 9, 'development=1')}\n${OVERLAP}`,
      ' development=1',
      '',
    ],
    'a task that only runs often': [
      master('run', '10,20,30', `dir=/srv/shop fired=9:9000:0:${TASK}`),
      'fired=9:9000:0',
      'troubles=overlap:9:9000:9:9000',
    ],
  },
});

const STOPPED = '5.1 master~app#2 exit code=0 asked=SIGTERM ms=9';
const CUT = `5 app#2~master close calls=1:1:1:4000:egg-schedule:${TASK}\n${STOPPED}`;
const run = (arrow, call) => `${arrow} egg-schedule n=1 proto=egg-schedule call=${call} id=7 of=${TASK}`;
const STARTED = `1 ${run('master->app#2', 'request')}\n1 ${run('app#2<-master', 'request')}`;

testRule('schedule-cut', {
  fires: {
    "by the worker's last line": [
      CUT,
      /^The task app\/schedule\/mail\.js was still running when app#2 stopped on request.* 4\.10 s before/,
      { severity: 'warning', values: { runs: 1, runningMs: 4100 } },
    ],
    "by the master's, after a kill": [
      `5 master~app#2 disconnect by=peer calls=2::2:4000:egg-schedule:${TASK}\n5 master~app#2 exit signal=SIGKILL`,
      /when app#2 ended, and did not finish\. That cut off 2 runs/,
    ],
    "by the first release's messages": [`${STARTED}\n5 app#2 end code=0\n${STOPPED}`, /mail\.js was still running/],
  },
  quiet: {
    'a run that the worker skipped': [`1 app#2 task-skipped task=${TASK}\n${CUT}`, `task=${TASK}`, 'task=other.js'],
    "a run that the worker's sibling skips": [
      `0 master~app#3 fork\n1 app#3 task-skipped task=${TASK}\n${CUT}`,
      `task=${TASK}`,
      'task=other.js',
    ],
    'in development': [`1 app#2 ${STATE} development=1\n${CUT}`, ' development=1', ''],
    'a run that had finished': [
      `${STARTED}\n2 ${run('app#2->master', 'reply')}\n5 app#2 end code=0\n${STOPPED}`,
      'call=reply id=7',
      'call=reply id=8',
    ],
  },
});

const ctrlC = (state) => `1 app#2 ${STATE} under=egg ${state}\n5 master signal signal=SIGINT
  5.1 master~app#2 exit signal=SIGINT stopping=1\n8.2 master ${STATE} asked=SIGINT ms=3200 handles=Timeout:3
  15 master end code=0 asked=SIGINT ms=10000`;

const KILLED_TOO = `1 app#2 ${STATE} under=egg roles=master:1 took=1:0 closeHooks=1 signals=SIGTERM
  5 master signal signal=SIGINT reached=2`;

testRule('close-hooks-skipped', {
  fires: {
    'when a second SIGINT has killed the master too': [
      KILLED_TOO,
      /^SIGINT ended app#2 at once/,
      { severity: 'warning' },
    ],
    'after an earlier signal that the worker has handled': [
      `0.5 master signal signal=SIGHUP reached=2\n${KILLED_TOO.replace('=SIGTERM', '=SIGTERM,SIGHUP')}`,
      /^SIGINT ended app#2 at once/,
    ],
    'at Ctrl-C': [
      ctrlC('closeHooks=1'),
      /^SIGINT ended app#2 at once.* hooks did not run\. The master then waited 9\.90 s/,
      { severity: 'warning' },
    ],
  },
  quiet: {
    'a worker that handles the signal': [KILLED_TOO.replace('=SIGTERM', '=SIGINT'), 'signals=SIGINT', 'signals=none'],
    'an application without hooks, whose master is not slow either': [ctrlC('fds=9'), 'fds=9', 'closeHooks=1'],
    'a worker that is still starting': [
      ctrlC('closeHooks=1 starting=1')
        .replace(/8\.2[^]*/, '')
        .replace('up=600000', 'up=900'),
      ' starting=1',
      '',
    ],
  },
});

const reloaded = (old, edited, agentTime = 30) => `0 master~agent#2 fork\n20 master~app#3 fork
  ${agentTime} agent#2 ${STATE} ${old && `edited=${old}:${TASK}`}\n31 app#3 ${STATE} edited=${edited}:${TASK}`;

testRule('schedule-stale', {
  fires: {
    'an edited interval': [
      reloaded('1h', '2s'),
      /^agent#2 still runs the old schedule of app\/schedule\/mail\.js \(1h\)\. The edited one \(2s\)/,
      { severity: 'warning', ongoing: true },
    ],
    'a new task': [reloaded('', '2s'), /no schedule for the new task/],
    'a disabled task': [`${reloaded('1h', 'disabled')} skippedTasks=${TASK}`, /skips each run/, { severity: 'note' }],
  },
  quiet: {
    'an edit of the code alone': [reloaded('2s', '2s'), `agent#2 ${STATE} edited=2s`, `agent#2 ${STATE} edited=1h`],
    'a heartbeat from before the edit': [reloaded('', '2s', 19), '19 agent', '21 agent'],
  },
});

test('an old schedule is found although a newer worker has left no heartbeat in the logs', () => {
  const { findings } = examineLog(`${reloaded('1h', '2s')}
    25 app#4 task-skipped task=app/schedule/other.js
    26 master~app#4 exit code=null signal=SIGKILL lived=5000`);
  const stale = findings.filter(({ kind }) => kind === 'schedule-stale');
  expect(stale.map(({ severity }) => severity)).toEqual(['warning', 'note']);
});

testRule('schedule-failed', {
  fires: {
    'before any heartbeat reports it': [
      `10 master task-trouble kind=failure times=3 ms=2000 open=0 openMs=0 task=${TASK}`,
      /The last 3 runs of the task app\/schedule\/mail\.js failed/,
      { severity: 'error' },
    ],
  },
  quiet: {
    "a later release's kind of problem": [
      master('run', '10,20,30', `troubles=skipped:9:9000:0:0:${TASK}`),
      'skipped',
      'failure',
    ],
  },
});

const firing = (run, time, dir, firstMs = 60_000, lastMs = 0) =>
  master(run, time, `dir=${dir} fired=9:${firstMs}:${lastMs}:${TASK}\n`);

testRule('schedule-doubled', {
  fires: {
    'the same folder': [firing('a', 100, '/srv/shop') + firing('b', 101, '/srv/shop'), /both been running .*mail\.js/],
    'two releases': [
      firing('a', 100, '/srv/shop/releases/41') + firing('b', 101, '/srv/shop/releases/42'),
      /Two masters/,
    ],
  },
  quiet: {
    'two apps': [firing('a', 100, '/srv/shop') + firing('b', 101, '/srv/blog'), 'blog', 'shop'],
    'two hosts': [
      firing('a', 100, '/srv/shop') + firing('b', 101, '/srv/shop').replace('host=a', 'host=b'),
      'host=b',
      'host=a',
    ],
    'a restart in which both run tasks for a moment': [
      firing('a', 100, '/srv/shop') + firing('b', 110, '/srv/shop', 29_000),
      '29000',
      '30000',
    ],
  },
});

const cluster = (agent) => `
  100 master ${STATE} roles=agent:1,app:1 took=2:0,3:0
  100 app#3 ${STATE} followers=25000:QueueClient
  100 agent#2 ${STATE} ${agent}`;

testRule('leader-missing', {
  fires: { 'the agent has only other leaders': [cluster('leading=1 leaders=Watcher'), /no leader for QueueClient/] },
  quiet: {
    'the leader exists': [cluster('leading=2 leaders=Watcher,QueueClient'), ',QueueClient', ',MailClient'],
    'the list of leaders was truncated': [cluster('leading=40 leaders=Watcher'), 'leading=40', 'leading=1'],
    'the agent does not list its leaders': [cluster('fds=9'), 'fds=9', 'leading=0'],
  },
});

testRule('listener-failed', {
  fires: {
    'with its counted repeats': [
      `10 app#2 listener-failed name=cart:add error=TypeError at1=add@/app/cart.js:7:3
       11 app#2 hidden what=listener-failed name=cart:add count=30`,
      /listener for cart:add failed with TypeError, 31 times/,
      { location: { file: '/app/cart.js', line: 7 } },
    ],
  },
  quiet: {
    'a message that was handled': [
      '10 app#2<-master cart:add n=1\n10 app#2 ?listener-done name=cart:add',
      '?listener-done',
      'listener-failed',
    ],
  },
});

test("the parent of Egg's master need not listen to it", () => {
  const kindsUnder = (launcher) => {
    const beat = (second, [writer, channel, pid], fields) =>
      `[egg/cluster/ipc] [${writer}] event=${STATE} ${fields} ipc=1 ch=${channel} pids=${pid} t=${EPOCH + second}.000000`;
    const lines = [10, 20, 30, 40].flatMap((second) => [
      beat(second, ['parent', 'run', 1], 'roles=child:1 took=2:0 gave=0'),
      beat(second + 1, ['master', 'run.1', 2], `under=${launcher} roles=parent:1 took=1:0 gave=2`),
    ]);
    return examine(lines).findings.map(({ kind }) => kind);
  };
  expect(kindsUnder('egg')).toEqual([]);
  expect(kindsUnder('other')).toEqual(['channel-stuck']);
});
