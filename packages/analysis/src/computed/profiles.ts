import { type Frame, parseFrameFields } from '@ipc-trace/ipc-logger';
import { eventsNamed, startOf } from '../trace/events';
import type { Process, TraceEvent } from '../trace/model';

/** A function with less than this share does not explain a problem. */
const MIN_TOP_SHARE = 0.25;

/** The top functions of a CPU or heap profile. */
export interface Profile {
  event: TraceEvent<'profile'>;
  functions: { frame: Frame; share: number }[];
  /** The top function, if its share is large. */
  location: Frame | undefined;
}

/** The profiles that a process has taken within a period, in order of time. */
export function profilesOf(process: Process, kind: 'cpu' | 'heap', from: number, to: number): Profile[] {
  return eventsNamed(process.events, 'profile')
    .filter((event) => event.fields.kind === kind && event.time > from && startOf(event) <= to)
    .map((event) => {
      const { at1, at2, at3, compiled, shares } = event.fields;
      // Each frame is parsed alone, since they are no stack and `compiled` is about the first.
      const frames = [{ at1, compiled }, { at1: at2 }, { at1: at3 }].flatMap(parseFrameFields);
      const functions = frames.map((frame, index) => ({ frame, share: shares[index] ?? 0 }));
      return { event, functions, location: functions.find(({ share }) => share >= MIN_TOP_SHARE)?.frame };
    });
}
