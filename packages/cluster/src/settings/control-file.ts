// How `ipc-trace set` reaches a running cluster: a file in a folder that only the processes' user can write to.
import { parseJson } from '@ipc-trace/ipc-logger';
import { entryAt, fs, join, textOf } from '../host/builtins';
import type { Environment } from '../host/launch';
import type { Level } from './settings';

/** The content of a control file: the level that `ipc-trace set` asks for. */
export interface LevelRequest {
  level: Level;
  /** Milliseconds since 1970, like `until`. */
  madeAt: number;
  until?: number;
}

export function controlFolder(env: Environment, uid: number | undefined): string {
  return join(env.TMPDIR || env.TEMP || '/tmp', `ipc-trace-${uid ?? 'user'}`);
}

export function controlFile(folder: string, pid: number, kind: 'request' | 'taken'): string {
  return join(folder, `${pid}.${kind}`);
}

export function isPrivate(folder: string, uid: number | undefined): boolean {
  const stats = entryAt(folder);
  if (!stats?.isDirectory()) return false;
  return uid === undefined || (Number(stats.uid) === uid && (stats.mode & 0o077n) === 0n);
}

/** The newest request to any of `pids`. One from before `runStart` was meant for an earlier owner of the pid. */
export function readRequest(
  folder: string,
  pids: readonly number[],
  runStart: number,
): (LevelRequest & { pid: number }) | undefined {
  let newest: (LevelRequest & { pid: number }) | undefined;
  for (const pid of pids) {
    const file = controlFile(folder, pid, 'request');
    if (!entryAt(file)?.isFile()) continue;
    const request = parseJson(textOf(file) ?? '{}') as LevelRequest;
    const isValid = ['none', 'default', 'verbose'].includes(request.level);
    if (isValid && request.madeAt >= (newest?.madeAt ?? runStart)) newest = { ...request, pid };
  }
  return newest;
}

/** Shows the command that this process has applied its request. */
export function confirmRequest(folder: string, request: LevelRequest): void {
  fs.writeFileSync(controlFile(folder, process.pid, 'taken'), String(request.madeAt), { mode: 0o600 });
}
