export const POLL_MS = 250;
export const SECOND_REPORT_MS = 3000;
const BLOCKED_MS = 1000;
/** Loading code blocks too. */
const BLOCKED_AT_START_MS = 10_000;
/** After this many reports, there is one with each heartbeat. */
const REPORT_BURST = 5;

/** What the watchdog thread reads from the main thread at each poll. */
export interface Poll {
  ticks: number;
  hasStarted: boolean;
  isMuted: boolean;
}

/** Decides when a block is reported. It counts polls instead of time, so that a suspend does not look like a block. */
export class BlockTimer {
  /** For how long the ticks have not changed. The last one was up to one poll earlier. */
  ms = 0;
  readonly #heartbeatMs: number;
  #lastTicks = -1;
  #reportAtMs = 0;
  #budget = REPORT_BURST;

  constructor(heartbeatMs: number) {
    this.#heartbeatMs = heartbeatMs;
  }

  /** The stack is due one poll before the report: a block that ends between the two may be long enough to be logged. */
  poll({ ticks, hasStarted, isMuted }: Poll): 'stack' | 'report' | undefined {
    this.#budget = Math.min(REPORT_BURST, this.#budget + POLL_MS / this.#heartbeatMs);
    this.ms = ticks === this.#lastTicks ? this.ms + POLL_MS : 0;
    this.#lastTicks = ticks;
    if (this.ms === 0) this.#reportAtMs = hasStarted ? BLOCKED_MS : BLOCKED_AT_START_MS;
    if (isMuted || this.#budget < 1) return undefined;
    if (this.ms < this.#reportAtMs) return this.ms === BLOCKED_MS - POLL_MS && hasStarted ? 'stack' : undefined;
    this.#budget--;
    this.#reportAtMs = this.ms < SECOND_REPORT_MS ? SECOND_REPORT_MS : this.ms + this.#heartbeatMs;
    return 'report';
  }
}
