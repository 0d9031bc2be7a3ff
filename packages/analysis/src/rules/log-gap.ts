// What the logs are known to lack. `missing-log.ts` has the processes whose lines are not there at all.
import { closingOf } from '../computed/coverage';
import { type Process, type Source, amount } from '../trace/model';
import { countText, listText } from '../words/numbers';
import { type Facts, type Finding, groupBy, kindOf, namesOf, repeats, sourcesOf, sum } from './rule';
import { lacksLoggerFile } from '../computed/silence';

export function note(
  process: Process,
  time: number,
  count: number,
  summary: string,
  advice: string,
  evidence: Source[],
): Finding {
  return { kind: 'log-gap', severity: 'note', process, time, count, summary, advice, evidence };
}

function* hiddenLines({ events }: Facts): Iterable<Finding> {
  for (const group of repeats(
    events('hidden').filter(({ fields }) => (fields.what === 'sent' || fields.what === 'received') && !fields.reason),
    (event) => kindOf(event.writer),
  )) {
    const [{ writer, time, channel }] = group;
    const count = sum(group, (event) => amount(event, 'count'));
    const actions = listText([...new Set(group.map((event) => event.fields.name ?? ''))]);
    yield note(
      writer,
      time,
      count,
      `The rate limit hid ${countText(count, 'line')} of ${namesOf(group.map((event) => event.writer))} (${actions}). They are counted, but their delays and replies are unknown.`,
      `To see all, run ipc-trace set ${Number.parseInt((channel?.parent ?? writer).id)} verbose --for 60s, or start with EGG_CLUSTER_IPC_LOG_RATE=0.`,
      sourcesOf(group),
    );
  }
}

function* unwrittenLines({ events }: Facts): Iterable<Finding> {
  for (const group of repeats(events('lines-lost'), (event) => event.writer.index)) {
    const [{ writer, time, fields }] = group;
    const count = sum(group, (event) => amount(event, 'count'));
    yield note(
      writer,
      time,
      count,
      `${writer.name} could not write ${countText(count, 'line')} (${fields.reason}), so what they said is unknown.`,
      'Check the disk and the logger, or set EGG_CLUSTER_IPC_LOG_FILE to a file that it can write.',
      sourcesOf(group),
    );
  }
  for (const group of repeats(events('notice'), ({ writer, fields }) => `${writer.run} ${fields.text}`)) {
    const [{ writer, time, fields }] = group;
    yield note(
      writer,
      time,
      1,
      `${writer.name} says: ${fields.text}.`,
      'Correct that, or the trace may lack what you expect.',
      sourcesOf(group),
    );
  }
}

/** Holes in the numbers of the messages. */
function* lostLines(facts: Facts): Iterable<Finding> {
  const { trace, coverage, life } = facts;
  const holes = trace.channels.flatMap((channel) =>
    [channel.parent, channel.child].flatMap((process) => {
      // An earlier release counted what its filter left out only at the end. Some lines are known never to have been written.
      const isCounted = life(process).pulse.isPromised || closingOf(channel, process);
      const count =
        isCounted && !process.events.some(({ name }) => name === 'lines-lost')
          ? coverage.missingLines(channel, process)
          : 0;
      return count > 0 && !lacksLoggerFile(facts, process)
        ? { process, count, time: life(process).bornAt ?? trace.start }
        : [];
    }),
  );
  for (const group of groupBy(holes, ({ process }) => process.run)) {
    const [{ process, time }] = group;
    const count = sum(group, (hole) => hole.count);
    const names = namesOf(group.map((hole) => hole.process));
    const summary = `The log of ${names} lacks ${countText(count, 'line')}: the numbers of its messages have holes that no count explains.`;
    const advice =
      'A shipper or a rotation lost them, or the logger is above the level info. Read the files on the host, or set EGG_CLUSTER_IPC_LOG_FILE.';
    yield {
      ...note(
        process,
        time,
        count,
        summary,
        advice,
        group.map((hole) => trace.source(hole.process.lastPosition)),
      ),
      until: life(process).now,
      blindSpot: `The log of ${names} lacks ${countText(count, 'line')}.`,
    };
  }
}

function* unreadLines({ trace }: Facts): Iterable<Finding> {
  const { damaged, newer, inLongLines, first, refusals } = trace.unread;
  const count = damaged + newer + inLongLines;
  const process = trace.processes.find(({ lastTime }) => lastTime === trace.end);
  if (!process) return;
  const gap = (text: string, advice: string, evidence: Source[]): Finding => ({
    ...note(process, trace.start === Infinity ? 0 : trace.start, Math.max(1, count), text, advice, evidence),
    until: trace.end,
    blindSpot: text,
  });
  if (first)
    yield gap(
      `${countText(count, 'more trace line')} could not be read.`,
      'They are cut, in a form that is not known, or from a newer ipc-trace. Export the log as plain text, JSON or CSV.',
      [first],
    );
  for (const refusal of refusals)
    yield gap(
      `1 file could not be read: ${refusal}.`,
      'What it holds may change the findings. Get a readable copy of it.',
      [],
    );
}

export function* logGap(facts: Facts): Iterable<Finding> {
  for (const rule of [hiddenLines, unwrittenLines, lostLines, unreadLines]) yield* rule(facts);
}
