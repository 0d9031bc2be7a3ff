import { isDeath } from '@ipc-trace/ipc-logger';
import { type Group, indexBy } from '../collections';
import { type ErrorEvent, type Exit, wasAskedToEnd } from '../computed/exits';
import type { Facts } from '../computed/facts';
import { KILLED_ADVICE, exitCallAdvice, messageAdvice, stackAdvice } from '../formatting/deaths';
import { namesOf, sentences, uncaughtText } from '../formatting/phrases';
import { faultLevelOfEvent, sourcesOf } from '../trace/events';
import { type Process, type TraceEvent, processKey } from '../trace/model';
import { type Context, type Occurrence, deathTopic, defineRule, exitTopic, locationOf } from './rule';

type Disconnect = TraceEvent<'disconnect'>;

interface Loss extends Occurrence {
  orphans: Group<Disconnect>;
  /** The error with which the master exited. */
  error: ErrorEvent | undefined;
  call: Exit['call'];
}

function isOrphaning({ life }: Facts, { channel, writer, fields, time }: Disconnect): boolean {
  const isFromMaster = channel?.child === writer && channel.parent.name === 'master' && fields.by === 'peer';
  const wasAsked = life(writer).requestsFromParent.length > 0 || life(writer).receivedRequests[0]?.how === 'disconnect';
  return isFromMaster && !wasAsked && channel.parent.lastTime <= time;
}

/** A logger at `warn` keeps a worker's last line, but not its first. */
function hasOnlyFaults({ writer, channel }: Disconnect): boolean {
  const own = [...writer.events, ...(channel?.events ?? [])].filter((event) => event.writer === writer);
  return (
    writer.heartbeats.length === 0 && own.every((event) => faultLevelOfEvent(event) || event.name === 'disconnect')
  );
}

function lossOf({ life, exits }: Facts, master: Process, orphans: Group<Disconnect>): Loss | [] {
  const [{ time }] = orphans;
  const { end, isTracingOff } = life(master);
  const exit = exits.get(master);
  const error = end && exit?.error;
  // A stop signal without a handler leaves no line.
  const hasDied = exit ? isDeath(exit.kind) : !wasAskedToEnd(master, time, 'SIGTERM', life(master));
  // A master that calls `process.exit(0)` without an error leaves on purpose.
  const isHealthy = !hasDied || (end?.fields.code === 0 && !error);
  const isUnseen = isTracingOff || (master.lastTime === 0 && !orphans.every(hasOnlyFaults));
  return isHealthy || isUnseen
    ? []
    : { process: master, identity: processKey(master), time, orphans, error, call: exit?.call };
}

function adviceFor({ error, call, process }: Loss, { life }: Context): string {
  if (error) return sentences(stackAdvice(error), messageAdvice(error, "the master's standard error"));
  if (call) return exitCallAdvice(call, "the master's standard error");
  return life(process).end ? "Read its last output in the master's standard error." : KILLED_ADVICE;
}

function endText({ process: master, error, call }: Loss, { trace, life, clock }: Context): string {
  const { end, exit } = life(master);
  const [last] = trace.lastLineOf(master);
  if (end && error) return `The master had exited with code ${end.fields.code} after ${uncaughtText(error.fields)}.`;
  if (end) return `The master had exited with code ${end.fields.code}${call ? ' by calling process.exit' : ''}.`;
  if (!last) return 'There is no line from the master, so the logs do not show how it ended.';
  const killed = exit?.fields.signal ? ` It was killed by ${exit.fields.signal}.` : '';
  return `The master's log ends abruptly at ${clock(master, master.lastTime)}, in line ${last.line} of ${last.file}.${killed}`;
}

export const masterGone = defineRule({
  kind: 'master-gone',
  find(facts) {
    const orphans = facts.events('disconnect').filter((event) => isOrphaning(facts, event));
    return [...indexBy(orphans, ({ channel }) => channel?.parent as Process)].flatMap(([master, own]) =>
      lossOf(facts, master, own),
    );
  },
  describe([loss], context) {
    const { process: master, time, orphans, error, call } = loss;
    const workers = namesOf(orphans.map(({ writer }) => writer));
    return {
      severity: master.lastTime > 0 ? 'error' : 'warning',
      values: { orphans: orphans.length, exitCode: context.life(master).end?.fields.code },
      summary: `${workers} lost the channel to the master at ${context.clock(master, time)}. ${endText(loss, context)}`,
      advice: adviceFor(loss, context),
      ...locationOf(error ?? call),
      evidence: [...context.trace.lastLineOf(master), ...sourcesOf([error, context.life(master).exit, ...orphans])],
      happensOnce: true,
      explains: [deathTopic(master), ...orphans.map(({ writer }) => exitTopic(writer))],
    };
  },
});
