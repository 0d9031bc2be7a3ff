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

/** Whether the main thread of a process is at this moment doing anything but waiting for events. */
export function isBusy(pid: string): boolean | undefined {
  const waitsIn = textOf(`/proc/${pid}/wchan`);
  if (waitsIn && waitsIn !== '0') return !/ep_poll|epoll/.test(waitsIn);
  const state = statFields(pid)?.[0];
  // Asleep, and the kernel does not say in what.
  return state === undefined || state === 'S' ? undefined : state !== 'Z';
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
