import type { Heartbeat } from '../heartbeat';
import type { ProcessState } from '../lifecycle/process-state';
import type { MonitorRegistry } from '../monitors/registry';
import type { LogWriter } from '../sinks/log-writer';
import type { FaultLimit } from './faults';
import type { RateLimit } from './rate-limit';
import type { Relays } from './relays';

export interface WatchedChannel {
  writeCounts(isAll: boolean): void;
}

/** What the channels of a process share. */
export interface ChannelContext {
  readonly writer: LogWriter;
  readonly heartbeat: Heartbeat;
  readonly state: ProcessState;
  readonly relays: Relays;
  readonly faultLimit: FaultLimit;
  readonly limit: RateLimit;
  /** The channels with counts that have not been written yet. */
  readonly monitors: MonitorRegistry;
  readonly counting: Set<WatchedChannel>;
}
