import { type Group, groupBy, largest, sum } from '../collections';
import { sampledConditions } from '../computed/conditions';
import type { Facts } from '../computed/facts';
import { countText } from '../formatting/numbers';
import { namesOf, periodText } from '../formatting/phrases';
import { misroutingAdvice } from '../formatting/sticky-sessions';
import { sourcesOf } from '../trace/events';
import { type HeartbeatSample, type Process, roleOf } from '../trace/model';
import { type Occurrence, defineRule, msBetween } from './rule';

/** A restart leaves clients with stale sessions once, and a sticky cluster always has a few stale sessions. */
const MIN_MISSES = 3;
const MIN_MICROS = 3e6;
const MIN_SHARE = 0.1;

/** The misses of one worker that followed each other closely. */
interface Streak extends Omit<Occurrence, 'identity'> {
  until: number;
  heartbeat: HeartbeatSample;
}

function streaksOf(facts: Facts, process: Process): Streak[] {
  const hasMisses = (sample: HeartbeatSample): boolean => sample.gauge('misses') > 0;
  return sampledConditions(facts, process, process.heartbeats.samples(), hasMisses).map(
    ({ readings: [first], values: last, isOngoing }) => ({
      process,
      time: first.time - first.values.fields.firstMiss * 1000,
      until: last.time - last.fields.lastMiss * 1000,
      ongoing: isOngoing,
      heartbeat: last,
    }),
  );
}

function hadSibling({ life }: Facts, { process, time, until }: Streak): boolean {
  const isSibling = (other: Process): boolean =>
    other !== process &&
    roleOf(other) === roleOf(process) &&
    life(other).app === life(process).app &&
    other.heartbeats.last?.fields.serving !== undefined;
  const wasThere = (other: Process): boolean =>
    (life(other).bornAt ?? 0) <= until && life(other).endedAt >= Math.max(time, until);
  return life(process.channel?.parent ?? process).channels.some(({ child }) => isSibling(child) && wasThere(child));
}

function isMisrouting({ life }: Facts, streaks: Group<Streak>): boolean {
  const misses = sum(streaks, ({ heartbeat }) => heartbeat.fields.misses);
  const longest = largest(streaks, ({ time, until }) => until - time);
  const hasLasted = longest.until - longest.time >= Math.max(MIN_MICROS, life(longest.process).interval);
  return (
    hasLasted &&
    misses >= MIN_MISSES &&
    misses >= sum(streaks, ({ heartbeat }) => heartbeat.fields.missedOf) * MIN_SHARE
  );
}

export const sessionMisrouted = defineRule({
  kind: 'session-misrouted',
  find(facts) {
    const streaks = facts.trace.processes
      .flatMap((process) => streaksOf(facts, process))
      .filter((streak) => hadSibling(facts, streak));
    const keyed = streaks.map((streak) => ({
      ...streak,
      identity: `${streak.process.run} ${streak.process.channel?.parent.id} ${facts.life(streak.process).app}`,
    }));
    return groupBy(keyed, ({ identity, ongoing }) => `${identity} ${ongoing}`)
      .filter((group) => isMisrouting(facts, group))
      .flat();
  },
  describe(streaks, facts) {
    const count = sum(streaks, ({ heartbeat }) => heartbeat.fields.misses);
    const [{ process, time }] = streaks;
    const { until } = largest(streaks, (streak) => streak.until);
    const sessions = countText(count, 'socket.io session');
    return {
      severity: 'error',
      values: { sessions: count, durationMs: msBetween(time, until) },
      process: process.channel?.parent,
      count,
      summary: `In ${periodText(time, until)}, ${sessions} reached a worker that does not have them, and got 400 from ${namesOf(streaks)}.`,
      advice: misroutingAdvice(facts, process),
      evidence: sourcesOf(streaks.map(({ heartbeat }) => heartbeat)),
    };
  },
});
