// Egg's prefix for a line: local time, level and pid.
import { flat } from '@ipc-trace/ipc-logger';
import { RealDate } from '../host/builtins';

let lastSecond = NaN;
let secondText = '';
const LEVELS = {
  info: flat(' INFO ', process.pid, ' '),
  warn: flat(' WARN ', process.pid, ' '),
  error: flat(' ERROR ', process.pid, ' '),
};

/** The level of a log line. */
export type Severity = keyof typeof LEVELS;

export function prefixOf(severity: Severity, micros: number): string {
  const second = Math.floor(micros / 1e6);
  if (second !== lastSecond) {
    const local = new RealDate((second - new RealDate(second * 1000).getTimezoneOffset() * 60) * 1000).toISOString();
    lastSecond = second;
    secondText = flat(local.slice(0, 10), ' ', local.slice(11, 19), ',');
  }
  const millis = ((micros - second * 1e6) / 1000) | 0;
  return secondText + (millis < 10 ? '00' : millis < 100 ? '0' : '') + millis + LEVELS[severity];
}
