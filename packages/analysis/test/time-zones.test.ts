import { expect, test } from 'vitest';
import { parseIsoTime } from '../src/trace/time-zones';

test.each([
  ['2026-12-21T13:56:58', 'Asia/Shanghai', '2026-12-21T05:56:58Z'],
  ['2026-12-21T13:56:58', 'UTC', '2026-12-21T13:56:58Z'],
  ['2026-12-21T13:56:58', 'America/St_Johns', '2026-12-21T17:26:58Z'],
  ['2026-12-21T13:56:58+01:00', 'Asia/Shanghai', '2026-12-21T12:56:58Z'],
  ['2026-03-29T03:30:00', 'Europe/Berlin', '2026-03-29T01:30:00Z'],
  // The clock skips the first of these, and shows the second twice.
  ['2026-03-29T02:30:00', 'Europe/Berlin', '2026-03-29T01:30:00Z'],
  ['2026-10-25T02:30:00', 'Europe/Berlin', '2026-10-25T00:30:00Z'],
])('%s in %s', (text, zone, utc) => {
  expect(parseIsoTime(text, zone)).toBe(Date.parse(utc) * 1000);
});
