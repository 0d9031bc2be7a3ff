// Runs V8's profilers through an inspector session inside the process, which opens no port.
import type { HeapProfiler, Profiler, Session } from 'node:inspector';
import { builtin } from '@ipc-trace/ipc-logger';
import { mayBeLoaded } from './builtins';
import { mayTakeStacks } from './permissions';
import { type FunctionShares, sharesOfCpuProfile, sharesOfHeapProfile } from './profile-summary';
import { type Remover, attempt, removerOf, wrap } from './wrap';

const CPU_SAMPLE_MICROS = 5000;
const PROFILING_FLAG = /--(?:cpu[-_]prof|heap[-_]prof|prof\b|experimental[-_]test[-_]coverage)/;

/** What a profiler measures: where CPU time goes, or where the objects were allocated that are still alive. */
export type ProfileKind = 'cpu' | 'heap';

/** A profiler that is running. */
export interface RunningProfiler {
  /** False once it has stopped to make way for a debugger or for another profiler. */
  isRunning(): boolean;
  stop(): FunctionShares | undefined;
  cancel(): void;
}

/** Whether the application has loaded `node:inspector` itself. It can be known only before the tracer loads that. */
let isInspectorShared: boolean | undefined;
let session: Session | undefined;

/** A session in the same thread answers before `post` returns. Undefined if the command has failed. */
function post<Result = object>(method: string, parameters: object = {}): Result | undefined {
  let result: Result | undefined;
  session?.post(method, parameters, (error, given) => (result = error ? undefined : (given as Result)));
  return result;
}

/** Disconnecting also ends the code coverage of every other session, so it is done only if there can be none. */
function release(): void {
  if (!isInspectorShared) session = void session?.disconnect();
}

function isOtherToolActive(): boolean {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
  return (
    builtin('node:inspector').url() !== undefined ||
    process.env.NODE_V8_COVERAGE !== undefined ||
    PROFILING_FLAG.test(flags) ||
    // V8's CPU profiler takes its samples with this signal.
    process.listenerCount('SIGPROF') > 0
  );
}

/** Calls `action` before another session of the application sends a command to a profiler. */
function beforeOtherProfiler(action: () => void): Remover {
  const classes = [builtin('node:inspector').Session, builtin('node:inspector/promises').Session];
  return removerOf(
    classes.map(({ prototype }) =>
      wrap(prototype, 'post', {
        before([method], sender) {
          if (sender === session || typeof method !== 'string' || !method.includes('Profiler.')) return;
          isInspectorShared = true;
          action();
        },
      }),
    ),
  );
}

function begin(kind: ProfileKind): boolean {
  // V8 has one sampling heap profiler. If that returns a profile, another tool is using it.
  if (kind === 'heap') return !post('HeapProfiler.getSamplingProfile') && Boolean(post('HeapProfiler.startSampling'));
  post('Profiler.enable');
  post('Profiler.setSamplingInterval', { interval: CPU_SAMPLE_MICROS });
  return Boolean(post('Profiler.start'));
}

function end(kind: ProfileKind): FunctionShares | undefined {
  if (kind === 'cpu') {
    const result = post<Profiler.StopReturnType>('Profiler.stop');
    return result && sharesOfCpuProfile(result.profile);
  }
  const result = post<HeapProfiler.StopSamplingReturnType>('HeapProfiler.stopSampling');
  return result && sharesOfHeapProfile(result.profile);
}

let running: RunningProfiler | undefined;

/** Undefined if there is no inspector, or if a debugger or another profiler is active. */
export function startProfiler(kind: ProfileKind): RunningProfiler | undefined {
  if (running || !process.features.inspector || !mayTakeStacks()) return undefined;
  isInspectorShared ??= mayBeLoaded('inspector');
  if (isOtherToolActive()) return undefined;
  if (!session) (session = new (builtin('node:inspector').Session)()).connect();
  if (!begin(kind)) return void release();

  function finish<Result>(action: () => Result): Result | undefined {
    if (running !== profiler) return undefined;
    running = undefined;
    removeWrappers();
    const result = attempt(action);
    release();
    return result;
  }
  const profiler: RunningProfiler = {
    isRunning() {
      if (isOtherToolActive()) profiler.cancel();
      return running === profiler;
    },
    stop: () => finish(() => end(kind)),
    // Unlike `stopSampling`, this does not make V8 collect garbage.
    cancel: () => void finish(() => post(kind === 'cpu' ? 'Profiler.stop' : 'HeapProfiler.disable')),
  };
  const removeWrappers = beforeOtherProfiler(() => profiler.cancel());
  return (running = profiler);
}
