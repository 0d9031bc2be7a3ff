// A reload replaces the workers and not the agent, which holds the timers of all scheduled tasks.
import type { Facts } from '../../../computed/facts';
import { workersOf } from '../../../computed/replacements';
import { type Occurrence, defineRule } from '../../../rules/rule';
import { sourcesOf } from '../../../trace/events';
import { type Process, type Source, processKey, roleOf } from '../../../trace/model';
import { tasksSkippedBy } from '../skipped-tasks';

const DISABLED = 'disabled';

interface Difference {
  worker: Process;
  task: string;
  summary: string;
  /** The runs that the agent triggers have no effect, which is what the edit asked for. */
  isHarmless?: boolean;
  evidence: Source[];
}

function changedTimings({ life }: Facts, agent: Process, worker: Process): Difference[] {
  const [ofAgent, ofWorker] = [agent.heartbeats.last, worker.heartbeats.last];
  // An earlier heartbeat of the agent may be from before the edit.
  if (!ofAgent || !ofWorker || ofAgent.time < (life(worker).bornAt ?? 0)) return [];
  return ofWorker.fields.edited.flatMap(({ task, timing }) => {
    const old = ofAgent.fields.edited.find((each) => each.task === task)?.timing;
    if (timing === old || timing === DISABLED) return [];
    const summary =
      old === undefined
        ? `${agent.name} has no schedule for the new task ${task}, so that never runs.`
        : `${agent.name} still runs the old schedule of ${task} (${old}). The edited one (${timing}) is only in the workers.`;
    return { worker, task, summary, evidence: sourcesOf([ofAgent, ofWorker]) };
  });
}

function skippedTasks(agent: Process, worker: Process): Difference[] {
  return tasksSkippedBy(worker).map(({ task, source }) => ({
    worker,
    task,
    summary: `${agent.name} still runs the old schedule of ${task}. ${worker.name} skips each run, because its copy of the task is disabled or removed.`,
    isHarmless: true,
    evidence: [source],
  }));
}

function differencesOf(facts: Facts, agent: Process): (Difference & Occurrence)[] {
  const { life } = facts;
  const master = agent.channel?.parent;
  const workers = (master ? workersOf(facts, master) : [])
    .filter((each) => roleOf(each) === 'app' && (life(each).bornAt ?? 0) < life(agent).endedAt)
    .sort((a, b) => (life(a).bornAt ?? 0) - (life(b).bornAt ?? 0));
  const hasTimings = (worker: Process): boolean => worker.heartbeats.last?.fields.starting === false;
  // The newest worker may have logged a skipped task and no heartbeat.
  const timed = workers.findLast(hasTimings);
  const newest = workers.findLast((worker) => hasTimings(worker) || tasksSkippedBy(worker).length > 0);
  const differences = [
    ...(timed ? changedTimings(facts, agent, timed) : []),
    ...(newest ? skippedTasks(agent, newest) : []),
  ];
  return differences.map((difference) => ({
    ...difference,
    process: agent,
    time: life(difference.worker).bornAt ?? difference.worker.firstTime,
    until: difference.worker.lastTime,
    ongoing: life(agent).isRunning,
    identity: `${processKey(agent)} ${difference.task}`,
    fault: difference.task,
  }));
}

export const scheduleStale = defineRule({
  kind: 'schedule-stale',
  find: (facts) =>
    facts.trace.processes.filter((each) => roleOf(each) === 'agent').flatMap((agent) => differencesOf(facts, agent)),
  describe: ([{ summary, isHarmless, evidence }]) => ({
    severity: isHarmless ? 'note' : 'warning',
    values: {},
    count: 1,
    summary,
    advice: "Restart the whole service. Egg's reload replaces only the workers, and the agent holds the timers.",
    evidence,
  }),
});
