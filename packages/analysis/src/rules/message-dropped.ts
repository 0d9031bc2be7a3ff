import { Flag } from '../message-table';
import { type Link, type Party, type Source, amount, linkFrom, roleOf } from '../model';
import { countText } from '../words';
import { stopTime } from './endings';
import { type Facts, type Finding, groupBy, kindOf, namesOf, sum } from './rule';

const EXPLANATIONS: Record<string, [why: string, advice: string] | undefined> = {
  'channel-closed': [
    'the channel was closed',
    'Check worker.isConnected() or process.connected before sending, and stop timers on disconnect.',
  ],
  'no-recipient': [
    "Egg's messenger had no live recipient",
    "Send after 'egg-ready', and take pids from the latest 'egg-pids': a reforked worker has a new one.",
  ],
  'serialization-threw': [
    'serializing it threw',
    'Look for <Circular>, a BigInt or a function in its payload with: ipc-trace read --status dropped',
  ],
  'send-threw': [
    'send() threw',
    'Check the handle and the options given to send(), and that the payload can be serialized.',
  ],
};

interface Drop {
  link: Link;
  action: string;
  reason: string;
  time: number;
  count: number;
  /** It waited behind a handle, and was counted as sent before its write failed. */
  wasCounted: boolean;
  source: Source | undefined;
}

export function* dropsOf({ trace, events }: Facts): Iterable<Drop> {
  for (const row of trace.select((each) => trace.has(each, Flag.dropped))) {
    const { link, action, reason = '', time } = trace.message(row);
    yield { link, action, reason, time, count: 1, wasCounted: false, source: trace.sources(row)[0] };
  }
  for (const event of [
    ...events('write-failed'),
    ...events('hidden').filter(({ fields }) => fields.what === 'dropped' || fields.what === 'write-failed'),
  ]) {
    const { channel, writer, fields, time, source } = event;
    if (channel)
      yield {
        link: linkFrom(channel, writer),
        action: fields.name ?? '',
        reason: fields.reason ?? '',
        time,
        count: amount(event, 'count') || 1,
        wasCounted: fields.what !== 'dropped',
        source,
      };
  }
}

export function* messageDropped(facts: Facts): Iterable<Finding> {
  const dead = [...facts.deaths.values()];
  const isAboutPeer = ({ reason }: Drop): boolean => !reason.endsWith('-threw');

  /** With no recipient there is no channel to go by, but a worker of that kind may have died a moment ago. */
  function causeOf(drop: Drop): Party | undefined {
    const { to, from } = drop.link;
    if (!isAboutPeer(drop)) return undefined;
    if (to.id !== 'none') return to;
    return dead.findLast(
      ({ party, time }) =>
        party.channel?.parent === from && roleOf(party) === to.name && Math.abs(drop.time - time) < 5e6,
    )?.party;
  }
  // Workers go one by one in a graceful stop, so the last ones write to nobody.
  const isDuringStop = (drop: Drop): boolean =>
    isAboutPeer(drop) && drop.reason !== 'channel-closed' && stopTime(drop.link.from) <= drop.time;

  const keyOf = (drop: Drop): string => {
    const cause = causeOf(drop);
    return `${kindOf(drop.link.from)} ${drop.reason} ${isDuringStop(drop)} ${cause && facts.deaths.has(cause) && cause.index} ${drop.action}`;
  };
  for (const group of groupBy(dropsOf(facts), keyOf)) {
    const [first] = group;
    const count = sum(group, (drop) => drop.count);
    const [why, advice] = EXPLANATIONS[first.reason] ?? [
      `writing failed with ${first.reason}`,
      'The other end had gone. See how it ended with: ipc-trace read',
    ];
    yield {
      kind: 'message-dropped',
      severity: isDuringStop(first) ? 'note' : 'warning',
      party: first.link.from,
      time: first.time,
      count,
      summary: `${namesOf(group.map((drop) => drop.link.from))} dropped ${countText(count, `${first.action} message`)} to ${namesOf(group.map((drop) => drop.link.to))}${isDuringStop(first) ? ' while it was stopping' : ''}: ${why}.`,
      advice,
      evidence: group.slice(0, 5).flatMap((drop) => drop.source ?? []),
      causedBy: causeOf(first),
    };
  }
}
