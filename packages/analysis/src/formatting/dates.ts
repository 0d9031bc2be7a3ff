// Formats dates as Egg does, but in UTC, so that a finding reads the same wherever it is pasted.
import { YYYYMMDD, logDate } from 'utility';
import type { Period } from '../trace/model';
import { isoTime, offsetText } from './numbers';

const DAY_MICROS = 86_400e6;

/**
 * `utility` formats local time. Shifting the date by the offset would be wrong in the hour that daylight saving skips.
 */
class UtcDate extends Date {
  override getFullYear = this.getUTCFullYear;
  override getMonth = this.getUTCMonth;
  override getDate = this.getUTCDate;
  override getHours = this.getUTCHours;
  override getMinutes = this.getUTCMinutes;
  override getSeconds = this.getUTCSeconds;
}

export function dayOf(micros: number): number {
  return Math.floor(micros / DAY_MICROS);
}

export function dateText(micros: number): string {
  return YYYYMMDD(new UtcDate(micros / 1000));
}

export function isAllFromToday({ since, until }: Period): boolean {
  return [since, until].every((micros) => dayOf(micros) === dayOf(Date.now() * 1000));
}

/** The offset of the local time zone at that moment, in minutes east of UTC. */
export function zoneOffset(micros: number): number {
  return -new Date(micros / 1000).getTimezoneOffset();
}

/** Like `isoTime`, but in local time, with the offset instead of `Z`. */
export function localIsoTime(micros: number): string {
  const offset = zoneOffset(micros);
  return isoTime(micros + offset * 60e6).slice(0, -1) + offsetText(offset);
}

/** As in " (18:47:05 +08:00)", with the date if that differs. Empty where local time is UTC. */
export function localTimeBeside(micros: number): string {
  const offset = zoneOffset(micros);
  if (offset === 0) return '';
  const [date, time] = localIsoTime(micros).slice(0, 'YYYY-MM-DD hh:mm:ss'.length).split('T');
  return ` (${date === dateText(micros) ? '' : `${date} `}${time} ${offsetText(offset)})`;
}

/**
 * Returns a formatter for times in a log. It includes the date, unless the whole log is from today. `minutes` is the offset
 * east of UTC.
 */
export function clockFor(log: Period, minutes = 0): (micros: number) => string {
  const from = isAllFromToday(log) ? 'YYYY-MM-DD '.length : 0;
  return (micros) => logDate(new UtcDate(micros / 1000 + minutes * 60_000), '.').slice(from) + offsetText(minutes);
}

/** The formatter for the times in the text of findings and tables. */
export function clockOf({
  trace,
  zoneMinutes,
}: {
  trace: { wallPeriod: Period };
  zoneMinutes?: number;
}): (micros: number) => string {
  return clockFor(trace.wallPeriod, zoneMinutes);
}
