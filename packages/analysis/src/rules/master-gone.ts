import { findEvent } from '../model';
import { clockText, listText } from '../words';
import { stopRequests, stopTime } from './endings';
import { type Facts, type Finding, groupBy, sourcesOf } from './rule';

export function* masterGone({ trace, events }: Facts): Iterable<Finding> {
  const orphaned = events('disconnect').filter(
    ({ channel, writer, fields, time }) =>
      channel?.child === writer &&
      channel.parent.name === 'master' &&
      fields.by === 'peer' &&
      stopRequests(channel).length === 0 &&
      channel.parent.lastTime > 0 &&
      channel.parent.lastTime <= time,
  );
  for (const group of groupBy(orphaned, (event) => event.channel?.parent)) {
    const master = group[0].channel?.parent;
    if (!master) continue;
    const end = findEvent(master.events, 'end');
    const uncaught = master.events.findLast((event) => event.name === 'uncaught');
    const isUnwatched =
      findEvent(master.events, 'stop') ||
      master.events.findLast((event) => event.name === 'level')?.fields.level === 'none';
    // A master that leaves by `process.exit()` has logged its end, and a failing one has logged why.
    if (
      isUnwatched ||
      (end
        ? !uncaught || end.fields.code === '0'
        : stopTime(master) < Infinity && master.events.at(-1)?.fields.from === 'self')
    )
      continue;
    const last = trace.source(master.lastPlace);
    const fate = end
      ? `The master had exited with code ${end.fields.code} after an uncaught ${uncaught?.fields.error}.`
      : `The master's log just ends at ${clockText(master.lastTime)}, in line ${last.line} of ${last.file}.`;
    yield {
      kind: 'master-gone',
      severity: 'error',
      party: master,
      time: group[0].time,
      count: 1,
      summary: `${listText(group.map((event) => event.writer.name))} lost the channel to the master at ${clockText(group[0].time)}. ${fate}`,
      advice: end
        ? "Read the stack trace in the master's standard error."
        : 'It was killed by a signal that it did not handle, or it crashed. Look for the out-of-memory killer (dmesg), a supervisor, or a closed terminal.',
      evidence: [last, ...sourcesOf([end && uncaught, ...group])],
      deaths: [master],
    };
  }
}
