import { byTime } from '../collections';
import { reportedConditions } from '../computed/conditions';
import { type Death, rootDeathOf } from '../computed/deaths';
import type { Facts } from '../computed/facts';
import { replay, workerGroupsOf, workersOf } from '../computed/replacements';
import { deathText } from '../formatting/deaths';
import { namesOf, periodText, sentences } from '../formatting/phrases';
import { refusalOf } from '../formatting/replacements';
import { findEvent, listensOf } from '../trace/events';
import { type Process, processKey, roleOf } from '../trace/model';
import { type Occurrence, deathTopic, defineRule, locationOf, msBetween } from './rule';

/** Its `process` is the master. */
interface Shortage extends Omit<Occurrence, 'identity'> {
  until: number;
  role: string;
  app: string | undefined;
  running: number;
  missing: number;
  /** The deaths that the logs show. */
  deaths: Death[];
}

function reportedShortages(facts: Facts): Shortage[] {
  const { life, deaths } = facts;
  const conditions = reportedConditions(facts, {
    inHeartbeat: ({ workers }) => workers.filter(({ missing }) => missing > 0),
    keyOf: ({ role, app }) => `${role} ${app}`,
    // During a shutdown no worker counts as missing.
    heartbeatOf: (process) =>
      process.name === 'master'
        ? process.heartbeats.at(process.heartbeats.indexAt(life(process).askedToStopAt))
        : undefined,
  });
  return conditions.map(({ subject: master, since, lastSeen, values: { role, app, running, missing } }) => {
    const siblings = workersOf(facts, master).filter(
      (worker) => roleOf(worker) === role && (life(worker).app ?? app) === app,
    );
    const dead = siblings.flatMap((worker) => deaths.get(worker) ?? []).sort(byTime);
    return { process: master, time: since, until: lastSeen, role, app, running, missing, deaths: dead.slice(-missing) };
  });
}

function replayedShortages(facts: Facts, master: Process): Shortage[] {
  const { life, deaths } = facts;
  // Only the master's own log shows a fork that failed before the preload ran.
  const until = Math.min(life(master).askedToStopAt, master.lastTime + 1);
  return workerGroupsOf(facts, master).flatMap((workers) => {
    // A log without `info` shows no fork at all.
    const showsForks =
      master.heartbeats.length > 0 || workers.some(({ channel }) => findEvent(channel?.events, 'fork'));
    // The app of a worker that was forked before the logs may be unknown, and then so is its replacement.
    const isAppKnown =
      life(workers[0]).app !== undefined || workersOf(facts, master).every((worker) => !life(worker).app);
    if (!showsForks || !isAppKnown || !workers.some((worker) => deaths.has(worker))) return [];
    const { slots } = replay(facts, workers, until);
    const running = slots.runningCount;
    const unreplaced = slots.unreplaced.flatMap(({ death }) => death ?? []).sort(byTime);
    const [first] = unreplaced;
    const [role, { app }] = [roleOf(workers[0]), life(workers[0])];
    return first
      ? { process: master, time: first.time, until, role, app, running, missing: unreplaced.length, deaths: unreplaced }
      : [];
  });
}

function shortagesOf(facts: Facts, master: Process, reported: Shortage[]): Shortage[] {
  const { run, launcher } = facts.life(master);
  const ofMaster = reported.filter(({ process }) => process === master);
  // A plain master's tracer does not know that a worker which exited with code 0 had thrown. A log from the start shows
  // it.
  const needsReplay =
    !run.hasStateInHeartbeats || (ofMaster.length === 0 && launcher.name === undefined && master.introduction);
  return needsReplay ? replayedShortages(facts, master) : ofMaster;
}

function countsText({ running, missing, role, app, ongoing }: Shortage): string {
  const verb = ongoing ? (running === 1 ? 'is' : 'are') : 'were';
  return `${running} of ${running + missing} ${role === 'agent' ? 'agents' : 'workers'}${app ? ` of ${app}` : ''} ${verb} left`;
}

function lastDeathText({ life }: Facts, death: Death): string {
  const { name, heartbeats } = death.process;
  const hasServed = listensOf(death.process)[0] ?? heartbeats.last?.fields.serving;
  const text = deathText(death, life(death.process).launcher);
  if (hasServed) return `${name} had been serving, and ${text}.`;
  return life(death.process).birth ? `The last attempt, ${name}, ${text}.` : `${name} ${text}.`;
}

export const workersMissing = defineRule({
  kind: 'workers-missing',
  *find(facts) {
    const reported = reportedShortages(facts);
    for (const master of facts.trace.processes.filter(({ name }) => name === 'master')) {
      const { isRunning, askedToStopAt, interval } = facts.life(master);
      for (const shortage of shortagesOf(facts, master, reported))
        if (shortage.until - shortage.time >= interval)
          yield {
            ...shortage,
            identity: `${processKey(master)} ${shortage.role} ${shortage.app}`,
            ongoing: isRunning && askedToStopAt === Infinity,
          };
    }
  },
  describe([shortage], facts) {
    const { trace, life, clock } = facts;
    const { process: master, time, until, running, missing, deaths } = shortage;
    const { launcher } = life(master);
    const last = deaths.map((death) => rootDeathOf(facts, death)).at(-1);
    const masterExit = facts.exits.get(master);
    // Egg's master exits once it has had no worker for some time.
    const hasMasterFailed = running === 0 && masterExit?.kind === 'died' && masterExit.signal === undefined;
    const refusal = refusalOf(facts, master, ({ app }) => app === shortage.app);
    return {
      severity: refusal?.isDelay ? 'warning' : 'error',
      cause: refusal?.reason,
      values: { running, missing, durationMs: msBetween(time, until) },
      count: missing,
      app: shortage.app,
      summary: sentences(
        `${countsText(shortage)}, for ${periodText(time, until)} since ${clock(master, time)}.`,
        (last ?? refusal) &&
          `No replacement was forked${last ? ` for ${namesOf(deaths)}` : ''}${refusal ? `, because ${refusal.why}` : ''}.`,
        last ? lastDeathText(facts, last) : 'These logs do not show how the others ended.',
        hasMasterFailed && `The master then exited with code ${masterExit.code}, so the service is down.`,
      ),
      advice: refusal?.advice ?? launcher.advice.workersMissing,
      ...locationOf(last?.origin),
      evidence: [...(last?.evidence ?? []), ...trace.lastLineOf(master)],
      followsFrom: hasMasterFailed ? [] : deaths.map(({ process }) => deathTopic(process)),
    };
  },
});
