import { Flag } from '../message-table';
import { type Party, type Source, amount, findEvent, roleOf } from '../model';
import { clockText, countText, durationText, listText } from '../words';
import { type Facts, type Finding, eggActionNumbers, groupBy, kindOf, namesOf, sourcesOf, sum } from './rule';

/** Longer than any logger holds a line back. */
const SILENT_MICROS = 3e6;

function note(party: Party, time: number, count: number, summary: string, advice: string, evidence: Source[]): Finding {
  return { kind: 'log-gap', severity: 'note', party, time, count, summary, advice, evidence };
}

function* hiddenLines({ events }: Facts): Iterable<Finding> {
  for (const group of groupBy(
    events('hidden').filter(({ fields }) => fields.what === 'sent' || fields.what === 'received'),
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
  for (const group of groupBy(events('lines-lost'), (event) => event.writer)) {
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
}

/** Parties with messages of which the logs hold only the other end. */
function* missingEnds({ trace }: Facts): Iterable<Finding> {
  const unseen = new Map<Party, { first: number; count: number }>();
  const eggActions = eggActionNumbers(trace);
  for (let row = 0; row < trace.table.count; row++) {
    const isSeen = trace.has(row, Flag.sendSeen) && trace.has(row, Flag.receiptSeen);
    if (isSeen || trace.has(row, Flag.dropped)) continue;
    const { from, to } = trace.link(row);
    const party = trace.has(row, Flag.sendSeen) ? to : from;
    // What starts Egg is seldom traced, and only hears that it is ready.
    if (party.name === 'parent' && eggActions.has(trace.table.columns.action[row])) continue;
    const isAfterItsLog = party === to && trace.time(row) > party.lastTime && trace.status(row) === 'unconfirmed';
    if (party.lastTime > 0 && !isAfterItsLog && !trace.has(row, Flag.noTrailer)) continue;
    const known = unseen.get(party) ?? { first: row, count: 0 };
    unseen.set(party, { first: trace.compare(row, known.first) < 0 ? row : known.first, count: known.count + 1 });
  }

  const entries = [...unseen]
    .map(([party, { first, count }]) => ({ party, first, count, isBare: trace.has(first, Flag.noTrailer) }))
    .sort((a, b) => trace.compare(a.first, b.first));
  for (const group of groupBy(
    entries.filter(({ party, isBare }) => party.lastTime === 0 || isBare),
    ({ party, isBare }) => isBare || kindOf(party),
  )) {
    const [{ party, first, isBare }] = group;
    const count = sum(group, (entry) => entry.count);
    const file =
      roleOf(party) === 'master'
        ? 'master-stdout.log'
        : roleOf(party) === 'agent'
          ? 'egg-agent.log and <app>-web.log'
          : '<app>-web.log';
    const summary = isBare
      ? `Without a trailer, ${countText(count, 'line')} cannot be paired or timed.`
      : `There is no line from ${namesOf(group.map((entry) => entry.party))}, so the logs show one end only of ${countText(count, 'message')}.`;
    yield note(
      party,
      trace.time(first),
      count,
      summary,
      isBare
        ? 'Preload ipc-trace/register to get lines with a trailer.'
        : `Add its log (in Egg: ${file}), check that it has the preload, or set EGG_CLUSTER_IPC_LOG_FILE so that all processes write to one file.`,
      trace.sources(first),
    );
  }
  for (const { party, first, count, isBare } of entries) {
    const silence = trace.link(first).from.lastTime - trace.time(first);
    const events = party.channel?.events ?? [];
    if (
      party.lastTime === 0 ||
      isBare ||
      silence < SILENT_MICROS ||
      findEvent(events, 'exit') ||
      findEvent(events, 'disconnect') ||
      findEvent(party.events, 'end')
    )
      continue;
    yield note(
      party,
      party.lastTime,
      count,
      `The log of ${party.name} ends at ${clockText(party.lastTime)}, but ${countText(count, 'message')} went to it in the ${durationText(silence / 1000)} after. The logs cannot tell whether it took them.`,
      'If its newest log is among these files and it is still running, it is blocked, and its last line shows on what.',
      [trace.source(party.lastPlace), ...trace.sources(first)],
    );
  }
}

export function* logGap(facts: Facts): Iterable<Finding> {
  yield* hiddenLines(facts);
  yield* missingEnds(facts);
}
