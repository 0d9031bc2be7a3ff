import { type Entry, Trace, countText, liveTimeline, readLogs } from '@ipc-trace/analysis';
import { progress, tell } from './terminal';

/** Says what could not be read, unless it has been said. */
function tellSkipped({ skipped }: Trace): void {
  if (skipped.tooLong > 0) tell(`skipped ${countText(skipped.tooLong, 'line')} over 1 MiB`);
  if (skipped.damaged > 0) tell(`skipped ${countText(skipped.damaged, 'cut or damaged trace line')}`);
  if (skipped.newer > 0)
    tell(`skipped ${countText(skipped.newer, 'line')} written by a newer ipc-trace. Upgrade to read them`);
  skipped.tooLong = skipped.damaged = skipped.newer = 0;
}

export async function load(paths: readonly string[], keepsText: boolean): Promise<Trace> {
  const trace = new Trace(keepsText);
  const meter = progress();
  await readLogs(paths, trace, meter.update).finally(meter.clear);
  tellSkipped(trace);
  return trace;
}

/** Goes on until the first interrupt, and then gives what it still holds. */
export async function* follow(
  paths: readonly string[],
  trace: Trace,
  byJourney: boolean,
): AsyncGenerator<Iterable<Entry>> {
  const stop = new AbortController();
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => stop.abort());
  for await (const batch of liveTimeline(paths, trace, byJourney, stop.signal)) {
    tellSkipped(trace);
    yield batch;
  }
}
