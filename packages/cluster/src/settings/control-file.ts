// How `ipc-trace set` reaches a running cluster: a file in a folder that only the processes' user can write to.
import { parseJson } from '@ipc-trace/ipc-logger';
import { entryAt, fs, join, textOf } from '../host/builtins';
import type { Environment } from '../host/launch';
import type { Settings } from './settings';

/** The settings that `ipc-trace set` can change. Each has its own file, so that a change of one keeps the other. */
export const LIVE_SETTINGS = ['level', 'stacks'] as const;

/** The name of one such setting. */
export type LiveSetting = (typeof LIVE_SETTINGS)[number];

/** The content of a control file: the new value of one setting. */
export interface SettingRequest extends Partial<Pick<Settings, LiveSetting>> {
  /** Milliseconds since 1970, like `until`. */
  madeAt: number;
  until?: number;
}

export function controlFolder(env: Environment, uid: number | undefined): string {
  return join(env.TMPDIR || env.TEMP || '/tmp', `ipc-trace-${uid ?? 'user'}`);
}

export function controlFile(folder: string, pid: number, setting: LiveSetting, kind: 'request' | 'taken'): string {
  // The files for the level have the names that earlier releases use.
  return join(folder, setting === 'level' ? `${pid}.${kind}` : `${pid}.${setting}.${kind}`);
}

export function isPrivate(folder: string, uid: number | undefined): boolean {
  const stats = entryAt(folder);
  if (!stats?.isDirectory()) return false;
  return uid === undefined || (Number(stats.uid) === uid && (stats.mode & 0o077n) === 0n);
}

function isValid(request: SettingRequest, setting: LiveSetting): boolean {
  return setting === 'level'
    ? ['none', 'default', 'verbose'].includes(request.level ?? '')
    : typeof request.stacks === 'boolean';
}

/** The newest request to any of `pids`. One from before `runStart` was meant for an earlier owner of the pid. */
export function readRequest(
  folder: string,
  setting: LiveSetting,
  pids: readonly number[],
  runStart: number,
): (SettingRequest & { pid: number }) | undefined {
  let newest: (SettingRequest & { pid: number }) | undefined;
  for (const pid of pids) {
    const file = controlFile(folder, pid, setting, 'request');
    if (!entryAt(file)?.isFile()) continue;
    const request = parseJson(textOf(file) ?? '{}') as SettingRequest;
    if (isValid(request, setting) && request.madeAt >= (newest?.madeAt ?? runStart)) newest = { ...request, pid };
  }
  return newest;
}

/** Shows the command that this process has applied its request. */
export function confirmRequest(folder: string, setting: LiveSetting, request: SettingRequest): void {
  fs.writeFileSync(controlFile(folder, process.pid, setting, 'taken'), String(request.madeAt), { mode: 0o600 });
}
