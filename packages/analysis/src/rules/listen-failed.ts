import { sourcesOf } from '../trace/events';
import { namesOf } from '../words/phrases';
import { defineRule, occurrenceOf } from './rule';

const ADVICE: Record<string, string | undefined> = {
  EADDRINUSE: 'Another process has that address, often an earlier instance of this service. Find it with: ss -ltnp',
  EACCES: 'This user may not bind that address. Ports below 1024 need a privilege.',
  EADDRNOTAVAIL: 'This host does not have that address. Check the hostname in the configuration.',
};

export const listenFailed = defineRule({
  kind: 'listen-failed',
  find: ({ events }) =>
    events('listen-failed').map((event) => {
      const { writer, channel, fields } = event;
      // Both ends of a channel log it.
      return {
        ...occurrenceOf(event, `${writer.run} ${fields.address} ${fields.reason}`),
        process: channel?.child ?? writer,
      };
    }),
  describe(group) {
    const { address, reason = '' } = group[0].event.fields;
    return {
      severity: 'error',
      count: new Set(group.map(({ process }) => process)).size,
      summary: `${namesOf(group)} could not listen on ${address}: ${reason}.`,
      advice: ADVICE[reason] ?? 'Check the address in the configuration.',
      evidence: sourcesOf(group),
    };
  },
});
