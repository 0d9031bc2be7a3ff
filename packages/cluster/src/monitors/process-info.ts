import type { GivenFields } from '@ipc-trace/ipc-logger';
import { attempt } from '../host/wrap';
import { defineMonitor } from './monitor';

const MAX_PATH = 200;

/** Reports where the process runs, what started it, its uptime and how it logs. */
export const processInfoMonitor = defineMonitor('process-info', ({ system, state, log }) => {
  const { self } = state;
  let hasForkedWorker = false;

  function wrapperFields(): GivenFields<'attach'> {
    const wrapper = self.handoff?.wrapper;
    // A master has a launcher of its own.
    if (!wrapper || !self.name.startsWith('server#')) return { wrapper: wrapper?.id };
    return { under: wrapper.launcher, app: wrapper.app, wrapper: wrapper.id };
  }

  /** Identifies the repeated runs of one service. */
  function program(): string | undefined {
    return (state.program ?? system.process.argv[1])?.slice(-MAX_PATH);
  }

  /** A master may have logged its first event before it knew that it is one. */
  function atFirstWorker(): GivenFields<'fork'> | undefined {
    if (hasForkedWorker || self.name !== 'master') return undefined;
    hasForkedWorker = true;
    return { program: program() };
  }

  function common(): GivenFields<'attach'> {
    const host = attempt(() => system.builtin('node:os').hostname());
    const development = state.isDevelopment || self.launch?.isDevelopment || undefined;
    return { host, development, every: log.settings.heartbeatMs, sink: log.sinkName, ...wrapperFields() };
  }

  return {
    introduction: () => ({ ...common(), ...(self.name.startsWith('server#') && { program: program() }) }),
    beforeLog: {
      fork: atFirstWorker,
      // This line may be all that a rotation leaves of a failed start.
      end: () => (state.isUnready ? { neverReady: true, host: common().host, program: program() } : undefined),
    },
    heartbeat() {
      const under = state.launcher ?? self.launch?.launcher;
      return { under, app: self.launch?.app, ...common(), up: system.process.uptime() * 1000 };
    },
  };
});
