// Dates in Egg's own format. They are in UTC, so that a finding reads the same wherever it is pasted.
import { YYYYMMDD, logDate } from 'utility';
import type { Period } from '../trace/model';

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

/** Writes the moments of a log: with their dates, unless all of it is from today. */
export function clockFor(log: Period): (micros: number) => string {
  const from = isAllFromToday(log) ? 'YYYY-MM-DD '.length : 0;
  return (micros) => `${logDate(new UtcDate(micros / 1000), '.').slice(from)}Z`;
}
