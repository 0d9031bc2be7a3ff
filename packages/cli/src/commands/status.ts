import {
  type ProcessStatus,
  type Trace,
  caveatsOf,
  factsOf,
  isoTime,
  statusTable,
  statusesOf,
} from '@ipc-trace/analysis';
import { load } from '../load';
import { type PeriodOptions, periodOf } from '../selection';
import { jsonLine, printLines, printNotice, table } from '../terminal';

function statusJson(trace: Trace, { process, time, ...figures }: ProcessStatus): object {
  const known = Object.entries(figures).map(([name, value]) => [name, value ?? null]);
  return {
    process: process.name,
    pid: Number.parseInt(process.id),
    ...Object.fromEntries(known),
    time: time === undefined ? null : isoTime(trace.wallTime(process, time)),
  };
}

export async function status(paths: string[], options: PeriodOptions & { json?: boolean }): Promise<void> {
  const trace = await load(paths, false);
  const facts = factsOf(trace);
  const { since, until } = periodOf(options, trace.wallPeriod.until);
  const statuses = statusesOf(facts, until).filter(
    ({ process }) => trace.wallTime(process, facts.life(process).run.end) >= since,
  );
  const stale = until === Infinity ? caveatsOf(facts).find(({ cause }) => cause === 'stale') : undefined;
  if (stale) printNotice(stale.summary);
  if (options.json) return printLines(statuses.map((each) => jsonLine(statusJson(trace, each))));
  if (statuses.length === 0) return printLines(['No process is running at the end of these logs.']);
  const { head, rows, textColumns } = statusTable(
    trace,
    statuses,
    Math.min(until, Math.max(Date.now() * 1000, trace.wallPeriod.until)),
  );
  return printLines([table(head, rows, textColumns)]);
}
