import { EGG_OWN_ACTIONS } from '@ipc-trace/ipc-logger';
import { hiddenLink } from '../counts';
import { type Link, type Source, amount } from '../model';
import { countText } from '../words';
import { stopTime } from './endings';
import { dropsOf } from './message-dropped';
import { type Facts, type Finding, groupBy, kindOf, namesOf, sourcesOf, sum } from './rule';

const EXPLANATIONS: Record<string, [why: string, advice: string] | undefined> = {
  'no-listener': [
    'the receiver had no listener',
    "Add the 'message' listener before any await, or have the receiver say that it is ready before you send.",
  ],
  'never-written': [
    'they were still queued when the sender closed the channel or exited',
    "Wait for send()'s callback before process.exit() or disconnect().",
  ],
  'never-read': [
    'the receiver closed the channel or exited without reading them',
    'Have the receiver finish its messages before it exits, or have it confirm them.',
  ],
  'handle-refused': [
    'the receiver could not take the handle',
    'It has probably run out of file descriptors. Check ulimit -n.',
  ],
};

interface Loss {
  link: Link;
  action: string;
  reason: string;
  time: number;
  count: number;
  evidence: Source[];
}

function lossesOf(facts: Facts): Loss[] {
  const { trace, events } = facts;
  const losses = new Map<string, Loss>();
  const listed = new Map<Link, number>();
  function add(loss: Loss): void {
    const key = `${loss.link.index} ${loss.reason} ${loss.action}`;
    const known = losses.get(key);
    if (known) known.count += loss.count;
    else losses.set(key, loss);
  }

  for (const row of trace.select((each) => trace.status(each) === 'lost')) {
    const { link, action, reason = '', time } = trace.message(row);
    const isProven = reason.startsWith('never-');
    if (isProven) listed.set(link, (listed.get(link) ?? 0) + 1);
    add({
      link,
      action,
      reason,
      time,
      count: 1,
      evidence: [...trace.sources(row), ...sourcesOf([isProven ? link.lossProof : undefined])],
    });
  }
  for (const event of events('hidden')) {
    const link = event.fields.what === 'unheard' ? hiddenLink(event) : undefined;
    if (link)
      add({
        link,
        action: event.fields.name ?? '',
        reason: event.fields.reason ?? '',
        time: event.time,
        count: amount(event, 'count'),
        evidence: [event.source],
      });
  }
  // The totals also cover the messages that got no line.
  for (const link of trace.links) {
    const own = link.channel.events.filter((event) => event.writer === link.from);
    const unsent = own.find((event) => event.name === 'unsent');
    const total = own.find((event) => event.fields.sent !== undefined);
    const count =
      Math.max(total ? amount(total, 'sent') - link.lostFrom + 1 : 0, unsent ? amount(unsent, 'count') : 0) -
      (listed.get(link) ?? 0);
    const proof = unsent ?? link.lossProof;
    const hidden = own.findLast((event) => event.name === 'hidden' && event.fields.what === 'sent');
    const action = unsent?.fields.name ?? hidden?.fields.name ?? 'filtered';
    if (count > 0 && proof)
      add({
        link,
        action,
        reason: unsent ? 'never-written' : 'never-read',
        time: proof.time,
        count,
        evidence: sourcesOf([proof, total]),
      });
  }
  // A failed write is reported as dropped, with its reason.
  for (const { link, action, count, wasCounted } of dropsOf(facts)) {
    const unread = wasCounted && losses.get(`${link.index} never-read ${action}`);
    if (unread) unread.count -= count;
  }
  return [...losses.values()].filter((loss) => loss.count > 0 && !EGG_OWN_ACTIONS.has(loss.action));
}

export function* messageLost(facts: Facts): Iterable<Finding> {
  // What crosses a request to stop cannot be helped.
  const isDuringStop = ({ link, reason }: Loss): boolean =>
    reason === 'never-read' && Math.min(stopTime(link.to), stopTime(link.channel.child)) <= (link.lossProof?.time ?? 0);
  const keyOf = (loss: Loss): string =>
    `${kindOf(loss.link.from)} ${loss.reason} ${isDuringStop(loss)} ${facts.deaths.has(loss.link.to) && loss.link.to.index} ${loss.action}`;
  for (const group of groupBy(lossesOf(facts), keyOf)) {
    const [first] = group;
    const { link, action, reason, time } = first;
    const count = sum(group, (loss) => loss.count);
    const [why, advice] = EXPLANATIONS[reason] ?? [reason, 'See them with: ipc-trace read --status lost'];
    yield {
      kind: 'message-lost',
      severity: isDuringStop(first) ? 'note' : 'warning',
      party: link.from,
      time,
      count,
      summary: `${countText(count, `${action} message`)} from ${namesOf(group.map((loss) => loss.link.from))} to ${namesOf(group.map((loss) => loss.link.to))} reached no listener${isDuringStop(first) ? ' during a stop that was asked for' : ''}: ${why}.`,
      advice,
      evidence: group.flatMap((loss) => loss.evidence),
      causedBy: reason === 'no-listener' ? undefined : link.to,
    };
  }
}
