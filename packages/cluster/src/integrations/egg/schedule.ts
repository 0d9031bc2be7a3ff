import { EGG_SCHEDULE, type EventFields, type GivenFields, at, summarise } from '@ipc-trace/ipc-logger';
import type { Scope } from '../../hooks/scope';

/** This many overlaps or failures are reported. */
const MIN_STREAK = 3;
/** The good runs in a row that end a streak. A task that is slow only at times still keeps overlapping. */
const GOOD_RUNS = { overlap: 3, failure: 1 };
const MAX_TASKS = 500;
const MAX_OPEN_RUNS = 10_000;

type TaskProblem = EventFields<'task-trouble'>;

/** The worker that runs a scheduled task. */
export interface TaskWorker {
  id: unknown;
  isGone(): boolean;
}

interface Run {
  /** The id of the trigger. All runs of a task of type `all` share it. */
  fire: unknown;
  worker: TaskWorker;
  since: number;
}

interface Streak {
  times: number;
  since: number;
  lastFire: unknown;
  goodRuns?: number;
}

interface Task {
  name: string;
  fired: Streak & { last: number };
  open: Run[];
  overlap?: Streak;
  failure?: Streak;
}

/** Tracks which scheduled tasks run, overlap and keep failing. Every run passes through Egg's master. */
export class ScheduleWatch {
  /** The app's directory, which distinguishes it from other apps on the host. */
  directory: string | undefined;
  readonly #scope: Scope;
  readonly #tasks = new Map<unknown, Task>();

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  /** The master passes a message to a worker that has started. */
  sentToWorker(message: unknown, worker: TaskWorker): void {
    const call = callIn(message);
    if (call?.kind !== 'request') return;
    const now = this.#scope.self.now();
    const task = this.#taskOf(message, call.subject ?? '', now);
    if (!task) return;
    if (task.fired.lastFire !== call.id) {
      task.fired = { ...task.fired, times: task.fired.times + 1, lastFire: call.id, last: now };
      task.open = task.open.filter((run) => !run.worker.isGone());
      this.#note(task, 'overlap', task.open.length > 0, call.id, now);
    }
    if (task.open.length < MAX_OPEN_RUNS) task.open.push({ fire: call.id, worker, since: now });
  }

  sentToAgent(message: unknown): void {
    const call = callIn(message);
    const task = call && call.kind !== 'request' ? this.#tasks.get(at(message, 'data', 'key')) : undefined;
    if (!call || !task) return;
    const runs = task.open.filter(({ fire }) => fire === call.id);
    // All threads report the pid of their process.
    const run = runs.find(({ worker }) => worker.id === at(message, 'data', 'workerId')) ?? runs[0];
    task.open = task.open.filter((each) => each !== run);
    this.#note(task, 'failure', call.kind === 'error', call.id, this.#scope.self.now());
  }

  #taskOf(message: unknown, name: string, now: number): Task | undefined {
    const key = at(message, 'data', 'key');
    if (!this.#tasks.has(key) && this.#tasks.size < MAX_TASKS)
      this.#tasks.set(key, { name, open: [], fired: { times: 0, since: now, last: now, lastFire: undefined } });
    return this.#tasks.get(key);
  }

  /** Extends or ends a streak. */
  #note(task: Task, kind: 'overlap' | 'failure', hasProblem: boolean, fire: unknown, now: number): void {
    const streak = task[kind];
    if (!hasProblem) {
      if (!streak) return;
      streak.goodRuns = (streak.goodRuns ?? 0) + 1;
      if (streak.goodRuns < GOOD_RUNS[kind]) return;
      const problem = problemOf(task, kind, now);
      if (problem) this.#scope.facts.event('task-trouble-end', problem);
      task[kind] = undefined;
    } else if (streak?.lastFire !== fire) {
      task[kind] = { times: (streak?.times ?? 0) + 1, since: streak?.since ?? now, lastFire: fire };
      if (task[kind].times === MIN_STREAK) this.#scope.facts.event('task-trouble', problemOf(task, kind, now));
    }
  }

  heartbeat(now: number): GivenFields<'alive'> | undefined {
    if (this.#tasks.size === 0) return undefined;
    const tasks = [...this.#tasks.values()].sort((a, b) => b.fired.last - a.fired.last);
    return {
      dir: this.directory,
      troubles: tasks.flatMap((task) =>
        [problemOf(task, 'overlap', now) ?? [], problemOf(task, 'failure', now) ?? []].flat(),
      ),
      fired: tasks.map(({ name, fired: { times, since, last } }) => ({
        times,
        firstMs: (now - since) / 1000,
        lastMs: (now - last) / 1000,
        task: name,
      })),
    };
  }
}

function callIn(message: unknown): ReturnType<typeof summarise>['call'] {
  const call = at(message, 'action') === EGG_SCHEDULE ? summarise(message).call : undefined;
  return call?.protocol === EGG_SCHEDULE ? call : undefined;
}

function problemOf(task: Task, kind: 'overlap' | 'failure', now: number): TaskProblem | undefined {
  const streak = task[kind];
  if (!streak || streak.times < MIN_STREAK) return undefined;
  const open = task.open.filter(({ worker }) => !worker.isGone());
  const openMs = (now - (open[0]?.since ?? now)) / 1000;
  return { kind, times: streak.times, ms: (now - streak.since) / 1000, open: open.length, openMs, task: task.name };
}
