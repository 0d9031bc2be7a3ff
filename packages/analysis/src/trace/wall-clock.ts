import { byTime } from '../collections';
import type { Process } from './model';

/**
 * Converts the times of lines, which are from the monotonic clock, to wall clock time. The two differ after a clock
 * step or a suspend.
 */
export class WallClock {
  /** For each run, the offsets and the times from which they apply. */
  readonly #skews = new Map<string, { time: number; micros: number }[]>();
  readonly #lastSkews = new Map<Process, number>();

  note(writer: Process, time: number, skewMs: number): void {
    if (this.#lastSkews.get(writer) === skewMs) return;
    this.#lastSkews.set(writer, skewMs);
    const skews = this.#skews.get(writer.run) ?? [];
    const inForce = skews.findLast((skew) => skew.time <= time);
    if (inForce?.micros !== skewMs * 1000)
      this.#skews.set(writer.run, [...skews, { time, micros: skewMs * 1000 }].sort(byTime));
  }

  timeOf({ run }: Process, time: number): number {
    const skews = this.#skews.get(run);
    if (skews === undefined || time === 0) return time;
    return time + ((skews.findLast((skew) => skew.time <= time) ?? skews[0])?.micros ?? 0);
  }
}
