import type { Death } from '../computed/deaths';
import { type Facts, computedOnce } from '../computed/facts';
import { deathAdvice, deathText, growthText, memoryText } from '../formatting/deaths';
import { countText, listText } from '../formatting/numbers';
import { namesOf, sentences } from '../formatting/phrases';
import { isOptionalAction } from '../integrations';
import { findEvent, sourcesOf } from '../trace/events';
import { type Process, processKey, roleOf } from '../trace/model';
import { type Description, type Severity, deathTopic, defineRule, locationOf, msBetween, roleKey } from './rule';

/** More similar deaths than this become one finding. */
const MAX_SEPARATE = 3;
const LAST_MESSAGES = 3;

interface LastMessages {
  received: number[];
  sent: number[];
  /** The messages sent to the process after the last one that it is known to have received. */
  inFlight: number[];
}

const lastMessagesOf = computedOnce(({ trace, deaths }): Map<Process, LastMessages> => {
  const byProcess = new Map(
    [...deaths.keys()].map((process): [Process, LastMessages] => [process, { received: [], sent: [], inFlight: [] }]),
  );
  const isOfInterest = (row: number): boolean =>
    (deaths.has(trace.link(row).from) || deaths.has(trace.link(row).to)) &&
    trace.number(row) !== undefined &&
    !isOptionalAction(trace.action(row));
  function keepLast(rows: number[] | undefined, row: number): void {
    rows?.push(row);
    rows?.splice(0, rows.length - LAST_MESSAGES);
  }
  for (const row of trace.select(isOfInterest)) {
    const receiver = byProcess.get(trace.link(row).to);
    keepLast(byProcess.get(trace.link(row).from)?.sent, row);
    if (trace.isReceiptLogged(row)) {
      keepLast(receiver?.received, row);
      receiver?.inFlight.splice(0);
    } else receiver?.inFlight.push(row);
  }
  return byProcess;
});

function messagesText({ trace }: Facts, process: Process, { received, sent, inFlight }: LastMessages): string {
  const actions = (rows: number[]): string[] => rows.map((row) => trace.action(row));
  const names = (rows: number[]): string =>
    actions(new Set(actions(rows)).size === 1 ? rows.slice(0, 1) : rows).join(', ');
  const inFlightText =
    process.lastTime > 0
      ? `Sent to it but not logged as received: ${countText(inFlight.length, 'message')} (${listText([...new Set(actions(inFlight.slice(-1000)))])}).`
      : `Last messages sent to it: ${names(inFlight.slice(-LAST_MESSAGES))}.`;
  return sentences(
    received.length > 0 && `Last messages received: ${names(received)}.`,
    sent.length > 0 && `Last messages sent: ${names(sent)}.`,
    inFlight.length > 0 && inFlightText,
  );
}

function severityOf({ process, cause, error, failedListen, isDoubtful }: Death): Severity {
  if (isDoubtful) return 'note';
  // A forked tool may use its exit code as a result.
  return roleOf(process) === 'child' && cause === 'exit' && !error && !failedListen ? 'warning' : 'error';
}

function describeDeath(facts: Facts, death: Death): Description<{ exitCode?: number; uptimeMs?: number }> {
  const { process, time, cause, error, isDoubtful } = death;
  const { launcher, bornAt } = facts.life(process);
  const messages = lastMessagesOf(facts).get(process) as LastMessages;
  const unacknowledged = findEvent(process.channel?.events, 'unacknowledged', process.channel?.parent);
  const lastRows = [...messages.received.slice(-1), ...messages.inFlight.slice(-1)];
  return {
    identity: processKey(process),
    happensOnce: true,
    severity: severityOf(death),
    values: {
      exitCode: death.line.name === 'disconnect' || death.signal ? undefined : death.code,
      uptimeMs: bornAt && msBetween(bornAt, time),
    },
    process,
    time,
    count: 1,
    summary: sentences(
      `${process.name} ${deathText(death, launcher)}.`,
      isDoubtful && 'The logs begin too late to show whether it had received a stop request.',
      growthText(death),
      memoryText(death),
      messagesText(facts, process, messages),
      unacknowledged && `It never acknowledged ${countText(unacknowledged.fields.count, 'connection')}.`,
    ),
    advice: isDoubtful ? 'Add the log from before this one.' : deathAdvice(death, launcher),
    cause,
    ...locationOf(error),
    evidence: [
      ...death.evidence,
      ...sourcesOf([unacknowledged]),
      ...lastRows.flatMap((row) => facts.trace.sources(row).slice(-1)),
    ],
    explains: [deathTopic(process)],
  };
}

export const workerDied = defineRule({
  kind: 'worker-died',
  find: ({ deaths, life }) =>
    [...deaths.values()].map((death) => {
      const description = `${deathText(death, life(death.process).launcher)} ${death.error?.fields.at1} ${death.isDoubtful}`;
      return { ...death, identity: roleKey(death.process), variant: description };
    }),
  describe(deaths, facts) {
    if (deaths.length <= MAX_SEPARATE)
      return deaths.map((death) => ({ ...describeDeath(facts, death), lastSeen: death.time }));
    const first = describeDeath(facts, deaths[0]);
    const summary = `${first.summary} ${namesOf(deaths.slice(1))} died the same way.`;
    return { ...first, count: deaths.length, summary, explains: deaths.map(({ process }) => deathTopic(process)) };
  },
});
