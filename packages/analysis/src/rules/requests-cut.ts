import { byTime, sum } from '../collections';
import type { Facts } from '../computed/facts';
import { countText } from '../formatting/numbers';
import { namesOf, periodText, sentences } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import { type Process, type TraceEvent, processKey } from '../trace/model';
import { type Occurrence, deathTopic, defineRule, roleKey } from './rule';

const DEATH_ADVICE =
  'Their clients got a connection reset. Fix what ended the process, and have clients retry the requests that are safe to retry.';
const STREAMS_ADVICE =
  'Their clients reconnect by themselves. Close the streams when the shutdown begins, so that the clients reconnect at once.';

type Count = TraceEvent<'alive' | 'requests' | 'signal' | 'end'>;

interface Cut extends Occurrence {
  /** Without event streams and polls. */
  count: number;
  streams: number;
  lastCount: Count;
  /** The process logged the count as it exited. */
  isExact: boolean;
}

function lastCountOf({ events, heartbeats }: Process): Count | undefined {
  const lines = [...events, ...(heartbeats.last ? [heartbeats.last] : [])].sort(byTime);
  return lines.findLast((line): line is Count => 'open' in line.fields && line.fields.open !== undefined);
}

function cutOf({ life, deaths }: Facts, process: Process): Cut | [] {
  const { endedAt } = life(process);
  const lastCount = endedAt < Infinity ? lastCountOf(process) : undefined;
  if (!lastCount?.fields.open) return [];
  const { open, streams } = lastCount.fields;
  const isExact = lastCount.name === 'end' || (lastCount.name === 'signal' && lastCount.fields.from === 'self');
  const identity = deaths.has(process) ? processKey(process) : roleKey(process);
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
  describe(cuts, { life, deaths }) {
    const [{ process, isExact, time }] = cuts;
    const [count, streams] = [sum(cuts, (cut) => cut.count), sum(cuts, (cut) => cut.streams)];
    const { askedToStopAt, launcher } = life(process);
    const streamsText = `${streams.toLocaleString('en-US')} event streams or polls`;
    const stopAdvice = count > 0 ? launcher.advice.requestsCut : STREAMS_ADVICE;
    return {
      severity: count > 0 ? 'warning' : 'note',
      values: { requests: count, streams },
      count: count || streams,
      summary: sentences(
        `${namesOf(cuts)} ended with ${count > 0 ? countText(count, 'request') : streamsText} open.`,
        count > 0 && streams > 0 && `So were ${streamsText}.`,
        askedToStopAt <= time &&
          `${cuts.length > 1 ? 'The first' : 'It'} had received a stop request ${periodText(askedToStopAt, time)} before.`,
        !isExact && estimateText(cuts[0]),
      ),
      advice: deaths.has(process) ? DEATH_ADVICE : stopAdvice,
      evidence: sourcesOf(cuts.flatMap((cut) => [cut.lastCount, life(cut.process).exit])),
      followsFrom: [deathTopic(process)],
    };
  },
});
