import {
  ALL_TIME,
  type Facts,
  type Finding,
  type Period,
  type Trace,
  caveatsOf,
  clockFor,
  dateText,
  diagnose,
  factsOf,
  frameText,
  isOngoingAlarm,
  localTimeBeside,
  readsLogs,
  sectionsOf,
  signalTable,
  verdictOf,
  withConsequences,
} from '@ipc-trace/analysis';
import { isOwnCode, printable } from '@ipc-trace/ipc-logger';
import { findingJson } from '../finding-json';
import { load } from '../load';
import { type PeriodOptions, periodIn } from '../selection';
import { colors, jsonLine, printLines, table } from '../terminal';

const PAINT = { error: colors.red, warning: colors.yellow, note: colors.cyan };
const MAX_CONSEQUENCES = 5;
const MAX_CALLERS = 2;
const MAX_WIDTH = 110;
const INDENT = ' '.repeat(11);

/** Wraps the text at spaces, with `label` before the first line. */
function paragraph(label: string, text: string): string {
  const width = Math.max(40, Math.min(process.stdout.columns ?? MAX_WIDTH, MAX_WIDTH) - 12);
  const lines = printable(text).match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
  return `  ${colors.dim(label.padEnd(9))}${lines.join(`\n${INDENT}`)}`;
}

function shellWord(text: string): string {
  return /^[\w.,/-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** The command is complete and has a line of its own, so that it can be pasted. */
function* nextStepText({ advice, command }: Finding, paths: string[]): Iterable<string> {
  yield paragraph('next', advice);
  if (command) yield INDENT + printable([...command, ...(readsLogs(command) ? paths : [])].map(shellWord).join(' '));
}

function shortPath(file: string): string {
  return file.startsWith(`${process.cwd()}/`) ? file.slice(process.cwd().length + 1) : file;
}

/** The stack, starting at the application's own top frame. */
function* stackText({ location, stack = [] }: Finding): Iterable<string> {
  if (!location) return;
  const [top, ...callers] = stack
    .slice(stack.indexOf(location))
    .filter((frame) => isOwnCode(frame) || !isOwnCode(location))
    .map((frame) => printable(frameText({ ...frame, file: shortPath(frame.file) })));
  yield `  ${colors.dim('where'.padEnd(9))}${colors.bold(top)}`;
  for (const caller of callers.slice(0, MAX_CALLERS)) yield INDENT + colors.dim(caller);
}

function locationText({ location }: Finding): string {
  return location ? ` Where: ${frameText({ ...location, file: shortPath(location.file) })}` : '';
}

function titleOf(trace: Trace, { kind, severity, process, time, ongoing }: Finding): string {
  const wallTime = trace.wallTime(process, time);
  const moment = clockFor(trace.wallPeriod)(wallTime) + localTimeBeside(wallTime);
  const when = time ? `  ${ongoing ? 'ongoing since' : 'at'} ${moment}` : '';
  return `${PAINT[severity](colors.bold(severity.toUpperCase()))} ${colors.bold(kind)}  ${printable(process.name)}${when}`;
}

function* findingText(trace: Trace, finding: Finding, paths: string[]): Iterable<string> {
  const { summary, evidence, consequences = [] } = finding;
  yield titleOf(trace, finding);
  yield paragraph('what', summary);
  yield* stackText(finding);
  for (const later of consequences.slice(0, MAX_CONSEQUENCES))
    yield paragraph('then', `${later.kind}: ${later.summary}${locationText(later)}`);
  if (consequences.length > MAX_CONSEQUENCES)
    yield paragraph('then', `${consequences.length - MAX_CONSEQUENCES} more, which --json lists`);
  if (evidence.length > 0) yield paragraph('evidence', evidence.map(({ file, line }) => `${file}:${line}`).join(' '));
  yield* nextStepText(finding, paths);
  yield paragraph('more', `ipc-trace explain ${finding.kind}`);
  yield '';
}

function heading(trace: Trace, first: Finding): string {
  if (isOngoingAlarm(first)) return 'Ongoing at the end of the logs';
  const { process, host, time } = first;
  return printable(`${dateText(trace.wallTime(process, time))}, run ${process.run}${host ? ` on ${host}` : ''}`);
}

function* reportText(
  trace: Trace,
  facts: Facts,
  findings: Finding[],
  paths: string[],
  period: Period,
): Iterable<string> {
  const hasHeadings = sectionsOf(findings.map((finding) => ({ ...finding, ongoing: false }))).length > 1;
  for (const section of sectionsOf(findings)) {
    if (hasHeadings) yield colors.underline(`== ${heading(trace, section[0])}`);
    for (const finding of section) yield* findingText(trace, finding, paths);
  }
  const { head, rows, notChecked } = signalTable(facts, period);
  if (rows.length > 0) yield table(head, rows, head.length);
  yield* notChecked.map(printable);
  // The verdict is the last line, and only one, for a script.
  yield `\n${printable(verdictOf(facts, findings, period !== ALL_TIME))}`;
}

export async function doctor(paths: string[], options: PeriodOptions & { json?: boolean }): Promise<void> {
  const trace = await load(paths, false);
  const period = periodIn(trace, options);
  const facts = factsOf(trace);
  const findings = diagnose(facts, period);
  if (withConsequences(findings).some((finding) => finding.severity !== 'note')) process.exitCode = 1;
  if (!options.json) return printLines(reportText(trace, facts, findings, paths, period));
  // Warnings about the end of the logs do not apply to a period that ended earlier.
  const caveats = period.until >= trace.wallPeriod.until ? caveatsOf(facts) : [];
  return printLines([...findings, ...caveats].map((finding) => jsonLine(findingJson(trace, finding))));
}
