import type { EventFields } from '@ipc-trace/ipc-logger';
import { largest } from '../../../collections';
import { type Condition, reportedConditions } from '../../../computed/conditions';
import type { Facts } from '../../../computed/facts';
import { namesOf, periodText } from '../../../formatting/phrases';
import { type Topic, defineRule, msBetween, occurrenceOfCondition } from '../../../rules/rule';
import { sourcesOf } from '../../../trace/events';
import type { TraceEvent } from '../../../trace/model';

/** A follower may be created a moment before its leader. */
const TIMEOUT_INTERVALS = 1;

type Follower = EventFields<'alive'>['followers'][number];

/** The agent's last heartbeat, if it is late enough to prove that the follower has no leader. */
function proofOf(
  { lastHeartbeats, life }: Facts,
  { subject, since, lastSeen, values }: Condition<Follower>,
): TraceEvent | undefined {
  const dueAt = since + TIMEOUT_INTERVALS * life(subject).interval;
  const agent = lastHeartbeats.findLast(
    ({ writer, time, fields }) =>
      fields.leading !== undefined &&
      time >= dueAt &&
      writer.run === subject.run &&
      writer.channel?.parent === subject.channel?.parent,
  );
  if (!agent || lastSeen < dueAt) return undefined;
  const { leaders, leading, starting } = agent.fields;
  // A truncated list proves nothing.
  return starting || leaders.includes(values.client) || leaders.length !== leading ? undefined : agent;
}

export const leaderMissing = defineRule({
  kind: 'leader-missing',
  find: (facts) =>
    reportedConditions(facts, { inHeartbeat: ({ followers }) => followers, keyOf: ({ client }) => client }).flatMap(
      (wait) => {
        const proof = proofOf(facts, wait);
        return proof
          ? {
              ...occurrenceOfCondition(wait),
              identity: `${wait.subject.run} ${wait.values.client}`,
              fault: wait.values.client,
              proof,
            }
          : [];
      },
    ),
  describe(waits) {
    const { condition, time, until, ongoing } = largest(waits, (wait) => wait.until - wait.time);
    const { client } = condition.values;
    const waited = `${periodText(time, until)}${ongoing ? ' so far' : ''}`;
    return {
      severity: 'error',
      values: { followers: waits.length, durationMs: msBetween(time, until) },
      summary: `The agent has no leader for ${client}. ${namesOf(waits)} waited for one for ${waited}. agent.js must create it.`,
      advice: `Create the same client in agent.js as in app.js, with agent.cluster(${client}).create(). If it is a plugin's, turn on that plugin's agent option.`,
      evidence: sourcesOf(waits.flatMap((wait) => [...wait.condition.readings, wait.proof])),
      explains: [`leader of ${client}`, ...waits.map(({ process }): Topic => `start of ${process.index}`)],
    };
  },
});
