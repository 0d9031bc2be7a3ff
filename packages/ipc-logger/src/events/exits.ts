// Which exits are faults, by what the parent knew.
import { type ValuesOf, boolean, exitCode, flag, optionalCount, optionalMs, signal } from './field-types';
import { ERROR, STOP_REQUEST } from './shared-fields';

export const EXIT = {
  code: exitCode,
  signal,
  exitedAfterDisconnect: boolean,
  ...STOP_REQUEST,
  stopping: flag,
  lived: optionalMs,
  ...ERROR,
  skipped: optionalCount,
};

export const CRASH_SIGNALS: readonly string[] = ['SIGSEGV', 'SIGABRT', 'SIGBUS', 'SIGILL', 'SIGFPE', 'SIGTRAP'];
export const STOP_SIGNALS: readonly string[] = ['SIGTERM', 'SIGINT', 'SIGQUIT'];
/** The ways to ask a child to stop. Other signals may mean anything. */
export const STOP_REQUESTS: readonly string[] = [...STOP_SIGNALS, 'SIGKILL', 'disconnect', 'terminate', 'message'];

/** Without a launcher's limit, a stop that takes this long is slow. */
export const SLOW_STOP_MS = 3000;
/** `worker.kill()` disconnects and then signals at once. Only a signal that comes later has forced a stop. */
export const FORCED_AFTER_MS = 500;

export function isFaultyExit(exit: Partial<ValuesOf<typeof EXIT>>, peer: string): boolean {
  const { code, signal, error, asked, ms = 0, stopLimit = SLOW_STOP_MS, stopping, lived } = exit;
  if (error !== undefined || CRASH_SIGNALS.includes(signal ?? '')) return true;
  // A plain fork is often ended that way.
  if (asked === 'SIGKILL') return !stopping && !peer.startsWith('child');
  if (asked) return ms >= stopLimit || (signal === 'SIGKILL' && ms >= FORCED_AFTER_MS);
  // The first release wrote neither `asked` nor `lived` on an exit that it had asked for.
  const mayHaveBeenAsked = lived === undefined && STOP_SIGNALS.includes(signal ?? '');
  return !stopping && Boolean(code || signal) && !mayHaveBeenAsked;
}
