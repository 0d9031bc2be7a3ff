import { setFlagsFromString } from 'node:v8';
import {
  type Batch,
  type FollowOptions,
  type LoadOptions,
  type Trace,
  type Unread,
  clockFor,
  countText,
  followLogs,
  loadTrace,
} from '@ipc-trace/analysis';
import { type PeriodOptions, loadOptionsOf } from './selection';
import { printNotice, progress } from './terminal';

const LARGE_INPUT_BYTES = 16 * 2 ** 20;
let isCollectingEarly = false;

/** By default V8 lets garbage grow to three times the live heap. Changing a flag slows the loading of modules. */
function collectEarly(): void {
  if (!isCollectingEarly) setFlagsFromString('--heap-growing-percent=20');
  isCollectingEarly = true;
}

function reportUnread({ tooLong, damaged, newer, inLongLines, refusals }: Unread): void {
  const holding = inLongLines > 1 ? `, with ${inLongLines.toLocaleString('en-US')} trace lines` : '';
  if (tooLong > 0) printNotice(`skipped ${countText(tooLong, 'line')} over 1 MiB${holding}`);
  if (damaged > 0) printNotice(`skipped ${countText(damaged, 'truncated or damaged trace line')}`);
  if (newer > 0) printNotice(`skipped ${countText(newer, 'line')} written by a newer ipc-trace. Upgrade to read them`);
  for (const refusal of refusals) printNotice(refusal);
}

export async function load(paths: readonly string[], period: PeriodOptions, options?: LoadOptions): Promise<Trace> {
  const meter = progress();
  function onProgress(done: number, total: number): void {
    meter.update(done, total);
    if (done > LARGE_INPUT_BYTES) collectEarly();
  }
  const trace = await loadTrace(paths, { ...loadOptionsOf(period), ...options, onProgress }).finally(meter.clear);
  reportUnread(trace.unread);
  if (trace.endOfSkippedInput !== undefined) {
    const { since, until } = trace.wallPeriod;
    const clock = clockFor(trace.wallPeriod);
    printNotice(`the logs do not fit in memory, so only the lines from ${clock(since)} to ${clock(until)} were read`);
  }
  return trace;
}

/** Aborts at the first SIGINT or SIGTERM. */
export function stopSignal(): AbortSignal {
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  return stop.signal;
}

export async function* follow(paths: readonly string[], options: FollowOptions): AsyncGenerator<Batch> {
  for await (const batch of followLogs(paths, options)) {
    reportUnread(batch.unread);
    Object.assign(batch.unread, { tooLong: 0, damaged: 0, newer: 0, inLongLines: 0, refusals: [] });
    yield batch;
  }
}
