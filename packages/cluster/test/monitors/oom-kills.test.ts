import { expect, test } from 'vitest';
import { oomKillMonitor } from '../../src/monitors/oom-kills';
import { startMonitor } from './harness';

const KILLED = { code: null, signal: 'SIGKILL' };
const V2 = ['0::/system.slice/shop.service\n', '/sys/fs/cgroup/system.slice/shop.service/memory.events'];
const V1 = ['5:cpu:/a\n4:memory:/docker/abc\n', '/sys/fs/cgroup/memory/memory.oom_control'];

function startMaster([groups, counter]) {
  const files = { '/proc/self/cgroup': groups };
  const setKills = (count) => (files[counter] = `oom_kill_disable 0\noom 9\noom_kill ${count}\n`);
  setKills(4);
  const started = startMonitor(oomKillMonitor, { files });
  expect(started.monitor.beforeLog.fork()).toEqual({ oomKills: 4 });
  return { ...started, setKills, files };
}

test.each([
  ['cgroup v2', V2],
  ['cgroup v1 in a container', V1],
])('one more kill explains one SIGKILL: %s', (_, cgroup) => {
  const { fork, exit, setKills, takeEvents } = startMaster(cgroup);
  exit(fork(2), KILLED);
  setKills(5);
  exit(fork(3), { code: 1 });
  exit(fork(4), KILLED);
  exit(fork(5), KILLED);
  expect(takeEvents()).toEqual([{ name: 'oom-kill', pid: '4' }]);
});

test.each([
  [19, 1],
  [20, 0],
])('a kill from %i s ago explains %i SIGKILL', (seconds, expected) => {
  const { fork, exit, setKills, run, takeEvents } = startMaster(V2);
  setKills(5);
  run(seconds);
  exit(fork(2), KILLED);
  expect(takeEvents()).toHaveLength(expected);
});

test('a kill is logged with the limit, and with the memory of the processes that are left', () => {
  const { fork, exit, setKills, files, takeEvents } = startMaster(V2);
  files['/sys/fs/cgroup/system.slice/memory.max'] = '512000\n';
  files['/sys/fs/cgroup/system.slice/memory.current'] = '400000\n';
  for (const pid of ['self', 2, 3]) files[`/proc/${pid}/status`] = 'VmRSS:\t 900 kB\nRssAnon:\t 100 kB\n';
  fork(2);
  setKills(5);
  exit(fork(3), KILLED);
  expect(takeEvents()).toMatchObject([{ memLimit: 512_000, memUsed: 400_000, survivors: 204_800 }]);
});
