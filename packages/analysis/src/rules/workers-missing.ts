import { type SlotWorker, WorkerSlots } from '@ipc-trace/ipc-logger';
import { byTime, groupBy } from '../collections';
import { reportedConditions } from '../computed/conditions';
import type { Death } from '../computed/deaths';
import type { Facts } from '../computed/facts';
import { deathText } from '../formatting/deaths';
import { namesOf, periodText, sentences } from '../formatting/phrases';
import { findEvent } from '../trace/events';
import { type Process, isWorker, processKey, roleOf } from '../trace/model';
import { type Occurrence, defineRule, locationOf, msBetween } from './rule';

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

interface ReplayedWorker extends SlotWorker {
  death: Death | undefined;
}

function workersOf({ life }: Facts, master: Process): Process[] {
  const children = life(master).channels.flatMap(({ child }) => (child === master ? [] : child));
  return children.filter((child) => isWorker(child) && child.id !== 'none');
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

/** Replays the forks and exits up to `until`, as the master's tracer did. */
function replay({ life, deaths }: Facts, workers: readonly Process[], until: number): WorkerSlots<ReplayedWorker> {
  const slots = new WorkerSlots<ReplayedWorker>();
  const steps = workers.flatMap((process) => {
    const { bornAt = 0, endedAt, askedToStopAt } = life(process);
    const death = deaths.get(process);
    const failedAt = Math.min(death?.time ?? endedAt, death?.error?.time ?? Infinity);
    const wasStopped = askedToStopAt < failedAt && death?.killedBy !== 'parent';
    const needsReplacement = death !== undefined && !death.isDoubtful && !wasStopped;
    const worker: ReplayedWorker = { forkedAt: bornAt, leftAt: undefined, needsReplacement, death };
    return [
      { worker, time: bornAt, isFork: true },
      { worker, time: Math.min(failedAt, askedToStopAt), isFork: false },
    ];
  });
  for (const { worker, time, isFork } of steps.filter((step) => step.time < until).sort(byTime)) {
    if (isFork) slots.forked(worker);
    else slots.left(Object.assign(worker, { leftAt: time }));
  }
  return slots;
}

function replayedShortages(facts: Facts, master: Process): Shortage[] {
  const { life, deaths } = facts;
  // Only the master's own log shows a fork that failed before the preload ran.
  const until = Math.min(life(master).askedToStopAt, master.lastTime + 1);
  return groupBy(workersOf(facts, master), (worker) => `${roleOf(worker)} ${life(worker).app}`).flatMap((workers) => {
    // A log without `info` shows no fork at all.
    const showsForks =
      master.heartbeats.length > 0 || workers.some(({ channel }) => findEvent(channel?.events, 'fork'));
    // The app of a worker that was forked before the logs may be unknown, and then so is its replacement.
    const isAppKnown =
      life(workers[0]).app !== undefined || workersOf(facts, master).every((worker) => !life(worker).app);
    if (!showsForks || !isAppKnown || !workers.some((worker) => deaths.has(worker))) return [];
    const slots = replay(facts, workers, until);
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
  describe([shortage], { trace, life, clock }) {
    const { process: master, time, until, running, missing, deaths } = shortage;
    const { launcher } = life(master);
    const last = deaths.at(-1);
    return {
      severity: 'error',
      values: { running, missing, durationMs: msBetween(time, until) },
      count: missing,
      summary: sentences(
        `${countsText(shortage)}, for ${periodText(time, until)} since ${clock(master, time)}.`,
        last && `No replacement was forked for ${namesOf(deaths)}.`,
        last
          ? `The last attempt, ${last.process.name}, ${deathText(last, launcher)}.`
          : 'These logs do not show how the others ended.',
      ),
      advice: launcher.advice.workersMissing,
      ...locationOf(last?.error),
      evidence: [...(last?.evidence ?? []), ...trace.lastLineOf(master)],
    };
  },
});
