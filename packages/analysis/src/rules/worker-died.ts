import { type Group, lastOf, sum } from '../collections';
import { type Death, failedAt, rootDeathOf } from '../computed/deaths';
import { type Facts, computedOnce } from '../computed/facts';
import { lacksFinalCount } from '../computed/open-requests';
import { replacementOf } from '../computed/replacements';
import { deathAdvice, deathText, growthText, memoryText } from '../formatting/deaths';
import { countText, listText } from '../formatting/numbers';
import { namesOf, periodText, sentences, strandedText, withApp } from '../formatting/phrases';
import { replacementText } from '../formatting/replacements';
import { isOptionalAction } from '../integrations';
import { findEvent, sourcesOf } from '../trace/events';
import { type Process, type TraceEvent, processKey, roleOf } from '../trace/model';
import {
  type Description,
  type Severity,
  type Topic,
  areFolded,
  deathKey,
  deathTopic,
  defineRule,
  locationOf,
  msBetween,
} from './rule';

const LAST_MESSAGES = 3;
const LATE_EXIT_MICROS = 2e6;

type DeathValues = Partial<Record<'exitCode' | 'uptimeMs' | 'processes' | 'memoryUsed' | 'memoryLimit', number>>;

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

function unacknowledgedBy({ channel }: Process): TraceEvent<'unacknowledged'> | undefined {
  return findEvent(channel?.events, 'unacknowledged', channel?.parent);
}

function topicsOf({ life }: Facts, { process }: Death): Topic[] {
  return [process, life(process).wrapper ?? []].flat().map(deathTopic);
}

function describeDeath(facts: Facts, death: Death): Description<DeathValues> {
  const { process, time, cause, origin, pressure, isDoubtful } = death;
  const { launcher, bornAt, app, wrapper } = facts.life(process);
  const messages = lastMessagesOf(facts).get(process) as LastMessages;
  const unacknowledged = unacknowledgedBy(process);
  const lastRows = [...messages.received.slice(-1), ...messages.inFlight.slice(-1)];
  return {
    identity: processKey(process),
    happensOnce: true,
    severity: severityOf(death),
    values: {
      exitCode: death.line.name === 'disconnect' || death.signal ? undefined : death.code,
      uptimeMs: bornAt && msBetween(bornAt, time),
      processes: pressure?.processes,
      memoryUsed: pressure?.used,
      memoryLimit: pressure?.limit,
    },
    process,
    time: failedAt(death),
    until: undefined,
    count: 1,
    summary: sentences(
      `${withApp(process.name, app)} ${deathText(death, launcher)}.`,
      time - failedAt(death) >= LATE_EXIT_MICROS &&
        `The exit came ${periodText(failedAt(death), time)} after the error.`,
      isDoubtful && 'The logs begin too late to show whether it had received a stop request.',
      growthText(death),
      memoryText(death),
      wrapper && `${launcher.title} ran it through ${wrapper.name}.`,
      replacementText(facts, wrapper ?? process, failedAt(death)),
      messagesText(facts, process, messages),
      lacksFinalCount(facts, process) && 'It logged no final count, so it is unknown whether it had requests open.',
      unacknowledged && strandedText(unacknowledged.fields.count, true),
    ),
    advice: isDoubtful ? 'Add the log from before this one.' : deathAdvice(facts, death),
    cause,
    ...locationOf(origin),
    evidence: [
      ...death.evidence,
      ...sourcesOf([unacknowledged]),
      ...lastRows.flatMap((row) => facts.trace.sources(row).slice(-1)),
    ],
    explains: topicsOf(facts, death),
  };
}

function describeRepeats(facts: Facts, deaths: Group<Death>): Description<DeathValues> {
  const first = describeDeath(facts, deaths[0]);
  const [later, last] = [deaths.slice(1), lastOf(deaths)];
  const worker = facts.life(last.process).wrapper ?? last.process;
  const outcome = !replacementOf(facts, worker) && replacementText(facts, worker, failedAt(last));
  const stranded = later.flatMap(({ process }) => unacknowledgedBy(process) ?? []);
  const topics = deaths.flatMap((death) => topicsOf(facts, death));
  return {
    ...first,
    count: deaths.length,
    summary: sentences(
      first.summary,
      `${namesOf(later)} died the same way.`,
      stranded.length > 0 &&
        strandedText(
          sum(stranded, ({ fields }) => fields.count),
          false,
        ),
      outcome && !first.summary.includes(outcome) && `${last.process.name} was the last. ${outcome}`,
    ),
    evidence: [...first.evidence, ...sourcesOf(stranded)],
    explains: topics,
    // A crash loop is part of the same incident, even if some of the workers lived longer.
    followsFrom: topics,
  };
}

export const workerDied = defineRule({
  kind: 'worker-died',
  find: (facts) =>
    [...facts.deaths.values()]
      .filter((death) => rootDeathOf(facts, death) === death)
      .map((death) => {
        const { process, time: until } = death;
        const fault = `${death.signal ?? death.code}`;
        return { death, process, time: failedAt(death), until, identity: deathKey(facts, death), fault };
      }),
  describe(group, facts) {
    const deaths = group.map(({ death }) => death) as Group<Death>;
    return areFolded(facts, deaths)
      ? describeRepeats(facts, deaths)
      : deaths.map((death) => ({ ...describeDeath(facts, death), lastSeen: death.time }));
  },
});
