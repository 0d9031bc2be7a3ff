// Reads facts about other processes from /proc. The result is undefined on other systems and without permission.
import { textOf } from './builtins';

/** The fields of `/proc/<pid>/stat` after the name, which may contain any character. The first is the state. */
function statFields(pid: number | string): string[] | undefined {
  const text = textOf(`/proc/${pid}/stat`);
  return text?.slice(text.lastIndexOf(') ') + 2).split(' ');
}

/** Whether the process was spawned with `detached`, as a daemon is. */
export function isSessionLeader(pid: number): boolean {
  return statFields(pid)?.[3] === String(pid);
}

/** The start time, which distinguishes a process from an earlier one with the same pid. */
export function startOf(pid: number): string | undefined {
  return statFields(pid)?.[19];
}
