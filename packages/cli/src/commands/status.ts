import { caveatsOf, statusTable } from '@ipc-trace/analysis';
import { load } from '../load';
import { statusResult } from '../results';
import { type PeriodOptions, ageLimitOf } from '../selection';
import { statusJson } from '../status-json';
import { jsonLine, printLines, printNotice, table } from '../terminal';

export async function status(paths: string[], options: PeriodOptions & { json?: boolean }): Promise<void> {
  const ageLimit = ageLimitOf(options);
  const trace = await load(paths, options);
  const { facts, time, statuses } = statusResult(trace, options, ageLimit);
  const stale = options.until ? undefined : caveatsOf(facts).find(({ cause }) => cause === 'stale');
  if (stale) printNotice(stale.summary);
  if (options.json) return printLines(statuses.map((each) => jsonLine(statusJson(trace, each))));
  if (statuses.length === 0) return printLines(['No process is running at the end of these logs.']);
  const { head, rows, textColumns } = statusTable(facts, statuses, time);
  return printLines([table(head, rows, textColumns)]);
}
