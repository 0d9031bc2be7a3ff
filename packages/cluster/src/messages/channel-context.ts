import type { ProcessState } from '../lifecycle/process-state';
import type { MonitorRegistry } from '../monitors/registry';
import type { LogWriter } from '../sinks/log-writer';
import type { FaultLimit } from './faults';
import type { RateLimit } from './rate-limit';
import type { Relays } from './relays';

/** What the channels of a process share. */
export interface ChannelContext {
  readonly writer: LogWriter;
  readonly state: ProcessState;
  readonly relays: Relays;
  readonly faultLimit: FaultLimit;
  readonly limit: RateLimit;
  /** The channels with counts that have not been written yet. */
  readonly monitors: MonitorRegistry;
  readonly pendingCounts: Set<{ writeCounts(isAll: boolean): void }>;
}
