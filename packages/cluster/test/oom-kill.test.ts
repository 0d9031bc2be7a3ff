// The cgroup's files are given here, since a test may not have the kernel kill for memory.
import { expect, test, vi } from 'vitest';
import { Recorder } from '../src/recorder';
import { readSettings } from '../src/settings/settings';

const files = vi.hoisted(() => new Map());
vi.mock('../src/host/builtins', async (original) => ({ ...(await original()), textOf: (path) => files.get(path) }));

test.each([
  ['version 2', '0::/system.slice/shop.service\n', '/sys/fs/cgroup/system.slice/shop.service/memory.events'],
  ['version 1, in a container', '5:cpu:/a\n4:memory:/docker/abc\n', '/sys/fs/cgroup/memory/memory.oom_control'],
])("a rise of the cgroup's count explains one SIGKILL: %s", (_, groups, counter) => {
  const kills = (count) => files.set(counter, `oom_kill_disable 0\noom 9\noom_kill ${count}\n`);
  files.clear();
  files.set('/proc/self/cgroup', groups);
  kills(4);
  const lines = [];
  const output = new Proxy(
    {},
    { get: (_target, method) => (_severity, line) => void (method === 'write' && lines.push(line)) },
  );
  const self = { name: 'master', id: '1', branch: 'run', threadId: 0, now: () => 1e15 };
  const recorder = new Recorder(self, output, readSettings({}, {}), () => {});
  const workers = [2, 3, 4].map((pid) =>
    recorder.openChannel({ id: `run.${pid}`, peer: `app#${pid}`, peerId: `${pid}` }),
  );
  for (const worker of workers) worker.event('fork');
  for (const [index, worker] of workers.entries()) {
    if (index === 1) kills(5);
    worker.event('exit', { code: null, signal: 'SIGKILL' });
  }
  expect(lines.filter((line) => line.includes('event=oom-kill'))).toEqual([expect.stringContaining('[master~app#3]')]);
});
