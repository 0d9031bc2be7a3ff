// A heartbeat gives the age of what it reports, in whole milliseconds.
import type { EventFields } from '@ipc-trace/ipc-logger';
import type { TraceEvent } from './model';

/** Two starts that are computed from different lines are the same if they are this close. */
export const SAME_START_MICROS = 0.1e6;
/** The tracer reports a condition within this many heartbeats of its start. */
const FIRST_HEARTBEATS = 4;

/**
 * When something began that `heartbeat` reports. `ageIn` returns its age in a heartbeat that has it.
 * Each heartbeat gives a slightly different result, so the first one decides, and the result stays the same as the log grows.
 */
export function startByHeartbeats(
  heartbeat: TraceEvent<'alive'>,
  ageIn: (fields: EventFields<'alive'>) => number | undefined,
): number | undefined {
  const startBy = ({ time, fields }: TraceEvent<'alive'>): number => time - (ageIn(fields) ?? NaN) * 1000;
  const start = startBy(heartbeat);
  if (Number.isNaN(start)) return undefined;
  const { heartbeats } = heartbeat.writer;
  const first = Math.max(0, heartbeats.indexAt(start));
  for (let index = first; index < first + FIRST_HEARTBEATS && heartbeats.time(index) < heartbeat.time; index++) {
    const earlier = startBy(heartbeats.at(index) as TraceEvent<'alive'>);
    if (Math.abs(earlier - start) < SAME_START_MICROS) return earlier;
  }
  return start;
}
