import type { EventFields } from '@ipc-trace/ipc-logger';
import { lastOf, sum } from '../collections';
import { sampledConditions } from '../computed/conditions';
import type { Facts } from '../computed/facts';
import { childrenOf } from '../computed/lives';
import { lastReading } from '../computed/memory';
import { withCommand } from '../formatting/advice';
import { durationText, sizeText } from '../formatting/numbers';
import { sentences } from '../formatting/phrases';
import { eventsNamed, sourcesOf } from '../trace/events';
import type { HeartbeatSample, Process } from '../trace/model';
import { defineRule, locationOf, occurrenceOfCondition } from './rule';

const MIN_GROWTH_MS = 45_000;
/** A pool that starts with most of its size and adds a few later has not kept growing. */
const MIN_ADDED = 5;
const MIN_STEPS = 4;
/** It has levelled off after a pause of this long, and of this many times the mean time between two steps. */
const MIN_PAUSE_MS = 20_000;
const PAUSE_FACTOR = 3;

type Growth = EventFields<'alive'>['childGrowth'][number];

function growthIn(heartbeat: HeartbeatSample): Growth | undefined {
  return heartbeat.gauge('children') > 0 ? heartbeat.fields.childGrowth[0] : undefined;
}

function isGrowing(heartbeat: HeartbeatSample): boolean {
  const { added = 0, steps = 0, ms = 0, lastMs = 0 } = growthIn(heartbeat) ?? {};
  const growthMs = ms - lastMs;
  const hasLevelledOff = lastMs > Math.max(MIN_PAUSE_MS, (growthMs / (steps - 1)) * PAUSE_FACTOR);
  return growthMs >= MIN_GROWTH_MS && added >= MIN_ADDED && steps >= MIN_STEPS && !hasLevelledOff;
}

function memoryText({ life }: Facts, parent: Process, time: number): string | false {
  const alive = childrenOf(life, parent).filter((child) => life(child).endedAt > time);
  const bytes = sum(alive, (child) => lastReading(child, time)?.rss || 0);
  return bytes > 0 && `Its traced children have ${sizeText(bytes)} resident in all.`;
}

export const childrenAccumulating = defineRule({
  kind: 'children-accumulating',
  find: (facts) =>
    facts.trace.processes
      .flatMap((process) => sampledConditions(facts, process, process.heartbeats.samples(), isGrowing))
      .map((condition) => {
        const { time, values } = condition.readings[0];
        return { ...occurrenceOfCondition(condition), time: time - (growthIn(values)?.ms ?? 0) * 1000 };
      }),
  describe(periods, facts) {
    const { process, condition, until } = lastOf(periods);
    const { count, ms, lastMs } = growthIn(condition.values) as Growth;
    const hasStopped = condition.until !== undefined;
    const spawn = eventsNamed(process.events, 'many-children').findLast(({ time }) => time <= until);
    return {
      severity: hasStopped ? 'note' : 'warning',
      values: { children: count, durationMs: ms - lastMs },
      count,
      summary: sentences(
        `The live children of ${process.name} have grown to ${count} in ${durationText(ms - lastMs)}, and none has exited.`,
        hasStopped ? 'That has stopped since, as when a pool reaches its size.' : memoryText(facts, process, until),
      ),
      advice: withCommand(
        'End or reuse each child when its job is done or has failed, and limit their number. See their last messages with:',
        'read',
        '--pid',
        process.id,
      ),
      ...locationOf(spawn),
      evidence: sourcesOf([condition.values, spawn]),
    };
  },
});
