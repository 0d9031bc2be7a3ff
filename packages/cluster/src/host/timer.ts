import { clearInterval, setInterval } from './builtins';
import { type Remover, attempt } from './wrap';

/** The time between two ticks of the tracer's main timer. */
export const TICK_MS = 250;

/** Starts an interval that does not keep the process alive, and whose errors do not reach the application. */
export function every(ms: number, callback: () => void): Remover {
  const timer = setInterval(() => attempt(callback), ms).unref();
  return () => clearInterval(timer);
}
