// Reports every fault that no other rule has reported, so that none is silent.
import { isDeath } from '@ipc-trace/ipc-logger';
import { sum } from '../collections';
import type { Facts } from '../computed/facts';
import { withCommand } from '../formatting/advice';
import { exitCallAdvice } from '../formatting/deaths';
import { eventText } from '../formatting/events';
import { namesOf } from '../formatting/phrases';
import { isJudgedByOwnRule, isOptionalAction } from '../integrations';
import { isFault, sourcesOf, subjectOf } from '../trace/events';
import { type Process, type TraceEvent, roleOf } from '../trace/model';
import { deathTopic, defineRule, locationOf, occurrenceOf, roleKey } from './rule';

const FOLLOWS_DEATH_MICROS = 10e6;

const MEANINGS: Partial<Record<TraceEvent['name'], string>> = {
  'connection-waiting': 'was slow to accept a connection',
  'connection-refused': 'could not accept a connection, probably because it had no file descriptor left',
  unacknowledged: 'disconnected without accepting all its connections',
  'oom-kill': "was killed by the kernel's out-of-memory killer",
  'start-failed': 'had an error during its start',
  blocking: 'was blocked during its start',
  unsent: 'left messages unsent',
  end: 'exited with an error',
  exit: 'ended without a stop request',
};

function isOpen({ exits }: Facts, event: TraceEvent): boolean {
  const subject = subjectOf(event);
  if (isJudgedByOwnRule(event)) return false;
  if (event.name !== 'exit' && event.name !== 'end')
    return isFault(event) && !('name' in event.fields && isOptionalAction(event.fields.name ?? ''));
  const exit = exits.get(subject);
  // `worker-died` reports the exit of any other process.
  if (!/^(?:master|parent)$/.test(roleOf(subject)) || !exit || !isDeath(exit.kind)) return false;
  return event.name === 'end' ? event.fields.code > 0 : Boolean(event.fields.signal);
}

/** A tool may use its exit code as a result, and a child may be sent a socket while it loads. */
function isHarmless({ life }: Facts, process: Process, { name, time }: TraceEvent): boolean {
  return (
    life(process).askedToStopAt <= time ||
    (name === 'end' && process.name !== 'master') ||
    name === 'connection-waiting' ||
    name === 'blocking'
  );
}

export const otherFault = defineRule({
  kind: 'other-fault',
  isFallback: true,
  find: (facts) =>
    facts.trace.events
      .filter((event) => isOpen(facts, event))
      .map((event) => {
        // A count of suppressed faults belongs to the kind of fault that it counts.
        const fault = event.name === 'hidden' ? event.fields.what : event.name;
        return { ...occurrenceOf(event, `${roleKey(subjectOf(event))} ${fault}`, fault), process: subjectOf(event) };
      }),
  describe(group, facts) {
    const [{ event, process, time }] = group;
    const worker = [...facts.deaths.values()].findLast(
      (death) => death.process.channel?.parent === process && Math.abs(time - death.time) < FOLLOWS_DEATH_MICROS,
    );
    const cause = event.name === 'end' ? worker?.process : process;
    const count = sum(group, (each) => (each.event.name === 'hidden' ? each.event.fields.count : 1));
    const { call } = (event.name === 'end' && facts.exits.get(process)) || {};
    const hint = call ? exitCallAdvice(call, 'standard error') : 'The logs have no more about it.';
    return {
      severity: isHarmless(facts, process, event) ? 'note' : 'warning',
      values: { events: count },
      count,
      summary: `${namesOf(group)} ${MEANINGS[event.name] ?? 'logged a fault'}: ${eventText(event)}.`,
      advice: withCommand(`${hint} See what came before with:`, 'read', '--pid', process.id),
      ...('at1' in event.fields && locationOf({ fields: event.fields })),
      evidence: sourcesOf(group),
      followsFrom: cause && [deathTopic(cause), `descriptors of ${cause.index}`],
    };
  },
});
