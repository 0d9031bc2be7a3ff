import { EGG_OWN_ACTIONS } from '@ipc-trace/ipc-logger';
import { hiddenLink } from '../computed/counts';
import { type Link, type Process, type Source, amount } from '../trace/model';
import { countText } from '../words/numbers';
import { dayOf } from '../words/dates';
import { dropsOf } from './message-dropped';
import { type Facts, type Finding, type Group, kindOf, namesOf, repeats, sentences, sourcesOf, sum } from './rule';

const EXPLANATIONS: Record<string, [why: string, advice: string] | undefined> = {
  'no-listener': [
    'the receiver had no listener',
    "Add the 'message' listener before any await, or have the receiver say that it is ready before you send.",
  ],
  'no-handler': [
    "Egg's messenger had none for that action",
    'Call messenger.on for it in every process that it is sent to, before any await in app.js or agent.js. Check its spelling.',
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
  /** When it became certain. */
  until?: number;
  origin?: Process;
  evidence: Source[];
}

function lossesOf(facts: Facts): Loss[] {
  const { trace, events, isWanted } = facts;
  const losses = new Map<string, Loss>();
  const listed = new Map<Link, number>();
  function add(loss: Loss): void {
    const key = `${dayOf(loss.time)} ${loss.link.index} ${loss.reason} ${loss.action}`;
    const known = losses.get(key);
    if (!known) return void losses.set(key, loss);
    known.count += loss.count;
    if (known.evidence.length < 10) known.evidence.push(...loss.evidence);
  }

  for (const row of trace.select((each) => trace.status(each) === 'lost')) {
    const { link, action, reason = '', time } = trace.message(row);
    const isProven = reason.startsWith('never-');
    if (isProven) listed.set(link, (listed.get(link) ?? 0) + 1);
    const until = isProven ? link.lossProof?.time : undefined;
    if (isWanted(time, until))
      add({
        link,
        action,
        reason,
        time,
        until,
        count: 1,
        origin: trace.origin(row),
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
    if (count > 0 && proof && isWanted(proof.time))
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
  for (const { link, action, count, wasCounted, time } of dropsOf(facts)) {
    const unread = wasCounted && losses.get(`${dayOf(time)} ${link.index} never-read ${action}`);
    if (unread) unread.count -= count;
  }
  return [...losses.values()].filter((loss) => loss.count > 0 && !EGG_OWN_ACTIONS.has(loss.action));
}

/** Whether the workers beside those that had no listener have one. */
function siblingsText({ trace }: Facts, group: Group<Loss>): string | undefined {
  const [{ link, action }] = group;
  const deaf = new Set(group.map((loss) => loss.link.to));
  const isSibling = (process: Process): boolean =>
    kindOf(process) === kindOf(link.to) && process.id !== 'none' && !deaf.has(process);
  const taken = trace.select(
    (row) =>
      trace.action(row) === action &&
      trace.status(row) === 'delivered' &&
      !trace.wasIgnored(row) &&
      isSibling(trace.link(row).to),
  );
  if (taken.length > 0)
    return `There is a listener for it in ${namesOf(Array.from(taken, (row) => trace.link(row).to))}.`;
  if (trace.processes.some(isSibling)) return 'The logs do not show whether its siblings have one.';
  return deaf.size > 1 ? 'None of the workers has one.' : undefined;
}

export function* messageLost(facts: Facts): Iterable<Finding> {
  const stopOf = (process: Process): number => facts.life(process).askedToStopAt;
  // What crosses a request to stop cannot be helped.
  function isDuringStop({ link, reason, time }: Loss): boolean {
    if (reason === 'never-read')
      return Math.min(stopOf(link.to), stopOf(link.channel.child)) <= (link.lossProof?.time ?? 0);
    return stopOf(link.to) <= (reason === 'never-written' ? (link.lossProof?.time ?? 0) : time);
  }
  const keyOf = (loss: Loss): string =>
    `${kindOf(loss.link.from)} ${loss.reason} ${isDuringStop(loss)} ${kindOf(loss.link.to)} ${facts.deaths.has(loss.link.to) && loss.link.to.index} ${loss.action}`;
  for (const group of repeats(lossesOf(facts), keyOf)) {
    const [first] = group;
    const { link, action, reason, time, until } = first;
    const count = sum(group, (loss) => loss.count);
    const [why, advice] = EXPLANATIONS[reason] ?? [reason, 'See them with: ipc-trace read --status lost'];
    yield {
      kind: 'message-lost',
      severity: isDuringStop(first) ? 'note' : 'warning',
      process: reason === 'no-handler' ? link.to : link.from,
      time,
      until,
      count,
      summary: sentences(
        `${countText(count, `${action} message`)} from ${namesOf(group.map((loss) => loss.origin ?? loss.link.from))} to ${namesOf(group.map((loss) => loss.link.to))} reached no listener${isDuringStop(first) ? ' during a stop that was asked for' : ''}: ${why}.`,
        reason === 'no-handler' && siblingsText(facts, group),
      ),
      advice,
      evidence: group.flatMap((loss) => loss.evidence),
      causedBy: reason.startsWith('no-') ? undefined : link.to,
    };
  }
}
