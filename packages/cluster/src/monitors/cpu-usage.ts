import { Counter } from '../host/counter';
import { defineMonitor } from './monitor';

/** Reports the CPU that the process has used since the previous heartbeat. */
export const cpuUsageMonitor = defineMonitor('cpu-usage', ({ clock, system, state }) => {
  // A thread would get the usage of its whole process.
  if (state.self.threadId !== 0) return {};
  const usage = new Counter(() => {
    const { user, system: kernel } = system.process.cpuUsage();
    return user + kernel;
  }, clock.now());

  return { heartbeat: (now) => ({ cpu: usage.takeRate(now) }) };
});
