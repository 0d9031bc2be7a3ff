import type { GivenFields } from '@ipc-trace/ipc-logger';
import { defineMonitor } from './monitor';

const MIN_STEP_MS = 1000;

/**
 * Logs `clock` when the wall clock is stepped or the machine resumes from a suspend. Lines are timed by the monotonic
 * clock, which notices neither.
 */
export const clockStepMonitor = defineMonitor('clock-steps', ({ clock, log }) => {
  /** The current offset of the wall clock. Undefined if the process was interrupted while it read the two clocks. */
  function measureSkew(): number | undefined {
    const before = clock.now() / 1000;
    const measured = clock.wallMs() - before;
    return clock.now() / 1000 - before > MIN_STEP_MS / 10 ? undefined : measured;
  }

  const initial = measureSkew() ?? 0;
  let skew = Math.abs(initial) < MIN_STEP_MS ? 0 : initial;
  const fields = (): GivenFields<'attach'> => ({ skew: skew || undefined });

  return {
    tick() {
      const ms = (measureSkew() ?? skew) - skew;
      if (Math.abs(ms) < MIN_STEP_MS) return;
      skew += ms;
      log.event('clock', { skew, ms });
    },
    heartbeat: fields,
    introduction: fields,
  };
});
