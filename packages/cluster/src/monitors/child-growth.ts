import type { EventFields } from '@ipc-trace/ipc-logger';
import { type SpawnedChild, defineMonitor } from './monitor';

/** From this many live children on, heartbeats report their growth. */
const MIN_CHILDREN = 20;
/** The children that are spawned within this time are one step. */
const STEP_MICROS = 5e6;
/** A pause ends the growth if it is this long, and this many times the mean time between two steps. */
const MIN_PAUSE_MICROS = 30e6;
const PAUSE_FACTOR = 4;
const MAX_COMMANDS = 100;

/** Spawns without an exit or a long pause between them. */
interface Growth {
  since: number;
  steps: number;
  lastStepAt: number;
  lastSpawnAt: number;
  /** The children of all steps but the first, which may be a pool that is forked at once. */
  added: number;
}

/** The children that run one command. Short commands that come and go say nothing about the others. */
interface Group {
  alive: Set<SpawnedChild>;
  growth: Growth | undefined;
}

function grown(growth: Growth | undefined, now: number): Growth {
  const meanStep = growth ? (growth.lastStepAt - growth.since) / (growth.steps - 1) : NaN;
  if (!growth || now - growth.lastSpawnAt > Math.max(MIN_PAUSE_MICROS, meanStep * PAUSE_FACTOR))
    return { since: now, steps: 1, lastStepAt: now, lastSpawnAt: now, added: 0 };
  const step = now - growth.lastStepAt >= STEP_MICROS && { steps: growth.steps + 1, lastStepAt: now };
  const next = { ...growth, ...step, lastSpawnAt: now };
  return { ...next, added: growth.added + (next.steps > 1 ? 1 : 0) };
}

/**
 * Reports how the number of live children has grown since the last exit, also of those without a channel. Logs
 * `many-children` with the stack of the spawn when that number reaches 20, and each time that it doubles.
 */
export const childGrowthMonitor = defineMonitor('child-growth', ({ clock, system, log }) => {
  const groups = new Map<string, Group>();
  let logsAt = MIN_CHILDREN;

  /** Exits are polled, so that a child without a channel needs no hook. */
  function removeEnded(): void {
    for (const [command, group] of groups) {
      for (const child of group.alive) {
        if (child.exitCode === null && child.signalCode === null) continue;
        group.alive.delete(child);
        group.growth = undefined;
      }
      if (group.alive.size === 0) groups.delete(command);
    }
  }

  function spawned(command: string, child: SpawnedChild): void {
    const group = groups.get(command) ?? { alive: new Set(), growth: undefined };
    if (groups.size < MAX_COMMANDS) groups.set(command, group);
    group.alive.add(child);
    group.growth = grown(group.growth, clock.now());
    if (group.alive.size < logsAt || group.growth.steps === 1) return;
    logsAt = group.alive.size * 2;
    log.event('many-children', { count: group.alive.size, ...system.stackFields() });
  }

  function fieldsOf({ alive, growth }: Group, now: number): EventFields<'alive'>['childGrowth'] {
    if (!growth || growth.steps === 1 || alive.size < MIN_CHILDREN) return [];
    const { since, steps, added, lastSpawnAt } = growth;
    return [{ count: alive.size, added, steps, ms: (now - since) / 1000, lastMs: (now - lastSpawnAt) / 1000 }];
  }

  return {
    tick: removeEnded,
    heartbeat(now) {
      const childGrowth = [...groups.values()]
        .flatMap((group) => fieldsOf(group, now))
        .sort((a, b) => b.added - a.added)
        .slice(0, 1);
      return { childGrowth, children: childGrowth[0]?.count };
    },
    on: { spawned },
  };
});
