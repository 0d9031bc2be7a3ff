import { describe, expect, test } from 'vitest';
import { cpuThrottlingMonitor } from '../../src/monitors/cpu-throttling';
import { cpuUsageMonitor } from '../../src/monitors/cpu-usage';
import { cpuWaitMonitor } from '../../src/monitors/cpu-wait';
import { startMonitor } from './harness';

test('CPU use is that of the last interval, in cores', () => {
  const usage = { user: 7e6, system: 1e6 };
  const { run, heartbeat } = startMonitor(cpuUsageMonitor, { process: { cpuUsage: () => usage } });
  Object.assign(usage, { user: 20e6, system: 3e6 });
  run(10);
  expect(heartbeat()).toEqual({ cpu: 1.5 });
  run(10);
  expect(heartbeat()).toEqual({ cpu: 0 });
});

describe('waiting for a CPU', () => {
  function startWaits() {
    const files = {};
    const setWaited = (task, seconds) => (files[`/proc/${task}/schedstat`] = `1000 ${seconds * 1e9} 3\n`);
    setWaited('thread-self', 100);
    return { ...startMonitor(cpuWaitMonitor, { files }), setWaited };
  }

  test('of the process, and of its children since their fork', () => {
    const { monitor, run, fork, heartbeat, setWaited } = startWaits();
    run(5);
    for (const pid of [2, 3, 4]) monitor.beforeLog.fork({}, { peer: fork(pid) });
    run(5);
    for (const [task, seconds] of Object.entries({ 'thread-self': 101, 2: 1.2, 3: 2, 4: 4 })) setWaited(task, seconds);
    const childWaits = [
      { pid: '4', share: 0.8 },
      { pid: '3', share: 0.4 },
    ];
    expect(heartbeat()).toEqual({ cpuWait: 0.1, childWait: 0.8, childWaits });
  });

  test('a block gets no more waiting time than it has left after its CPU time', () => {
    const { monitor, setWaited } = startWaits();
    setWaited('thread-self', 103);
    expect(monitor.beforeLog.blocked({ ms: 4000, cpu: 500 })).toEqual({ cpuWaitMs: 3000 });
    expect(monitor.beforeLog.blocked({ ms: 4000, cpu: 3900 })).toEqual({ cpuWaitMs: 100 });
  });

  test.each([undefined, '0 0 0\n'])('is left out if the kernel gives %j', (text) => {
    const { run, heartbeat } = startMonitor(cpuWaitMonitor, { files: { '/proc/thread-self/schedstat': text } });
    run(10);
    expect(heartbeat()).toEqual({ childWaits: [] });
  });
});

test.each([
  ['v2', '0::/', { 'cpu.max': '50000 100000' }, 'cpu.stat', 'throttled_usec 4000000', 0.4],
  ['v2, on several CPUs', '0::/', { 'cpu.max': '50000 100000' }, 'cpu.stat', 'throttled_usec 40000000', 1],
  ['v2 without a quota', '0::/', { 'cpu.max': 'max 100000' }, 'cpu.stat', 'throttled_usec 0', undefined],
  [
    'v1',
    '3:cpu,cpuacct:/',
    { 'cpu/cpu.cfs_quota_us': '50000', 'cpu/cpu.cfs_period_us': '100000' },
    'cpu/cpu.stat',
    'throttled_time 4000000000',
    0.4,
  ],
])('throttling in cgroup %s', (_, groups, quota, statFile, stat, throttled) => {
  const files = { '/proc/self/cgroup': groups, [`/sys/fs/cgroup/${statFile}`]: stat.replace(/\d+$/, '0') };
  for (const [path, text] of Object.entries(quota)) files[`/sys/fs/cgroup/${path}`] = text;
  const { run, heartbeat } = startMonitor(cpuThrottlingMonitor, { files });
  files[`/sys/fs/cgroup/${statFile}`] = `nr_periods 100\n${stat}\n`;
  run(10);
  expect(heartbeat()).toEqual({ throttled });
});
