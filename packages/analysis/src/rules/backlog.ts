import { largest } from '../collections';
import { reportedConditions } from '../computed/conditions';
import type { Facts } from '../computed/facts';
import { channelTo } from '../computed/lives';
import { durationText, sizeText } from '../formatting/numbers';
import { peerIdOf, sourcesOf } from '../trace/events';
import { otherEnd, processKey } from '../trace/model';
import { type ConditionOccurrence, defineRule, msBetween, occurrenceOfCondition } from './rule';

/** A smaller queue that empties sooner is a burst. */
const SERIOUS_BYTES = 4 * 2 ** 20;
const SERIOUS_MS = 2000;

const ADVICE =
  "The queue is the sender's memory, and every later message waits behind it. Pause when send() returns false, and continue in its callback.";

interface QueueValues {
  /** The receiver. */
  pid: string;
  bytes: number;
  ms?: number;
  /** The action that has the most bytes in the queue. */
  name?: string;
}

type Queue = ConditionOccurrence<QueueValues>;

function queuesOf(facts: Facts): Queue[] {
  const queues = reportedConditions<'backlog' | 'backlog-end', QueueValues>(facts, {
    inHeartbeat: (fields) => fields.queues,
    keyOf: ({ pid }) => pid,
    events: { start: 'backlog', end: 'backlog-end', valuesOf: (event) => ({ pid: peerIdOf(event), ...event.fields }) },
  });
  // A sender's queues to several peers are one finding.
  return queues.map((queue) => ({ ...occurrenceOfCondition(queue), identity: processKey(queue.subject) }));
}

function peakOf({ condition }: Queue): QueueValues {
  return largest(condition.readings, ({ values }) => values.bytes).values;
}

function isSerious({ life }: Facts, queue: Queue): boolean {
  const { subject, since, until, isOngoing } = queue.condition;
  // A queue that has only just begun when the logs end may be a burst too.
  const hasLasted = (until ?? life(subject).run.end) - since >= SERIOUS_MS * 1000;
  const wasNeverEmptied = until === undefined && !isOngoing;
  return peakOf(queue).bytes >= SERIOUS_BYTES || hasLasted || wasNeverEmptied;
}

export const backlog = defineRule({
  kind: 'backlog',
  find: queuesOf,
  describe(queues, facts) {
    const biggest = largest(queues, (queue) => peakOf(queue).bytes);
    const { process, ongoing, condition } = biggest;
    const { pid, bytes, name: action } = peakOf(biggest);
    const channel = channelTo(facts.life, process, pid);
    const receiver = channel ? otherEnd(channel, process).name : `process ${pid}`;
    const longest = largest(queues, ({ time, until }) => until - time);
    const size = `${condition.until === undefined ? 'at least ' : ''}${sizeText(bytes)}`;
    const duration =
      longest.until > longest.time
        ? `, and ${ongoing ? 'has not been' : 'was not'} empty for ${durationText((longest.until - longest.time) / 1000)}`
        : '';
    return {
      severity: queues.some((queue) => isSerious(facts, queue)) ? 'warning' : 'note',
      values: { bytes, durationMs: msBetween(longest.time, longest.until) },
      summary: `${process.name} sent faster than ${receiver} read. Its queue reached ${size}, mostly ${action}${duration}.`,
      advice: ADVICE,
      evidence: sourcesOf([...condition.readings.slice(-1), ...queues[0].condition.readings]),
    };
  },
});
