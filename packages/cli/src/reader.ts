// `ipc-trace/reader`: what `doctor --json` and `status --json` print, for a program.
import { type AgeLimit, type Trace, loadTrace } from '@ipc-trace/analysis';
import type { FindingRow } from './finding-json';
import { type ReaderOptions, checkedOptions, checkedPaths } from './reader-arguments';
import { doctorResult, findingRows, statusResult } from './results';
import { type PeriodOptions, ageLimitOf, loadOptionsOf } from './selection';
import { type StatusRow, statusJson } from './status-json';

export type { FindingRow as Finding, ReaderOptions, StatusRow as ProcessStatus };

async function readRows<Row>(
  paths: unknown,
  given: unknown,
  rowsOf: (trace: Trace, options: PeriodOptions, ageLimit: AgeLimit | undefined) => Row[],
): Promise<Row[]> {
  const [files, options] = [checkedPaths(paths), checkedOptions(given)];
  const ageLimit = ageLimitOf(options);
  const trace = await loadTrace(files, { ...loadOptionsOf(options), timeZone: options.tz });
  try {
    // This also drops undefined fields, and leaves no reference into the trace.
    return JSON.parse(JSON.stringify(rowsOf(trace, options, ageLimit))) as Row[];
  } finally {
    trace.close();
  }
}

/** The findings in the logs. `paths` are files, folders, archives or patterns. */
export function diagnose(paths: string | readonly string[], options?: ReaderOptions): Promise<FindingRow[]> {
  return readRows(paths, options, (trace, ...limits) => findingRows(trace, doctorResult(trace, ...limits)));
}

/** The processes that run at the end of the logs, or at `until`. */
export function status(paths: string | readonly string[], options?: ReaderOptions): Promise<StatusRow[]> {
  return readRows(paths, options, (trace, ...limits) =>
    statusResult(trace, ...limits).statuses.map((each) => statusJson(trace, each)),
  );
}
