import type { GivenFields } from '@ipc-trace/ipc-logger';
import { Cgroup, cpuQuotaOf, memoryLimitOf, memoryUsageOf } from '../host/cgroup';
import { defineMonitor } from './monitor';

/** Reports the CPUs and the memory that the process may use. They are read each time, since a container can be resized. */
export const resourceLimitMonitor = defineMonitor('resource-limits', ({ system, state }) => {
  const { availableParallelism } = system.builtin('node:os');
  const [cpu, memory] = [new Cgroup(system, 'cpu'), new Cgroup(system, 'memory')];

  /** Read from /proc, because newer versions of Node mix the affinity with a quota that they round down. */
  function affinity(): number | undefined {
    const ranges = /^Cpus_allowed_list:\s+(\S+)/m.exec(system.readFile('/proc/self/status') ?? '')?.[1]?.split(',');
    return ranges?.reduce((count, range) => {
      const [first = 0, last = first] = range.split('-').map(Number);
      return count + last - first + 1;
    }, 0);
  }

  function limits(): GivenFields<'attach'> {
    const memoryLimit = memoryLimitOf(memory);
    return {
      cpus: Math.min(affinity() ?? availableParallelism(), cpuQuotaOf(cpu)?.value ?? Infinity),
      memLimit: memoryLimit?.value,
      memUsed: memoryLimit && (memoryUsageOf(memory, memoryLimit.directory) || undefined),
      restartRss: state.self.launch?.restartRss,
    };
  }

  return { heartbeat: limits, introduction: limits };
});
