// Predicts whether a trace will fit in the heap. V8 would otherwise abort the process, with advice that does not help.
import { getHeapStatistics } from 'node:v8';
import { countText, sizeText } from '../formatting/numbers';
import type { Trace } from '../trace/trace';
import { InputError } from './input-error';

/** The most that a process and an event need by the end of `doctor`, as measured on logs of short jobs and of crashes. */
const PROCESS_BYTES = 700;
const EVENT_BYTES = 560;
/** V8 gives up when it has to collect garbage all the time. */
const USABLE_SHARE = 0.9;
/** At most this much of the limit is for the young generation, which long-lived objects cannot use. */
const YOUNG_SHARE = 0.2;

/** The logs have more processes and events than the heap can hold. */
export class TooLargeError extends InputError {}

function heapLimit(): number {
  const flags = `${process.env.NODE_OPTIONS} ${process.execArgv.join(' ')}`;
  const mebibytes = [...flags.matchAll(/--max[-_]old[-_]space[-_]size[= ](\d+)/g)].at(-1)?.[1];
  const { heap_size_limit: limit } = getHeapStatistics();
  return Math.min(limit, Number(mebibytes) * 2 ** 20 || limit * (1 - YOUNG_SHARE));
}

/** The room that the heap has for a trace, from the moment that this is created. */
export class Capacity {
  readonly #limit = heapLimit();
  readonly #freeBytes = this.#limit * USABLE_SHARE - getHeapStatistics().used_heap_size;
  readonly #processBytes: number;

  /** `extraProcessBytes` is what the caller needs for each process, beyond what `doctor` does. */
  constructor(extraProcessBytes = 0) {
    this.#processBytes = PROCESS_BYTES + extraProcessBytes;
  }

  check({ processes, events, unknownEvents }: Trace): void {
    const eventCount = events.length + unknownEvents.length;
    if (processes.length * this.#processBytes + eventCount * EVENT_BYTES <= this.#freeBytes) return;
    const content = `${processes.length.toLocaleString('en-US')} processes and ${countText(eventCount, 'event')}`;
    throw new TooLargeError(
      `the logs do not fit in a heap of ${sizeText(this.#limit)}: they have more than ${content}`,
    );
  }
}
