// Watches the process itself: its start, its event loop, its heap and its stop.
import type { GivenFields } from '@ipc-trace/ipc-logger';
import { getActiveResourcesInfo } from '../host/builtins';
import { attempt } from '../host/wrap';
import type { ProcessState } from '../lifecycle/process-state';
import { Shutdown } from '../lifecycle/shutdown';
import type { LogWriter } from '../sinks/log-writer';
import { isStdoutPipedByParent } from '../sinks/stdout-target';
import { Watchdog } from '../watchdog/client';
import { StallWatch } from './event-loop-blocks';
import { HeapWatch } from './heap';

/** Code that loads after an `await` blocks too, so until a process has started only a block this long counts. */
const LONG_BLOCK_MS = 3000;

function activeHandles(): { type: string; count: number }[] {
  const counts = new Map<string, number>();
  for (const type of getActiveResourcesInfo()) counts.set(type, (counts.get(type) ?? 0) + 1);
  return [...counts].map(([type, count]) => ({ type, count }));
}

export class Health {
  heap: HeapWatch | undefined;
  readonly stalls = new StallWatch();
  readonly shutdown: Shutdown;
  readonly #state: ProcessState;
  readonly #writer: LogWriter;
  #stacks: Watchdog | undefined;
  #hasTicked = false;

  constructor(writer: LogWriter, state: ProcessState) {
    this.#state = state;
    state.startup.whenComplete(() => this.#started());
    this.#writer = writer;
    this.shutdown = state.shutdown;
  }

  get isStopping(): boolean {
    return this.shutdown.isStopping;
  }

  get takesStacks(): boolean {
    return this.#stacks !== undefined;
  }

  /** The process has its first channel. */
  begin(): void {
    this.heap = attempt(() => new HeapWatch());
    this.stalls.restart(this.#writer.self.now());
  }

  applySettings(): void {
    const { self, settings } = this.#writer;
    // The watchdog's thread gets its sink as it starts.
    if (!settings.stacks || this.#stacks?.writesTo(settings) === false) this.stop();
    if (!settings.stacks) return;
    this.#stacks ??= attempt(() => Watchdog.start(self, settings, !isStdoutPipedByParent(self)));
    this.#stacks?.set('isMuted', settings.level === 'none');
    this.#stacks?.set('hasStarted', this.#state.startup.isComplete);
  }

  stop(): void {
    this.#stacks?.stop();
    this.#stacks = undefined;
  }

  #started(): void {
    this.stalls.restart(this.#writer.self.now());
    this.#stacks?.set('hasStarted', true);
    this.#stacks?.runs();
  }

  /** The event loop runs. `action` is that of a message that gets a line. */
  took(action: string | undefined, now: number): void {
    const block = this.stalls.runs(now, action);
    const stack = this.#stacks?.runs();
    if (!block) return;
    this.#state.lastBlockEnd = now;
    const isLong = this.#hasTicked && block.ms >= LONG_BLOCK_MS && !this.#state.startup.hasReadySignal;
    if (this.#state.startup.isComplete || isLong) this.#writer.event('blocked', { ...block, ...stack }, now);
  }

  tick(now: number): void {
    this.took(undefined, now);
    this.stalls.tick();
    this.#hasTicked = true;
    this.#stacks?.set('isMaster', this.#writer.self.name === 'master');
    if (this.heap?.tick()) this.#writer.event('heap-high', this.heap.fields());
  }

  state(): GivenFields<'alive'> {
    const starting = this.#state.startup.hasReadySignal && !this.#state.startup.isComplete;
    // Also after it has resumed: its parent may still be waiting for it to exit.
    const handles = this.shutdown.wasRequested ? activeHandles() : [];
    return { starting, ...this.taskFields(), ...this.shutdown.fields(), handles };
  }

  taskFields(): GivenFields<'start-timeout'> {
    const [task1, task2, task3] = (attempt(() => this.#state.startup.openTasks?.()) ?? []).map((task) =>
      task.slice(0, 200),
    );
    return { task1, task2, task3 };
  }
}
