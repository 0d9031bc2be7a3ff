import { TICK_MS } from '../host/timer';
import type { Remover } from '../host/wrap';
import { defineMonitor } from './monitor';

/** Less work than this between two ticks cannot cause a delay that matters. */
const BUSY_MICROS = 50_000;
const FAST_SAMPLE_MS = 20;
const FAST_FOR_MICROS = 10e6;

/**
 * Reports the delay of the event loop, as the lateness of a timer. An idle process uses only the tick. Periodic work
 * could run between the ticks and never delay one, so a process that has been busy samples with a faster timer.
 * Node's `monitorEventLoopDelay` is not used, because it misses the first delay after each reset.
 */
export const eventLoopDelayMonitor = defineMonitor('event-loop-delay', ({ clock, system, state, log }) => {
  /** Undefined before the first tick, which waits for the application's code to load. */
  let lastTick: { time: number; idle: number } | undefined;
  let lastSampleAt = NaN;
  let lastBusyAt = -Infinity;
  let stopFastTimer: Remover | undefined;
  let totals = { max: 0, weightedSum: 0, weight: 0 };

  function sample(now: number, intervalMs: number): void {
    const gapMs = (now - lastSampleAt) / 1000;
    const delay = Math.max(0, gapMs - intervalMs);
    lastSampleAt = now;
    totals.max = Math.max(totals.max, delay);
    totals.weightedSum += delay * gapMs;
    totals.weight += gapMs;
  }

  function setFast(isFast: boolean): void {
    if (isFast) stopFastTimer ??= clock.every(FAST_SAMPLE_MS, () => sample(clock.now(), FAST_SAMPLE_MS));
    else stopFastTimer = void stopFastTimer?.();
  }

  state.startup.whenComplete(() => (lastTick = undefined));

  return {
    tick(now) {
      const previous = lastTick;
      lastTick = { time: now, idle: system.idleMicros() };
      if (!previous) return void (lastSampleAt = now);
      // With the fast timer too, so that a heartbeat right after a block includes that block.
      sample(now, stopFastTimer ? FAST_SAMPLE_MS : TICK_MS);
      const isStarting = state.startup.hasReadySignal && !state.startup.isComplete;
      if (now - previous.time - (lastTick.idle - previous.idle) >= BUSY_MICROS && !isStarting) lastBusyAt = now;
      setFast(now - lastBusyAt < FAST_FOR_MICROS && log.settings.level !== 'none');
    },
    heartbeat() {
      const { max, weightedSum, weight } = totals;
      totals = { max: 0, weightedSum: 0, weight: 0 };
      return weight > 0 ? { delay: max, meanDelay: weightedSum / weight } : undefined;
    },
    on: { stop: () => setFast(false) },
  };
});
