import { type TraceEvent, findEvent, roleOf } from '../model';
import { durationText } from '../words';
import type { Death } from './endings';
import { type Facts, type Finding, type Group, groupBy, largest, sourcesOf } from './rule';
import { adviceFor } from './worker-died';

const SOON_MICROS = 10e6;
const MIN_DEATHS = 3;

function describe(streak: Group<Death>, forks: TraceEvent[]): Finding {
  const common = largest(
    groupBy(streak, ({ how, cause }) => `${how} ${cause}`) as Group<Group<Death>>,
    (group) => group.length,
  );
  const [{ how, cause }] = common;
  const interval = ((forks.at(-1) as TraceEvent).time - (forks[0] as TraceEvent).time) / (forks.length - 1) / 1000;
  const longestLife =
    streak.reduce((longest, death, index) => Math.max(longest, death.time - (forks[index] as TraceEvent).time), 0) /
    1000;
  return {
    kind: 'crash-loop',
    severity: 'error',
    party: (forks[0] as TraceEvent).writer,
    time: streak[0].time,
    count: streak.length,
    summary: `${streak.length} workers in a row died within ${durationText(longestLife)} of their fork, one fork every ${durationText(interval)}. ${common.length === streak.length ? 'Each' : `${common.length} of them, such as ${common[0].party.name}, which`} ${how}${cause ? ` after ${cause}` : ''}.`,
    advice: `Forking again will not help. ${adviceFor(common[0])}`,
    evidence: sourcesOf(streak.flatMap((death) => death.evidence)),
    deaths: streak.map((death) => death.party),
  };
}

export function* crashLoop({ deaths, events }: Facts): Iterable<Finding> {
  for (const forks of groupBy(
    events('fork'),
    (fork) => `${fork.writer.index} ${fork.channel && roleOf(fork.channel.child)}`,
  )) {
    let streak: [Death, TraceEvent][] = [];
    for (const fork of [...forks, undefined]) {
      const death = fork?.channel && deaths.get(fork.channel.child);
      if (fork && death && death.time - fork.time <= SOON_MICROS) streak.push([death, fork]);
      else {
        const died = streak.map(([each]) => each).sort((a, b) => a.time - b.time);
        // Workers that were forked together and struck by one blow are no loop, unless none of them ever served.
        const isLoop =
          streak.some(([, later]) => later.time > (died[0] as Death).time) ||
          streak.every(([, { channel }]) => findEvent(channel?.events ?? [], 'listen-failed'));
        if (streak.length >= MIN_DEATHS && isLoop)
          yield describe(
            streak.map(([each]) => each) as Group<Death>,
            streak.map(([, each]) => each),
          );
        streak = [];
      }
    }
  }
}
