// How the processes of a service shared their memory when the kernel killed one of them.
import { sum } from '../collections';
import { findEvent } from '../trace/events';
import { type Process, isThread, roleOf, selfOf } from '../trace/model';
import { type LifeOf, childrenOf } from './lives';
import { lastReading, rssGrowth } from './memory';

/** The kernel kills the largest process. If the others still use this share of the limit, none of them is large. */
const CROWDED_SHARE = 0.6;

/** The memory of a parent and its children at an out-of-memory kill. Sizes are in bytes. */
export interface MemoryPressure {
  processes: number;
  workers: number;
  limit: number | undefined;
  /** The highest usage of the container that was measured. Without a container, the sum of the last known RSS. */
  used: number;
  /** No single process has grown or is large, so it is their number that exceeds the limit. */
  isCrowded: boolean;
}

export function memoryPressureAt(life: LifeOf, victim: Process, time: number): MemoryPressure {
  const parent = victim.channel?.parent ?? victim;
  const wasRunning = (process: Process): boolean =>
    !isThread(process) && (life(process).bornAt ?? 0) <= time && life(process).endedAt >= time;
  const family = [parent, ...childrenOf(life, parent).filter(wasRunning)];
  const kill = findEvent(victim.channel?.events, 'oom-kill')?.fields;
  const limit = kill?.memLimit ?? selfOf(parent)?.memLimit;
  const usages = family.map(({ heartbeats }) => heartbeats.gauge(heartbeats.indexAt(time), 'memUsed') || 0);
  const containerUsage = Math.max(kill?.memUsed ?? 0, ...usages);
  const workers = family.filter((process) => process !== parent && roleOf(process) !== 'agent').length;
  const areOthersLarge = (kill?.survivors ?? 0) >= (limit ?? Infinity) * CROWDED_SHARE;
  return {
    processes: family.length,
    workers,
    limit,
    used: containerUsage || sum(family, (process) => lastReading(process, time)?.rss || 0),
    isCrowded: workers > 1 && areOthersLarge && !family.some((process) => rssGrowth(process)),
  };
}
