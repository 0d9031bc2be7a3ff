import type { Frame, GivenFields } from '@ipc-trace/ipc-logger';
import { correctedByStacks } from '../host/profile-summary';
import type { RunningProfiler } from '../host/profiler';
import { defineMonitor } from './monitor';

/** Both are a little below the reader's thresholds for `overloaded`, so that the profile is there when that fires. */
const MIN_UTILIZATION = 0.8;
const MIN_DELAY_MS = 60;
const MAX_PROFILE_MS = 3000;
/** In heartbeat intervals, from the start of one profile to that of the next. */
const PAUSE_INTERVALS = 6;

/** With stacks on, takes a short CPU profile while the event loop is overloaded, and logs its top functions. */
export const cpuProfileMonitor = defineMonitor('cpu-profile', ({ system, state, log }) => {
  let profile: { profiler: RunningProfiler; since: number; idle: number; takeStacks?: () => Frame[][] } | undefined;
  let nextAt = 0;

  function isOverloaded({ loop = 0, meanDelay = 0, starting, serving, listening = [] }: GivenFields<'alive'>): boolean {
    const { name, role } = state.self;
    const mustRespond = serving !== undefined || listening.length > 0 || name === 'master' || role === 'agent';
    return mustRespond && !starting && loop >= MIN_UTILIZATION && meanDelay >= MIN_DELAY_MS;
  }

  function cancel(): void {
    profile?.takeStacks?.();
    profile = void profile?.profiler.cancel();
  }

  return {
    tick(now) {
      if (!profile) return;
      const { profiler, since, idle, takeStacks } = profile;
      const hasRecovered = system.idleMicros() - idle > (now - since) / 2;
      if (hasRecovered || !profiler.isRunning()) return cancel();
      const ms = (now - since) / 1000;
      if (ms < Math.min(MAX_PROFILE_MS, log.settings.heartbeatMs)) return;
      profile = undefined;
      const stacks = takeStacks?.() ?? [];
      const shares = profiler.stop();
      if (shares) log.event('profile', { kind: 'cpu', ms, ...correctedByStacks(shares, stacks) });
    },
    on: {
      measured(now, fields) {
        if (!fields.stacks || profile || now < nextAt || !isOverloaded(fields)) return;
        const profiler = system.startProfiler('cpu');
        if (!profiler) return;
        profile = { profiler, since: now, idle: system.idleMicros(), takeStacks: state.sampleStacks?.() };
        nextAt = now + PAUSE_INTERVALS * log.settings.heartbeatMs * 1000;
      },
      configured() {
        if (!log.settings.stacks || log.settings.level === 'none') cancel();
      },
      stop: cancel,
    },
  };
});
