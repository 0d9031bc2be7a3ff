// Most processes that get the preload, such as npm or a script, never have a channel. They load only this file.
import { DORMANT_KEY, type Dormant, takenEarly } from '@ipc-trace/ipc-logger/builtin';
import type * as Tracer from './api';
import { watchChannel } from './hooks/diagnostics';
import { makePreloadAbsolute } from './hooks/preload-path';
import { HANDOFF_VARIABLE, IS_THREAD, mayBeLoaded } from './host/builtins';
import { copyEnvironment } from './host/environment';
import { reserveHookPoint } from './host/hook-point';
import { attempt, removerOf } from './host/wrap';

/** Node publishes to both channels before a process forks or listens. */
const LOAD_TRIGGERS = ['child_process', 'tracing:net.server.listen:asyncStart'];

function load(): void {
  attempt(() => (require('./api') as typeof Tracer).api.traceIpc());
}

function isNeededNow(): boolean {
  const isLoaded = Symbol.for('ipc-trace.api') in globalThis;
  return (
    Boolean(process.send ?? process.env.EGG_CLUSTER_IPC_LOG_THREADS) || IS_THREAD || isLoaded || mayBeLoaded('cluster')
  );
}

export function preload(): void {
  if (DORMANT_KEY in globalThis) return;
  if (isNeededNow()) return load();
  attempt(makePreloadAbsolute);
  const stopWaiting = removerOf(LOAD_TRIGGERS.map((name) => watchChannel(name, load)));
  const dormant: Dormant = {
    taken: takenEarly,
    env: copyEnvironment(),
    directory: attempt(() => process.cwd()),
    hookPoints: { emit: reserveHookPoint('emit'), reallyExit: reserveHookPoint('reallyExit') },
    end() {
      Reflect.deleteProperty(globalThis, DORMANT_KEY);
      stopWaiting();
    },
  };
  delete process.env[HANDOFF_VARIABLE];
  Object.defineProperty(globalThis, DORMANT_KEY, { value: dormant, configurable: true });
}
