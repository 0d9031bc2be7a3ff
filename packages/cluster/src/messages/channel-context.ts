import { Conversation, actionFilter } from '@ipc-trace/ipc-logger';
import type { Launch } from '../host/launch';
import type { ProcessState } from '../lifecycle/process-state';
import type { MonitorRegistry } from '../monitors/registry';
import type { Settings } from '../settings/settings';
import type { LogWriter } from '../sinks/log-writer';
import type { FaultLimit } from './faults';
import { RateLimit } from './rate-limit';
import { Relays } from './relays';

/** Lines a second for one action. */
const DEFAULT_RATE = 100;
const OVERDUE_MICROS = 1e6;

/** What all channels of a process have in common: the writer, the rate limits and the last received message. */
export class ChannelContext {
  readonly writer: LogWriter;
  readonly state: ProcessState;
  readonly monitors: MonitorRegistry;
  readonly faultLimit: FaultLimit;
  readonly relays = new Relays();
  /** The channels that have counts which are not logged yet. */
  readonly pendingCounts = new Set<{ writeCounts(isAll: boolean): void }>();
  limit = new RateLimit(DEFAULT_RATE);
  isHousekeeping: Launch['isHousekeeping'];
  #lastReplenishedAt: number;

  constructor(writer: LogWriter, state: ProcessState, monitors: MonitorRegistry, faultLimit: FaultLimit) {
    this.writer = writer;
    this.state = state;
    this.monitors = monitors;
    this.faultLimit = faultLimit;
    this.#lastReplenishedAt = state.self.now();
    this.isHousekeeping = state.self.launchOfScript?.isHousekeeping;
  }

  /** Call it before the writer gets the new settings. */
  configure({ level, filter, rate = level === 'verbose' ? 0 : DEFAULT_RATE }: Settings): void {
    const isWanted = actionFilter(filter);
    this.limit = new RateLimit(rate, (name) => {
      if (level === 'none' || !isWanted(name)) return 'skip';
      return this.isHousekeeping?.(name) ? 'count' : 'log';
    });
    // Calls may have ended while tracing was off.
    if (this.writer.settings.level === 'none')
      for (const peer of this.state.peers) peer.conversation = new Conversation();
  }

  tick(now: number): void {
    this.#replenish(now);
    this.relays.forget();
  }

  /** Listeners that run back to back keep the tick from running. Without this, the rest of them would get no line. */
  replenishIfOverdue(): void {
    const now = this.state.self.now();
    if (now - this.#lastReplenishedAt < OVERDUE_MICROS) return;
    this.#replenish(now);
    this.writer.maintain();
  }

  #replenish(now: number): void {
    const seconds = (now - this.#lastReplenishedAt) / 1e6;
    this.#lastReplenishedAt = now;
    this.limit.tick(seconds);
    this.faultLimit.tick(seconds);
  }

  writeCounts(isAll: boolean): void {
    for (const channel of this.pendingCounts) channel.writeCounts(isAll);
  }
}
