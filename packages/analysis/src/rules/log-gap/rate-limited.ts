import { sum } from '../../collections';
import { countText, listText } from '../../formatting/numbers';
import { namesOf } from '../../formatting/phrases';
import { sourcesOf } from '../../trace/events';
import { defineRule, occurrenceOf, roleKey } from '../rule';

export const rateLimited = defineRule({
  kind: 'log-gap',
  find: ({ events }) =>
    events('hidden')
      .filter(({ fields }) => (fields.what === 'sent' || fields.what === 'received') && !fields.reason)
      .map((event) => occurrenceOf(event, `rate limit ${roleKey(event.writer)}`, 'rate limit')),
  describe(group) {
    const { channel, writer } = group[0].event;
    const count = sum(group, ({ event }) => event.fields.count);
    const actions = listText([...new Set(group.map(({ event }) => event.fields.name ?? ''))]);
    const master = Number.parseInt((channel?.parent ?? writer).id);
    const lines = `${countText(count, 'line')} of ${namesOf(group)} (${actions})`;
    return {
      severity: 'note',
      values: { lines: count },
      count,
      summary: `The rate limit suppressed ${lines}. They are counted, but their delays and replies are unknown.`,
      advice: `To see all, run ipc-trace set ${master} verbose --for 60s, or start with EGG_CLUSTER_IPC_LOG_RATE=0.`,
      evidence: sourcesOf(group),
    };
  },
});
