import { isFault } from '../faults';
import { type Process, type TraceEvent, findEvent } from '../trace/model';
import { listText } from '../words/numbers';
import { wasAskedToEnd } from '../computed/deaths';
import { stopRequests } from '../computed/lives';
import { type Facts, type Finding, type Group, groupBy, placeOf, sourcesOf } from './rule';

/** A logger at `warn` keeps a worker's last line, but not its first. */
function hasOnlyFaults({ writer, channel }: TraceEvent): boolean {
  const own = [...writer.events, ...(channel?.events ?? [])].filter((event) => event.writer === writer);
  return own.every((event) => isFault(event) || event.name === 'disconnect');
}

function describe({ trace, life, clock }: Facts, master: Process, orphans: Group<TraceEvent>): Finding | [] {
  const [{ time }] = orphans;
  const end = findEvent(master.events, 'end');
  const exit = findEvent(master.channel?.events ?? [], 'exit');
  const signal = exit?.fields.signal === 'null' ? undefined : exit?.fields.signal;
  const uncaught = master.events.findLast(
    (event) => event.name === 'uncaught' && time - event.time < (end?.fields.code === '0' ? 5e6 : 35e6),
  );
  const isAsked =
    life(master).askedToStopAt <= time ||
    (master.channel !== undefined && wasAskedToEnd(master.channel, exit?.time ?? time, signal ?? 'SIGTERM', life));
  // A master that leaves by `process.exit()` has logged its end, and a failing one has logged why.
  const isHealthy = end ? !uncaught || (end.fields.code === '0' && isAsked) : isAsked;
  if (isHealthy || life(master).isMuted || (master.lastTime === 0 && !orphans.every(hasOnlyFaults))) return [];

  const last = master.lastTime > 0 ? trace.source(master.lastPosition) : undefined;
  const fate = end
    ? `The master had exited with code ${end.fields.code} after an uncaught ${uncaught?.fields.error}.`
    : last
      ? `The master's log just ends at ${clock(master.lastTime)}, in line ${last.line} of ${last.file}.${signal ? ` It was killed by ${signal}.` : ''}`
      : 'There is no line from the master, so the logs cannot tell how it ended.';
  return {
    kind: 'master-gone',
    severity: last ? 'error' : 'warning',
    process: master,
    time,
    count: 1,
    summary: `${listText(orphans.map((event) => event.writer.name))} lost the channel to the master at ${clock(time)}. ${fate}`,
    advice: end
      ? "Read the error's message in the master's standard error."
      : 'It was killed by a signal that it did not handle, or it crashed. Look for the out-of-memory killer (dmesg), a supervisor, or a closed terminal.',
    ...placeOf(end && uncaught),
    evidence: [...(last ? [last] : []), ...sourcesOf([end && uncaught, exit, ...orphans])],
    deaths: [master],
  };
}

export function masterGone(facts: Facts): Iterable<Finding> {
  const orphaned = facts
    .events('disconnect')
    .filter(
      ({ channel, writer, fields, time }) =>
        channel?.child === writer &&
        channel.parent.name === 'master' &&
        fields.by === 'peer' &&
        stopRequests(channel).length === 0 &&
        channel.parent.lastTime <= time,
    );
  return groupBy(orphaned, (event) => event.channel?.parent).flatMap((group) =>
    describe(facts, group[0].channel?.parent as Process, group),
  );
}
