import { type Link, type TraceEvent, amount } from '../trace/model';
import { countText, durationText } from '../words/numbers';
import { type Facts, type Finding, type Group, groupBy, sentences, sourcesOf } from './rule';

/** A field is cut at about this length, and its last number with it. */
const CUT_LENGTH = 320;

/** How many messages the receiver had taken from this link, by a heartbeat. */
function takenBy({ fields: { took = '' } }: TraceEvent, { from }: Link): number {
  const start = `,${took}`.indexOf(`,${from.id}:`);
  const isCut = took.length > CUT_LENGTH && !took.includes(',', start);
  return start === -1 || isCut ? NaN : Number.parseInt(took.slice(start + from.id.length + 1));
}

/** heartbeats in a row in which the count stood still, and between which neither end was blocked. */
function standstills({ life }: Facts, link: Link): Group<TraceEvent>[] {
  const blocks = [...link.from.events, ...link.to.events].flatMap(({ name, time }) => (name === 'blocked' ? time : []));
  blocks.sort((a, b) => a - b);
  let passed = 0;
  function keyOf(sign: TraceEvent): string {
    while ((blocks[passed] ?? Infinity) <= sign.time) passed++;
    return `${takenBy(sign, link)} ${passed}`;
  }
  const signs = life(link.to).signsOfLife.filter((sign) => takenBy(sign, link) >= 0);
  return groupBy(signs, keyOf).filter((group) => group.length > 1);
}

function describe(facts: Facts, link: Link, signs: Group<TraceEvent>, rows: number[]): Finding | [] {
  const { trace, life, clock } = facts;
  const [beforeLast, last] = signs.slice(-2) as [TraceEvent, TraceEvent];
  const taken = takenBy(last, link);
  const waiting = rows.filter((row) => (trace.number(row) as number) > taken && trace.time(row) < last.time);
  const connection = link.channel.events.findLast(
    ({ name, writer, time }) => name.startsWith('connection-') && writer === link.from && time < last.time,
  );
  const heldUp = connection?.name === 'connection-waiting' ? connection : undefined;
  const time = Math.min(waiting.length > 0 ? trace.time(waiting[0] as number) : Infinity, heldUp?.time ?? Infinity);
  // A sender that is blocked does not empty its own queue.
  if (time >= beforeLast.time || link.from.lastTime < beforeLast.time) return [];

  const ongoing = last === life(link.to).signsOfLife.at(-1) && life(link.to).isRunning && life(link.from).isRunning;
  const count = waiting.length > 0 ? (trace.number(waiting.at(-1) as number) as number) - taken : 0;
  return {
    kind: 'channel-stuck',
    severity: 'error',
    process: link.to,
    time,
    until: last.time,
    ongoing,
    count: Math.max(1, count),
    summary: sentences(
      `${link.to.name} ${ongoing ? 'runs, but has taken' : 'ran, but took'} nothing from ${link.from.name} for ${durationText((last.time - time) / 1000)}, since ${clock(time)}.`,
      count > 0 && `${countText(count, 'message')} waited, the first of them ${trace.action(waiting[0] as number)}.`,
      heldUp && `At least ${countText(amount(heldUp, 'count'), 'connection')} waited.`,
    ),
    advice:
      "Its event loop turns, so it is not blocked. Either it has no 'message' listener, or its channel is no longer read. Restart it, and look for code that touches process.channel or its descriptor.",
    evidence: [...waiting.slice(0, 1).flatMap((row) => trace.sources(row)), ...sourcesOf([heldUp, beforeLast, last])],
  };
}

export function* channelStuck(facts: Facts): Iterable<Finding> {
  const { trace } = facts;
  const suspects = new Map(
    trace.links
      .flatMap((link) =>
        link.channel.child.channel === link.channel ? [[link, standstills(facts, link)] as const] : [],
      )
      .filter(([, groups]) => groups.length > 0),
  );
  // A message that waited from one heartbeat to the next took at least that long.
  const mayHaveWaited = (row: number): boolean =>
    !(trace.latencyMs(row) * 1000 < facts.life(trace.link(row).to).pulse.micros);
  const rows =
    suspects.size > 0
      ? trace.select(
          (row) =>
            suspects.has(trace.link(row)) &&
            mayHaveWaited(row) &&
            trace.isSendLogged(row) &&
            trace.number(row) !== undefined,
        )
      : [];
  const byLink = new Map(groupBy(rows, (row) => trace.link(row)).map((group) => [trace.link(group[0]), group]));
  for (const [link, groups] of suspects)
    yield* groups.flatMap((signs) => describe(facts, link, signs, byLink.get(link) ?? []));
}
