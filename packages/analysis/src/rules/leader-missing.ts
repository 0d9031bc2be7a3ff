import { largest } from '../collections';
import type { Facts } from '../computed/facts';
import { sourcesOf } from '../trace/events';
import type { TraceEvent } from '../trace/model';
import { namesOf, periodText } from '../words/phrases';
import { type Occurrence, type Topic, defineRule } from './rule';

/** A follower may be made a moment before its leader. */
const PATIENCE_INTERVALS = 1;

interface Wait extends Occurrence {
  until: number;
  client: string;
  /** The last of the worker, and of its agent. */
  heartbeats: TraceEvent<'alive'>[];
}

function waitsIn({ states, life }: Facts, heartbeat: TraceEvent<'alive'>): Wait[] {
  const { writer: process, time: until, fields } = heartbeat;
  const agents = states.filter(
    ({ writer, fields: { leading } }) =>
      leading !== undefined && writer.run === process.run && writer.channel?.parent === process.channel?.parent,
  );
  return fields.followers.flatMap(({ client, ms }) => {
    const time = until - ms * 1000;
    const since = time + PATIENCE_INTERVALS * life(process).interval;
    const agent = agents.findLast((each) => each.time >= since);
    if (!agent || until < since) return [];
    const { leaders, leading, starting } = agent.fields;
    // A list that was cut proves nothing.
    if (starting || leaders.includes(client) || leaders.length !== leading) return [];
    const [ongoing, identity] = [life(process).isRunning, `${process.run} ${client}`];
    return { process, time, until, ongoing, identity, client, heartbeats: [heartbeat, agent] };
  });
}

export const leaderMissing = defineRule({
  kind: 'leader-missing',
  find: (facts) =>
    facts.states.flatMap((heartbeat) => (heartbeat.fields.followers.length > 0 ? waitsIn(facts, heartbeat) : [])),
  describe(waits) {
    const { client, time, until, ongoing } = largest(waits, (wait) => wait.until - wait.time);
    return {
      severity: 'error',
      summary: `The agent has no leader for ${client}. ${namesOf(waits)} waited for one for ${periodText(time, until)}${ongoing ? ' so far' : ''}. agent.js must create it.`,
      advice: `Create the same client in agent.js as in app.js, with agent.cluster(${client}).create(). If it is a plugin's, turn on that plugin's agent option.`,
      evidence: sourcesOf(waits.flatMap(({ heartbeats }) => heartbeats)),
      explains: [`leader of ${client}`, ...waits.map(({ process }): Topic => `start of ${process.index}`)],
    };
  },
});
