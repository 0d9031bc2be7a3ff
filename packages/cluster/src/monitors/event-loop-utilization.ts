import { Counter } from '../host/counter';
import { defineMonitor } from './monitor';

/** Reports the share of the time in which the event loop was not waiting for events. */
export const eventLoopUtilizationMonitor = defineMonitor('event-loop-utilization', ({ clock, system }) => {
  const idle = new Counter(system.idleMicros, clock.now());

  return {
    heartbeat(now) {
      const share = idle.takeRate(now);
      return { loop: share === undefined ? undefined : Math.max(0, 1 - share) };
    },
  };
});
