import { type Process, findEvent, roleOf } from '../trace/model';
import { durationText } from '../words/numbers';
import type { Death } from '../computed/deaths';
import { type Facts, type Finding, type Group, groupBy, largest, placeOf, sentences, sourcesOf } from './rule';
import { adviceFor, memoryText } from './worker-died';

const SOON_MICROS = 10e6;
const MIN_DEATHS = 3;

interface ShortLife {
  bornAt: number;
  death: Death;
}

function describe({ life }: Facts, master: Process, streak: Group<ShortLife>): Finding {
  const deaths = streak.map(({ death }) => death);
  const common = largest(
    groupBy(deaths, ({ how, after, error }) => `${how} ${after} ${error?.fields.at1}`) as Group<Group<Death>>,
    (group) => group.length,
  );
  const [typical] = common;
  const { how, after, cause, process } = typical;
  const last = streak.at(-1) as ShortLife;
  const interval = (last.bornAt - streak[0].bornAt) / (streak.length - 1) / 1000;
  const longest = largest(streak, ({ bornAt, death }) => death.time - bornAt);
  return {
    kind: 'crash-loop',
    severity: 'error',
    process: master,
    time: streak[0].death.time,
    until: last.death.time,
    count: streak.length,
    summary: sentences(
      `${streak.length} workers in a row died within ${durationText((longest.death.time - longest.bornAt) / 1000)} of their fork, one fork every ${durationText(interval)}.`,
      `${common.length === streak.length ? 'Each' : `${common.length} of them, such as ${process.name}, which`} ${how}${after ? ` after ${after}` : ''}.`,
      cause === 'out-of-memory' && memoryText(typical),
    ),
    advice: `Forking again will not help. ${adviceFor(typical, life(process).launcher)}`,
    cause,
    ...placeOf(typical.error),
    evidence: sourcesOf(deaths.flatMap((death) => death.evidence)),
    deaths: deaths.map((death) => death.process),
  };
}

/** Workers that were forked together and struck by one blow are no loop, unless none of them ever served. */
function isLoop(streak: ShortLife[]): streak is Group<ShortLife> {
  const firstDeath = streak.reduce((first, { death }) => Math.min(first, death.time), Infinity);
  return (
    streak.length >= MIN_DEATHS &&
    (streak.some(({ bornAt }) => bornAt > firstDeath) ||
      streak.every(({ death }) => findEvent(death.process.channel?.events ?? [], 'listen-failed')))
  );
}

export function* crashLoop(facts: Facts): Iterable<Finding> {
  const { trace, deaths, life } = facts;
  const born = trace.processes.flatMap((process) => {
    const { bornAt, app } = life(process);
    const master = process.channel?.parent ?? process;
    const key = `${process.channel?.parent.index ?? process.run} ${roleOf(process)} ${app}`;
    return bornAt === undefined ? [] : { master, bornAt, death: deaths.get(process), key };
  });
  for (const siblings of groupBy(
    born.sort((a, b) => a.bornAt - b.bornAt),
    ({ key }) => key,
  )) {
    let streak: ShortLife[] = [];
    for (const { bornAt, death } of [...siblings, { bornAt: Infinity, death: undefined }]) {
      if (death && death.time - bornAt <= SOON_MICROS) streak.push({ bornAt, death });
      else {
        if (isLoop(streak)) yield describe(facts, siblings[0].master, streak);
        streak = [];
      }
    }
  }
}
