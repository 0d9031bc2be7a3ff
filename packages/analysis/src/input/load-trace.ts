// Reads logs whole if they fit in memory, and otherwise only around the period that was asked for.
import { statSync } from 'node:fs';
import type { IpcLine } from '@ipc-trace/ipc-logger';
import { ALL_TIME, type Period, Unread } from '../trace/model';
import { Trace } from '../trace/trace';
import { Capacity, TooLargeError } from './capacity';
import { STDIN } from './find-files';
import { InputError } from './input-error';
import { type ReadOptions, readLines, readLogs } from './read-logs';

/** Enough heartbeats for every ongoing finding. */
const CONTEXT_MICROS = 120e6;
const MORE_MEMORY = 'raise the limit with NODE_OPTIONS=--max-old-space-size=<MiB>';

/** The options of `loadTrace`. */
export interface LoadOptions extends Pick<ReadOptions, 'onProgress' | 'rewrite' | 'timeZone'> {
  keepsText?: boolean;
  /** The heap that the caller needs for each process, beyond what `doctor` does. */
  extraProcessBytes?: number;
  /** The period that the caller wants, given the end of the logs. */
  periodOf?(this: void, end: number): Period;
}

/** Returns a function that gives the wall clock time of each line of a log, or undefined for a line without a time. */
function wallClock(): (line: IpcLine) => number | undefined {
  const skews = new Map<string, number>();
  return ({ micros, fields, channel = '' }) => {
    if (micros === undefined || (skews.size === 0 && !fields.skew)) return micros;
    const [run = ''] = channel.split('.', 1);
    if (fields.skew) skews.set(run, Number(fields.skew) * 1000 || 0);
    return micros + (skews.get(run) ?? 0);
  };
}

async function endOf(paths: readonly string[], { onProgress }: LoadOptions): Promise<number> {
  const timeOf = wallClock();
  let end = 0;
  await readLines(paths, new Unread(), () => (line) => (end = Math.max(end, timeOf(line) ?? 0)), onProgress);
  return end;
}

async function read(paths: readonly string[], options: LoadOptions & ReadOptions): Promise<Trace> {
  const trace = new Trace(options.keepsText === true);
  try {
    return await readLogs(paths, trace, options);
  } catch (error) {
    trace.close();
    throw error;
  }
}

async function readPeriod(paths: readonly string[], options: LoadOptions & ReadOptions): Promise<Trace> {
  const end = await endOf(paths, options);
  const { since, until } = options.periodOf?.(end) ?? ALL_TIME;
  const period = { since: Math.min(since, end) - CONTEXT_MICROS, until: until + CONTEXT_MICROS };
  const timeOf = wallClock();
  function isWanted(line: IpcLine): boolean {
    const time = timeOf(line);
    return time === undefined || (time >= period.since && time <= period.until);
  }
  const trace = await read(paths, { ...options, isWanted }).catch((error: unknown) => {
    if (!(error instanceof TooLargeError)) throw error;
    throw new InputError(`${error.message} in that period. Give a shorter one with --since, or ${MORE_MEMORY}`);
  });
  trace.endOfSkippedInput = end;
  return trace;
}

/** Close the trace once it is no longer needed. */
export async function loadTrace(paths: readonly string[], given: LoadOptions = {}): Promise<Trace> {
  const options = { ...given, capacity: new Capacity(given.extraProcessBytes) };
  try {
    return await read(paths, options);
  } catch (error) {
    if (!(error instanceof TooLargeError)) throw error;
    const canReadAgain = paths.every((path) => path !== STDIN && !statSync(path, { throwIfNoEntry: false })?.isFIFO());
    if (canReadAgain && options.periodOf) return readPeriod(paths, options);
    const first = canReadAgain ? 'Read' : 'Save them to a file and read';
    throw new InputError(`${error.message}. ${first} a part of them, as with --since 1h, or ${MORE_MEMORY}`);
  }
}
