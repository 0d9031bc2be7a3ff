import type { GivenFields } from '@ipc-trace/ipc-logger';
import { cpuUsage } from '../host/builtins';

const BLOCKED_MICROS = 1e6;

function cpuMs(): number {
  const { user, system } = cpuUsage();
  return (user + system) / 1000;
}

/** Notices that the event loop stood still, from the gaps between ticks and logged receipts. */
export class StallWatch {
  #lastSign = Infinity;
  #lastAction: string | undefined;
  #cpuAtTick = 0;

  /** The time before `now` is no block. */
  restart(now: number): void {
    this.#lastSign = now;
  }

  /** Gives the fields of a block that has just ended. `action` is that of a message that the process takes now. */
  runs(now: number, action?: string): (GivenFields<'blocked'> & { ms: number }) | undefined {
    const gap = now - this.#lastSign;
    const last = this.#lastAction;
    this.#lastSign = now;
    this.#lastAction = action ?? last;
    if (gap < BLOCKED_MICROS) return undefined;
    // With hardly any CPU time it was waiting, or the machine was suspended.
    return { ms: Math.round(gap / 1000), last, cpu: Math.round(cpuMs() - this.#cpuAtTick) };
  }

  tick(): void {
    this.#cpuAtTick = cpuMs();
  }
}
