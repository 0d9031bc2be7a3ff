import { roleOf } from '../trace/model';
import { countText, durationText } from '../words/numbers';
import { type Facts, type Finding, type Group, largest, namesOf, placeOf, repeats, sentences } from './rule';
import { type Stall, stallsOf, wasIdle, wasSuspended } from '../computed/stalls';

/** A block this long is a fault even if nothing waited. */
const LONG_MICROS = 3e6;

/** Whether something may have waited without the logs showing it. */
function isHalfSeen({ process: { channel }, time, until }: Stall): boolean {
  const isHidden = channel?.events.some(
    (event) => event.name === 'hidden' && event.time >= time && event.time <= until + 2e6,
  );
  return channel?.parent.lastTime === 0 || isHidden === true;
}

function isSerious({ coverage, life }: Facts, { process, time, until, end, messages, connections }: Stall): boolean {
  if (coverage.poolWorkers.has(process)) return false;
  // Of all threads only Egg's give heartbeats.
  const isEggThread = roleOf(process) === 'thread' && life(process).signsOfLife.length > 0;
  // To compute may be what a fork or a thread is for.
  const isHelper = /^(?:child|thread)$/.test(roleOf(process)) && !isEggThread;
  return messages + connections > 0 || (!isHelper && (end === 'open' || until - time >= LONG_MICROS));
}

function describe(facts: Facts, group: Group<Stall>): Finding {
  const { clock, coverage } = facts;
  const stall = largest(group, ({ time, until }) => until - time);
  const { process, time, until, end, report, last, messages, connections, evidence } = stall;
  const duration = durationText((until - time) / 1000);
  const waited = [
    messages > 0 && countText(messages, 'message'),
    connections > 0 && countText(connections, 'connection'),
  ]
    .filter(Boolean)
    .join(' and ');
  const place = placeOf(report);
  const lengths = {
    logged: `was blocked for ${duration}, from about ${clock(time)} to ${clock(until)}.`,
    unknown: `was blocked for at least ${duration}, from about ${clock(time)} to ${clock(until)}.`,
    open: `has been blocked for ${duration}, since about ${clock(time)}.`,
  };
  // Only its last line is known, and the block began within a pulse of that.
  const isRough = end !== 'logged' && !report && connections === 0;
  return {
    kind: 'stalled',
    severity: isSerious(facts, stall) ? 'warning' : 'note',
    process,
    time,
    until,
    ongoing: end === 'open',
    count: group.length,
    summary: sentences(
      `${process.name} ${isRough ? `${end === 'open' ? 'is' : 'was'} blocked. It gave no heartbeat for ${duration}, since ${clock(time)}.` : lengths[end]}`,
      waited
        ? `At least ${waited} waited for it.`
        : isHalfSeen(stall)
          ? 'The logs cannot tell whether anything waited for it.'
          : 'No logged message waited for it.',
      last !== undefined && `The last message that it took before was ${last}.`,
      wasIdle(stall) && 'It used hardly any CPU, so it was in a synchronous call that waits, or was paused.',
      coverage.poolWorkers.has(process) && "It is a pool's worker, so that may be its job.",
      group.length > 1 && `That is the longest of ${group.length} stalls.`,
    ),
    advice: place.location
      ? 'Move that work off the event loop, or cut it into parts.'
      : `Look for synchronous work ${last === undefined ? '' : `in the handler of ${last}, or `}in a request or timer at that time. ${process.introduction?.fields.stacks ? 'It gave no stack: native code such as execSync gives one only once it returns.' : 'With EGG_CLUSTER_IPC_LOG_STACKS=1 this finding names the line.'}`,
    ...place,
    evidence: [...evidence, ...group.flatMap((each) => each.evidence)],
  };
}

function describePause({ clock }: Facts, group: Group<Stall>): Finding {
  const { process, time, until } = largest(group, (stall) => stall.until - stall.time);
  return {
    kind: 'log-gap',
    severity: 'note',
    process,
    time,
    until,
    count: group.length,
    summary: `${namesOf(group.map((stall) => stall.process))} all stood still for ${durationText((until - time) / 1000)} from ${clock(time)}, and used no CPU. The machine or the container was paused.`,
    advice: 'Delays across that time say nothing of the service.',
    evidence: group.flatMap((stall) => stall.evidence),
  };
}

export function* stalled(facts: Facts): Iterable<Finding> {
  const stalls = stallsOf(facts).filter(({ time, until, end }) =>
    facts.isWanted(time, end === 'open' ? Infinity : until),
  );
  const paused = new Set(stalls.filter((stall) => wasSuspended(facts, stall)));
  for (const group of repeats(paused, ({ process }) => process.run)) yield describePause(facts, group);
  const keyOf = (stall: Stall): string =>
    `${stall.process.index} ${stall.end === 'open'} ${isSerious(facts, stall)} ${placeOf(stall.report).location?.function}`;
  for (const group of repeats(
    stalls.filter((stall) => !paused.has(stall)),
    keyOf,
  ))
    yield describe(facts, group);
}
