import { lastOf } from '../collections';
import type { Facts } from '../computed/facts';
import { type FailedStart, failedStartsOf, startsOf, wasReady } from '../computed/failed-starts';
import { firstCauseOf } from '../formatting/failed-starts';
import { periodText, sentences } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import { isServer } from '../trace/model';
import { deathTopic, defineRule, locationOf, msBetween, processTopic } from './rule';

function endingText({ exits }: Facts, { master, time, until, stop }: FailedStart): string {
  const subject = isServer(master) ? 'the server' : 'the master';
  if (stop) return `${subject} was stopped with ${stop.fields.signal} after ${periodText(time, stop.time)}`;
  const exit = exits.get(master);
  const how = exit?.signal ? `was killed by ${exit.signal}` : exit ? `exited with code ${exit.code}` : 'ended';
  return `${subject} ${how} after ${periodText(time, until)}`;
}

export const startFailed = defineRule({
  kind: 'start-failed',
  find(facts) {
    const ready = startsOf(facts).filter(({ master }) => wasReady(facts, master));
    return failedStartsOf(facts).map((start) => {
      const { master, service, time, until } = start;
      // A second start of a service that is running fails, and leaves it up.
      const survivor = ready.find((other) => other.service === service && facts.life(other.master).endedAt > until);
      const ongoing = !survivor && facts.life(master).run.outlivedBy !== 'other-hosts';
      return {
        start,
        survivor,
        process: master,
        time,
        until,
        ongoing,
        identity: service,
        variant: survivor?.master.index,
      };
    });
  },
  describe(runs, facts) {
    const { start, survivor, ongoing } = lastOf(runs);
    const { origin, ...first } = firstCauseOf(facts, start);
    const family = runs.flatMap((run) => run.start.family);
    const isCut = !start.master.introduction && facts.life(start.master).run.hasInfoLines;
    const wasUp = survivor !== undefined && survivor.time < start.time;
    const state = wasUp
      ? 'A start failed while an earlier run of the service was still up'
      : `The service ${ongoing ? 'is' : 'was'} down`;
    return {
      ...first,
      ...locationOf(origin),
      ...(isCut && start.deaths.length === 0 && !start.stop && { advice: 'Add the log from before this one.' }),
      severity: 'error',
      values: { runs: runs.length, durationMs: msBetween(start.time, start.until) },
      summary: sentences(
        `${state}: ${endingText(facts, start)}, before it was ever ready.`,
        `The first cause${isCut ? ' in these logs, which begin after the start did' : ''}: ${first.summary}`,
        runs.length > 1 && `That is the last of ${runs.length} failed starts.`,
        survivor && !wasUp && 'A later start succeeded.',
      ),
      evidence: [
        ...first.evidence,
        ...sourcesOf([start.stop]),
        ...runs.flatMap(({ process }) => facts.trace.lastLineOf(process)).reverse(),
      ],
      explains: family.flatMap((process) => [deathTopic(process), processTopic(process)]),
    };
  },
});
