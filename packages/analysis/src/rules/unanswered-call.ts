import type { EventFields } from '@ipc-trace/ipc-logger';
import { sum } from '../collections';
import { TIMEOUT_INTERVALS } from '../computed/calls';
import { type Condition, reportedConditions } from '../computed/conditions';
import { closingOf } from '../computed/coverage';
import { type CutCalls, cutCallsOf } from '../computed/cut-calls';
import type { Facts } from '../computed/facts';
import { channelTo } from '../computed/lives';
import { withCommand } from '../formatting/advice';
import { deathText } from '../formatting/deaths';
import { countText } from '../formatting/numbers';
import { namesOf, periodText, sentences } from '../formatting/phrases';
import {
  CLUSTER_CLIENT_FAILURES,
  clientOf,
  hasOwnSocket,
  openClientCallState,
  reportsOwnFailures,
} from '../integrations';
import { sourcesOf } from '../trace/events';
import { type Process, type Source, otherEnd, processKey } from '../trace/model';
import { type Occurrence, deathTopic, defineRule, exitTopic, msBetween } from './rule';

const EXPLANATIONS = {
  ...CLUSTER_CLIENT_FAILURES,
  arrived: [
    'The request had arrived',
    'Look in its handler for a path that neither replies nor throws, and give the caller a timeout.',
  ],
  missed: [
    'The request never arrived',
    withCommand('Give the caller a timeout, and see why with:', 'read', '--status', 'dropped,lost'),
  ],
  replyFailed: [
    'The request had arrived, but the reply did not get back',
    withCommand('See why with:', 'read', '--status', 'dropped,lost'),
  ],
  unknown: ['The logs do not show whether the request arrived', "Add the callee's log, and give the caller a timeout."],
} as const;

/** A channel closes within this time of the exit. */
const CUT_WITHIN_MICROS = 2e6;
const DEATH_ADVICE = 'Fix what ended the process, and have the caller fail its open calls when the channel closes.';
const STOP_ADVICE = 'Stop it only after its open calls are answered, or have the caller send them again.';

/** Its `process` is the callee. */
interface Unanswered extends Omit<Occurrence, 'identity'> {
  caller: Process;
  name: string;
  count: number;
  state: keyof typeof EXPLANATIONS;
  isExpected: boolean;
  evidence: Source[];
}

type OpenCalls = EventFields<'alive'>['calls'][number];

function stateOf({ trace, calls }: Facts, row: number): Unanswered['state'] {
  const status = trace.status(row);
  if (status === 'dropped' || status === 'lost') return 'missed';
  if (calls.partnerOf(row) !== -1) return 'replyFailed';
  return trace.isReceiptLogged(row) ? 'arrived' : 'unknown';
}

function loggedCall(facts: Facts, row: number): Unanswered {
  const { trace, life, coverage } = facts;
  const { link, action: name, time } = trace.message(row);
  const { channel, from, to } = link;
  const state = stateOf(facts, row);
  const closing = closingOf(channel, from) ?? closingOf(channel, to);
  const ongoing =
    (state === 'arrived' || state === 'unknown') && !closing && life(from).isRunning && life(to).isRunning;
  // A pool's task may run for any length of time.
  const isExpected = life(channel.child).askedToStopAt <= time || (coverage.poolWorkers.has(to) && ongoing);
  const until = closing?.time ?? life(from).run.end;
  return {
    process: to,
    caller: trace.origin(row) ?? from,
    name,
    count: 1,
    time,
    until,
    ongoing,
    state,
    isExpected,
    evidence: trace.sources(row),
  };
}

function loggedCalls(facts: Facts): Unanswered[] {
  const { trace, calls } = facts;
  const unanswered = calls.requests.filter(
    (row) => calls.outcome(row) === 'unanswered' && !reportsOwnFailures(trace.message(row).call?.protocol ?? ''),
  );
  // A master that only forwarded a request is not the callee.
  const forwarded = new Set(Array.from(unanswered, (row) => trace.relayed(row)));
  return Array.from(
    unanswered.filter((row) => !forwarded.has(row)),
    (row) => loggedCall(facts, row),
  );
}

/** The calls on which the caller gave up, whether logged or only counted. */
function abandonedCalls({ events, life }: Facts): Unanswered[] {
  const counted = events('hidden').filter(({ fields }) => fields.what === 'gave-up');
  return [...events('gave-up'), ...counted].flatMap(({ channel, writer, time, fields, source }) => {
    if (!channel) return [];
    const callee = otherEnd(channel, writer);
    const state = fields.reason === 'timeout' ? 'timeout' : 'closed';
    return {
      process: callee,
      caller: writer,
      name: fields.name ?? '',
      count: 'count' in fields ? fields.count : 1,
      time: time - fields.ms * 1000,
      until: time,
      state,
      isExpected: state === 'closed' && [writer, callee].some((end) => life(end).askedToStopAt <= time),
      evidence: [source],
    };
  });
}

/**
 * Calls that a heartbeat lists as open. Their own lines may have been rotated away, or suppressed by the rate limit.
 */
function listedCall({ trace, life, calls, coverage }: Facts, open: Condition<OpenCalls>): Unanswered | [] {
  const { subject: writer, since: time, lastSeen: until, readings } = open;
  const { pid, owed, count, name, protocol } = open.values;
  const channel = channelTo(life, writer, pid);
  const leader = hasOwnSocket(protocol) && trace.processes.findLast(({ run, id }) => run === writer.run && id === pid);
  const peer = channel ? otherEnd(channel, writer) : leader;
  if (!peer || until - time < TIMEOUT_INTERVALS * life(writer).interval) return [];
  const [caller, callee] = owed ? [peer, writer] : [writer, peer];
  const isOpen = [caller, callee].every((end) => life(end).isRunning && !(channel && closingOf(channel, end)));
  if (!isOpen || calls.lastReplyTime(callee, name) > until) return [];
  return {
    process: callee,
    caller,
    name,
    count,
    time,
    until,
    ongoing: true,
    state: leader ? openClientCallState(writer, name) : owed ? 'arrived' : 'unknown',
    isExpected: life(channel?.child ?? writer).askedToStopAt <= time || coverage.isPoolProtocol(protocol),
    evidence: sourcesOf(readings),
  };
}

/** Calls that were open when the callee ended, and whose own lines are missing. */
function cutCalls(facts: Facts, logged: readonly Unanswered[]): Unanswered[] {
  const { trace, life, coverage } = facts;
  const known = new Set(logged.map(({ process, name }) => `${process.index} ${name}`));
  const isNew = ({ caller, callee, name, protocol }: CutCalls): boolean =>
    !reportsOwnFailures(protocol) &&
    !known.has(`${callee.index} ${name}`) &&
    // A master only passes calls on, and nobody waits for the reply to a caller that has ended.
    callee.name !== 'master' &&
    life(caller).endedAt >= life(callee).endedAt;
  return trace.processes
    .flatMap((callee) => cutCallsOf(facts, callee).filter(isNew))
    .map(({ caller, callee, name, protocol, count, since, hadArrived, source }) => ({
      process: callee,
      caller,
      name,
      count,
      time: since,
      until: life(callee).endedAt,
      state: hadArrived ? 'arrived' : 'unknown',
      isExpected: life(callee).askedToStopAt <= since || coverage.isPoolProtocol(protocol),
      evidence: [source],
    }));
}

export const unansweredCall = defineRule({
  kind: 'unanswered-call',
  find(facts) {
    const calls = loggedCalls(facts);
    const listed = reportedConditions(facts, {
      inHeartbeat: (fields) => fields.calls,
      keyOf: ({ pid, owed, protocol, name }) => `${pid} ${owed} ${protocol} ${name}`,
    }).flatMap((open) => listedCall(facts, open));
    const known = new Set(
      calls.filter(({ ongoing }) => ongoing).map(({ process, name }) => `${process.index} ${name}`),
    );
    const forwarded = ({ process, name }: Unanswered): boolean =>
      listed.some((other) => other.caller === process && other.name === name);
    const isListedByCalleeToo = ({ process, caller, name }: Unanswered): boolean =>
      listed.some(
        (other) =>
          other.state === 'arrived' && other.process === process && other.caller === caller && other.name === name,
      );
    calls.push(
      ...listed.filter(
        (call) =>
          !known.has(`${call.process.index} ${call.name}`) &&
          !forwarded(call) &&
          (call.state === 'arrived' || !isListedByCalleeToo(call)),
      ),
    );
    return [...calls, ...cutCalls(facts, calls), ...abandonedCalls(facts)].map((call) => ({
      ...call,
      identity: `${processKey(call.process)} ${call.name}`,
      variant: `${call.state} ${call.isExpected}`,
      fault: call.name,
    }));
  },
  describe(calls, { life, deaths }) {
    const [{ process: callee, name, time, until = time, state, isExpected, ongoing }] = calls;
    const [stateText, advice] = EXPLANATIONS[state];
    const count = sum(calls, (call) => call.count);
    const death = deaths.get(callee);
    const { endedAt, askedToStopAt, interval } = life(callee);
    // A call that had been open for long is a fault of its handler, whatever ended the process.
    const wasCut =
      state !== 'timeout' &&
      state !== 'replyFailed' &&
      endedAt - time < TIMEOUT_INTERVALS * interval &&
      Math.abs(endedAt - until) < CUT_WITHIN_MICROS;
    const cutAdvice = death ? DEATH_ADVICE : askedToStopAt <= endedAt && STOP_ADVICE;
    return {
      severity: isExpected ? 'note' : 'warning',
      values: { calls: count, durationMs: msBetween(time, until) },
      count,
      summary: sentences(
        `${callee.name} did not answer ${countText(count, `${name} call`)} from ${namesOf(calls.map(({ caller }) => caller))}. ${stateText}.`,
        ongoing && `${count > 1 ? 'The first' : 'It'} has been open for ${periodText(time, life(callee).run.end)}.`,
        death && state !== 'timeout' && `It ${deathText(death, life(callee).launcher)}, before any reply.`,
        !death && wasCut && `It ${askedToStopAt <= endedAt ? 'was stopped' : 'exited'} before any reply.`,
      ),
      advice: (wasCut && state !== 'closed' && cutAdvice) || advice,
      evidence: calls.flatMap((call) => call.evidence),
      followsFrom:
        state === 'closed' || wasCut ? [deathTopic(callee), exitTopic(callee)] : [`leader of ${clientOf(name)}`],
    };
  },
});
