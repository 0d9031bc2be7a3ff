// Infers which worker has replaced which.
import { type SlotWorker, WorkerSlots } from '@ipc-trace/ipc-logger';
import { type Group, byTime, groupBy } from '../collections';
import { type Process, isWorker, roleOf } from '../trace/model';
import type { Death } from './deaths';
import { type Facts, computedOnce } from './facts';
import { childrenOf } from './lives';

interface ReplayedWorker extends SlotWorker {
  process: Process;
  death: Death | undefined;
}

/** The slots after a replay, and the replacement of each worker that had one. */
export interface Replay {
  slots: WorkerSlots<ReplayedWorker>;
  replacements: Map<Process, Process>;
}

export function workersOf({ life }: Facts, master: Process): Process[] {
  return childrenOf(life, master).filter(isWorker);
}

/** By role and app. */
export function workerGroupsOf(facts: Facts, master: Process): Group<Process>[] {
  return groupBy(workersOf(facts, master), (worker) => `${roleOf(worker)} ${facts.life(worker).app}`);
}

/** Replays the forks and exits up to `until`, as the master's tracer did. */
export function replay({ life, deaths }: Facts, workers: readonly Process[], until: number): Replay {
  const slots = new WorkerSlots<ReplayedWorker>();
  const replacements = new Map<Process, Process>();
  const steps = workers.flatMap((process) => {
    const { bornAt = 0, endedAt, askedToStopAt } = life(process);
    const death = deaths.get(process);
    const failedAt = Math.min(death?.time ?? endedAt, death?.error?.time ?? Infinity);
    const wasStopped = askedToStopAt < failedAt && death?.killedBy !== 'parent';
    const needsReplacement = death !== undefined && !death.isDoubtful && !wasStopped;
    const worker: ReplayedWorker = { process, forkedAt: bornAt, leftAt: undefined, needsReplacement, death };
    return [
      { worker, time: bornAt, isFork: true },
      { worker, time: Math.min(failedAt, askedToStopAt), isFork: false },
    ];
  });
  for (const { worker, time, isFork } of steps.filter((step) => step.time < until).sort(byTime)) {
    if (isFork) slots.forked(worker);
    else slots.left(Object.assign(worker, { leftAt: time }));
    for (const slot of slots.slots) {
      const former = slot.recentRestarts.at(-1)?.former;
      if (former) replacements.set(former.process, slot.worker.process);
    }
  }
  return { slots, replacements };
}

const allReplacements = computedOnce((facts): Map<Process, Process> => {
  const masters = facts.trace.processes.filter(({ name }) => name === 'master');
  const groups = masters.flatMap((master) => workerGroupsOf(facts, master));
  return new Map(groups.flatMap((workers) => [...replay(facts, workers, Infinity).replacements]));
});

export function replacementOf(facts: Facts, worker: Process): Process | undefined {
  return allReplacements(facts).get(worker);
}
