// What `doctor --follow` and `metrics --listen` share.
import type { Batch, Period } from '@ipc-trace/analysis';
import { follow } from './load';
import { type PeriodOptions, periodOf } from './selection';

export const DEFAULT_MAX_AGE_MS = 45_000;
const POLL_MS = 400;

export function liveOptionsOf(options: PeriodOptions): { period: Period; maxAge: number } {
  return { period: periodOf(options, Date.now() * 1000), maxAge: (options.maxAge ?? DEFAULT_MAX_AGE_MS) * 1000 };
}

/** Also reads the copy that a rotation makes from now on, which may have lines that were not read yet. */
export function watch(paths: readonly string[], signal: AbortSignal): AsyncGenerator<Batch> {
  return follow(paths, { keepsText: false, signal, pollMs: POLL_MS, resume: { bookmarks: [], sinceMs: Date.now() } });
}
