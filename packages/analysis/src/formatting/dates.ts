// Dates in Egg's own format. They are in UTC, so that a finding reads the same wherever it is pasted.
import { YYYYMMDD, logDate } from 'utility';
import type { Period } from '../trace/model';
import { isoTime, offsetText } from './numbers';

const DAY_MICROS = 86_400e6;

/** `utility` formats local time. Shifting a date by the zone would be wrong in the hour that summer time skips. */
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

/** Of the local time zone at that moment, in minutes east of UTC. */
export function zoneOffset(micros: number): number {
  return -new Date(micros / 1000).getTimezoneOffset();
}

/** As `isoTime`, but local, and with its offset in the place of the Z. */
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

/** Writes the moments of a log: with their dates, unless all of it is from today. */
export function clockFor(log: Period): (micros: number) => string {
  const from = isAllFromToday(log) ? 'YYYY-MM-DD '.length : 0;
  return (micros) => `${logDate(new UtcDate(micros / 1000), '.').slice(from)}Z`;
}
