import {
  type Delays,
  type Stats,
  type Trace,
  activity,
  clockFor,
  computeStats,
  countText,
  durationText,
  localTimeBeside,
} from '@ipc-trace/analysis';
import { load } from '../load';
import { type PeriodOptions, periodIn } from '../selection';
import { colors, delayText, jsonLine, printLines, table } from '../terminal';

const BARS = '▁▂▃▄▅▆▇█';
const PLOT_WIDTH = 60;
const MAX_TABLE_ROWS = 50;

function plot(values: readonly number[], peak: number): string {
  return values.map((value) => (value > 0 ? BARS[Math.ceil((value / peak) * BARS.length) - 1] : ' ')).join('');
}

function delayCells({ p50Ms, p99Ms, maxMs }: Delays): string[] {
  return [p50Ms, p99Ms, maxMs].map(delayText);
}

function* limitedTable(head: string[], rows: (string | number)[][]): Iterable<string> {
  yield '';
  yield table(head, rows.slice(0, MAX_TABLE_ROWS));
  if (rows.length > MAX_TABLE_ROWS) yield `and ${rows.length - MAX_TABLE_ROWS} more, which --json lists`;
}

function* overview(trace: Trace, { actions, processes }: Stats): Iterable<string> {
  const total = actions.reduce((sum, { count }) => sum + count, 0);
  const clockText = (micros: number): string => clockFor(trace.wallPeriod)(micros) + localTimeBeside(micros);
  const spanMs = (trace.end - trace.start) / 1000;
  yield colors.bold(
    countText(total, 'message') +
      (spanMs > 0
        ? ` in ${durationText(spanMs)}, from ${clockText(trace.wallPeriod.since)} to ${clockText(trace.wallPeriod.until)}`
        : ''),
  );
  if (spanMs > 0 && total > 0) {
    const { counts, maxDelayMs } = activity(trace, PLOT_WIDTH);
    const [peak, slowest] = [Math.max(...counts), Math.max(...maxDelayMs)];
    yield `traffic |${plot(counts, peak)}| up to ${Math.round((peak * PLOT_WIDTH * 1000) / spanMs).toLocaleString('en-US')}/s`;
    if (slowest > 0) yield `delay   |${plot(maxDelayMs, slowest)}| up to ${durationText(slowest)}`;
  }
  yield* limitedTable(
    ['action', 'count', 'per s', 'p50', 'p99', 'max', 'timed', 'dropped'],
    actions.map((row) => [row.action, row.count, row.perSecond ?? '-', ...delayCells(row), row.timed, row.dropped]),
  );
  yield* limitedTable(
    ['process', 'sent', 'sent to it', 'per s', 'p50 to it', 'p99', 'max'],
    processes.map((row) => [row.process.name, row.sent, row.received, row.perSecond ?? '-', ...delayCells(row)]),
  );
  if (processes.some((row) => row.connections > 0)) {
    const workers = processes.filter((row) => row.connections > 0 || row.process.name.startsWith('app#'));
    yield* limitedTable(
      ['worker', 'connections', 'ack p50', 'p99', 'max'],
      workers.map((row) => [row.process.name, row.connections, ...delayCells(row.acknowledgement)]),
    );
  }
  if (actions.some((row) => row.timed < row.count))
    yield colors.dim(
      "\nCounts include what the rate limit suppressed. Delays come from the 'timed' messages, which both ends logged.",
    );
}

export async function stats(paths: string[], options: PeriodOptions & { json?: boolean; by: string }): Promise<void> {
  const trace = await load(paths, options);
  trace.narrow(periodIn(trace, options));
  const result = computeStats(trace);
  if (!options.json) return printLines(overview(trace, result));
  const rows =
    options.by === 'action'
      ? result.actions
      : result.processes.map(({ process, ...figures }) => ({ process: process.name, run: process.run, ...figures }));
  return printLines(rows.map(jsonLine));
}
