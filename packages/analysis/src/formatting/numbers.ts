// Formats numbers for people.

/** Two units, as in `3 h 12 min`. */
function twoUnits(smallUnits: number, perLarge: number, large: string, small: string): string {
  const rest = Math.floor(smallUnits % perLarge);
  return `${Math.floor(smallUnits / perLarge)} ${large}${rest > 0 ? ` ${rest} ${small}` : ''}`;
}

export function durationText(ms: number): string {
  if (ms >= 172_800_000) return twoUnits(ms / 3_600_000, 24, 'days', 'h');
  if (ms >= 3_600_000) return twoUnits(ms / 60_000, 60, 'h', 'min');
  if (ms >= 120_000) return twoUnits(ms / 1000, 60, 'min', 's');
  if (ms >= 1000) return `${(ms / 1000).toFixed(ms >= 10_000 ? 1 : 2)} s`;
  return `${ms.toFixed(ms >= 100 ? 0 : ms >= 10 ? 1 : 2)} ms`;
}

export function sizeText(bytes: number): string {
  if (bytes >= 2 ** 30) return `${(bytes / 2 ** 30).toFixed(1)} GiB`;
  if (bytes >= 2 ** 20) return `${(bytes / 2 ** 20).toFixed(1)} MiB`;
  return bytes >= 1024 ? `${(bytes / 1024).toFixed(0)} KiB` : `${bytes} bytes`;
}

export function percentText(share: number): string {
  return `${Math.round(share * 100)}%`;
}

/** For a time that was logged in whole milliseconds. */
export function wholeMsText(ms: number): string {
  return ms < 100 ? `${Math.round(ms)} ms` : durationText(ms);
}

export function countText(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}

/** UTC, with microseconds. */
export function isoTime(micros: number): string {
  return `${new Date(Math.floor(micros / 1000)).toISOString().slice(0, -1)}${String(Math.floor(micros % 1000)).padStart(3, '0')}Z`;
}

/** The first few of `items`. */
export function listText(items: readonly string[], shown = 3): string {
  return items.slice(0, shown).join(', ') + (items.length > shown ? ` and ${items.length - shown} more` : '');
}

export function frameText(frame: {
  function: string;
  file: string;
  line: number;
  column: number;
  compiled?: true;
}): string {
  const caveat = frame.compiled ? ', the compiled line: run with source maps for that of the source' : '';
  return `${frame.function} (${frame.file}:${frame.line}:${frame.column})${caveat}`;
}

/** Formats minutes east of UTC as the suffix of an ISO time. */
export function offsetText(minutes: number): string {
  const size = new Date(Math.abs(minutes) * 60_000).toISOString().slice(11, 16);
  return minutes === 0 ? 'Z' : `${minutes < 0 ? '-' : '+'}${size}`;
}
