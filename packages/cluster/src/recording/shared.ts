import type { ChannelWatcher } from './facts';
import type { FaultLimit } from './faults';
import type { Health } from './health';
import type { Heartbeat, OpenChannel } from './heartbeat';
import type { Journal } from './journal';
import type { OomKills } from './oom-kills';
import type { Outages } from './outages';
import type { RateLimit } from './rate-limit';
import type { Relays } from './relays';
import type { Workforce } from './workforce';

export interface WatchedChannel extends OpenChannel {
  writeCounts(isAll: boolean): void;
  forgetCalls(): void;
}

/** What the channels of a process share. */
export interface Shared {
  readonly journal: Journal;
  readonly health: Health;
  readonly heartbeat: Heartbeat;
  readonly workforce: Workforce;
  readonly outages: Outages;
  readonly oomKills: OomKills;
  readonly relays: Relays;
  readonly faultLimit: FaultLimit;
  readonly limit: RateLimit;
  /** The channels that are open, and those with counts that have not been written yet. */
  readonly watched: Map<WatchedChannel, ChannelWatcher>;
  readonly counting: Set<WatchedChannel>;
}
