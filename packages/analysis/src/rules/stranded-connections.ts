import { sum } from '../collections';
import { namesOf, sentences, strandedText } from '../formatting/phrases';
import { findEvent, sourcesOf } from '../trace/events';
import { roleOf } from '../trace/model';
import { appKey, defineRule, exitTopic, occurrenceOf } from './rule';

/** Connections that the master handed to a worker as it stopped. `worker-died` reports those of a death. */
export const strandedConnections = defineRule({
  kind: 'requests-cut',
  find: (facts) =>
    facts.events('unacknowledged').flatMap((event) => {
      const worker = event.channel?.child;
      if (!worker || worker === event.writer || roleOf(worker) !== 'app' || facts.deaths.has(worker)) return [];
      // A master that exits first may only not have read the acknowledgement.
      if (findEvent(event.channel?.events, 'close', event.writer)) return [];
      return { ...occurrenceOf(event, `${appKey(facts, worker)} connections`, 'connections'), process: worker };
    }),
  describe(group, { life }) {
    const count = sum(group, ({ event }) => event.fields.count);
    const { launcher, exit } = life(group[0].process);
    const signal = exit?.fields.signal ?? undefined;
    return {
      severity: 'warning',
      values: { requests: 0, streams: 0, connections: count },
      count,
      cause: 'unacknowledged',
      summary: sentences(
        `${namesOf(group)} ended while the master was still handing over connections.`,
        strandedText(count, group.length === 1),
        signal && `The signal ${signal} ended the worker at once, while its server was still open.`,
      ),
      advice: launcher.advice.strandedConnections,
      evidence: sourcesOf(group),
      explains: group.map(({ process }) => exitTopic(process)),
    };
  },
});
