import { type Finding, type Trace, clockText, countText, diagnose, durationText, isoTime } from '@ipc-trace/analysis';
import { printable } from '@ipc-trace/ipc-logger';
import { load } from '../load';
import { colors, jsonLine, printLines } from '../terminal';

const PAINT = { error: colors.red, warning: colors.yellow, note: colors.cyan };
const MAX_CONSEQUENCES = 5;
const MAX_WIDTH = 110;
const INDENT = ' '.repeat(11);
const CLOSING_COMMAND = / (ipc-trace read(?: --\w+ [\w,]+)*)$/;

function toJson({ kind, severity, party, time, count, summary, advice, evidence, consequences }: Finding): object {
  return {
    kind,
    severity,
    process: party.name,
    time: time ? isoTime(time) : null,
    count,
    summary,
    advice,
    evidence,
    consequences: consequences?.map(toJson),
  };
}

/** Folds at spaces, with `label` before the first line. */
function paragraph(label: string, text: string): string {
  const width = Math.max(40, Math.min(process.stdout.columns ?? MAX_WIDTH, MAX_WIDTH) - 12);
  const lines = printable(text).match(new RegExp(`\\S.{0,${width - 1}}(?=\\s|$)|\\S+`, 'g')) ?? [];
  return `  ${colors.dim(label.padEnd(9))}${lines.join(`\n${INDENT}`)}`;
}

function shellWord(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

/** A command that ends the advice gets the logs and a line of its own, so that it can be pasted. */
function* adviceText(advice: string, paths: string[]): Iterable<string> {
  const [words = '', command] = advice.split(CLOSING_COMMAND);
  yield paragraph('next', words);
  if (command) yield INDENT + printable([command, ...paths.map(shellWord)].join(' '));
}

function* findingText(finding: Finding, paths: string[]): Iterable<string> {
  const { kind, severity, party, time, summary, advice, evidence, consequences = [] } = finding;
  yield `${PAINT[severity](colors.bold(severity.toUpperCase()))} ${colors.bold(kind)}  ${printable(party.name)}${time ? `  at ${clockText(time)}` : ''}`;
  yield paragraph('what', summary);
  for (const later of consequences.slice(0, MAX_CONSEQUENCES))
    yield paragraph('then', `${later.kind}: ${later.summary}`);
  if (consequences.length > MAX_CONSEQUENCES)
    yield paragraph('then', `${consequences.length - MAX_CONSEQUENCES} more, which --json lists`);
  yield paragraph('evidence', evidence.map(({ file, line }) => `${file}:${line}`).join(' '));
  yield* adviceText(advice, paths);
  yield '';
}

function* reportText(trace: Trace, findings: Finding[], paths: string[]): Iterable<string> {
  for (const finding of findings) yield* findingText(finding, paths);
  const tally = (['error', 'warning', 'note'] as const).flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count > 0 ? countText(count, severity) : [];
  });
  const writers = trace.parties.filter((party) => party.lastTime > 0).length;
  const extent =
    trace.end > trace.start
      ? ` from ${writers} ${writers === 1 ? 'process' : 'processes'} over ${durationText((trace.end - trace.start) / 1000)}`
      : '';
  yield `${tally.join(', ') || 'Nothing wrong found'} in ${countText(trace.lineCount, 'trace line')}${extent}.`;
}

export async function doctor(paths: string[], options: { json?: boolean }): Promise<void> {
  const trace = await load(paths, false);
  const findings = diagnose(trace);
  if (findings.some((finding) => finding.severity !== 'note')) process.exitCode = 1;
  await printLines(
    options.json ? findings.map((finding) => jsonLine(toJson(finding))) : reportText(trace, findings, paths),
  );
}
