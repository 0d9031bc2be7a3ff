import { sum } from '../collections';
import type { Facts } from '../computed/facts';
import { type Growth, type NearestLimit, growthOf, nearestLimitOf } from '../computed/memory-growth';
import { type Profile, profilesOf } from '../computed/profiles';
import type { Advice } from '../formatting/advice';
import { durationText, sizeText } from '../formatting/numbers';
import { othersText, periodText, sentences } from '../formatting/phrases';
import { INLINING_HINT, sharesText } from '../formatting/profiles';
import { withStacksHint } from '../formatting/stacks';
import { sourcesOf } from '../trace/events';
import { isClusterMember, selfOf } from '../trace/model';
import { appKey, deathTopic, defineRule, mainOccurrence, msBetween } from './rule';

/** A profile explains the growth only if what it found alive has grown at about the same rate. */
const MAX_RATE_RATIO = 4;

const LIMIT_NAMES: Record<NearestLimit['type'], string> = {
  heap: 'its heap limit',
  container: "the container's limit",
  restart: 'max_memory_restart',
};

function rateText(bytesPerMs: number): string {
  const perMinute = bytesPerMs * 60_000;
  return perMinute >= 2 * 2 ** 20 ? `${sizeText(perMinute)} a minute` : `${sizeText(perMinute * 60)} an hour`;
}

function profileOf({ process, time, area, bytesPerMs }: Growth): Profile | undefined {
  const matchesRate = ({ event: { fields } }: Profile): boolean => {
    const ratio = fields.bytes / fields.ms / bytesPerMs;
    return ratio < MAX_RATE_RATIO && ratio > 1 / MAX_RATE_RATIO;
  };
  return area === 'heap' ? profilesOf(process, 'heap', time, Infinity).findLast(matchesRate) : undefined;
}

/** A fork that has ended may have been a job that loads its data. */
function isSerious({ process, ongoing, isConfirmed }: Growth): boolean {
  return isConfirmed && (ongoing || isClusterMember(process));
}

function adviceFor(facts: Facts, { process, area }: Growth, profile: Profile | undefined): string | Advice {
  if (area === 'rss')
    return 'Look for Buffers that are kept, streams that are never read or closed, and native addons. process.memoryUsage() shows Buffers as arrayBuffers.';
  if (profile?.location)
    return `Find what keeps the objects that this function creates, and remove them or limit their number. ${INLINING_HINT}`;
  const general = 'Look for a cache, a list or a set of listeners that only grows.';
  return selfOf(process)?.stacks
    ? `${general} No heap profile in the logs explains it. Compare two heap snapshots.`
    : withStacksHint(facts, process, general, 'To name the function that allocates');
}

export const memoryGrowth = defineRule({
  kind: 'memory-growth',
  find: (facts) =>
    facts.trace.processes.flatMap((process) => {
      const growth = growthOf(facts, process);
      return growth ? { ...growth, identity: appKey(facts, process) } : [];
    }),
  describe(group, facts) {
    const growth = mainOccurrence(group, isSerious);
    const { process, time, until, ongoing, area, from, to, bytesPerMs, isConfirmed } = growth;
    const concurrent = group.filter((each) => each.time < until && each.until > time);
    const sharedBytesPerMs = sum(concurrent, (each) => each.bytesPerMs);
    const limit = nearestLimitOf(growth, sharedBytesPerMs);
    const profile = [growth, ...group].map(profileOf).find(Boolean);
    const subject = area === 'heap' ? `The heap of ${process.name}` : `The memory of ${process.name} outside its heap`;
    const sizes = `${area === 'rss' ? 'RSS went ' : ''}from ${sizeText(from)} to ${sizeText(to)}`;
    const reaches = ongoing ? 'reaches' : 'would have reached';
    return {
      severity: isSerious(growth) ? 'warning' : 'note',
      cause: area,
      values: {
        bytesPerMinute: Math.round(bytesPerMs * 60_000),
        bytes: to,
        limit: limit?.bytes,
        timeLeftMs: limit?.msLeft,
        durationMs: msBetween(time, until),
      },
      process,
      time,
      summary: sentences(
        `${subject} ${ongoing ? 'is' : 'was'} growing by ${rateText(bytesPerMs)}: ${sizes} in ${periodText(time, until)}.`,
        limit &&
          `At that rate it ${reaches} ${LIMIT_NAMES[limit.type]} of ${sizeText(limit.bytes)} in ${durationText(limit.msLeft)}.`,
        !isConfirmed && 'No full garbage collection has confirmed that yet, so it may be garbage.',
        profile?.location && `Of the new objects that stay alive, a heap profile has ${sharesText(profile)}.`,
        othersText(group, process),
      ),
      advice: adviceFor(facts, growth, profile),
      location: profile?.location,
      stack: profile?.location && [profile.location],
      evidence: sourcesOf([growth.last, growth.first, profile?.event]),
      explains: group.map((each) => `heap of ${each.process.index}` as const),
      followsFrom: facts.deaths.get(process)?.cause === 'out-of-memory' ? [deathTopic(process)] : [],
    };
  },
});
