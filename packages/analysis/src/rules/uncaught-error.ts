import { dayOf } from '../words/dates';
import { findEvent } from '../trace/model';
import { type Facts, type Finding, kindOf, namesOf, placeOf, repeats, repeatsOf, sentences, sourcesOf } from './rule';

/** The errors that ended a worker are in the finding about its death. */
export function* uncaughtError(facts: Facts): Iterable<Finding> {
  const { events, isExplained, deaths } = facts;
  const errors = events('uncaught').filter((event) => !isExplained(event));
  const counted = new Set<string>();
  for (const group of repeats(errors, ({ writer, fields }) => `${kindOf(writer)} ${fields.error} ${fields.at1}`)) {
    const [{ writer, fields, time }] = group;
    const last = group.at(-1) ?? group[0];
    const end = findEvent(last.writer.events, 'end');
    const isFatal =
      end !== undefined && end.time - last.time < 5e6 && Number(end.fields.code) > 0 && !deaths.has(last.writer);
    // Those that got no line are counted by their class alone, so they go to its first finding.
    const isFirst = counted.size < counted.add(`${kindOf(writer)} ${fields.error} ${dayOf(time)}`).size;
    const count = isFirst ? repeatsOf(facts, group) : group.length;
    const place = placeOf(group[0]);
    yield {
      kind: 'uncaught-error',
      severity: isFatal ? 'error' : 'warning',
      process: writer,
      time,
      until: last.time,
      count,
      summary: sentences(
        `${namesOf(group.map((event) => event.writer))} had an uncaught ${fields.error}${fields.origin === 'rejection' ? ' (a rejected promise)' : ''}${count > 1 ? `, ${count.toLocaleString('en-US')} times` : ''}.`,
        isFatal
          ? `It exited with code ${end.fields.code}.`
          : last.writer.lastTime > last.time || count > 1
            ? 'It went on, but the work that threw was cut short.'
            : 'Its log ends there.',
      ),
      advice: `${place.location ? 'Look at that line.' : 'The logs have no stack for it.'} The error's message is in the application's own log, or in standard error.`,
      ...place,
      evidence: sourcesOf([...group, isFatal ? end : undefined]),
    };
  }
}
