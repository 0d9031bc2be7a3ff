import { isOwnCode, parseFrameFields } from '@ipc-trace/ipc-logger';
import { sum } from '../collections';
import type { Facts } from '../computed/facts';
import { type RequestCount, isFinal, lastCountOf } from '../computed/open-requests';
import { countText } from '../formatting/numbers';
import { namesOf, periodText, sentences } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import type { Process } from '../trace/model';
import { type Occurrence, deathTopic, defineRule, exitTopic, locationOf, lostWorkKey } from './rule';

const DEATH_ADVICE =
  'Their clients got a connection reset. Fix what ended the process, and have clients retry the requests that are safe to retry.';
const EXIT_ADVICE = 'Call server.close() there, and exit in its callback.';
const STREAMS_ADVICE =
  'Their clients reconnect by themselves. Close the streams when the shutdown begins, so that the clients reconnect at once.';

interface Cut extends Occurrence {
  /** Without event streams and polls. */
  count: number;
  streams: number;
  lastCount: RequestCount;
  /** The process logged the count as it exited. */
  isExact: boolean;
}

function cutOf(facts: Facts, process: Process): Cut | [] {
  const { endedAt } = facts.life(process);
  const lastCount = endedAt < Infinity ? lastCountOf(process) : undefined;
  if (!lastCount?.fields.open) return [];
  const { open, streams } = lastCount.fields;
  const isExact = isFinal(lastCount);
  const identity = lostWorkKey(facts, process);
  const variant = `${isExact} ${open > streams}`;
  return { process, time: endedAt, count: open - streams, streams, lastCount, isExact, identity, variant };
}

function estimateText({ time, lastCount }: Cut): string {
  const lineType = lastCount.name === 'alive' ? 'heartbeat' : 'line';
  return `It logged no final count, so that is the count in its last ${lineType}, ${periodText(lastCount.time, time)} before the end.`;
}

export const requestsCut = defineRule({
  kind: 'requests-cut',
  find: (facts) => facts.trace.processes.flatMap((process) => cutOf(facts, process)),
  describe(cuts, { life, deaths, exits }) {
    const [{ process, isExact, time }] = cuts;
    const [count, streams] = [sum(cuts, (cut) => cut.count), sum(cuts, (cut) => cut.streams)];
    const { askedToStopAt, fatalSignal, exit, launcher } = life(process);
    const unseenKill = !exit && askedToStopAt === time ? fatalSignal : undefined;
    const streamsText =
      streams === 1 ? '1 event stream or poll' : `${streams.toLocaleString('en-US')} event streams or polls`;
    const stopAdvice = count > 0 ? launcher.advice.requestsCut : STREAMS_ADVICE;
    const call = deaths.has(process) ? undefined : exits.get(process)?.call;
    const isDeliberate = call !== undefined && askedToStopAt > time;
    return {
      severity: count > 0 ? 'warning' : 'note',
      values: { requests: count, streams },
      count: count || streams,
      summary: sentences(
        `${namesOf(cuts)} ended with ${count > 0 ? countText(count, 'request') : streamsText} open.`,
        count > 0 && streams > 0 && `So ${streams === 1 ? 'was' : 'were'} ${streamsText}.`,
        unseenKill && `The parent had sent ${unseenKill.name}, and did not wait.`,
        !unseenKill &&
          askedToStopAt <= time &&
          `${cuts.length > 1 ? 'The first' : 'It'} had received a stop request ${periodText(askedToStopAt, time)} before.`,
        isDeliberate && 'It had called process.exit without a stop request.',
        !isExact && estimateText(cuts[0]),
      ),
      advice: deaths.has(process) ? DEATH_ADVICE : isDeliberate ? EXIT_ADVICE : stopAdvice,
      ...(parseFrameFields(call?.fields ?? {}).some(isOwnCode) && locationOf(call)),
      evidence: sourcesOf(
        cuts.flatMap((cut) => [cut.lastCount, life(cut.process).exit ?? life(cut.process).fatalSignal]),
      ),
      explains: cuts.map((cut) => exitTopic(cut.process)),
      followsFrom: cuts.map((cut) => deathTopic(cut.process)),
    };
  },
});
