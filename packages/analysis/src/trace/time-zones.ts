// Reads times in a given zone without changing that of the process, which may be a user's own program.

const formats = new Map<string, Intl.DateTimeFormat>();

function offsetMsAt(ms: number, timeZone: string): number {
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  formats.set(timeZone, format);
  const [, sign, hours, minutes] = /([+-])(\d\d):(\d\d)/.exec(format.format(ms)) ?? [];
  return sign ? Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000 : 0;
}

/** In microseconds, or NaN. A time without an offset is in `timeZone`, by default the local one. */
export function parseIsoTime(text: string, timeZone?: string): number {
  if (timeZone === undefined || /(?:Z|[+-]\d\d:?\d\d)$/.test(text)) return Date.parse(text) * 1000;
  const asUtc = Date.parse(`${text}Z`);
  if (Number.isNaN(asUtc)) return NaN;
  // Around a change to or from daylight saving time, the earlier offset is preferred, as `Date` does.
  const [before, after] = [offsetMsAt(asUtc - 86_400_000, timeZone), offsetMsAt(asUtc + 86_400_000, timeZone)];
  const isValid = (offset: number): boolean => offsetMsAt(asUtc - offset, timeZone) === offset;
  return (asUtc - ([before, after].find(isValid) ?? before)) * 1000;
}
