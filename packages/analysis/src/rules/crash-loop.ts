import { type Group, groupBy, largest, lastOf } from '../collections';
import { type ShortLife, crashLoops } from '../computed/crash-loops';
import { type Death, failedAt, rootDeathOf } from '../computed/deaths';
import { FOLLOWS_WITHIN_MICROS } from '../computed/exits';
import { wasReady } from '../computed/failed-starts';
import { deathAdvice, deathText, memoryText } from '../formatting/deaths';
import { durationText } from '../formatting/numbers';
import { periodText, sentences } from '../formatting/phrases';
import { deathTopic, defineRule, locationOf, roleKey } from './rule';

function forkIntervalMs(streak: Group<ShortLife>): number {
  return (lastOf(streak).bornAt - streak[0].bornAt) / (streak.length - 1) / 1000;
}

function timingText(streak: Group<ShortLife>, app: string | undefined): string {
  const { bornAt, death } = largest(streak, (life) => life.death.time - life.bornAt);
  const interval = durationText(forkIntervalMs(streak));
  return `${streak.length} workers${app ? ` of ${app}` : ''} in a row died within ${periodText(bornAt, death.time)} of their fork, one fork every ${interval}.`;
}

export const crashLoop = defineRule({
  kind: 'crash-loop',
  find: (facts) =>
    crashLoops(facts).map((streak) => {
      const { process } = streak[0].death;
      const time = failedAt(streak[0].death);
      const identity = `${process.channel?.parent.id} ${roleKey(process)} ${facts.life(process).app}`;
      return {
        streak,
        identity,
        variant: time,
        process: process.channel?.parent ?? process,
        time,
        until: lastOf(streak).death.time,
      };
    }),
  describe([{ streak }], facts) {
    const { life } = facts;
    const deaths = streak.map(({ death }) => rootDeathOf(facts, death));
    const { launcher, app } = life(streak[0].death.process);
    const groups = groupBy(deaths, (death) => `${deathText(death, launcher)} ${death.origin?.fields.at1}`);
    const mostCommon = largest(groups as Group<Group<Death>>, (group) => group.length);
    const [typical] = mostCommon;
    const { process: last, time: lastAt } = lastOf(streak).death;
    const master = last.channel?.parent;
    const hasMasterGivenUp =
      master !== undefined &&
      life(master).endedAt - lastAt < FOLLOWS_WITHIN_MICROS &&
      life(master).askedToStopAt === Infinity &&
      wasReady(facts, master) === false;
    const isUniform = mostCommon.length === deaths.length;
    const others = mostCommon.length > 1 ? ` ${mostCommon.length} of them ended that way.` : '';
    return {
      severity: 'error',
      values: { deaths: streak.length, forkIntervalMs: Math.round(forkIntervalMs(streak)) },
      count: streak.length,
      app,
      summary: sentences(
        timingText(streak, app),
        isUniform
          ? `Each ${deathText(typical, launcher)}.`
          : `${typical.process.name} ${deathText(typical, launcher)}.${others}`,
        typical.cause === 'out-of-memory' && memoryText(typical),
        hasMasterGivenUp && 'The master ended after the last of them, so the service is down.',
      ),
      advice: deathAdvice(facts, typical),
      cause: typical.cause,
      ...locationOf(typical.origin),
      evidence: deaths.flatMap((death) => death.evidence),
      explains: [...new Set([...deaths, ...streak.map(({ death }) => death)])].map(({ process }) =>
        deathTopic(process),
      ),
    };
  },
});
