import { dirname, join } from '../host/builtins';
import type { System } from '../host/system';
import { defineMonitor } from './monitor';

/** How many processes the kernel's out-of-memory killer has ended in this cgroup. Undefined if that is not available. */
function readKillCount(system: System): number | undefined {
  const groups = system.readFile('/proc/self/cgroup') ?? '';
  const legacy = /^\d+:[^:]*\bmemory\b[^:]*:(.*)$/m.exec(groups)?.[1];
  const [root, file] = legacy ? ['/sys/fs/cgroup/memory', 'memory.oom_control'] : ['/sys/fs/cgroup', 'memory.events'];
  // A container may see its own group at the root, although its path is the one on the host.
  for (let group = legacy ?? /^0::(.*)$/m.exec(groups)?.[1]; group !== undefined; group = dirname(group)) {
    const count = /^oom_kill (\d+)$/m.exec(system.readFile(join(root, group, file)) ?? '')?.[1];
    if (count !== undefined) return Number(count);
    if (group === dirname(group)) break;
  }
  return undefined;
}

/** Logs `oom-kill` when a child ends by SIGKILL and the cgroup's count of out-of-memory kills has risen. */
export const oomKillMonitor = defineMonitor('oom-kills', ({ clock, system, log }) => {
  /** The kills that are accounted for. */
  let known = 0;
  /** Undefined until the count could be read at a fork. */
  let previous: { count: number; time: number } | undefined;

  return {
    /** A kill that no exit has matched within a heartbeat interval was not that of a child. */
    tick(now) {
      if (!previous || now - previous.time < log.settings.heartbeatMs * 1000) return;
      known = Math.max(known, previous.count);
      previous = { count: readKillCount(system) ?? 0, time: now };
    },
    beforeLog: {
      fork() {
        const count = previous ? undefined : readKillCount(system);
        if (count === undefined) return undefined;
        known = count;
        previous = { count, time: clock.now() };
        return { oomKills: count };
      },
      exit({ signal }, channel) {
        if (signal !== 'SIGKILL' || !previous || (readKillCount(system) ?? 0) <= known) return;
        known++;
        channel?.event('oom-kill');
      },
    },
  };
});
