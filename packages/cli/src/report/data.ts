// Reduces a trace to what the page shows.
import {
  ALL_CLEAR,
  ALL_TIME,
  Calls,
  type FaultTexts,
  type Finding,
  type Period,
  type Trace,
  activity,
  adviceText,
  computeStats,
  countText,
  diagnose,
  factsOf,
  faultTexts,
  faultsOf,
  frameText,
  isAllFromToday,
  isOptionalAction,
  lastStatusesOf,
  offsetText,
  onlyRunText,
  replacementOf,
  signalTable,
  statusTable,
  statusesOf,
  verdictOf,
  zoneOffset,
} from '@ipc-trace/analysis';
import { TAG, parseIpcLine } from '@ipc-trace/ipc-logger';
import { LaneOrder } from './lane-order';
import { laneOf } from './lanes';
import type { PageFinding, PageMessage, ReportData } from './page/report-data';
import { plotsOf } from './plots';

const CHART_PERIODS = 160;
const MAX_ACTIONS = 5000;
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

function pageFinding(finding: Finding, texts: FaultTexts, lane: number, time: number): PageFinding {
  const { kind, severity, ongoing = false, location, stack = [], evidence, consequences = [] } = finding;
  const { spread, summary, hosts, run, versions } = texts;
  return {
    kind,
    severity,
    lane,
    time,
    ongoing,
    spread,
    scope: Object.entries({ Hosts: hosts, Run: run, Versions: versions }).filter(
      (entry): entry is [string, string] => entry[1] !== undefined,
    ),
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
  const facts = factsOf(trace, { zoneMinutes: minutes, isSaved: true });
  const findings = diagnose(facts, period);
  const verdict = verdictOf(facts, findings, period);
  const faults = faultsOf(facts, findings, period).map((fault) => [fault.example, faultTexts(facts, fault)] as const);
  const run = onlyRunText(facts);
  const running = statusesOf(facts, period.until);
  const ended = lastStatusesOf(facts, running, period.until);
  const status = statusTable(facts, running, Math.min(period.until, trace.wallPeriod.until), ended);
  trace.narrow(period);
  const calls = period === ALL_TIME ? facts.calls : new Calls(trace);
  const { actions, processes } = computeStats(trace);
  const order = new LaneOrder(
    facts,
    processes.map(({ process }) => process),
  );
  processes.sort((a, b) => order.rankOf(a.process) - order.rankOf(b.process));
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

  const marks = {
    topics: new Set(findings.flatMap(({ explains = [] }) => explains)),
    openStalls: findings.filter(({ kind, ongoing }) => kind === 'stalled' && ongoing),
  };
  const restarts = trace.processes.flatMap((process) => {
    const next = replacementOf(facts, process);
    const [time = 0, lane] = next ? [facts.life(next).bornAt, laneIndexes.get(next)] : [];
    return lane !== undefined && time >= trace.start && time <= trace.end ? { time: since(time), lane } : [];
  });
  const { counts, maxDelayMs } = activity(trace, CHART_PERIODS);
  const where = findings.some((finding) => finding.severity !== 'note') ? 'around the findings' : 'at the end';
  const limitNotice =
    `The logs list ${countText(rows.length, 'message')}, more than the limit of ${maxMessages.toLocaleString('en-US')}. ` +
    `The diagram keeps the ${kept.length.toLocaleString('en-US')} ${where}; findings, charts and counts cover all.`;
  return {
    start: start + trace.wallPeriod.until - trace.end,
    length: Math.max(1000, trace.end - start),
    total: actions.reduce((total, { count }) => total + count, 0),
    processCount: trace.processes.filter(({ lastTime }) => lastTime > 0).length,
    status,
    files: trace.files,
    run,
    verdict,
    // A log that breaks off or is too short has a verdict that begins otherwise.
    isAllClear: verdict.startsWith(ALL_CLEAR),
    signals: signalTable(facts, period),
    hasPayloads: payloads,
    notifications: actions.map(({ action }) => action).filter(isOptionalAction),
    showsDates: !isAllFromToday(trace.wallPeriod),
    zone: { minutes, suffix: offsetText(minutes) },
    notices: kept.length < rows.length ? [limitNotice] : [],
    omitted: gaps.map(([from, to]) => [timeAt(from), timeAt(to)]),
    findings: faults.map(([finding, texts]) =>
      pageFinding(finding, texts, laneIndexes.get(finding.process) ?? -1, finding.time && finding.time - start),
    ),
    lanes: processes.map(({ process, connections }) => ({
      ...laneOf(facts, process, connections > 0 || process.name.startsWith('app#') ? connections : null, marks, since),
      origin: order.originOf(process),
      parent: process.channel && laneIndexes.get(process.channel.parent),
    })),
    messages,
    plots: plotsOf(trace, [...laneIndexes.keys()], since),
    restarts,
    traffic: counts,
    maxDelayMs,
    actions: actions.slice(0, MAX_ACTIONS),
    actionCount: actions.length,
  };
}
