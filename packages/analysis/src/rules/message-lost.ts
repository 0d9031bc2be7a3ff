import { type Group, indexBy, sum } from '../collections';
import { linkOfSuppressed } from '../computed/counts';
import { closingOf } from '../computed/coverage';
import { dropsOf } from '../computed/drops';
import type { Facts } from '../computed/facts';
import { type Advice, withCommand } from '../formatting/advice';
import { countText } from '../formatting/numbers';
import { namesOf, sentences } from '../formatting/phrases';
import { MESSENGER_FAILURES, isOptionalAction, isRepeatedAction } from '../integrations';
import { eventsNamed, findEvent, sourcesOf } from '../trace/events';
import type { Link, Process, Source } from '../trace/model';
import { type Topic, deathTopic, defineRule, roleKey } from './rule';

const EXPLANATIONS: Record<string, [why: string, advice: string | Advice] | undefined> = {
  ...MESSENGER_FAILURES,
  'no-listener': [
    'the receiver had no listener',
    "Add the 'message' listener before any await, or have the receiver report that it is ready before you send.",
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
    'the receiver could not accept the handle',
    'It has probably run out of file descriptors. Check the hard limit with ulimit -Hn.',
  ],
};

interface Loss {
  link: Link;
  action: string;
  reason: string;
  time: number;
  count: number;
  /** When the loss became certain. */
  until?: number;
  origin?: Process;
  evidence: Source[];
}

/** The losses of each second are combined, since a flood has many. */
function loggedLosses({ trace }: Facts): Loss[] {
  const losses = new Map<string, Loss>();
  for (const row of trace.select((each) => trace.status(each) === 'lost')) {
    const { link, action, reason = '', time } = trace.message(row);
    const proof = reason.startsWith('never-') ? link.lossProof : undefined;
    const key = `${Math.floor(time / 1e6)} ${link.index} ${reason} ${action}`;
    const loss = losses.get(key) ?? {
      link,
      action,
      reason,
      time,
      until: proof?.time,
      count: 0,
      origin: trace.origin(row),
      evidence: [],
    };
    if (loss.count < 5) loss.evidence.push(...trace.sources(row), ...sourcesOf([proof]));
    loss.count++;
    losses.set(key, loss);
  }
  return [...losses.values()];
}

function countedLosses({ events }: Facts): Loss[] {
  return events('hidden').flatMap((event) => {
    const { what, name: action = '', reason = '', count } = event.fields;
    const link = what === 'unheard' ? linkOfSuppressed(event) : undefined;
    return link ? { link, action, reason, time: event.time, count, evidence: [event.source] } : [];
  });
}

/** A channel's totals also cover the messages that were not logged. */
function lossByTotals(link: Link, logged: readonly Loss[] = []): Loss | [] {
  const unsent = findEvent(link.channel.events, 'unsent', link.from);
  const proof = unsent ?? link.lossProof;
  if (!proof) return [];
  const closing = closingOf(link.channel, link.from);
  const sent = closing?.name === 'exit' ? undefined : closing?.fields.sent;
  const total = Math.max(sent === undefined ? 0 : sent - link.lostFrom + 1, unsent?.fields.count ?? 0);
  const count = total - sum(logged, (loss) => (loss.reason.startsWith('never-') ? loss.count : 0));
  if (count <= 0) return [];
  const suppressed = eventsNamed(link.channel.events, 'hidden').findLast(
    ({ writer, fields }) => writer === link.from && fields.what === 'sent',
  );
  const action = unsent?.fields.name ?? suppressed?.fields.name ?? 'filtered';
  return {
    link,
    action,
    reason: unsent ? 'never-written' : 'never-read',
    time: proof.time,
    count,
    evidence: sourcesOf([proof, closing]),
  };
}

function lossesOf(facts: Facts): Loss[] {
  const logged = loggedLosses(facts);
  const loggedByLink = indexBy(logged, ({ link }) => link);
  const losses = [
    ...logged,
    ...countedLosses(facts),
    ...facts.trace.links.flatMap((link) => lossByTotals(link, loggedByLink.get(link))),
  ];
  const byLink = indexBy(losses, ({ link }) => link);
  // A failed write is reported as dropped, with its reason.
  for (const drop of dropsOf(facts).filter(({ wasCounted }) => wasCounted)) {
    let left = drop.count;
    for (const loss of byLink.get(drop.link) ?? []) {
      if (loss.reason !== 'never-read' || loss.action !== drop.action) continue;
      const explained = Math.max(0, Math.min(left, loss.count));
      loss.count -= explained;
      left -= explained;
    }
  }
  return losses.filter(({ count, action }) => count > 0 && !isOptionalAction(action));
}

/** A message that is in flight during a stop request is expected to be lost. */
function isDuringStop({ life }: Facts, { link, reason, time }: Loss): boolean {
  const provenAt = link.lossProof?.time ?? 0;
  if (reason === 'never-read')
    return [link.to, link.channel.child].some((process) => life(process).askedToStopAt <= provenAt);
  return life(link.to).askedToStopAt <= (reason === 'never-written' ? provenAt : time);
}

/** Says whether the other workers have a listener for the action. */
function siblingsText({ trace }: Facts, losses: Group<Loss>): string | undefined {
  const [{ link, action }] = losses;
  const withoutListener = new Set(losses.map((loss) => loss.link.to));
  const isSibling = (process: Process): boolean =>
    roleKey(process) === roleKey(link.to) && process.id !== 'none' && !withoutListener.has(process);
  const delivered = trace.select(
    (row) =>
      trace.action(row) === action &&
      trace.status(row) === 'delivered' &&
      !trace.wasIgnored(row) &&
      isSibling(trace.link(row).to),
  );
  if (delivered.length > 0)
    return `There is a listener for it in ${namesOf(Array.from(delivered, (row) => trace.link(row).to))}.`;
  if (trace.processes.some(isSibling)) return 'The logs do not show whether the other workers have one.';
  return withoutListener.size > 1 ? 'None of the workers has one.' : undefined;
}

function causesOf({ link, reason }: Loss): Topic[] {
  return reason.startsWith('no-')
    ? []
    : [deathTopic(link.to), ...(reason === 'handle-refused' ? [`descriptors of ${link.to.index}` as const] : [])];
}

export const messageLost = defineRule({
  kind: 'message-lost',
  find: (facts) =>
    lossesOf(facts).map((loss) => {
      const { link, reason, action } = loss;
      const duringStop = isDuringStop(facts, loss);
      const identity = `${roleKey(link.from)} ${roleKey(link.to)} ${reason} ${action}`;
      const variant = `${duringStop} ${facts.deaths.has(link.to) && link.to.index}`;
      const process = reason === 'no-handler' ? link.to : link.from;
      return { ...loss, process, duringStop, identity, variant, fault: `${reason} ${action}` };
    }),
  describe(losses, facts) {
    const [{ action, reason, duringStop }] = losses;
    const count = sum(losses, (loss) => loss.count);
    const [why, advice] = EXPLANATIONS[reason] ?? [reason, withCommand('See them with:', 'read', '--status', 'lost')];
    const route = `from ${namesOf(losses.map(({ origin, link }) => origin ?? link.from))} to ${namesOf(losses.map(({ link }) => link.to))}`;
    return {
      severity: duringStop || isRepeatedAction(action) ? 'note' : 'warning',
      values: { messages: count },
      count,
      summary: sentences(
        `${countText(count, `${action} message`)} ${route} reached no listener${duringStop ? ' during a graceful shutdown' : ''}: ${why}.`,
        reason === 'no-handler' && siblingsText(facts, losses),
      ),
      advice,
      evidence: losses.flatMap((loss) => loss.evidence),
      followsFrom: causesOf(losses[0]),
    };
  },
});
