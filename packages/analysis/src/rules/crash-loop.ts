import { type Group, groupBy, largest, lastOf } from '../collections';
import { type ShortLife, crashLoops } from '../computed/crash-loops';
import type { Death } from '../computed/deaths';
import { deathAdvice, deathText, memoryText } from '../formatting/deaths';
import { durationText } from '../formatting/numbers';
import { periodText, sentences } from '../formatting/phrases';
import { deathTopic, defineRule, locationOf, roleKey } from './rule';

function forkIntervalMs(streak: Group<ShortLife>): number {
  return (lastOf(streak).bornAt - streak[0].bornAt) / (streak.length - 1) / 1000;
}

function timingText(streak: Group<ShortLife>): string {
  const { bornAt, death } = largest(streak, (life) => life.death.time - life.bornAt);
  const interval = durationText(forkIntervalMs(streak));
  return `${streak.length} workers in a row died within ${periodText(bornAt, death.time)} of their fork, one fork every ${interval}.`;
}

export const crashLoop = defineRule({
  kind: 'crash-loop',
  find: (facts) =>
    crashLoops(facts).map((streak) => {
      const { process, time } = streak[0].death;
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
  describe([{ streak }], { life }) {
    const deaths = streak.map(({ death }) => death);
    const { launcher } = life(streak[0].death.process);
    const groups = groupBy(deaths, (death) => `${deathText(death, launcher)} ${death.error?.fields.at1}`);
    const mostCommon = largest(groups as Group<Group<Death>>, (group) => group.length);
    const [typical] = mostCommon;
    const advice = deathAdvice(typical, launcher);
    const isUniform = mostCommon.length === deaths.length;
    const others = mostCommon.length > 1 ? ` ${mostCommon.length} of them ended that way.` : '';
    return {
      severity: 'error',
      values: { deaths: streak.length, forkIntervalMs: Math.round(forkIntervalMs(streak)) },
      count: streak.length,
      summary: sentences(
        timingText(streak),
        isUniform
          ? `Each ${deathText(typical, launcher)}.`
          : `${typical.process.name} ${deathText(typical, launcher)}.${others}`,
        typical.cause === 'out-of-memory' && memoryText(typical),
      ),
      advice: { ...advice, text: `Forking again will not help. ${advice.text}` },
      cause: typical.cause,
      ...locationOf(typical.error),
      evidence: deaths.flatMap((death) => death.evidence),
      explains: deaths.map(({ process }) => deathTopic(process)),
    };
  },
});
