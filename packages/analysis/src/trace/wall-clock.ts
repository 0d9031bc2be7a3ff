// A line's time is from the monotonic clock. After a step of the wall clock, or a suspend, the two differ.
import { byTime } from '../collections';
import type { Process } from './model';

export class WallClock {
  /** For each run, what to add to its times from each moment on. */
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
