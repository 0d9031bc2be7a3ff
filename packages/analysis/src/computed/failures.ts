// Finds the periods in which most results of a process were errors: its HTTP responses, or its replies to its parent.
import { sum } from '../collections';
import { type HeartbeatSample, type Process, roleOf } from '../trace/model';
import { type Interval, type IntervalCondition, intervalConditions } from './conditions';
import type { Facts } from './facts';

const MIN_ERRORS = 10;
/** The first and the last interval may have errors for only a moment, so three are needed to show 20 s. */
const MIN_INTERVALS = 3;

/** What is counted. */
export type ResultType = 'responses' | 'replies';

/** How many results there were, and how many of them were errors. */
export interface Results {
  total: number;
  errors: number;
}

/** A period in which most results of a process were errors. */
export interface Failure extends Results {
  type: ResultType;
  condition: IntervalCondition<Results & Interval>;
}

function repliesIn(heartbeat: HeartbeatSample, { id }: Process): Results {
  const replies = heartbeat.gauge('errorReplies') > 0 ? heartbeat.fields.replies : [];
  const { sent = 0, received = 0, errors = 0 } = replies.find(({ pid }) => pid === id) ?? {};
  // A child that sends errors without being asked is forwarding a log.
  return { total: received, errors: errors <= 2 * sent ? errors : 0 };
}

/** From the heartbeats between two times. A child's replies are in those of its parent. */
function resultsOf(process: Process, type: ResultType, from: number, to: number): (Results & Interval)[] {
  const writer = type === 'responses' ? process : process.channel?.parent;
  return Array.from(writer?.heartbeats.samples(from, to) ?? [], (heartbeat) => ({
    ...(type === 'responses'
      ? { total: heartbeat.gauge('answered') || 0, errors: heartbeat.gauge('failed') || 0 }
      : repliesIn(heartbeat, process)),
    time: heartbeat.time,
    span: heartbeat.span,
    get source() {
      return heartbeat.source;
    },
  }));
}

function totalOf(results: readonly Results[]): Results {
  return { total: sum(results, ({ total }) => total), errors: sum(results, ({ errors }) => errors) };
}

export function isMostlyErrors({ total, errors }: Results): boolean {
  return errors > total / 2;
}

function hasErrors({ heartbeats }: Process, gauge: 'failed' | 'errorReplies', from: number, to: number): boolean {
  for (const heartbeat of heartbeats.samples(from, to)) if (heartbeat.gauge(gauge) > 0) return true;
  return false;
}

function failuresOfType(facts: Facts, process: Process, type: ResultType): Failure[] {
  // A process that is shutting down may answer with 503 on purpose.
  const { bornAt = 0, askedToStopAt, endedAt, interval } = facts.life(process);
  const to = Math.min(askedToStopAt, endedAt + interval);
  const writer = type === 'responses' ? process : process.channel?.parent;
  if (!writer || !hasErrors(writer, type === 'responses' ? 'failed' : 'errorReplies', bornAt, to)) return [];
  return intervalConditions(facts, process, resultsOf(process, type, bornAt, to), isMostlyErrors)
    .map((condition) => ({
      type,
      condition: {
        ...condition,
        isOngoing: condition.isOngoing && askedToStopAt === Infinity,
        isSustained: condition.isSustained && condition.readings.length >= MIN_INTERVALS,
      },
      ...totalOf(condition.readings.map(({ values }) => values)),
    }))
    .filter(
      ({ errors, condition }) =>
        errors >= MIN_ERRORS && (condition.isSustained || (condition.isOngoing && condition.isNotable)),
    );
}

/** Those that were sustained, and those that have only just begun at the end of the logs. */
export function failuresOf(facts: Facts, process: Process): Failure[] {
  return (['responses', 'replies'] as const).flatMap((type) => failuresOfType(facts, process, type));
}

/** The results of the other processes with the same parent, role and app, in the last two intervals of a failure. */
export function siblingResults({ life }: Facts, { type, condition }: Failure): (Results & { process: Process })[] {
  const { subject, lastSeen } = condition;
  const { app, interval } = life(subject);
  const children = subject.channel ? life(subject.channel.parent).channels.map(({ child }) => child) : [];
  const isSibling = (other: Process): boolean =>
    other !== subject && roleOf(other) === roleOf(subject) && life(other).app === app;
  const [from, to] = [lastSeen - 1.5 * interval, lastSeen + 0.5 * interval];
  return children
    .filter(isSibling)
    .map((process) => ({ process, ...totalOf(resultsOf(process, type, from, to)) }))
    .filter(({ total }) => total > 0);
}
