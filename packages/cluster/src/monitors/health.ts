// Watches the process itself: its start, its event loop, its heap and its stop.
import type { GivenFields } from '@ipc-trace/ipc-logger';
import { getActiveResourcesInfo, setImmediate } from '../host/builtins';
import { attempt } from '../host/wrap';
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
  /** Loading code blocks the event loop too, so blocks count only from here on. */
  hasStarted = false;
  openTasks: (() => string[]) | undefined;
  heap: HeapWatch | undefined;
  readonly stalls = new StallWatch();
  readonly shutdown: Shutdown;
  readonly #writer: LogWriter;
  #stacks: Watchdog | undefined;
  #hasTicked = false;
  readonly #startActions: (() => void)[] = [];

  constructor(writer: LogWriter) {
    this.#writer = writer;
    this.shutdown = new Shutdown(writer);
  }

  get isStopping(): boolean {
    return this.shutdown.isStopping;
  }

  get takesStacks(): boolean {
    return this.#stacks !== undefined;
  }

  /** Whether it says by itself when it is ready. */
  get #announcesStart(): boolean {
    return this.#writer.self.launch?.isReadySignal !== undefined;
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
    this.#stacks?.set('hasStarted', this.hasStarted);
  }

  stop(): void {
    this.#stacks?.stop();
    this.#stacks = undefined;
  }

  started(): void {
    if (this.hasStarted) return;
    this.hasStarted = true;
    this.openTasks = undefined;
    this.stalls.restart(this.#writer.self.now());
    this.#stacks?.set('hasStarted', true);
    this.#stacks?.runs();
    for (const action of this.#startActions.splice(0)) attempt(action);
  }

  whenStarted(action: () => void): void {
    if (this.hasStarted) action();
    else this.#startActions.push(action);
  }

  startedSoon(): void {
    if (!this.hasStarted && !this.#announcesStart) setImmediate(() => this.started()).unref();
  }

  /** Any other process has loaded when it takes a message. */
  noteStartUp(action: string, isSent: boolean): void {
    if (this.#writer.self.launch?.isReadySignal?.(action, isSent) ?? !isSent) this.started();
  }

  /** The event loop runs. `action` is that of a message that gets a line. */
  took(action: string | undefined, now: number): void {
    const block = this.stalls.runs(now, action);
    const stack = this.#stacks?.runs();
    if (!block) return;
    const isLong = this.#hasTicked && block.ms >= LONG_BLOCK_MS && !this.#announcesStart;
    if (this.hasStarted || isLong) this.#writer.event('blocked', { ...block, ...stack }, now);
  }

  tick(now: number): void {
    this.took(undefined, now);
    this.stalls.tick();
    this.#hasTicked = true;
    this.#stacks?.set('isMaster', this.#writer.self.name === 'master');
    if (this.heap?.tick()) this.#writer.event('heap-high', this.heap.fields());
  }

  state(): GivenFields<'alive'> {
    const starting = this.#announcesStart && !this.hasStarted;
    // Also after it has resumed: its parent may still be waiting for it to exit.
    const handles = this.shutdown.wasRequested ? activeHandles() : [];
    return { starting, ...this.taskFields(), ...this.shutdown.fields(), handles };
  }

  taskFields(): GivenFields<'start-timeout'> {
    const [task1, task2, task3] = (attempt(() => this.openTasks?.()) ?? []).map((task) => task.slice(0, 200));
    return { task1, task2, task3 };
  }
}
