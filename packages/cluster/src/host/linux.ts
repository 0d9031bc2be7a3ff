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

/** What the main thread of a process does at this moment. Undefined if it sleeps and the kernel does not say in what. */
export function activityOf(pid: string): { waitsForEvents: boolean; wakeUps: number } | undefined {
  const status = textOf(`/proc/${pid}/status`);
  const waitsIn = textOf(`/proc/${pid}/wchan`) || '0';
  if (status === undefined || (waitsIn === '0' && /^State:\s+[SZ]/m.test(status))) return undefined;
  const wakeUps = Number(/^voluntary_ctxt_switches:\s+(\d+)/m.exec(status)?.[1]);
  return { waitsForEvents: /ep_poll|epoll/.test(waitsIn), wakeUps };
}
