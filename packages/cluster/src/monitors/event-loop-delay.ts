import type { IntervalHistogram } from 'node:perf_hooks';
import { TICK_MS } from '../host/timer';
import { defineMonitor } from './monitor';

/** Less work than this between two ticks cannot cause a delay that matters. */
const BUSY_MICROS = 50_000;
const RESOLUTION_MS = 20;
const SAMPLE_FOR_MICROS = 10e6;

/** The delays that one timer has had, in milliseconds. */
class Delays {
  max = 0;
  #weightedSum = 0;
  #weight = 0;

  /** Each delay counts for as long as it lasted. Otherwise many short ones would hide the long ones. */
  get mean(): number {
    return this.#weightedSum / this.#weight || 0;
  }

  add(max: number, mean: number, durationMs: number): void {
    this.max = Math.max(this.max, max);
    this.#weightedSum += Math.max(0, mean) * durationMs;
    this.#weight += durationMs;
  }
}

/**
 * Reports the delay of the event loop, as the lateness of a timer. An idle process uses only the tick. Periodic work
 * could run between the ticks and never delay one, so a process that has been busy also runs Node's faster sampler.
 */
export const eventLoopDelayMonitor = defineMonitor('event-loop-delay', ({ system, state, log }) => {
  /** Undefined before the first tick, which waits for the application's code to load. */
  let lastTick: { time: number; idle: number } | undefined;
  let lastBusyAt = -Infinity;
  let histogram: IntervalHistogram | undefined;
  let ofTick: Delays | undefined;
  let ofSampler = new Delays();

  /** The histogram has the times between two samples, in nanoseconds. */
  function readHistogram(): void {
    if (histogram?.count) {
      const [max, mean, deviation] = [histogram.max / 1e6, histogram.mean / 1e6, histogram.stddev / 1e6];
      ofSampler.add(max - RESOLUTION_MS, mean + deviation ** 2 / mean - RESOLUTION_MS, mean * histogram.count);
    }
    histogram?.reset();
  }

  function setSampling(isWanted: boolean): void {
    if (isWanted) {
      histogram ??= system.builtin('node:perf_hooks').monitorEventLoopDelay({ resolution: RESOLUTION_MS });
      histogram.enable();
    } else if (histogram?.disable()) readHistogram();
  }

  state.startup.whenComplete(() => (lastTick = undefined));

  return {
    tick(now) {
      const previous = lastTick;
      lastTick = { time: now, idle: system.idleMicros() };
      if (!previous) return;
      const gapMs = (now - previous.time) / 1000;
      (ofTick ??= new Delays()).add(gapMs - TICK_MS, gapMs - TICK_MS, gapMs);
      const isStarting = state.startup.hasReadySignal && !state.startup.isComplete;
      if (now - previous.time - (lastTick.idle - previous.idle) >= BUSY_MICROS && !isStarting) lastBusyAt = now;
      setSampling(now - lastBusyAt < SAMPLE_FOR_MICROS && log.settings.level !== 'none');
    },
    /** The sampler misses the first delay after a reset, and the tick the start of each. Neither is ever too high. */
    heartbeat() {
      readHistogram();
      const [tick, sampler] = [ofTick, ofSampler];
      [ofTick, ofSampler] = [undefined, new Delays()];
      return tick && { delay: Math.max(tick.max, sampler.max), meanDelay: Math.max(tick.mean, sampler.mean) };
    },
    on: { stop: () => setSampling(false) },
  };
});
