// Reduces a trace to what the page shows.
import {
  ALL_TIME,
  Calls,
  type Finding,
  type Period,
  type Process,
  type Trace,
  activity,
  adviceText,
  computeStats,
  countText,
  deathTopic,
  diagnose,
  eventsNamed,
  factsOf,
  findEvent,
  frameText,
  isAllFromToday,
  memoryReadings,
  offsetText,
  requestRateAt,
  signalTable,
  startOf,
  statusTable,
  statusesOf,
  verdictOf,
  zoneOffset,
} from '@ipc-trace/analysis';
import { TAG, parseIpcLine } from '@ipc-trace/ipc-logger';
import type { Lane, PageFinding, PageMessage, ReportData } from './page/report-data';

const CHART_PERIODS = 160;
const MAX_ACTIONS = 100;
const MAX_READINGS = 200;
const MAX_ANCHORS = 20;
/** For all lines together, in characters. */
const TEXT_BUDGET = 40e6;

/** Ranges of `rows`, with about `limit` rows in all: those around the findings, or the last if there are none. */
function keptRanges(trace: Trace, rows: Uint32Array, findings: Finding[], limit: number): [from: number, to: number][] {
  if (rows.length <= limit) return [[0, rows.length]];
  const serious = findings.filter((finding) => finding.severity !== 'note').slice(0, MAX_ANCHORS);
  const anchors = serious.length > 0 ? serious.map((finding) => finding.time).sort((a, b) => a - b) : [Infinity];
  const share = Math.floor(limit / anchors.length);
  const ranges: [number, number][] = [];
  for (const anchor of anchors) {
    const after = rows.findIndex((row) => trace.time(row) >= anchor);
    const from = Math.max(0, Math.min((after === -1 ? rows.length : after) - (share >> 1), rows.length - share));
    const last = ranges.at(-1);
    if (last && from <= last[1]) last[1] = from + share;
    else ranges.push([from, from + share]);
  }
  return ranges;
}

/** At most `MAX_READINGS`, each the highest of its period. */
function memoryOf(trace: Trace, process: Process, since: (time: number) => number): Lane['memory'] {
  const readings = memoryReadings(process).filter(({ time }) => time >= trace.start && time <= trace.end);
  const step = Math.ceil(readings.length / MAX_READINGS);
  return Array.from({ length: step && Math.ceil(readings.length / step) }, (_, index) => {
    const period = readings.slice(index * step, (index + 1) * step);
    const { time, heap, rss, limit } = period.reduce((high, each) => (each.heap > high.heap ? each : high));
    return { time: since(time), heap, rss: rss || 0, limit };
  });
}

/** At most `MAX_READINGS` points for each value, each the highest of its period. */
function plotsOf(trace: Trace, process: Process, since: (time: number) => number): Lane['plots'] {
  const { heartbeats } = process;
  const [first, last] = [heartbeats.indexAt(trace.start - 1) + 1, heartbeats.indexAt(trace.end)];
  const step = Math.ceil((last - first + 1) / MAX_READINGS);
  const figures: Record<string, (index: number) => number> = {
    'requests per second': (index) => requestRateAt(process, index),
    'open requests': (index) => heartbeats.gauge(index, 'open'),
    'oldest request in seconds': (index) => heartbeats.gauge(index, 'oldestMs') / 1000,
    'CPU use in percent': (index) => heartbeats.gauge(index, 'cpu') * 100,
    'event loop utilization in percent': (index) => heartbeats.gauge(index, 'loop') * 100,
    'event loop delay in ms': (index) => heartbeats.gauge(index, 'delay'),
    descriptors: (index) => heartbeats.gauge(index, 'fds'),
  };
  return Object.entries(figures).flatMap(([title, valueAt]) => {
    const points: [number, number][] = [];
    for (let from = first; from <= last; from += step) {
      const values = Array.from({ length: Math.min(step, last - from + 1) }, (_, offset) =>
        valueAt(from + offset),
      ).filter((value) => value >= 0);
      if (values.length > 0) points.push([since(heartbeats.time(from)), Math.max(...values)]);
    }
    return points.length > 0 ? { title, points } : [];
  });
}

function laneOf(
  trace: Trace,
  process: Process,
  connections: number | null,
  findings: Finding[],
  since: (time: number) => number,
): Lane {
  const hasDied = findings.some((finding) => finding.explains?.includes(deathTopic(process)));
  const open = findings.filter(
    (finding) => finding.kind === 'stalled' && finding.process === process && finding.ongoing,
  );
  const events = process.channel?.events ?? [];
  const birth = findEvent(events, 'fork') ?? findEvent(events, 'attach', process);
  const end = findEvent(events, 'exit') ?? findEvent(process.events, 'end');
  const signal = end?.name === 'exit' ? end.fields.signal : undefined;
  return {
    name: process.name,
    born: birth && birth.time >= trace.start ? since(birth.time) : null,
    ended: end ? (end.time <= trace.end ? since(end.time) : null) : hasDied ? since(process.lastTime) : null,
    ending: !end ? 'log ends' : (signal ?? `exit ${end.fields.code}`),
    hasDied,
    connections,
    blocks: [
      ...eventsNamed(process.events, 'blocked').flatMap((event) =>
        event.time >= trace.start ? [[startOf(event), event.time]] : [],
      ),
      ...open.map(({ time }) => [time, trace.end]),
    ].map(([from = 0, to = 0]) => [since(from), since(to)]),
    memory: memoryOf(trace, process, since),
    plots: plotsOf(trace, process, since),
  };
}

function lineOf(text: string, payloads: boolean, maxPayload: number): Pick<PageMessage, 'line' | 'payload'> {
  const line = text.slice(text.lastIndexOf(TAG)).trimEnd();
  const data = parseIpcLine(line)?.data;
  if (data === undefined) return { line };
  const from = line.indexOf(' data=') + ' data='.length;
  const shown = !payloads
    ? '(left out)'
    : data.length > maxPayload
      ? `${data.slice(0, maxPayload)}...(truncated for this report)`
      : data;
  return { line: line.slice(0, from) + shown + line.slice(from + data.length), payload: [from, from + shown.length] };
}

function pageFinding(finding: Finding, lane: number, time: number): PageFinding {
  const { kind, severity, ongoing = false, summary, location, stack = [], evidence, consequences = [] } = finding;
  return {
    kind,
    severity,
    lane,
    time,
    ongoing,
    summary,
    advice: adviceText(finding),
    location: location && frameText(location),
    stack: stack.slice(stack[0] === location ? 1 : 0).map(frameText),
    evidence: evidence.map(({ file, line }) => `${file}:${line}`),
    consequences: consequences.slice(0, 10).map((later) => later.summary),
  };
}

/** The options of `ipc-trace report` that affect the page's data. */
export interface ReportOptions {
  payloads: boolean;
  maxMessages: number;
  tz?: string;
}

export function reportData(trace: Trace, period: Period, { payloads, maxMessages, tz }: ReportOptions): ReportData {
  const minutes = tz ? zoneOffset(trace.wallPeriod.until) : 0;
  const facts = factsOf(trace);
  const findings = diagnose(facts, period);
  const verdict = verdictOf(facts, findings, period !== ALL_TIME);
  const status = statusTable(trace, statusesOf(facts, period.until), Math.min(period.until, trace.wallPeriod.until));
  trace.narrow(period);
  const calls = period === ALL_TIME ? facts.calls : new Calls(trace);
  const { actions, processes } = computeStats(trace);
  const start = Math.min(trace.start, trace.end);
  const since = (time: number): number => Math.max(0, time - start);
  const laneIndexes = new Map(processes.map(({ process }, index) => [process, index]));
  const fileIndexes = new Map(trace.files.map((file, index) => [file, index]));

  const rows = trace.select(() => true);
  const ranges = keptRanges(trace, rows, findings, maxMessages);
  const kept = ranges.flatMap(([from, to]) => [...rows.subarray(from, to)]);
  const timeAt = (index: number): number => since(index < rows.length ? trace.time(rows[index] as number) : trace.end);
  const gaps = [...ranges, [rows.length] as const]
    .map(([from], index): [number, number] => [ranges[index - 1]?.[1] ?? 0, from])
    .filter(([from, to]) => from < to);

  const messages = kept.map((row): PageMessage => {
    const { time, latencyMs, link, action, status, reason, call } = trace.message(row);
    const made = call?.kind === 'request' ? calls.call(row) : undefined;
    return {
      time: since(time),
      delay: latencyMs === undefined ? undefined : Math.round(latencyMs * 1000),
      from: laneIndexes.get(link.from) ?? -1,
      to: laneIndexes.get(link.to) ?? -1,
      action,
      status,
      reason,
      ...lineOf(trace.text(row), payloads, Math.floor(TEXT_BUDGET / kept.length)),
      sources: trace.sources(row).map(({ file, line }) => [fileIndexes.get(file) ?? 0, line]),
      call: made && {
        protocol: made.protocol,
        outcome: made.outcome,
        duration: made.durationMs === undefined ? null : Math.round(made.durationMs * 1000),
      },
    };
  });

  const { counts, maxDelayMs } = activity(trace, CHART_PERIODS);
  const where = findings.some((finding) => finding.severity !== 'note') ? 'around the findings' : 'at the end';
  return {
    start: start + trace.wallPeriod.until - trace.end,
    length: Math.max(1000, trace.end - start),
    total: actions.reduce((total, { count }) => total + count, 0),
    processCount: trace.processes.filter(({ lastTime }) => lastTime > 0).length,
    status,
    files: trace.files,
    verdict,
    signals: signalTable(facts, period),
    showsDates: !isAllFromToday(trace.wallPeriod),
    zone: { minutes, suffix: offsetText(minutes) },
    notices:
      kept.length < rows.length
        ? [
            `The logs list ${countText(rows.length, 'message')}, more than the limit of ${maxMessages.toLocaleString('en-US')}. The diagram keeps the ${kept.length.toLocaleString('en-US')} ${where}; findings, charts and counts cover all.`,
          ]
        : [],
    omitted: gaps.map(([from, to]) => [timeAt(from), timeAt(to)]),
    findings: findings.map((finding) =>
      pageFinding(finding, laneIndexes.get(finding.process) ?? -1, since(finding.time)),
    ),
    lanes: processes.map(({ process, connections }) =>
      laneOf(trace, process, connections > 0 || process.name.startsWith('app#') ? connections : null, findings, since),
    ),
    messages,
    traffic: counts,
    maxDelayMs,
    actions: actions.slice(0, MAX_ACTIONS),
  };
}
