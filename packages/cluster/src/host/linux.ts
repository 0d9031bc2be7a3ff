// What Linux tells of other processes. Elsewhere, and where its files are closed to us, each answer is undefined.
import { dirname, join, textOf } from './builtins';

/** The fields of `/proc/<pid>/stat` after the name, which may hold anything. The first is the state. */
function statFields(pid: number | string): string[] | undefined {
  const text = textOf(`/proc/${pid}/stat`);
  return text?.slice(text.lastIndexOf(') ') + 2).split(' ');
}

/** Tells a process from an earlier one with the same pid. */
export function startOf(pid: number): string | undefined {
  return statFields(pid)?.[19];
}

/** What the main thread of a process does at this moment. Undefined if it sleeps and the kernel does not say in what. */
export function activityOf(pid: string): { waitsForEvents: boolean; wakeUps: number } | undefined {
  const status = textOf(`/proc/${pid}/status`);
  const waitsIn = textOf(`/proc/${pid}/wchan`) || '0';
  if (status === undefined || (waitsIn === '0' && /^State:\s+[SZ]/m.test(status))) return undefined;
  const wakeUps = Number(/^voluntary_ctxt_switches:\s+(\d+)/m.exec(status)?.[1]);
  return { waitsForEvents: /ep_poll|epoll/.test(waitsIn), wakeUps };
}

/** How many processes the kernel has killed in this cgroup for want of memory. */
export function outOfMemoryKills(): number | undefined {
  const groups = textOf('/proc/self/cgroup') ?? '';
  const legacy = /^\d+:[^:]*\bmemory\b[^:]*:(.*)$/m.exec(groups)?.[1];
  const [root, file] = legacy ? ['/sys/fs/cgroup/memory', 'memory.oom_control'] : ['/sys/fs/cgroup', 'memory.events'];
  // A container may see its own group at the root, under a path that names it from outside.
  for (let group = legacy ?? /^0::(.*)$/m.exec(groups)?.[1]; group !== undefined; group = dirname(group)) {
    const count = /^oom_kill (\d+)$/m.exec(textOf(join(root, group, file)) ?? '')?.[1];
    if (count !== undefined) return Number(count);
    if (group === dirname(group)) break;
  }
  return undefined;
}
