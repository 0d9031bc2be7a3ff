import { expect, test } from 'vitest';
import { LOAD, examineLog, testRule } from '../tester';

const master = (fields, times = '10,20,30') =>
  `${times} master ${LOAD} under=egg cpus=1 workers=app:4:0:0 roles=app:2 took=2:0,3:0 ${fields}\n`;
const worker = (fields, times = '11,21,31') => `${times} app#2 ${LOAD} roles=master:1 took=1:0 ${fields}\n`;
const LOADING = master('childWait=0.75 childWaits=2:0.75,3:0.75');

testRule('cpu-starved', {
  fires: {
    'more workers than CPUs': [
      master('') + worker('cpuWait=0.7'),
      /^app#2 waited for a CPU 70% of the time, for 30\.0 s so far\. 4 workers share 1 usable CPU\.$/,
      {
        severity: 'warning',
        ongoing: true,
        cause: 'too-many-workers',
        advice: 'Run at most 1 worker (set --workers), or give the service more CPUs.',
        values: { workers: 4, cpus: 1, waitShare: 0.7 },
      },
    ],
    'workers that write no heartbeat, as their master sees them': [
      LOADING,
      /^app#2, app#3 waited for a CPU 75%/,
      { severity: 'warning' },
    ],
    'what the master and a worker both see is one finding': [LOADING + worker('cpuWait=0.75'), /^app#2, app#3 /],
    'a busy host, for which fewer workers would not help': [
      master('') + worker('cpuWait=0.5 cpus=4'),
      /4 workers share 4 usable CPUs/,
      { advice: expect.stringMatching(/^Other processes/) },
    ],
    throttling: [
      worker('throttled=0.5 cpu=0.5 cpus=0.5'),
      /^app#2 was throttled by the CPU limit 50% of the time.* 1 worker has 0\.5 usable CPUs/,
      { cause: 'throttled', advice: expect.stringMatching(/^Raise the CPU limit/) },
    ],
    'only the last interval, as a note': [
      worker('cpuWait=0', '11,21') + worker('cpuWait=0.5', '31'),
      /too short to judge/,
      { severity: 'note' },
    ],
  },
  quiet: {
    'a smaller share': [worker('cpuWait=0.39'), '0.39', '0.4'],
    'one interval': [worker('cpuWait=0.5', '11') + worker('cpuWait=0.1', '21,31'), '0.1', '0.5'],
    'a few seconds, with short heartbeat intervals': [
      worker('cpuWait=0.9', '1,2,3,4,5,6').replace('every=10000', 'every=1000').replace('span=10000', 'span=1000'),
      'span=1000',
      'span=4000',
    ],
    'an idle process in a throttled cgroup': [worker('throttled=0.5 cpu=0.01'), '0.01', '0.05'],
    'a start-up that has succeeded': [
      `0 master~app#2 fork\n0 master~app#3 fork\n4 master blocked ms=3500 cpu=300 cpuWaitMs=3100\n${LOADING.replace('childWait=', 'cpuWait=0.5 childWait=')}29 master~app#2 listening\n29 master~app#3 listening`,
      '29 ',
      '5 ',
    ],
    'forks that do background work': [LOADING.replace('roles=app', 'roles=child'), 'roles=child', 'roles=app'],
  },
});

test.each([
  ['by its own measurement', `${master('')}${worker('')}15 app#2 blocked ms=4000 cpu=250 cpuWaitMs=3700`, 'stalled'],
  ['during its start', master('childWait=0.9 childWaits=2:0.9 unready=2:90000 busy=2 busyMs=90000'), 'never-ready'],
  ['as its master sees it', master('childWait=0.9 childWaits=2:0.9 busy=2 busyMs=90000'), 'stalled'],
])('a process that is starved is not told to look for synchronous work: %s', (_, log, kind) => {
  const { summary, advice } = examineLog(log).findings.find((finding) => finding.kind === kind);
  expect(summary).toMatch(/waiting for a CPU/);
  expect(`${summary} ${advice}`).not.toMatch(/synchronous/i);
  expect(advice).toMatch(/^Run at most 1 worker/);
});

test.each([
  [3700, [{ kind: 'cpu-starved', consequences: [{ kind: 'stalled' }] }]],
  [3000, [{ kind: 'cpu-starved' }, { kind: 'stalled', advice: expect.stringMatching(/^Run at most/) }]],
  [100, [{ kind: 'cpu-starved' }, { kind: 'stalled', command: ['ipc-trace', 'set', '1', '--stacks', '--for', '5m'] }]],
])('a block with %i of its 4000 ms spent waiting is nested only if the wait explains it', (ms, expected) => {
  const log = `${master('')}${worker('cpuWait=0.7')}15 app#2 blocked ms=4000 cpu=${4000 - ms} cpuWaitMs=${ms}`;
  expect(examineLog(log).top.filter(({ severity }) => severity !== 'note')).toMatchObject(expected);
});
