import type { EventFields } from '@ipc-trace/ipc-logger';
import { type Group, groupBy, largest, lastOf } from '../collections';
import { type Reading, reportedConditions } from '../computed/conditions';
import { crashLoops } from '../computed/crash-loops';
import type { Facts } from '../computed/facts';
import { withCommand } from '../formatting/advice';
import { durationText } from '../formatting/numbers';
import { sentences } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import type { Process, Source, TraceEvent } from '../trace/model';
import { type Occurrence, defineRule, occurrenceOfCondition } from './rule';

/** The launcher's request comes up to this long before the restart. */
const ASKED_AHEAD_MICROS = 60e6;

const UNKNOWN_ADVICE = withCommand(
  'Each restart loses caches and connections. See what requests them, and how each worker ended, with:',
  'read',
);

type Restarts = Reading<EventFields<'restarting'>>;

/** Its `process` is the master. */
interface RestartPeriod extends Occurrence {
  readings: Group<Restarts>;
}

interface Reason {
  cause: string | undefined;
  detail: string | undefined;
  count: number;
  source: Source;
}

function startOf({ time, values }: Restarts): number {
  return time - values.ms * 1000;
}

/** The master's tracer sees an exit with code 0 after an uncaught error as a clean exit, so the reader checks again. */
function isCrashLoop(facts: Facts, master: Process, restarts: Restarts): boolean {
  return crashLoops(facts).some(
    (loop) =>
      loop[0].death.process.channel?.parent === master &&
      facts.life(loop[0].death.process).app === restarts.values.app &&
      loop[0].bornAt <= startOf(restarts) &&
      lastOf(loop).death.time >= restarts.time - ASKED_AHEAD_MICROS,
  );
}

function periodsOf(facts: Facts): RestartPeriod[] {
  const conditions = reportedConditions(facts, {
    inHeartbeat: ({ refills }) => refills,
    keyOf: ({ app = '' }) => app,
    events: { start: 'restarting', valuesOf: ({ fields }) => fields },
  });
  return conditions.flatMap((condition) => {
    const { subject: master, lastSeen, isOngoing } = condition;
    const [first, ...rest] = condition.readings.filter((restarts) => !isCrashLoop(facts, master, restarts));
    // There is no end event: it is over once a heartbeat no longer lists it.
    const isListed = lastSeen >= (master.heartbeats.last?.time ?? 0);
    const ongoing = isOngoing && isListed && facts.life(master).askedToStopAt === Infinity;
    return first ? { ...occurrenceOfCondition(condition), ongoing, readings: [first, ...rest] } : [];
  });
}

/** The reason that the launcher gave for most of the restarts. Another process than the master may have logged it. */
function reasonFor({ events, lastHeartbeats }: Facts, master: Process, restarts: Restarts): Reason | undefined {
  const { app, times } = restarts.values;
  const [time, until] = [startOf(restarts), restarts.time];
  const isRelevant = (line: TraceEvent, ofApp: string | undefined, latest: number): boolean =>
    line.writer.run === master.run && ofApp === app && line.time >= time - ASKED_AHEAD_MICROS && line.time <= latest;
  const requests = events('restart-asked').filter((line) => isRelevant(line, line.fields.app, until));
  const logged = groupBy(requests, ({ fields }) => fields.cause).map((same) => ({
    ...lastOf(same).fields,
    count: same.length,
    source: lastOf(same).source,
  }));
  const stated = lastHeartbeats.flatMap((line) =>
    line.fields.reasons.flatMap((reason) =>
      isRelevant(line, reason.app, until + ASKED_AHEAD_MICROS) ? { ...reason, source: line.source } : [],
    ),
  );
  return [...logged, ...stated].sort((a, b) => b.count - a.count).find(({ count }) => count * 2 > times);
}

function reasonText(reason: Reason | undefined, { times, deaths }: Restarts['values'], launcher: string): string {
  if (reason?.cause === 'file-change')
    return `${launcher} restarted it because a watched file changed${reason.detail ? `: ${reason.detail}` : ''}.`;
  if (reason?.cause === 'memory-limit')
    return `${launcher} restarted it because it was over its memory limit${reason.detail ? `: ${reason.detail}` : ''}.`;
  if (deaths === 0) return 'No restart followed a death, and the logs do not show the reason for them.';
  return deaths === times ? 'Each restart followed a death.' : `${deaths} of the restarts followed a death.`;
}

function workerName({ life }: Facts, master: Process, pid: string): string {
  return life(master).channels.findLast(({ child }) => child.id === pid)?.child.name ?? `worker ${pid}`;
}

export const frequentRestarts = defineRule({
  kind: 'frequent-restarts',
  find: periodsOf,
  describe(periods, facts) {
    const [{ process: master }] = periods;
    const series = periods.flatMap(({ readings }) => readings);
    const worst = largest(series.toReversed() as Group<Restarts>, ({ values }) => values.times);
    const { times, ms, pid, app } = worst.values;
    const { launcher } = facts.life(master);
    const reason = reasonFor(facts, master, worst);
    return {
      severity: 'warning',
      values: { restarts: times, deaths: worst.values.deaths, durationMs: ms },
      count: times,
      summary: sentences(
        `The worker restarted ${times} times in ${durationText(ms)}, and is now ${workerName(facts, master, pid)}${app ? ` (${app})` : ''}.`,
        reasonText(reason, worst.values, launcher.title),
      ),
      advice: launcher.restartAdvice?.[reason?.cause ?? ''] ?? UNKNOWN_ADVICE,
      cause: reason?.cause,
      evidence: sourcesOf([worst, reason, ...series]),
    };
  },
});
