import type { EventFields } from '@ipc-trace/ipc-logger';
import { largest } from '../collections';
import { reportedConditions } from '../computed/conditions';
import type { Facts } from '../computed/facts';
import { countText } from '../formatting/numbers';
import { periodText, sentences } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import type { Process } from '../trace/model';
import { type ConditionOccurrence, defineRule, msBetween, occurrenceOfCondition } from './rule';

function outagesOf(facts: Facts): ConditionOccurrence<EventFields<'outage'>>[] {
  const outages = reportedConditions(facts, {
    inHeartbeat: (fields) => fields.outages,
    keyOf: ({ address = '' }) => address,
    events: { start: 'outage', end: 'outage-end', valuesOf: ({ fields }) => fields },
  });
  // The master logs the end at once, so an outage without one has lasted until its last line.
  return outages.map((outage) => {
    const isLast = outages.findLast(({ id }) => id === outage.id) === outage;
    return {
      ...occurrenceOfCondition(outage),
      until: outage.until ?? (isLast ? outage.subject.lastTime : outage.lastSeen),
    };
  });
}

function workersText(master: Process, app: string | undefined): string | false {
  const workers = master.heartbeats.last?.fields.workers.find((group) => group.role === 'app' && group.app === app);
  if (!workers) return false;
  const { running } = workers;
  return running === 0
    ? 'No worker is running.'
    : `${countText(running, 'worker')} ${running === 1 ? 'runs, but does' : 'run, but do'} not listen.`;
}

export const notListening = defineRule({
  kind: 'not-listening',
  find: outagesOf,
  describe(outages, { life, clock }) {
    const longest = largest(outages, ({ time, until }) => until - time);
    const { process: master, time, until, ongoing } = longest;
    const { address, app } = longest.condition.values;
    const [length, from] = [periodText(time, until), clock(master, time)];
    const endpoint = `${address}${app ? ` (${app})` : ''}`;
    return {
      severity: 'error',
      values: { outages: outages.length, durationMs: msBetween(time, until) },
      time,
      summary: sentences(
        ongoing
          ? `No worker has listened on ${endpoint} for ${length}, since ${from}.`
          : `No worker listened on ${endpoint} for ${length}, from ${from}.`,
        ongoing && workersText(master, app),
        outages.length > 1 && `That is the longest of ${outages.length} outages.`,
      ),
      advice: life(master).launcher.advice.notListening,
      evidence: [longest, ...outages].flatMap(({ condition }) => sourcesOf(condition.readings)),
    };
  },
});
