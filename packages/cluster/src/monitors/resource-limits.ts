import type { GivenFields } from '@ipc-trace/ipc-logger';
import { Cgroup, cpuQuotaOf, memoryLimitOf, memoryUsageOf } from '../host/cgroup';
import { defineMonitor } from './monitor';

/** `list` is as in `0,4-6`. */
function countCpus(list: string): number {
  return list.split(',').reduce((count, range) => {
    const [first = 0, last = first] = range.split('-').map(Number);
    return count + last - first + 1;
  }, 0);
}

/** Reports the CPUs and the memory that the process may use. They are read each time, since a container can be resized. */
export const resourceLimitMonitor = defineMonitor('resource-limits', ({ system, state }) => {
  const { availableParallelism } = system.builtin('node:os');
  const [cpu, memory] = [new Cgroup(system, 'cpu'), new Cgroup(system, 'memory')];

  /** Node's own count is only a fallback, because newer versions mix in a quota that they round down. */
  function usableCpus(): number {
    const allowed = /^Cpus_allowed_list:(.*)/m.exec(system.readFile('/proc/self/status') ?? '')?.[1];
    if (allowed === undefined) return availableParallelism();
    // On a virtual machine the affinity may include CPUs that are not plugged in.
    const online = system.readFile('/sys/devices/system/cpu/online') ?? allowed;
    return Math.min(countCpus(allowed), countCpus(online), cpuQuotaOf(cpu)?.value ?? Infinity);
  }

  function limits(): GivenFields<'attach'> {
    const memoryLimit = memoryLimitOf(memory);
    return {
      cpus: usableCpus(),
      memLimit: memoryLimit?.value,
      memUsed: memoryLimit && (memoryUsageOf(memory, memoryLimit.directory) || undefined),
      restartRss: state.self.launch?.restartRss,
    };
  }

  return { heartbeat: limits, introduction: limits };
});
