import { basename } from '../../host/builtins';
import type { Caller } from '../../host/call-stack';
import type { AppState } from './app-state';

/**
 * Why the daemon stops a process, from the callers of `killProcess`. Undefined for a plain stop.
 */
export function restartCauseOf(app: AppState, stack: readonly Caller[]): 'reload' | 'restart' | 'cron' | undefined {
  const isCalledBy = (method: RegExp): boolean => stack.some(({ name }) => method.test(name ?? ''));
  const isCalledFrom = (script: string): boolean => stack.some(({ file }) => basename(file) === script);
  // In cluster mode the old worker waits under this id until the new one is ready.
  if (String(app.pm_id).startsWith('_old_') || isCalledBy(/[rR]eloadProcessId$/)) return 'reload';
  if (!isCalledBy(/restartProcessId$/)) return undefined;
  return isCalledFrom('Worker.js') ? 'cron' : 'restart';
}
