// What a process says about itself on its first line, and again in each sign of life.
import { type Party, type TraceEvent, amount } from './trace/model';

const DEFAULT_MICROS = 10e6;

export interface Pulse {
  /** Between two signs of life. */
  micros: number;
  /** False if its lines promise none, as those of a thread or of an earlier release. */
  isPromised: boolean;
  sink: string | undefined;
}

export function pulseOf(party: Party): Pulse {
  const event: TraceEvent | undefined = party.events.findLast(({ name }) => name === 'alive') ?? party.introduction;
  return {
    micros: (event && amount(event, 'every') * 1000) || DEFAULT_MICROS,
    isPromised: event !== undefined,
    sink: event?.fields.sink,
  };
}
