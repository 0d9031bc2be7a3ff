// How `ipc-trace set` reaches a running cluster: a file in a folder that only the processes' user can write to.
import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Level } from './settings';
import { entryAt } from './stat';

export interface LevelRequest {
  level: Level;
  /** Milliseconds since 1970, like `until`. */
  madeAt: number;
  until?: number;
}

export function controlFolder(env: NodeJS.ProcessEnv): string {
  return join(env.TMPDIR || env.TEMP || '/tmp', `ipc-trace-${process.geteuid?.() ?? 'user'}`);
}

export function controlFile(folder: string, pid: number, kind: 'request' | 'taken'): string {
  return join(folder, `${pid}.${kind}`);
}

function isPrivate(folder: string): boolean {
  const stats = entryAt(folder);
  if (!stats?.isDirectory()) return false;
  return process.geteuid === undefined || (Number(stats.uid) === process.geteuid() && (stats.mode & 0o077n) === 0n);
}

export function writeRequest(folder: string, pid: number, request: LevelRequest): void {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (!isPrivate(folder))
    throw new Error(`${folder} belongs to another user or is open to others, so the cluster would ignore it`);
  const file = controlFile(folder, pid, 'request');
  writeFileSync(`${file}.${process.pid}`, JSON.stringify(request), { mode: 0o600 });
  renameSync(`${file}.${process.pid}`, file);
}

/** The newest request to any of `pids`. One from before `runStart` was meant for an earlier owner of the pid. */
export function readRequest(
  folder: string,
  pids: readonly number[],
  runStart: number,
): (LevelRequest & { pid: number }) | undefined {
  if (!isPrivate(folder)) return undefined;
  let newest: (LevelRequest & { pid: number }) | undefined;
  for (const pid of pids) {
    const file = controlFile(folder, pid, 'request');
    if (!entryAt(file)?.isFile()) continue;
    const request = JSON.parse(readFileSync(file, 'utf8')) as LevelRequest;
    const isValid = ['none', 'default', 'verbose'].includes(request.level);
    if (isValid && request.madeAt >= (newest?.madeAt ?? runStart)) newest = { ...request, pid };
  }
  return newest;
}

/** Tells the command that this process has taken its request. */
export function confirmRequest(folder: string, request: LevelRequest): void {
  writeFileSync(controlFile(folder, process.pid, 'taken'), String(request.madeAt), { mode: 0o600 });
}
