import { largest } from '../collections';
import { hungStartsOf, tasksOf } from '../computed/hung-starts';
import { startDelayOf } from '../formatting/hung-starts';
import { namesOf, periodText, sentences } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import { deathTopic, defineRule, locationOf, msBetween, roleKey } from './rule';

export const neverReady = defineRule({
  kind: 'never-ready',
  find: (facts) =>
    hungStartsOf(facts).map((start) => ({
      ...start,
      identity: roleKey(start.process),
      variant: tasksOf(start).join(),
      fault: tasksOf(start).join(),
    })),
  describe(starts, facts) {
    const { life, deaths } = facts;
    const longest = largest(starts, ({ time, until }) => until - time);
    const { process, time, until, report, ongoing } = longest;
    const duration = until > time ? ` for ${periodText(time, until)}` : '';
    const ending =
      report?.name === 'start-timeout'
        ? ` when ${life(process).launcher.title}'s start timeout ran out`
        : ', and never became ready';
    const delay = startDelayOf(facts, longest);
    return {
      severity: 'error',
      cause: delay.isStarved ? 'cpu-starved' : undefined,
      values: { processes: starts.length, durationMs: msBetween(time, until) },
      process,
      time,
      summary: sentences(
        ongoing
          ? `${namesOf(starts)} ${starts.length > 1 ? 'have' : 'has'} been starting${duration}.`
          : `${namesOf(starts)} had been starting${duration}${ending}.`,
        delay.text,
      ),
      advice: delay.advice,
      ...locationOf(report?.name === 'blocking' ? report : undefined),
      evidence: sourcesOf(starts.flatMap((start) => [start.report, start.witness, life(start.process).birth])),
      explains: starts.flatMap((start) => (deaths.has(start.process) ? deathTopic(start.process) : [])),
      followsFrom: [`start of ${process.index}`],
    };
  },
});
