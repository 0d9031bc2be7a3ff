import { expect, test } from 'vitest';
import { resourceLimitMonitor } from '../../src/monitors/resource-limits';
import { startMonitor } from './harness';

/** `cgroupFiles` has paths below /sys/fs/cgroup. */
function limitsWith(groups, cgroupFiles, { allowed = '0-15', self } = {}) {
  const files = Object.fromEntries(Object.entries(cgroupFiles).map(([path, text]) => [`/sys/fs/cgroup/${path}`, text]));
  files['/proc/self/cgroup'] = groups;
  files['/proc/self/status'] = groups && `Cpus_allowed:\tffff\nCpus_allowed_list:\t${allowed}\n`;
  files['/sys/devices/system/cpu/online'] = '0-15\n';
  const modules = { 'node:os': { availableParallelism: () => 8 } };
  return startMonitor(resourceLimitMonitor, { files, modules, self }).heartbeat();
}

test('cgroup v2 in a container, whose usage does not include the page cache', () => {
  const files = {
    'cpu.max': '150000 100000\n',
    'memory.max': '5000\n',
    'memory.current': '4000\n',
    'memory.stat': 'anon 900\ninactive_file 2000\nactive_file 1000\n',
  };
  expect(limitsWith('0::/\n', files)).toEqual({ cpus: 1.5, memLimit: 5000, memUsed: 1000 });
});

test("an ancestor's lower limit applies, with that ancestor's usage", () => {
  const files = {
    'pod/app/cpu.max': 'max 100000\n',
    'pod/app/memory.max': '9000\n',
    'pod/app/memory.current': '1000\n',
    'pod/cpu.max': '50000 100000\n',
    'pod/memory.max': '5000\n',
    'pod/memory.current': '3000\n',
  };
  expect(limitsWith('0::/pod/app\n', files)).toEqual({ cpus: 0.5, memLimit: 5000, memUsed: 3000 });
});

test('cgroup v1 in a container, which sees its own group at the root', () => {
  const files = {
    'cpu/cpu.cfs_quota_us': '200000\n',
    'cpu/cpu.cfs_period_us': '100000\n',
    'memory/memory.limit_in_bytes': '5000\n',
    'memory/memory.usage_in_bytes': '4000\n',
    'memory/memory.stat': 'inactive_file 1\ntotal_inactive_file 500\ntotal_active_file 500\n',
  };
  const groups = '6:cpuset:/\n5:cpuacct,cpu:/docker/abc\n4:memory:/docker/abc\n0::/\n';
  expect(limitsWith(groups, files)).toEqual({ cpus: 2, memLimit: 5000, memUsed: 3000 });
});

test.each([
  ['v2', '0::/\n', { 'cpu.max': 'max 100000\n', 'memory.max': 'max\n', 'memory.current': '1\n' }],
  [
    'v1',
    '2:cpu:/\n1:memory:/\n',
    {
      'cpu/cpu.cfs_quota_us': '-1\n',
      'cpu/cpu.cfs_period_us': '100000\n',
      'memory/memory.limit_in_bytes': '9223372036854771712\n',
    },
  ],
])('without limits in cgroup %s, the affinity decides', (_, groups, files) => {
  expect(limitsWith(groups, files, { allowed: '0,4-6' })).toEqual({ cpus: 4 });
});

test('CPUs that are not online do not count', () => {
  expect(limitsWith('0::/\n', {}, { allowed: '0-127' })).toEqual({ cpus: 16 });
});

test('an affinity below the quota decides', () => {
  expect(limitsWith('0::/\n', { 'cpu.max': '400000 100000\n' }, { allowed: '3' })).toEqual({ cpus: 1 });
});

test("outside Linux there are only Node's count of CPUs and the launcher's limit", () => {
  expect(limitsWith(undefined, {}, { self: { launch: { restartRss: 7000 } } })).toEqual({ cpus: 8, restartRss: 7000 });
});
