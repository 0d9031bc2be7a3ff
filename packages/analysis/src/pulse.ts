// What a process says about itself on its first line, and again in each heartbeat.
import { type Process, type TraceEvent, amount } from './trace/model';

const DEFAULT_MICROS = 10e6;

export interface Pulse {
  /** Between two heartbeats. */
  micros: number;
  /** False if its lines promise none, as those of a thread or of an earlier release. */
  isPromised: boolean;
  sink: string | undefined;
}

export function pulseOf(process: Process): Pulse {
  const event: TraceEvent | undefined = process.events.findLast(({ name }) => name === 'alive') ?? process.introduction;
  return {
    micros: (event && amount(event, 'every') * 1000) || DEFAULT_MICROS,
    isPromised: event !== undefined,
    sink: event?.fields.sink,
  };
}
