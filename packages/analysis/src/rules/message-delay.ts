import { largest, sum } from '../collections';
import type { Facts } from '../computed/facts';
import { type MessageDelay, maxGapOf, messageDelaysOf } from '../computed/message-delays';
import { LONG_BLOCK_MICROS } from '../computed/stalls';
import { type Advice, withCommand } from '../formatting/advice';
import { countText, durationText, percentText } from '../formatting/numbers';
import { periodText, sentences } from '../formatting/phrases';
import { eventsNamed } from '../trace/events';
import { processKey } from '../trace/model';
import { defineRule, msBetween } from './rule';
import { type SlowPeriod, slowdownsDuring } from './slowdowns';

const MIN_LISTENER_SHARE = 0.3;
const MIN_INFERRED_SHARE = 0.6;

/** The action whose listeners used the most time. `share` is undefined if that was inferred and not measured. */
interface SlowAction {
  action: string;
  share?: number;
}

function measuredAction({ process, time, until }: MessageDelay): SlowAction | undefined {
  const { heartbeats, events } = process;
  const totals = new Map<string, number>();
  const add = (action: string, ms: number): unknown => totals.set(action, (totals.get(action) ?? 0) + ms * 1000);
  const last = Math.min(heartbeats.indexAt(until) + 1, heartbeats.length - 1);
  for (let index = heartbeats.indexAt(time) + 1; index <= last; index++)
    for (const { action, ms } of heartbeats.at(index)?.fields.listeners ?? []) add(action, ms);
  // What has happened since the last heartbeat is known only from blocks.
  const since = Math.max(time, heartbeats.time(last) || 0);
  const blocks = eventsNamed(events, 'blocked').filter((block) => block.time > since);
  const open = eventsNamed(events, 'blocking').findLast((block) => block.time > (blocks.at(-1)?.time ?? since));
  for (const { fields } of [...blocks, ...(open ? [open] : [])])
    if (fields.listener !== undefined) add(fields.listener, fields.listenerMs);
  const [action, micros = 0] = [...totals].sort(([, a], [, b]) => b - a)[0] ?? [];
  const share = Math.min(1, micros / (until - time));
  return action !== undefined && share >= MIN_LISTENER_SHARE ? { action, share } : undefined;
}

/** For a log without listener times: the time until the next receipt counts for the message before it. */
function inferredAction({ actions, firstReceivedAt, until }: MessageDelay): SlowAction | undefined {
  const [action, { microsAfter = 0 } = {}] =
    [...actions].sort(([, a], [, b]) => b.microsAfter - a.microsAfter)[0] ?? [];
  return action !== undefined && microsAfter >= (until - firstReceivedAt) * MIN_INFERRED_SHARE ? { action } : undefined;
}

function slowActionOf(delay: MessageDelay): SlowAction | undefined {
  const { last } = delay.process.heartbeats;
  const isMeasured = last?.fields.span !== undefined && last.time > delay.firstReceivedAt;
  return measuredAction(delay) ?? (isMeasured ? undefined : inferredAction(delay));
}

function actionText(delay: MessageDelay, slow: SlowAction | undefined): string {
  if (slow?.share !== undefined)
    return `Its listeners for ${slow.action} used ${percentText(slow.share)} of that time.`;
  if (slow) return `Most of that time passed after it had received ${slow.action}.`;
  const [action] = [...delay.actions].sort(([, a], [, b]) => b.count - a.count)[0] ?? [];
  return `The most frequent of them was ${action}.`;
}

function adviceFor(slow: SlowAction | undefined): string | Advice {
  if (slow)
    return `Make the listeners for ${slow.action} faster, move their work to a pool, or send fewer of these messages.`;
  return withCommand(
    'No listener used much of the time before it returned. Look for work after an await in a listener, or in requests and timers. See the load of the receiver with:',
    'status',
  );
}

/** A sender that is blocked does not empty its own queue, so its messages wait too. */
function causesOf(facts: Facts, { process, time, until, longest }: MessageDelay): SlowPeriod[] {
  const own = slowdownsDuring(facts, process, time, until);
  return own.length > 0 ? own : slowdownsDuring(facts, facts.trace.link(longest.row).from, time, until);
}

function isOngoing(facts: Facts, delay: MessageDelay, causes: SlowPeriod[]): boolean {
  const { process, until } = delay;
  const { isRunning, run } = facts.life(process);
  const hasEndedWithCause =
    causes.length > 0 &&
    causes.every((cause) => !cause.ongoing) &&
    causes.some((cause) => until < cause.until + LONG_BLOCK_MICROS);
  return isRunning && run.end - until < maxGapOf(facts, process) && !hasEndedWithCause;
}

export const messageDelay = defineRule({
  kind: 'message-delay',
  find: (facts) =>
    messageDelaysOf(facts).map((delay) => {
      const causes = causesOf(facts, delay);
      const ongoing = isOngoing(facts, delay, causes);
      return { ...delay, causes, ongoing, identity: processKey(delay.process), variant: String(causes.length > 0) };
    }),
  describe(delays, { trace }) {
    const worst = largest(delays, ({ longest }) => longest.micros);
    const { process, time, until, ongoing, longest, lastRow, causes } = worst;
    const messages = sum(delays, (delay) => delay.messages);
    const slow = slowActionOf(worst);
    const isLowerBound = !trace.isSendLogged(longest.row);
    const longestWait = `${isLowerBound ? 'at least ' : ''}${durationText(longest.micros / 1000)}`;
    return {
      severity: 'warning',
      values: { delayMs: msBetween(0, longest.micros), messages, durationMs: msBetween(time, until) },
      time,
      summary: sentences(
        `Messages ${ongoing ? 'wait' : 'waited'} for ${process.name}, the longest for ${longestWait}.`,
        `In ${periodText(time, until)}, ${countText(worst.messages, 'logged message')} waited a second or more.`,
        actionText(worst, slow),
        delays.length > 1 && `That is the worst of ${delays.length} such periods.`,
      ),
      advice: adviceFor(slow),
      evidence: [...trace.sources(longest.row), ...trace.sources(lastRow)],
      followsFrom: causes.map(({ topic }) => topic),
    };
  },
});
