import { expect, test } from 'vitest';
import { EPOCH, STATE, examine, testRule } from '../tester';

const TASK = 'app/schedule/mail.js';
const master = (run, times, fields) => `${times} ${run}:master ${STATE} ${fields}`;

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
    'a task that only runs often': [
      master('run', '10,20,30', `dir=/srv/shop fired=9:9000:0:${TASK}`),
      'fired=9:9000:0',
      'troubles=overlap:9:9000:9:9000',
    ],
  },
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
