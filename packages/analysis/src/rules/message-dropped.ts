import { between, byTime, indexBy, sum } from '../collections';
import { type Drop, dropsOf } from '../computed/drops';
import { CLOSED_CHANNEL_ERRORS, FOLLOWS_WITHIN_MICROS } from '../computed/exits';
import { type Facts, computedOnce } from '../computed/facts';
import { type Advice, withCommand } from '../formatting/advice';
import { countText } from '../formatting/numbers';
import { namesOf, sentences } from '../formatting/phrases';
import { MESSENGER_FAILURES, isRepeatedAction } from '../integrations';
import { eventsNamed, sourcesOf } from '../trace/events';
import { type Process, roleOf } from '../trace/model';
import { deathTopic, defineRule, locationOf, roleKey } from './rule';

const EXPLANATIONS: Record<string, [why: string, advice: string | Advice] | undefined> = {
  ...MESSENGER_FAILURES,
  'channel-closed': [
    'the channel was closed',
    'Check worker.isConnected() or process.connected before sending, and stop timers on disconnect.',
  ],
  'serialization-threw': [
    'serializing it threw',
    withCommand('Look for <Circular>, a BigInt or a function in its payload with:', 'read', '--status', 'dropped'),
  ],
  'send-threw': [
    'send() threw',
    'Check the handle and the options given to send(), and that the payload can be serialized.',
  ],
};
const WRITE_ADVICE = withCommand('The other process had exited or disconnected. See how it ended with:', 'read');

function isAboutPeer({ reason }: Drop): boolean {
  return !reason.endsWith('-threw');
}

const deathsByParent = computedOnce(({ deaths }) =>
  indexBy([...deaths.values()].sort(byTime), ({ process }) => process.channel?.parent),
);

/** Without a recipient there is no channel, but a worker of that role may have died a moment ago. */
function deadRecipientOf(facts: Facts, drop: Drop): Process | undefined {
  const { to, from } = drop.link;
  if (!isAboutPeer(drop)) return undefined;
  if (to.id !== 'none') return facts.deaths.has(to) || to.name === 'master' ? to : undefined;
  const deaths = deathsByParent(facts).get(from) ?? [];
  return between(deaths, drop.time - FOLLOWS_WITHIN_MICROS, drop.time + FOLLOWS_WITHIN_MICROS).findLast(
    ({ process }) => roleOf(process) === to.name,
  )?.process;
}

/** In a graceful shutdown the workers exit one by one, so the last messages have no recipient. */
function isDuringStop({ life }: Facts, drop: Drop): boolean {
  const { link, time, origin = link.from } = drop;
  const isStopping = (process: Process): boolean =>
    life(process).askedToStopAt <= time && time <= life(process).endedAt;
  return isAboutPeer(drop) && [link.from, link.to, origin].some(isStopping);
}

export const messageDropped = defineRule({
  kind: 'message-dropped',
  find: (facts) =>
    dropsOf(facts).map((drop) => {
      const [dead, duringStop] = [deadRecipientOf(facts, drop), isDuringStop(facts, drop)];
      const identity = `${roleKey(drop.link.from)} ${drop.reason} ${drop.action}`;
      const [variant, fault] = [`${duringStop} ${dead?.index}`, `${drop.reason} ${drop.action}`];
      return { ...drop, process: drop.link.from, dead, duringStop, identity, variant, fault };
    }),
  describe(drops, { deaths }) {
    const [{ link, action, reason, time, dead, duringStop }] = drops;
    const count = sum(drops, (drop) => drop.count);
    const [why, advice] = EXPLANATIONS[reason] ?? [`writing failed with ${reason}`, WRITE_ADVICE];
    const origins = drops.flatMap((drop) => drop.origin ?? []);
    const recipients = namesOf(drops.map((drop) => drop.link.to));
    // Without a callback, a send that fails is an uncaught error.
    const senders = duringStop || deaths.has(link.to) ? [...new Set(drops.map(({ process }) => process))] : [];
    const thrown = senders
      .flatMap(({ events }) => eventsNamed(events, 'uncaught'))
      .filter((event) => event.time >= time && CLOSED_CHANNEL_ERRORS.includes(event.fields.error ?? ''));
    const when = duringStop ? ' during a graceful shutdown' : '';
    return {
      severity: duringStop || isRepeatedAction(action) ? 'note' : 'warning',
      values: { messages: count },
      count,
      summary: sentences(
        `${namesOf(drops)} dropped ${countText(count, `${action} message`)} to ${recipients}${when}: ${why}.`,
        origins.length > 0 && `${count > 1 ? 'They' : 'It'} came from ${namesOf(origins)}.`,
        thrown[0] && `That threw an uncaught ${thrown[0].fields.error}.`,
      ),
      advice,
      ...locationOf(thrown[0]),
      evidence: [...drops.flatMap((drop) => drop.sources), ...sourcesOf(thrown)],
      followsFrom: dead && [deathTopic(dead)],
    };
  },
});
