import { namesOf, timesText } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import { countWithSuppressed, defineRule, occurrenceOf, roleKey } from './rule';

const ADVICE = "Turn it into plain objects and arrays before sending, or fork with serialization: 'advanced'.";

export const mangledPayload = defineRule({
  kind: 'mangled-payload',
  find: ({ events }) =>
    events('mangled').map((event) =>
      occurrenceOf(event, `${roleKey(event.writer)} ${event.fields.name}`, event.fields.name),
    ),
  describe(group, facts) {
    const { name, type, path } = group[0].event.fields;
    const count = countWithSuppressed(facts, group, name);
    const [thing, arrives] = type === 'Error' ? ['an Error', 'without its message and stack'] : [`a ${type}`, 'empty'];
    return {
      severity: 'warning',
      values: { messages: count },
      count,
      summary: `${namesOf(group)} sent ${name} with ${thing} at ${path}${timesText(count)}. The channel is JSON, so it arrives ${arrives}.`,
      advice: ADVICE,
      evidence: sourcesOf(group),
    };
  },
});
