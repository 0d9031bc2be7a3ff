import { EGG_SCHEDULE, type EventFields, type GivenFields, at, taskName } from '@ipc-trace/ipc-logger';
import type { Scope } from '../../hooks/scope';
import { statOf } from '../../host/builtins';
import { attempt } from '../../host/wrap';

const MAX_TASKS = 500;

type Edited = EventFields<'alive'>['edited'];

/** As in "interval 1h for all". These are the settings that the agent's timer depends on. */
function timingOf(task: unknown): string {
  const [type, interval, cron] = ['type', 'interval', 'cron'].map((key) => {
    const value = at(task, 'schedule', key);
    return typeof value === 'string' || typeof value === 'number' ? String(value).slice(0, 60) : undefined;
  });
  if (at(task, 'schedule', 'disable')) return 'disabled';
  const timer = interval ? `interval ${interval}` : cron ? `cron ${cron}` : 'no timer';
  return `${timer} for ${type}`;
}

/**
 * Reports what Egg's agent or worker has loaded of the scheduled tasks. The two may differ, because a reload replaces
 * only the workers.
 */
export class LoadedTasks {
  /** Egg's `app.schedules`, by the file of each task. */
  tasks: (() => object | undefined) | undefined;
  readonly #scope: Scope;
  readonly #triggered = new Set<string>();
  readonly #unchecked: string[] = [];
  readonly #skipped: string[] = [];
  /** A later edit is not in a worker's code. */
  #editedAtLoad: Edited | undefined;

  constructor(scope: Scope) {
    this.#scope = scope;
  }

  get #isAgent(): boolean {
    return this.#scope.self.launch?.role === 'agent';
  }

  received(action: unknown, message: unknown): void {
    const file = action === EGG_SCHEDULE && !this.#isAgent ? at(message, 'data', 'key') : undefined;
    if (typeof file !== 'string' || this.#triggered.has(file) || this.#triggered.size >= MAX_TASKS) return;
    this.#triggered.add(file);
    this.#unchecked.push(file);
    this.tick();
  }

  /** A worker ignores the run of a task that it lacks or has disabled, and sends no reply. */
  tick(): void {
    const tasks = !this.#isAgent && this.#scope.facts.state.startup.isComplete && this.tasks?.();
    if (!tasks) return;
    this.#editedAtLoad ??= this.#edited();
    for (const file of this.#unchecked.splice(0)) {
      if (at(tasks, file) && !at(tasks, file, 'schedule', 'disable')) continue;
      this.#skipped.push(taskName(file));
      this.#scope.facts.event('task-skipped', { task: taskName(file) });
    }
  }

  /** The tasks whose files have changed since the service started, with the timing that this process has loaded. */
  #edited(): Edited {
    const { launch, runStart } = this.#scope.self;
    const tasks = Object.entries((launch?.isDevelopment && this.tasks?.()) || {});
    return tasks
      .filter(([file]) => Number(attempt(() => statOf(file).mtimeMs)) > runStart)
      .map(([file, task]) => ({ timing: timingOf(task), task: taskName(file) }));
  }

  heartbeat(): GivenFields<'alive'> {
    return { skippedTasks: this.#skipped, edited: this.#isAgent ? this.#edited() : this.#editedAtLoad };
  }
}
