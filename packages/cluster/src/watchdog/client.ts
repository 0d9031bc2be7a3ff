import type { Worker } from 'node:worker_threads';
import { type Frame, type FrameFields, builtin, debugError, parseStack } from '@ipc-trace/ipc-logger';
import { OWN_THREAD, TRACER_FILE, dirname, join } from '../host/builtins';
import { locatedFields } from '../host/compiled';
import type { Identity } from '../host/identity';
import { mayTakeStacks } from '../host/permissions';
import { stackNow } from '../host/stack-now';
import type { Settings } from '../settings/settings';
import { isStdoutPipedByParent } from '../sinks/stdout-target';

export const CAPTURE_KEY = 'ipc-trace.captureStack';
const STACK_CHARACTERS = 8192;
const MAX_SAMPLES = 20;

/** The indexes into `counters`. */
export const Counter = { ticks: 0, stackLength: 1, hasStarted: 2, isMuted: 3, isMaster: 4, isSampling: 5 } as const;

/** What the main thread shares with the watchdog thread. */
export interface WatchdogData {
  counters: Int32Array;
  stack: Uint16Array;
  writer: Pick<Identity, 'id' | 'name' | 'branch' | 'clockOffset'>;
  settings: Pick<Settings, 'file' | 'maxSize' | 'heartbeatMs'>;
  mayUseStdout: boolean;
  tracerFile: string | undefined;
}

export function stackFields({ counters, stack, tracerFile }: WatchdogData): FrameFields {
  const text = String.fromCharCode(...stack.subarray(0, Atomics.load(counters, Counter.stackLength)));
  return locatedFields(parseStack(text), tracerFile);
}

function capture({ counters, stack }: WatchdogData): void {
  const text = stackNow();
  const length = text.length > stack.length ? text.lastIndexOf('\n', stack.length) : text.length;
  for (let index = 0; index < length; index++) stack[index] = text.charCodeAt(index);
  Atomics.store(counters, Counter.stackLength, length);
  Atomics.notify(counters, Counter.stackLength);
}

/** Controls the watchdog thread, which takes the main thread's stack while that is blocked. */
export class Watchdog {
  readonly #data: WatchdogData;
  readonly #thread: Worker;
  #samples: string[] = [];

  /** Undefined where there is no inspector, and in a bundle, which lacks the thread's file. */
  static start(self: Identity, settings: Settings): Watchdog | undefined {
    const hasInspector = process.features.inspector && mayTakeStacks();
    const isPossible = TRACER_FILE !== undefined && hasInspector && self.threadId === 0;
    return isPossible ? new Watchdog(self, settings, !isStdoutPipedByParent(self)) : undefined;
  }

  private constructor({ id, name, branch, clockOffset }: Identity, settings: Settings, mayUseStdout: boolean) {
    const data: WatchdogData = (this.#data = {
      counters: new Int32Array(new SharedArrayBuffer(32)),
      stack: new Uint16Array(new SharedArrayBuffer(STACK_CHARACTERS * 2)),
      writer: { id, name, branch, clockOffset },
      settings,
      mayUseStdout,
      tracerFile: TRACER_FILE,
    });
    const onRequest = (isSample: boolean): void => {
      if (!isSample) capture(data);
      else if (this.#samples.length < MAX_SAMPLES) this.#samples.push(stackNow());
    };
    Object.defineProperty(globalThis, Symbol.for(CAPTURE_KEY), { value: onRequest, configurable: true });
    // Without preloads, and without a pipe to `process.stdout`, which would set that stream up.
    const options = { name: 'ipc-trace watchdog', workerData: data, env: {}, execArgv: [], stdout: true, stderr: true };
    class WatchdogThread extends builtin('node:worker_threads').Worker {
      [OWN_THREAD](): void {}
    }
    this.#thread = new WatchdogThread(join(dirname(TRACER_FILE ?? ''), 'watchdog.js'), options);
    this.#thread.on('error', debugError).unref();
  }

  writesTo({ file, maxSize }: Settings): boolean {
    return file === this.#data.settings.file && maxSize === this.#data.settings.maxSize;
  }

  set(slot: 'hasStarted' | 'isMuted' | 'isMaster' | 'isSampling', value: boolean): void {
    Atomics.store(this.#data.counters, Counter[slot], Number(value));
  }

  /** Shows the thread that the event loop runs. Returns the stack of the block that has ended, if one was taken. */
  markActive(): FrameFields | undefined {
    const { counters } = this.#data;
    Atomics.add(counters, Counter.ticks, 1);
    if (Atomics.load(counters, Counter.stackLength) === 0) return undefined;
    const fields = stackFields(this.#data);
    Atomics.store(counters, Counter.stackLength, 0);
    return fields;
  }

  /** Has the thread take a stack at each of its polls. Returns the function that ends that and returns the stacks. */
  sample(): () => Frame[][] {
    this.#samples = [];
    this.set('isSampling', true);
    return () => {
      this.set('isSampling', false);
      return this.#samples.splice(0).map(parseStack);
    };
  }

  stop(): void {
    this.set('isMuted', true);
    void this.#thread.terminate();
  }
}
