import { largest } from '../collections';
import type { Facts } from '../computed/facts';
import { type Outage, failureOf, isFinishedDevelopmentReload, outagesOf } from '../computed/outages';
import { countText } from '../formatting/numbers';
import { outageAdvice, outageCauseText } from '../formatting/outages';
import { periodText, sentences, withApp } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import type { Process } from '../trace/model';
import { type Severity, deathTopic, defineRule, lostWorkKey, msBetween, occurrenceOfCondition } from './rule';

/** A shorter outage is a warning if nobody asked for it, and otherwise a note. */
const LONG_OUTAGE_MICROS = 5e6;
/** The restarts for which an operator has not accepted an outage. */
const UNPLANNED_REQUESTS = ['reload', 'memory-limit'];

function severityOf(facts: Facts, outage: Outage): Severity {
  if (isFinishedDevelopmentReload(facts, outage)) return 'note';
  const { condition, until, cause, request = '' } = outage;
  const { subject: master, since } = condition;
  if (condition.until === undefined || until - since >= LONG_OUTAGE_MICROS) return 'error';
  const isUnplanned =
    cause === 'crash' || cause === 'stopped-early' || (cause === 'restart' && UNPLANNED_REQUESTS.includes(request));
  return isUnplanned && !facts.life(master).isDevelopment ? 'warning' : 'note';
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
  find: (facts) =>
    outagesOf(facts).map((outage) => {
      const { condition, until, cause, last } = outage;
      const severity = severityOf(facts, outage);
      const variant = `${severity} ${cause} ${cause === 'crash' && last && lostWorkKey(facts, last)}`;
      return { ...occurrenceOfCondition(condition), outage, until, severity, variant };
    }),
  describe(outages, facts) {
    const longest = largest(outages, ({ time, until }) => until - time);
    const { process: master, time, until, ongoing, outage, severity } = longest;
    const { address, app } = longest.condition.values;
    const [length, from] = [periodText(time, until), facts.clock(master, time)];
    const endpoint = withApp(`${address}`, app);
    return {
      severity,
      cause: outage.cause,
      values: { outages: outages.length, durationMs: msBetween(time, until) },
      time,
      app,
      summary: sentences(
        ongoing
          ? `No worker has listened on ${endpoint} for ${length}, since ${from}.`
          : `No worker listened on ${endpoint} for ${length}, from ${from}.`,
        outageCauseText(facts, outage),
        ongoing && workersText(master, app),
        outages.length > 1 && `That is the longest of ${outages.length} outages.`,
      ),
      advice: outageAdvice(facts, outage),
      evidence: [longest, ...outages].flatMap(({ condition }) => sourcesOf(condition.readings)),
      followsFrom: outages.flatMap(({ outage: { cause, last, next } }) => {
        if (cause === 'crash' && last) return deathTopic(last);
        return next?.name === 'master' && failureOf(facts, next) ? deathTopic(next) : [];
      }),
    };
  },
});
