import { Cgroup, counterIn, cpuQuotaOf } from '../host/cgroup';
import { Counter } from '../host/counter';
import { defineMonitor } from './monitor';

/** Reports for how much of the time the cgroup was throttled, if it has a CPU quota. */
export const cpuThrottlingMonitor = defineMonitor('cpu-throttling', ({ clock, system }) => {
  const cgroup = new Cgroup(system, 'cpu');
  const throttled = new Counter(() => {
    const directory = cpuQuotaOf(cgroup)?.directory;
    const stat = directory && cgroup.read(directory, 'cpu.stat');
    return cgroup.isV1 ? counterIn(stat, 'throttled_time') / 1000 : counterIn(stat, 'throttled_usec');
  }, clock.now());

  return {
    heartbeat(now) {
      const share = throttled.takeRate(now);
      // The kernel adds up the times of all CPUs.
      return { throttled: share && Math.min(1, share) };
    },
  };
});
