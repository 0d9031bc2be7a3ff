// Formats one finding for the terminal.
import {
  type FaultTexts,
  type Finding,
  type TraceView,
  clockFor,
  frameText,
  localTimeBeside,
  readsLogs,
} from '@ipc-trace/analysis';
import { isOwnCode, printable } from '@ipc-trace/ipc-logger';
import { colors } from './terminal';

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

function momentText(trace: TraceView, wallTime: number): string {
  return clockFor(trace.wallPeriod)(wallTime) + localTimeBeside(wallTime);
}

function subjectText(trace: TraceView, { kind, process, time }: Finding, when: string): string {
  const moment = time ? `  ${when} ${momentText(trace, trace.wallTime(process, time))}` : '';
  return `${colors.bold(kind)}  ${printable(process.name)}${moment}`;
}

function titleOf(trace: TraceView, finding: Finding): string {
  const { severity, ongoing } = finding;
  return `${PAINT[severity](colors.bold(severity.toUpperCase()))} ${subjectText(trace, finding, ongoing ? 'ongoing since' : 'at')}`;
}

function* consequencesText({ consequences = [] }: Finding): Iterable<string> {
  for (const later of consequences.slice(0, MAX_CONSEQUENCES))
    yield paragraph('then', `${later.kind}: ${later.summary}${locationText(later)}`);
  if (consequences.length > MAX_CONSEQUENCES)
    yield paragraph('then', `${consequences.length - MAX_CONSEQUENCES} more, which --json lists`);
}

/** The new consequences of a finding that was printed before. */
export function* consequenceText(trace: TraceView, cause: Finding): Iterable<string> {
  yield `${colors.bold('AFTER')} ${subjectText(trace, cause, 'from')}`;
  yield* consequencesText(cause);
  yield '';
}

/** With `isLastState` the finding's text is still that of an ongoing one. */
export function* resolvedText(trace: TraceView, finding: Finding, isLastState: boolean): Iterable<string> {
  const { host, summary } = finding;
  yield `${colors.green(colors.bold('RESOLVED'))} ${subjectText(trace, finding, 'from')}`;
  const now = `By ${momentText(trace, Date.now() * 1000)} the logs${host ? ` of ${host}` : ''} no longer show it.`;
  yield paragraph('what', isLastState ? now : summary);
  yield '';
}

/** `texts` says where the fault is, if the logs have several runs or hosts. */
export function* findingText(
  trace: TraceView,
  finding: Finding,
  paths: string[],
  texts: Partial<FaultTexts> = {},
): Iterable<string> {
  const { evidence } = finding;
  yield titleOf(trace, finding) + (texts.spread ? `  ${colors.bold(printable(texts.spread))}` : '');
  yield paragraph('what', texts.summary ?? finding.summary);
  if (finding.errorMessage) yield paragraph('message', finding.errorMessage);
  yield* stackText(finding);
  yield* consequencesText(finding);
  for (const label of ['hosts', 'run', 'versions'] as const) if (texts[label]) yield paragraph(label, texts[label]);
  if (evidence.length > 0) yield paragraph('evidence', evidence.map(({ file, line }) => `${file}:${line}`).join(' '));
  yield* nextStepText(finding, paths);
  yield paragraph('more', `ipc-trace explain ${finding.kind}`);
  yield '';
}
