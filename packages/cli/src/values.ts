// Parses the values of command-line options.
import { parseIsoTime } from '@ipc-trace/analysis';
import { InvalidArgumentError } from 'commander';

const UNIT_MS: Record<string, number> = {
  us: 0.001,
  ms: 1,
  s: 1000,
  m: 60_000,
  min: 60_000,
  h: 3_600_000,
  d: 86_400_000,
};
const DAY_MS = 86_400_000;

/** In milliseconds. A bare number is in `unit`. */
export function parseDuration(text: string, unit: string): number {
  const match = /^(\d+(?:\.\d+)?)\s*(us|ms|s|min|m|h|d)?$/.exec(text.trim().toLowerCase());
  if (!match) throw new InvalidArgumentError('Give a duration such as 250ms, 30s or 5m.');
  return Number(match[1]) * (UNIT_MS[match[2] ?? unit] as number);
}

/** In milliseconds. */
export function parseMaxAge(text: string): number {
  const ms = parseDuration(text, 's');
  if (ms === 0) throw new InvalidArgumentError('Give a duration above zero, such as 60s.');
  return ms;
}

/** A time from an option. Given the end of the logs and the value of --tz, it returns microseconds since 1970. */
export type TimeOption = (endOfLogs: number, timeZone?: string) => number;

export function parseTime(text: string): TimeOption {
  const match =
    /^(?:(\d{4}-\d\d-\d\d)[ T]?)?(?:(\d?\d):(\d\d)(?::(\d\d)(?:[.,](\d{1,6}))?)?)?\s*(Z|[+-]\d\d:?\d\d)?$/i.exec(
      text.trim(),
    );
  if (!match && /^\d[\d.]*\s*[a-z]+$/i.test(text.trim())) {
    const ago = parseDuration(text, 's');
    return (endOfLogs) => endOfLogs - ago * 1000;
  }
  const [, date, hour, minute = '00', second = '00', fraction = '', zone = ''] = match ?? [];
  const on = (day: string, timeZone?: string): number =>
    parseIsoTime(`${day}T${(hour ?? '0').padStart(2, '0')}:${minute}:${second}${zone.toUpperCase()}`, timeZone) +
    Number(fraction.padEnd(6, '0'));
  if ((date === undefined && hour === undefined) || Number.isNaN(on(date ?? '2000-01-01'))) {
    throw new InvalidArgumentError(
      'Give a time such as 14:05, 14:05:30Z or 2026-01-31T14:05:00+08:00, or a duration before the end such as 5m.',
    );
  }
  if (date !== undefined) return (_, timeZone) => on(date, timeZone);
  // A time of day means the one nearest to the end of the logs.
  return (endOfLogs, timeZone) => {
    const candidates = [-1, 0, 1].map((days) =>
      on(new Date(endOfLogs / 1000 + days * DAY_MS).toISOString().slice(0, 10), timeZone),
    );
    return candidates.sort((a, b) => Math.abs(a - endOfLogs) - Math.abs(b - endOfLogs))[0] as number;
  };
}

/** Returns the zone's canonical name. */
export function parseTimeZone(name: string): string {
  try {
    const { timeZone } = new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions();
    // Newer Nodes take an offset here too, which TZ would not understand.
    if (/^[A-Z]/.test(timeZone)) return timeZone;
  } catch {}
  throw new InvalidArgumentError('Give the IANA name of a time zone, such as Asia/Shanghai.');
}

/** Makes the zone this process's local time zone, in which times are shown. */
export function useTimeZone(name: string): string {
  process.env.TZ = parseTimeZone(name);
  return name;
}

/** For an option that takes a comma-separated list and may be repeated. */
export function listOf(allowed?: readonly string[]): (text: string, earlier?: string[]) => string[] {
  return (text, earlier = []) => {
    const items = text.split(',').flatMap((item) => item.trim() || []);
    if (items.length === 0 || (allowed && !items.every((item) => allowed.includes(item))))
      throw new InvalidArgumentError(allowed ? `Choose from ${allowed.join(', ')}.` : 'It is empty.');
    return [...earlier, ...items];
  };
}

export function parsePids(text: string, earlier: string[] = []): string[] {
  const pids = listOf()(text).map((item) => item.replace(/^\w+#/, ''));
  if (!pids.every((pid) => /^\d+(?:t\d+)?$/.test(pid))) throw new InvalidArgumentError('Give a pid, such as 4312.');
  return [...earlier, ...pids];
}

export function parsePid(text: string): number {
  if (!/^[1-9]\d{0,8}$/.test(text)) throw new InvalidArgumentError('Give a pid, such as 4312.');
  return Number(text);
}

/** Where a server listens. */
export interface ListenAddress {
  host: string;
  port: number;
}

export function parseListenAddress(text: string): ListenAddress {
  const [, bracketed, name, port] = /^(?:(?:\[([^\]]+)\]|([^:\s]*)):)?(\d{1,5})$/.exec(text) ?? [];
  if (port === undefined || Number(port) > 65_535)
    throw new InvalidArgumentError('Give a port, or a host and a port, such as 9464, 0.0.0.0:9464 or [::1]:9464.');
  return { host: bracketed ?? (name || '127.0.0.1'), port: Number(port) };
}
