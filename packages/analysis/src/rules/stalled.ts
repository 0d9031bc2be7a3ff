import { isOwnCode } from '@ipc-trace/ipc-logger';
import { largest } from '../collections';
import type { Facts } from '../computed/facts';
import { isPartOf, overloadsOf } from '../computed/overloads';
import { LONG_BLOCK_MICROS, type Stall, stallsOf, waitedForCpu, wasIdle, wasSuspended } from '../computed/stalls';
import { type Starvation, starvationDuring } from '../computed/starvation';
import type { Advice } from '../formatting/advice';
import { capacityOf, cpuAdvice } from '../formatting/cpus';
import { countText, durationText } from '../formatting/numbers';
import { periodText, sentences } from '../formatting/phrases';
import { withStacksHint } from '../formatting/stacks';
import { eventsNamed } from '../trace/events';
import { isServer, processKey, roleOf, selfOf } from '../trace/model';
import { type Context, defineRule, locationOf, msBetween, periodTopic } from './rule';

const MIN_BLOCK_MS = 1000;
const COUNTED_WITHIN_MICROS = 2e6;

function isSerious(facts: Facts, stall: Stall): boolean {
  const { process, time, until, end, messages, connections } = stall;
  if (facts.coverage.poolWorkers.has(process) || starvationBehind(facts, stall)?.type === 'startup') return false;
  // A fork or a thread may exist to do blocking work. Threads have heartbeats only if they are a launcher's workers.
  const isHelper = roleOf(process) === 'child' || (roleOf(process) === 'thread' && process.heartbeats.length === 0);
  return messages + connections > 0 || (!isHelper && (end === 'open' || until - time >= LONG_BLOCK_MICROS));
}

function lengthText({ process, time, until, end, report, connections }: Stall, { clock }: Context): string {
  const [duration, from, to] = [periodText(time, until), clock(process, time), clock(process, until)];
  if (end === 'logged') return `was blocked for ${duration}, from about ${from} to ${to}.`;
  // Only the last line is known, and the block began within one heartbeat interval of it.
  if (!report && connections === 0)
    return `${end === 'open' ? 'is' : 'was'} blocked. It wrote no heartbeat for ${duration}, since ${from}.`;
  return end === 'open'
    ? `has been blocked for ${duration}, since about ${from}.`
    : `was blocked for at least ${duration}, from about ${from} to ${to}.`;
}

function waitedText({ process, time, until, messages, connections }: Stall, { life }: Facts): string {
  const waited = [
    messages > 0 && countText(messages, 'message'),
    connections > 0 && countText(connections, 'connection'),
  ];
  if (messages + connections > 0) return `At least ${waited.filter(Boolean).join(' and ')} waited for it.`;
  const { channel } = process;
  const hasSuppressed = eventsNamed(channel?.events, 'hidden').some(
    (event) => event.time >= time && event.time <= until + COUNTED_WITHIN_MICROS,
  );
  const isPartlyLogged =
    hasSuppressed || isServer(process) || channel?.parent.lastTime === 0 || time < life(process).run.start;
  return isPartlyLogged ? 'The logs do not show whether anything waited for it.' : 'No logged message waited for it.';
}

/** The action whose listeners used most of the time, if the tracer measured that. */
function listenerOf({ report }: Stall): string | undefined {
  return report && report.fields.listenerMs >= report.fields.ms / 2 ? report.fields.listener : undefined;
}

function messageText(stall: Stall): string | false {
  const { report, last } = stall;
  const listener = listenerOf(stall);
  if (report && listener !== undefined)
    return `Its listeners for ${listener} used ${durationText(report.fields.listenerMs)} of that time.`;
  return last !== undefined && `The last message that it received before that was ${last}.`;
}

/** Whether the process was slow because it had no CPU, by its own measurement or else by that of its cluster. */
function wasStarved(facts: Facts, stall: Stall): boolean {
  const { process, time, until, report } = stall;
  const hasMeasured = report?.name === 'blocked' && report.fields.cpuWaitMs !== undefined;
  return hasMeasured ? waitedForCpu(report) : starvationDuring(facts, process, time, until) !== undefined;
}

/** Whether it would have been a block even with a CPU of its own. */
function computedForLong({ report }: Stall): boolean {
  return report?.name === 'blocked' && (report.fields.cpu ?? 0) >= MIN_BLOCK_MS;
}

/** The starvation without which there would have been no block. */
function starvationBehind(facts: Facts, stall: Stall): Starvation | undefined {
  const isOnlyStarved = wasStarved(facts, stall) && !computedForLong(stall);
  return isOnlyStarved ? starvationDuring(facts, stall.process, stall.time, stall.until) : undefined;
}

/** Why there is no stack although stacks are on, if the log shows it. */
function missingStackText({ process, report }: Stall): string | false {
  if (report?.name === 'blocking')
    return 'No stack was taken: native code such as execSync allows that only once it returns.';
  const isElsewhere = !report && selfOf(process)?.sink === 'logger';
  return isElsewhere && 'Your logger cannot run during a block, so look for its stack in the standard output.';
}

function adviceFor(facts: Facts, stall: Stall): string | Advice {
  const { process, until, report, last } = stall;
  const { location } = locationOf(report);
  const moreCpu = wasStarved(facts, stall) && cpuAdvice(facts, process, capacityOf(facts, process, until));
  if (location && isOwnCode(location) && (!moreCpu || computedForLong(stall)))
    return sentences('Move that work off the event loop, or split it into smaller parts.', moreCpu);
  if (moreCpu) return moreCpu;
  if (location) return 'No frame is in your own code: find where that library is called, and give it less at a time.';
  const listener = listenerOf(stall);
  const search =
    listener === undefined
      ? `Look for synchronous work ${last === undefined ? '' : `in the handler of ${last}, or `}in a request or timer at that time.`
      : `Look for synchronous work in the listeners for ${listener}.`;
  return selfOf(process)?.stacks
    ? sentences(search, missingStackText(stall))
    : withStacksHint(facts, process, search, 'To name the line of the next block');
}

export const stalled = defineRule({
  kind: 'stalled',
  find: (facts) =>
    stallsOf(facts)
      .filter((stall) => !wasSuspended(facts, stall))
      .filter((stall) => !overloadsOf(facts).some((overload) => isPartOf(facts, stall, overload)))
      .map((stall) => {
        const variant = `${isSerious(facts, stall)} ${locationOf(stall.report).location?.function}`;
        return { ...stall, ongoing: stall.end === 'open', identity: processKey(stall.process), variant };
      }),
  describe(stalls, context) {
    const longest = largest(stalls, ({ time, until }) => until - time);
    const { process, time, until, report, messages, connections, evidence } = longest;
    const starvation = starvationBehind(context, longest);
    return {
      severity: isSerious(context, longest) ? 'warning' : 'note',
      values: { durationMs: msBetween(time, until), messages, connections },
      time,
      until,
      summary: sentences(
        `${process.name} ${lengthText(longest, context)}`,
        waitedText(longest, context),
        messageText(longest),
        wasStarved(context, longest) && 'It spent much of that time waiting for a CPU.',
        wasIdle(report) && 'It used hardly any CPU, so it was in a synchronous call that waits, or was paused.',
        context.coverage.poolWorkers.has(process) && 'It belongs to a worker pool, so that may be expected.',
        stalls.length > 1 && `That is the longest of ${stalls.length} stalls.`,
      ),
      advice: adviceFor(context, longest),
      ...locationOf(report),
      fault: listenerOf(longest),
      evidence: [...evidence, ...stalls.flatMap((stall) => stall.evidence)],
      explains: stalls.map((stall) => periodTopic('block', stall)),
      followsFrom: starvation && [periodTopic('starvation', starvation)],
    };
  },
});
