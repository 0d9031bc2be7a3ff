// Workers that died one after another, each soon after its fork.
import { type Group, groupBy } from '../collections';
import { type Process, roleOf } from '../trace/model';
import type { Death } from './deaths';
import { computedOnce } from './facts';

const SOON_MICROS = 10e6;
const MIN_DEATHS = 3;

/** A worker that died soon after its fork. */
export interface ShortLife {
  bornAt: number;
  death: Death;
}

/** Workers that were forked together and died from one event are not a loop, unless all of them failed to listen. */
function isLoop(streak: ShortLife[]): streak is Group<ShortLife> {
  const firstDeath = streak.reduce((first, { death }) => Math.min(first, death.time), Infinity);
  const wasForkedAgain = streak.some(({ bornAt }) => bornAt > firstDeath);
  return streak.length >= MIN_DEATHS && (wasForkedAgain || streak.every(({ death }) => death.failedListen));
}

export const crashLoops = computedOnce(({ trace, deaths, life }): Group<ShortLife>[] => {
  const bornAt = (process: Process): number => life(process).bornAt ?? NaN;
  const born = trace.processes
    .filter((process) => bornAt(process) >= 0 && !life(process).wrapper)
    .sort((a, b) => bornAt(a) - bornAt(b));
  const siblingsKey = (process: Process): string =>
    `${process.channel?.parent.index ?? process.run} ${roleOf(process)} ${life(process).app}`;
  const streaks: ShortLife[][] = [];
  for (const siblings of groupBy(born, siblingsKey)) {
    streaks.push([]);
    for (const process of siblings) {
      const death = deaths.get(process);
      if (death && death.time - bornAt(process) <= SOON_MICROS)
        streaks.at(-1)?.push({ bornAt: bornAt(process), death });
      else streaks.push([]);
    }
  }
  return streaks.filter(isLoop);
});
