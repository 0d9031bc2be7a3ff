import {
  type Call,
  Calls,
  type Outcome,
  type Trace,
  isAllFromToday,
  isoTime,
  localIsoTime,
  summariseCalls,
} from '@ipc-trace/analysis';
import { printable } from '@ipc-trace/ipc-logger';
import { load } from '../load';
import { type SelectionOptions, selectionOf } from '../selection';
import { colors, delayText, jsonLine, printLines, table } from '../terminal';

/** The options of `ipc-trace calls`. */
export interface CallsOptions extends SelectionOptions {
  outcome?: string[];
  summary?: boolean;
  json?: boolean;
}

const PAINT: Record<Outcome, (text: string) => string> = {
  ok: colors.green,
  error: colors.red,
  unanswered: colors.red,
  unknown: colors.yellow,
};

function callJson(trace: Trace, call: Call): object {
  const { protocol, name, request, reply, outcome, isOpen, durationMs, handlerMs } = call;
  return {
    time: isoTime(trace.wallTime(request.link.from, request.time)),
    protocol,
    name,
    from: request.link.from.name,
    to: request.link.to.name,
    outcome,
    open: isOpen || undefined,
    durationMs: durationMs ?? null,
    requestMs: request.latencyMs,
    handlerMs,
    replyMs: reply?.latencyMs,
    requestStatus: request.status,
    sources: [...trace.sources(request.row), ...(reply ? trace.sources(reply.row) : [])],
  };
}

function detailText({ request, reply, outcome, isOpen, durationMs, handlerMs }: Call): string {
  if (isOpen) return `still open, request ${request.status}`;
  if (!reply && durationMs !== undefined) return 'the caller gave up';
  if (request.latencyMs !== undefined && reply?.latencyMs !== undefined)
    return `there ${delayText(request.latencyMs)}, handler ${delayText(handlerMs)}, back ${delayText(reply.latencyMs)}`;
  return reply && outcome !== 'unanswered' ? '' : `request ${request.status}`;
}

function callText(trace: Trace, call: Call, width: number, timeText: (micros: number) => string): string {
  const { name, request, outcome, durationMs } = call;
  const { from, to } = request.link;
  const cells = [
    colors.dim(timeText(trace.wallTime(from, request.time))),
    printable(`${from.name.padEnd(width)} → ${to.name.padEnd(width)}  ${name.padEnd(26)}`),
    PAINT[outcome](outcome.padEnd(10)),
    delayText(durationMs).padStart(9),
    colors.dim(detailText(call)),
  ];
  return cells.join('  ').trimEnd();
}

export async function calls(paths: string[], options: CallsOptions): Promise<void> {
  const trace = await load(paths, options);
  const paired = new Calls(trace);
  const { covers, hasAction, isSlowEnough } = selectionOf(options, trace);
  const width = trace.processes.reduce((widest, process) => Math.max(widest, process.name.length), 6);

  const from = isAllFromToday(trace.wallPeriod) ? 'YYYY-MM-DD '.length : 0;
  const timeText = (micros: number): string =>
    (options.tz ? localIsoTime : isoTime)(micros).replace('T', ' ').slice(from);

  function* selected<Row>(show: (call: Call) => Row): Iterable<Row> {
    for (const row of paired.requests) {
      const call = paired.call(row);
      const { time, link } = call.request;
      if (
        covers(trace.wallTime(link.from, time), link.from, link.to) &&
        hasAction(call.name) &&
        isSlowEnough(call.durationMs) &&
        options.outcome?.includes(call.outcome) !== false
      )
        yield show(call);
    }
  }

  if (!options.summary)
    await printLines(
      selected((call) => (options.json ? jsonLine(callJson(trace, call)) : callText(trace, call, width, timeText))),
    );
  if (options.json && !options.summary) return;
  const summaries = summariseCalls(selected((call) => call));
  if (options.json) return printLines(summaries.map(jsonLine));
  if (summaries.length === 0)
    return printLines([
      paired.requests.length > 0
        ? 'No call matches.'
        : 'No calls in these logs. For an envelope of your own, see defineProtocol in the manual.',
    ]);
  const rows = summaries.map((row) => [
    row.name,
    row.protocol,
    row.count,
    row.error,
    row.unanswered,
    row.unknown,
    row.open,
    delayText(row.p50Ms),
    delayText(row.p99Ms),
  ]);
  const isPartial = trace.events.some((event) => event.name === 'hidden' && event.fields.reason !== 'chatter');
  await printLines([
    '',
    table(['name', 'protocol', 'count', 'errors', 'unanswered', 'unknown', 'open', 'p50', 'p99'], rows, 2),
    ...(isPartial
      ? [
          '',
          'The rate limit suppressed some lines, so calls may be missing here. ipc-trace stats counts every message.',
        ]
      : []),
  ]);
}
