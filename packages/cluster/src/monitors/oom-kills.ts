import type { GivenFields } from '@ipc-trace/ipc-logger';
import { Cgroup, counterIn, memoryLimitOf, memoryUsageOf } from '../host/cgroup';
import type { System } from '../host/system';
import type { Peer } from '../lifecycle/peer';
import { defineMonitor } from './monitor';

/** How many processes the kernel's out-of-memory killer has ended in this cgroup. Undefined if that is not available. */
function readKillCount(system: System): number | undefined {
  const cgroup = new Cgroup(system, 'memory');
  for (const directory of cgroup.directories) {
    const count = counterIn(cgroup.read(directory, cgroup.isV1 ? 'memory.oom_control' : 'memory.events'), 'oom_kill');
    if (count >= 0) return count;
  }
  return undefined;
}

/** RSS would count the shared pages of Node itself once for each process. */
function anonymousBytes(system: System, pid: string): number {
  return Number(/^RssAnon:\s+(\d+) kB/m.exec(system.readFile(`/proc/${pid}/status`) ?? '')?.[1] ?? 0) * 1024;
}

function memoryAfterKill(system: System, children: Peer[]): GivenFields<'oom-kill'> {
  const cgroup = new Cgroup(system, 'memory');
  const limit = memoryLimitOf(cgroup);
  const pids = ['self', ...children.map(({ ends }) => ends.peerId)];
  return {
    memLimit: limit?.value,
    memUsed: limit && (memoryUsageOf(cgroup, limit.directory) || undefined),
    survivors: pids.reduce((total, pid) => total + anonymousBytes(system, pid), 0) || undefined,
  };
}

/** Logs `oom-kill` when a child ends by SIGKILL and the cgroup's count of out-of-memory kills has risen. */
export const oomKillMonitor = defineMonitor('oom-kills', ({ clock, system, state, log }) => {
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
        channel?.event('oom-kill', memoryAfterKill(system, [...state.children.alive]));
      },
    },
  };
});
