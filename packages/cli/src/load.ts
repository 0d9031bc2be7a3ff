import {
  type Batch,
  type FollowOptions,
  type RewriteLine,
  Trace,
  type Unread,
  countText,
  followLogs,
  readLogs,
} from '@ipc-trace/analysis';
import { printNotice, progress } from './terminal';

function reportUnread({ tooLong, damaged, newer, inLongLines, refusals }: Unread): void {
  const holding = inLongLines > 1 ? `, with ${inLongLines.toLocaleString('en-US')} trace lines` : '';
  if (tooLong > 0) printNotice(`skipped ${countText(tooLong, 'line')} over 1 MiB${holding}`);
  if (damaged > 0) printNotice(`skipped ${countText(damaged, 'truncated or damaged trace line')}`);
  if (newer > 0) printNotice(`skipped ${countText(newer, 'line')} written by a newer ipc-trace. Upgrade to read them`);
  for (const refusal of refusals) printNotice(refusal);
}

export async function load(paths: readonly string[], keepsText: boolean, rewrite?: RewriteLine): Promise<Trace> {
  const trace = new Trace(keepsText);
  const meter = progress();
  await readLogs(paths, trace, meter.update, rewrite).finally(meter.clear);
  reportUnread(trace.unread);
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
