// Checks the arguments of `ipc-trace/reader`, whose callers may have no type checker.
import { inspect } from 'node:util';
import type { PeriodOptions } from './selection';
import { type TimeOption, parseMaxAge, parseTime, parseTimeZone } from './values';

/** A string is read as the command-line option of that name is. */
export interface ReaderOptions {
  /** As in `'5m'` before the logs end, or `'14:05'`. A number is milliseconds since 1970. */
  since?: string | number | Date;
  until?: string | number | Date;
  /** The time zone of times without an offset, as in `'Asia/Shanghai'`. The default is the local one. */
  tz?: string;
  /** Logs whose newest line is older than this are stale, as in `'60s'`. A number is milliseconds. */
  maxAge?: string | number;
}

function timeOf(value: unknown): TimeOption {
  if (typeof value === 'string') return parseTime(value);
  const ms = value instanceof Date ? value.getTime() : value;
  if (typeof ms !== 'number' || !Number.isFinite(ms))
    throw new Error('Give a string, a Date or milliseconds since 1970.');
  return () => ms * 1000;
}

function maxAgeOf(value: unknown): number {
  if (typeof value === 'string') return parseMaxAge(value);
  if (typeof value === 'number' && value > 0 && Number.isFinite(value)) return value;
  throw new Error("Give a duration such as '60s', or a positive number of milliseconds.");
}

const PARSERS: { [Name in keyof ReaderOptions]-?: (value: unknown) => PeriodOptions[Name] } = {
  since: timeOf,
  until: timeOf,
  tz: (value) => parseTimeZone(typeof value === 'string' ? value : ''),
  maxAge: maxAgeOf,
};

function parsed(name: string, value: unknown): unknown {
  if (!Object.hasOwn(PARSERS, name))
    throw new TypeError(`The option ${inspect(name)} is unknown. Choose from ${Object.keys(PARSERS).join(', ')}.`);
  try {
    return value === undefined ? undefined : PARSERS[name as keyof ReaderOptions](value);
  } catch (error) {
    throw new TypeError(`The option ${name} is invalid: ${inspect(value)}. ${(error as Error).message}`, {
      cause: error,
    });
  }
}

export function checkedOptions(given: unknown = {}): PeriodOptions {
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    throw new TypeError(`The options must be an object, and not ${inspect(given)}.`);
  return Object.fromEntries(Object.entries(given).map(([name, value]) => [name, parsed(name, value)]));
}

export function checkedPaths(given: unknown): string[] {
  const paths: unknown[] = Array.isArray(given) ? [...given] : [given];
  if (paths.length === 0 || !paths.every((path): path is string => typeof path === 'string' && path !== ''))
    throw new TypeError(`The paths must be a path or an array of paths, and not ${inspect(given)}.`);
  if (paths.includes('-')) throw new TypeError("The path '-' would consume your standard input. Give a file.");
  return paths;
}
