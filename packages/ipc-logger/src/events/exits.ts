// Classifies the exit of a process. The tracer, the log level of the `exit` event and the reader all use this.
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

/** By convention, a handler exits with 128 plus the number of the signal: SIGINT, SIGQUIT or SIGTERM. */
const STOP_EXIT_CODES = [130, 131, 143];

/**
 * - `finished`: it exited with code 0, and nobody had asked it to.
 * - `stopped`: it exited after a stop request.
 * - `forced`: it was asked to stop, and then passed the time limit or had to be killed.
 * - `unexplained`: it failed, but may have received a stop request that the facts do not include.
 * - `died`: it failed.
 */
export type ExitKind = 'finished' | 'stopped' | 'forced' | 'unexplained' | 'died';

/** The fields of an `exit` event. A reader that has more lines adds what those show. */
export interface ExitFacts extends Partial<ValuesOf<typeof EXIT>> {
  /** It is a cluster worker or an agent, and not a plain child process. */
  isWorker: boolean;
  /** An uncaught error, a failed start or the kernel has ended it. */
  hasFailed?: boolean;
}

export function isEndByStopSignal(code: number | null | undefined, signal: string | null | undefined): boolean {
  return STOP_SIGNALS.includes(signal ?? '') || STOP_EXIT_CODES.includes(code ?? 0);
}

export function classifyExit(exit: ExitFacts): ExitKind {
  const { code, signal, asked, ms = 0, stopLimit = SLOW_STOP_MS, stopping } = exit;
  const hasCrashed = CRASH_SIGNALS.includes(signal ?? '') && signal !== asked;
  if (exit.hasFailed || exit.error !== undefined || hasCrashed) return 'died';
  // SIGKILL is a usual way to end a plain child. A worker gets it from a watchdog.
  if (asked === 'SIGKILL') return exit.isWorker && !stopping ? 'died' : 'stopped';
  if (asked) return ms >= stopLimit || (signal === 'SIGKILL' && ms >= FORCED_AFTER_MS) ? 'forced' : 'stopped';
  if (!code && !signal) return 'finished';
  // Ctrl-C and many supervisors signal the whole process group.
  if (stopping) return isEndByStopSignal(code, signal) ? 'stopped' : 'unexplained';
  // The first release wrote neither `asked` nor `lived` for an exit that it had requested.
  return exit.lived === undefined && STOP_SIGNALS.includes(signal ?? '') ? 'unexplained' : 'died';
}

/** For a caller that has used all the facts it can get, so that an unexplained exit stays unexplained. */
export function isDeath(kind: ExitKind): boolean {
  return kind === 'died' || kind === 'unexplained';
}
