import { setImmediate } from '../host/builtins';
import type { Identity } from '../host/identity';
import { attempt } from '../host/wrap';

/** Tracks whether this process has finished loading the application's code. */
export class Startup {
  isComplete = false;
  /** Lists the start-up tasks that the launcher is still waiting for. */
  openTasks: (() => string[]) | undefined;
  readonly #self: Identity;
  readonly #callbacks: (() => void)[] = [];

  constructor(self: Identity) {
    this.#self = self;
  }

  /** Whether the launcher's protocol has a message that marks the end of the start-up, as Egg's does. */
  get hasReadySignal(): boolean {
    return this.#self.launch?.isReadySignal !== undefined;
  }

  trackTasks(openTasks: () => string[]): void {
    if (!this.isComplete) this.openTasks = openTasks;
  }

  complete(): void {
    if (this.isComplete) return;
    this.isComplete = true;
    this.openTasks = undefined;
    for (const callback of this.#callbacks.splice(0)) attempt(callback);
  }

  /** Completes the start-up once the code that is running has finished, unless a ready signal will follow. */
  completeSoon(): void {
    if (!this.isComplete && !this.hasReadySignal) setImmediate(() => this.complete()).unref();
  }

  /** A process without a ready signal has loaded when it receives its first message. */
  noteMessage(action: string, isSent: boolean): void {
    if (this.#self.launch?.isReadySignal?.(action, isSent) ?? !isSent) this.complete();
  }

  whenComplete(callback: () => void): void {
    if (this.isComplete) callback();
    else this.#callbacks.push(callback);
  }
}
