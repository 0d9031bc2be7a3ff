// What Linux tells of other processes. Elsewhere, and where its files are closed to us, each answer is undefined.
import { textOf } from './builtins';

/** The fields of `/proc/<pid>/stat` after the name, which may hold anything. The first is the state. */
function statFields(pid: number | string): string[] | undefined {
  const text = textOf(`/proc/${pid}/stat`);
  return text?.slice(text.lastIndexOf(') ') + 2).split(' ');
}

/** Tells a process from an earlier one with the same pid. */
export function startOf(pid: number): string | undefined {
  return statFields(pid)?.[19];
}
