import { type Link, type Process, type Source, amount, linkFrom, roleOf } from '../trace/model';
import { countText } from '../words/numbers';
import { CLOSED_CHANNEL_ERRORS } from '../computed/deaths';
import { type Facts, type Finding, kindOf, namesOf, placeOf, repeats, sentences, sourcesOf, sum } from './rule';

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
  /** Who sent it first, if it was passed on. */
  origin?: Process;
  source: Source | undefined;
}

export function* dropsOf({ trace, events, messages }: Facts): Iterable<Drop> {
  for (const row of messages((each) => trace.status(each) === 'dropped')) {
    const { link, action, reason = '', time } = trace.message(row);
    yield {
      link,
      action,
      reason,
      time,
      count: 1,
      wasCounted: false,
      origin: trace.origin(row),
      source: trace.sources(row)[0],
    };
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
  function causeOf(drop: Drop): Process | undefined {
    const { to, from } = drop.link;
    if (!isAboutPeer(drop)) return undefined;
    if (to.id !== 'none') return to;
    return dead.findLast(
      ({ process, time }) =>
        process.channel?.parent === from && roleOf(process) === to.name && Math.abs(drop.time - time) < 5e6,
    )?.process;
  }
  // Workers go one by one in a graceful stop, so the last goodbyes reach nobody.
  function isDuringStop(drop: Drop): boolean {
    const { link, time, origin = link.from } = drop;
    const isStopping = (process: Process): boolean =>
      facts.life(process).askedToStopAt <= time && time <= facts.life(process).endedAt;
    return isAboutPeer(drop) && [link.from, link.to, origin].some(isStopping);
  }

  const keyOf = (drop: Drop): string => {
    const cause = causeOf(drop);
    return `${kindOf(drop.link.from)} ${drop.reason} ${isDuringStop(drop)} ${cause && facts.deaths.has(cause) && cause.index} ${drop.action}`;
  };
  for (const group of repeats(dropsOf(facts), keyOf)) {
    const [first] = group;
    const count = sum(group, (drop) => drop.count);
    const [why, advice] = EXPLANATIONS[first.reason] ?? [
      `writing failed with ${first.reason}`,
      'The other end had gone. See how it ended with: ipc-trace read',
    ];
    const origins = group.flatMap((drop) => drop.origin ?? []);
    // Without a callback, a send that fails is an uncaught error.
    const thrown = [...new Set(group.map((drop) => drop.link.from))].flatMap((process) =>
      process.events.filter(
        (event) =>
          event.name === 'uncaught' &&
          CLOSED_CHANNEL_ERRORS.includes(event.fields.error ?? '') &&
          (isDuringStop(first) || facts.deaths.has(first.link.to)) &&
          event.time >= first.time,
      ),
    );
    yield {
      kind: 'message-dropped',
      severity: isDuringStop(first) ? 'note' : 'warning',
      process: first.link.from,
      time: first.time,
      count,
      summary: sentences(
        `${namesOf(group.map((drop) => drop.link.from))} dropped ${countText(count, `${first.action} message`)} to ${namesOf(group.map((drop) => drop.link.to))}${isDuringStop(first) ? ' during a stop that was asked for' : ''}: ${why}.`,
        origins.length > 0 && `${count > 1 ? 'They' : 'It'} came from ${namesOf(origins)}.`,
        thrown[0] && `That threw an uncaught ${thrown[0].fields.error}.`,
      ),
      advice,
      evidence: [...group.flatMap((drop) => drop.source ?? []), ...sourcesOf(thrown)],
      ...placeOf(thrown[0]),
      causedBy: causeOf(first),
    };
  }
}
