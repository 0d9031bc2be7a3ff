import type { GivenFields } from '@ipc-trace/ipc-logger';
import { attempt } from '../host/wrap';
import { defineMonitor } from './monitor';

/** Reports where the process runs, what started it, its uptime and how it logs. */
export const processInfoMonitor = defineMonitor('process-info', ({ system, state, log }) => {
  function introduction(): GivenFields<'attach'> {
    const host = attempt(() => system.builtin('node:os').hostname());
    return { host, every: log.settings.heartbeatMs, sink: log.sinkName };
  }

  return {
    introduction,
    heartbeat() {
      const { launch } = state.self;
      const under = state.launcher ?? launch?.launcher;
      return { ...introduction(), under, app: launch?.app, up: system.process.uptime() * 1000 };
    },
  };
});
