import { defineMonitor } from './monitor';

/** Reports the hooks into a launcher that did not attach. Without them, a log that shows no fault proves less. */
export const missingHookMonitor = defineMonitor('missing-hooks', ({ state, log }) => {
  let reported = 0;

  function report(): void {
    if (state.missingHooks.size === reported) return;
    const unhooked = [...state.missingHooks].slice(reported);
    reported += unhooked.length;
    log.notice(`The tracer could not attach ${unhooked.join(', ')}`, { unhooked });
  }

  return { tick: report, heartbeat: () => ({ unhooked: [...state.missingHooks] }), on: { flush: report } };
});
