// The filters that the reading commands share.
import {
  ALL_TIME,
  type AgeLimit,
  InputError,
  type LoadOptions,
  type Period,
  type Process,
  type Trace,
  clockFor,
} from '@ipc-trace/analysis';
import { actionFilter } from '@ipc-trace/ipc-logger';
import type { TimeOption } from './values';

/** The options that select a period. */
export interface PeriodOptions {
  since?: TimeOption;
  until?: TimeOption;
  /** If it is given, times are shown in this time zone. */
  tz?: string;
  /** In milliseconds. Logs whose newest line is older are stale. */
  maxAge?: number;
}

/** The options that select messages or calls. */
export interface SelectionOptions extends PeriodOptions {
  action?: string[];
  pid?: string[];
  slowerThan?: number;
}

/** Those options as predicates. */
export interface Selection {
  hasAction(action: string): boolean;
  /** Whether an entry at that wall clock time, between those processes, is selected. */
  covers(time: number, one: Process, other: Process | undefined): boolean;
  isSlowEnough(ms: number | undefined): boolean;
}

/** A relative time counts back from `end`. */
export function periodOf(options: PeriodOptions, end: number): Period {
  if (!options.since && !options.until) return ALL_TIME;
  const period = {
    since: options.since?.(end, options.tz) ?? -Infinity,
    until: options.until?.(end, options.tz) ?? Infinity,
  };
  if (period.since > period.until) throw new InputError('--since is later than --until');
  return period;
}

/** Call it before the logs are read, so that the time that reading takes does not count as their age. */
export function ageLimitOf({ maxAge }: PeriodOptions): AgeLimit | undefined {
  return maxAge === undefined ? undefined : { maxAge: maxAge * 1000, now: Date.now() * 1000 };
}

/** Lets logs that do not fit in memory be read around the period alone. To check their age, their end is read too. */
export function loadOptionsOf(options: PeriodOptions): LoadOptions {
  const wanted = options.maxAge === undefined ? options : { ...options, until: undefined };
  return wanted.since || wanted.until ? { periodOf: (end) => periodOf(wanted, end) } : {};
}

/**
 * Like `periodOf`, but fails if the logs have nothing in the period, so that an empty period is not called healthy.
 * Stale logs give a finding instead.
 */
export function periodIn(trace: Trace, options: PeriodOptions, ageLimit?: AgeLimit): Period {
  const logs = trace.wallPeriod;
  const period = periodOf(options, trace.endOfInput);
  const isStale = ageLimit !== undefined && ageLimit.now - logs.until > ageLimit.maxAge;
  if (period === ALL_TIME || isStale || (period.since <= logs.until && period.until >= logs.since)) return period;
  const clock = clockFor(logs);
  throw new InputError(
    `no trace lines in that period. The logs run from ${clock(Math.min(logs.since, logs.until))} to ${clock(logs.until)}`,
  );
}

export function selectionOf(options: SelectionOptions, trace: Trace): Selection {
  const { pid, slowerThan } = options;
  // A process includes its threads. A line without a trailer has a pid only in its names.
  const isWanted = (process: Process | undefined): boolean =>
    process !== undefined &&
    pid?.some((id) => process.id === id || process.id.startsWith(`${id}t`) || process.id.endsWith(`#${id}`)) === true;
  // A process without lines of its own is last seen in those of its peers.
  const wanted = trace.processes.filter(isWanted);
  const lastLine = Math.max(0, ...wanted.map((process) => trace.wallTime(process, process.lastTime)));
  const lastMention = Math.max(
    0,
    ...wanted.map((process) => trace.wallTime(process, process.channel?.events.at(-1)?.time ?? 0)),
  );
  const { since, until } = periodOf(options, lastLine || lastMention || trace.endOfInput || Date.now() * 1000);
  return {
    hasAction: actionFilter(options.action ?? []),
    covers: (time, one, other) => time >= since && time <= until && (!pid || isWanted(one) || isWanted(other)),
    isSlowEnough: (ms) => slowerThan === undefined || (ms !== undefined && ms > slowerThan),
  };
}
