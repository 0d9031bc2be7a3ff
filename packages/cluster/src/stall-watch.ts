import type { Fields } from '@ipc-trace/ipc-logger';

const BLOCKED_MICROS = 1e6;

/**
 * Notices that the event loop stood still, from the gaps between signs of life.
 * Loading code blocks it too, so the watch begins once the process is ready.
 */
export class StallWatch {
  isReady = false;
  lastBlockEnd = 0;
  readonly #report: (fields: Fields, micros: number) => void;
  #lastSign = -Infinity;
  #lastAction: string | undefined;

  constructor(report: (fields: Fields, micros: number) => void) {
    this.#report = report;
  }

  ready(now: number): void {
    if (this.isReady) return;
    this.isReady = true;
    this.#lastSign = now;
  }

  /** `action` is that of a message that the process takes now. */
  alive(now: number, action?: string): void {
    const gap = now - this.#lastSign;
    this.#lastSign = now;
    if (gap >= BLOCKED_MICROS) {
      this.lastBlockEnd = now;
      if (this.isReady) this.#report({ ms: Math.round(gap / 1000), last: this.#lastAction }, now);
    }
    if (action !== undefined) this.#lastAction = action;
  }
}
