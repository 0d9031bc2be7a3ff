// Dates in Egg's own format. They are in UTC, so that a finding reads the same wherever it is pasted.
import { YYYYMMDD, logDate } from 'utility';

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

export function isAllFromToday({ start, end }: { start: number; end: number }): boolean {
  return [start, end].every((micros) => dayOf(micros) === dayOf(Date.now() * 1000));
}

/** Writes the moments of a log: with their dates, unless all of it is from today. */
export function clockFor(log: { start: number; end: number }): (micros: number) => string {
  const from = isAllFromToday(log) ? 'YYYY-MM-DD '.length : 0;
  return (micros) => `${logDate(new UtcDate(micros / 1000), '.').slice(from)}Z`;
}
