import { lastOf } from '../../../collections';
import { errorText, namesOf, timesText } from '../../../formatting/phrases';
import { countWithSuppressed, defineRule, locationOf, occurrenceOf, roleKey } from '../../../rules/rule';
import { sourcesOf } from '../../../trace/events';

export const listenerFailed = defineRule({
  kind: 'listener-failed',
  find: ({ events }) =>
    events('listener-failed').map((event) =>
      occurrenceOf(event, `${roleKey(event.writer)} ${event.fields.name}`, event.fields.name),
    ),
  describe(failures, facts) {
    const { event } = lastOf(failures);
    const { name } = event.fields;
    const count = countWithSuppressed(facts, failures, name);
    return {
      severity: 'warning',
      values: { failures: count },
      count,
      until: event.time,
      summary: `In ${namesOf(failures)}, the messenger's listener for ${name} failed with ${errorText(event.fields)}${timesText(count)}.`,
      advice:
        "Egg caught it, so the process keeps running, and the sender is not notified. The error's message is in common-error.log, as a MessageUnhandledRejectionError.",
      ...locationOf(event),
      evidence: sourcesOf(failures),
    };
  },
});
