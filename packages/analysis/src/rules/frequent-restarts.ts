import { type EventFields, PLANNED_RESTARTS } from '@ipc-trace/ipc-logger';
import { type Group, byTime, groupBy, largest, lastOf } from '../collections';
import { type Reading, reportedConditions } from '../computed/conditions';
import { crashLoops } from '../computed/crash-loops';
import { type Death, rootDeathOf } from '../computed/deaths';
import type { Exit } from '../computed/exits';
import type { Facts } from '../computed/facts';
import { workersOf } from '../computed/replacements';
import { withCommand } from '../formatting/advice';
import { deathAdvice, deathText, exitCallAdvice } from '../formatting/deaths';
import { countText, durationText } from '../formatting/numbers';
import { sentences, withApp } from '../formatting/phrases';
import { sourcesOf } from '../trace/events';
import type { Process, Source, TraceEvent } from '../trace/model';
import { type Occurrence, deathTopic, defineRule, locationOf, occurrenceOfCondition } from './rule';

/** The launcher's request comes up to this long before the restart. */
const ASKED_AHEAD_MICROS = 60e6;

/** A restart is timed by its fork, which follows the exit. */
const EXIT_AHEAD_MICROS = 2e6;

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
  // An operator's command applies to all instances of an app, and so explains only one restart of each.
  const instances = master.heartbeats.last?.fields.workers.find((group) => group.app === app)?.running || 1;
  const explainsMost = (reason: Reason): boolean => (reason.count / (isPlanned(reason) ? instances : 1)) * 2 > times;
  return [...logged, ...stated].sort((a, b) => b.count - a.count).find(explainsMost);
}

/** The exits of the app's workers in the period of the restarts that nobody had asked for. */
function unrequestedExits(facts: Facts, master: Process, restarts: Restarts): Exit[] {
  const isInPeriod = ({ time }: Exit): boolean =>
    time >= startOf(restarts) - EXIT_AHEAD_MICROS && time <= restarts.time;
  return workersOf(facts, master)
    .filter((worker) => facts.life(worker).app === restarts.values.app)
    .flatMap((worker) => facts.deaths.get(worker) ?? facts.exits.get(worker) ?? [])
    .filter((exit) => isInPeriod(exit) && (facts.deaths.has(exit.process) || exit.kind === 'finished'))
    .sort(byTime);
}

function deathsAmong(facts: Facts, exits: Exit[]): Death[] {
  return exits.flatMap(({ process }) => facts.deaths.get(process) ?? []).map((death) => rootDeathOf(facts, death));
}

function isPlanned(reason: Reason | undefined): boolean {
  return PLANNED_RESTARTS.includes(reason?.cause ?? '');
}

function reasonText(reason: Reason | undefined, launcher: string): string | undefined {
  const detail = reason?.detail ? `: ${reason.detail}` : '';
  if (reason?.cause === 'file-change') return `${launcher} restarted it because a watched file changed${detail}.`;
  if (reason?.cause === 'memory-limit')
    return `${launcher} restarted it because it was over its memory limit${detail}.`;
  if (reason?.cause === 'cron') return `${launcher} restarted it as planned by cron_restart.`;
  return isPlanned(reason) ? `${launcher} restarted it on ${reason?.cause} commands.` : undefined;
}

/** The master's tracer does not count a death with exit code 0, so its count of 0 alone proves nothing. */
function endingsText(facts: Facts, master: Process, restarts: Restarts, exits: Exit[]): string {
  const { times, deaths } = restarts.values;
  const died = deathsAmong(facts, exits);
  const [death, exit] = [died.at(-1), exits.at(-1)];
  if (death) {
    const last = `${death.process.name}, ${deathText(death, facts.life(master).launcher)}`;
    return `In that time ${countText(Math.max(deaths, died.length), 'worker')} died. The last, ${last}.`;
  }
  if (deaths > 0)
    return deaths === times ? 'Each restart followed a death.' : `${deaths} of the restarts followed a death.`;
  if (exit) return `${exit.process.name} exited by itself with code 0${exit.call ? ', by calling process.exit' : ''}.`;
  return 'The logs do not show the reason for them.';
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
    const exits = reason ? [] : unrequestedExits(facts, master, worst);
    const deaths = deathsAmong(facts, exits);
    const [death, call] = [deaths.at(-1), exits.at(-1)?.call];
    const exitAdvice = death ? deathAdvice(facts, death) : call && exitCallAdvice(call, launcher.errorLog);
    return {
      severity: isPlanned(reason) && worst.values.deaths === 0 ? 'note' : 'warning',
      values: {
        restarts: times,
        deaths: Math.max(worst.values.deaths, Math.min(times, deaths.length)),
        durationMs: ms,
      },
      count: times,
      app,
      summary: sentences(
        `The worker restarted ${times} times in ${durationText(ms)}, and is now ${withApp(workerName(facts, master, pid), app)}.`,
        reasonText(reason, launcher.title) ?? endingsText(facts, master, worst, exits),
      ),
      advice: launcher.restartAdvice?.[reason?.cause ?? ''] ?? exitAdvice ?? UNKNOWN_ADVICE,
      cause: reason?.cause,
      ...locationOf(death ? death.origin : call),
      evidence: sourcesOf([worst, reason, ...series]),
      followsFrom: deaths.map(({ process }) => deathTopic(process)),
    };
  },
});
