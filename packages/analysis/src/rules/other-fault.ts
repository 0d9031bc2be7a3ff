// No fault stays silent: this reports those that the logs hold too little about for any other rule.
import { EGG_OWN_ACTIONS } from '@ipc-trace/ipc-logger';
import { dayOf } from '../words/dates';
import { isFault } from '../faults';
import { type Process, type TraceEvent, amount, roleOf } from '../trace/model';
import { wasAskedToEnd } from '../computed/deaths';
import { type Facts, type Finding, kindOf, namesOf, placeOf, repeats, sourcesOf, sum } from './rule';

const MEANINGS: Record<string, string | undefined> = {
  'connection-waiting': 'was slow to take a connection',
  unacknowledged: 'left without taking all its connections',
  'oom-kill': "was killed by the kernel's out-of-memory killer",
  'start-failed': 'had an error during its start',
  blocking: 'was blocked during its start',
  unsent: 'left messages unsent',
  end: 'exited with an error',
  exit: 'ended unasked',
};

function subjectOf({ name, writer, channel }: TraceEvent): Process {
  return channel && ['connection-waiting', 'unacknowledged', 'oom-kill', 'exit'].includes(name)
    ? channel.child
    : writer;
}

/** A summary of hidden faults is of the kind that it counts. */
function faultName({ name, fields }: TraceEvent): string {
  return name === 'hidden' ? (fields.what ?? name) : name;
}

export function* otherFault({ trace, life, deaths, isExplained, isWanted }: Facts): Iterable<Finding> {
  const keyOf = (event: TraceEvent): string => `${kindOf(subjectOf(event))} ${faultName(event)}`;
  const dayKeyOf = (event: TraceEvent): string => `${dayOf(event.time)} ${keyOf(event)}`;
  // A finding gives only a few of its repeats as evidence.
  const reported = new Set(trace.events.filter(isExplained).map(dayKeyOf));

  function isOpen(event: TraceEvent): boolean {
    const { name, time, channel, fields } = event;
    const subject = subjectOf(event);
    if (name !== 'exit' && name !== 'end') return isFault(event) && !EGG_OWN_ACTIONS.has(fields.name ?? '');
    // How any other process ended has been judged already.
    if (!/^(?:master|parent)$/.test(roleOf(subject))) return false;
    if (name === 'end') return amount(event, 'code') > 0 && life(subject).askedToStopAt > time;
    return fields.signal !== 'null' && channel !== undefined && !wasAskedToEnd(channel, time, fields.signal, life);
  }

  const open = trace.events.filter((event) => isOpen(event) && isWanted(event.time) && !reported.has(dayKeyOf(event)));
  for (const group of repeats(open, keyOf)) {
    const [first] = group;
    const { name, time, fields } = first;
    const process = subjectOf(first);
    const details = Object.entries(fields).flatMap(([key, value]) => (/^at\d$/.test(key) ? [] : `${key}=${value}`));
    const death = [...deaths.values()].findLast(
      (each) => each.process.channel?.parent === process && Math.abs(time - each.time) < 10e6,
    );
    // A tool may use its exit code as a result, and a child may be sent a socket while it loads.
    const isHarmless =
      life(process).askedToStopAt <= time ||
      (name === 'end' && process.name !== 'master') ||
      ['connection-waiting', 'blocking'].includes(name);
    yield {
      kind: 'other-fault',
      severity: isHarmless ? 'note' : 'warning',
      process,
      time,
      count: sum(group, (event) => (event.name === 'hidden' ? amount(event, 'count') : 1)),
      summary: `${namesOf(group.map(subjectOf))} ${MEANINGS[name] ?? 'logged a fault'}: ${[name, ...details].join(' ')}.`,
      advice: `The logs hold no more about it. See what came before with: ipc-trace read --pid ${process.id}`,
      ...placeOf(first),
      evidence: sourcesOf(group),
      causedBy: name === 'end' ? death?.process : process,
    };
  }
}
