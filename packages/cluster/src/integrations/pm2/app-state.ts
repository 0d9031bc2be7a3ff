// Interprets what pm2's daemon keeps about one instance of an app.
import type { NoReplacement } from '../../host/launch';

/** The fields of `pm2_env` that the tracer reads. */
export interface AppState {
  name?: string;
  pm_id?: number | string;
  status?: string;
  autorestart?: boolean | string;
  shutdown_with_message?: boolean;
  /** pm2 sets it to null when it gives up. */
  created_at?: number | null;
  exit_code?: number;
  stop_exit_codes?: unknown;
  restart_delay?: number | string;
  /** The current delay of `exp_backoff_restart_delay`. */
  prev_restart_delay?: number;
}

function hasAutorestart({ autorestart }: AppState): boolean {
  return String(autorestart) !== 'false';
}

export function isWanted(app: AppState | undefined): boolean | undefined {
  if (app?.status === 'errored') return true;
  // Without `autorestart`, a crash leaves it `stopped` too.
  const wasStopped = app?.status === 'stopping' || (app?.status === 'stopped' && hasAutorestart(app));
  return app === undefined || wasStopped ? false : undefined;
}

/** With a delay set, the status is `waiting restart` even if no restart will follow. */
export function whyNotRestarted(app: AppState | undefined): NoReplacement | undefined {
  if (!app || !['errored', 'stopped', 'waiting restart'].includes(app.status ?? '')) return undefined;
  if (app.created_at === null) return { reason: 'max-restarts' };
  if (!hasAutorestart(app)) return { reason: 'no-autorestart' };
  if ([app.stop_exit_codes].flat().map(String).includes(String(app.exit_code))) return { reason: 'stop-exit-code' };
  const delayMs = app.prev_restart_delay || Number(app.restart_delay);
  return app.status === 'waiting restart' ? { reason: 'restart-delay', delayMs } : undefined;
}
