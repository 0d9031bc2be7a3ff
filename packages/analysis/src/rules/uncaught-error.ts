import { lastOf } from '../collections';
import { FOLLOWS_WITHIN_MICROS } from '../computed/exits';
import { messageAdvice, stackAdvice } from '../formatting/deaths';
import { namesOf, sentences, timesText, uncaughtText } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import { countWithSuppressed, defineRule, locationOf, occurrenceOf, roleKey } from './rule';

export const uncaughtError = defineRule({
  kind: 'uncaught-error',
  isFallback: true,
  find({ events, deaths }) {
    // The error that ended a worker is in the finding about its death.
    const survived = events('uncaught').filter((event) => deaths.get(event.writer)?.error !== event);
    const firstFrames = new Map<string, string | undefined>();
    return survived.map((event) => {
      const { error, at1 } = event.fields;
      const errorKey = `${roleKey(event.writer)} ${error}`;
      if (!firstFrames.has(errorKey)) firstFrames.set(errorKey, at1);
      // Suppressed errors are counted only by their class, so they are added to the first location of that class.
      return {
        ...occurrenceOf(event, `${errorKey} ${at1}`),
        until: event.time,
        includesSuppressed: firstFrames.get(errorKey) === at1,
      };
    });
  },
  describe(errors, facts) {
    const [{ event, includesSuppressed }] = errors;
    const last = lastOf(errors);
    const { end } = facts.life(last.process);
    const isFatal =
      end && end.time - last.time < FOLLOWS_WITHIN_MICROS && end.fields.code > 0 && !facts.deaths.has(last.process);
    const count = includesSuppressed ? countWithSuppressed(facts, errors, event.fields.error) : errors.length;
    const hasSurvived = last.process.lastTime > last.time || count > 1;
    const outcome = hasSurvived
      ? 'The process kept running, but the work that threw was not finished.'
      : 'Its log ends there.';
    return {
      severity: isFatal ? 'error' : 'warning',
      values: { errors: count },
      count,
      summary: sentences(
        `${namesOf(errors)} had ${uncaughtText(event.fields)}${timesText(count)}.`,
        isFatal ? `It exited with code ${end.fields.code}.` : outcome,
      ),
      advice: sentences(
        stackAdvice(event) ?? 'The logs have no stack for it.',
        messageAdvice(event, "the application's own log, or in standard error"),
      ),
      ...locationOf(event),
      evidence: sourcesOf([...errors, isFatal ? end : undefined]),
    };
  },
});
