import {
  type Facts,
  type Fault,
  type Finding,
  type Trace,
  appRunText,
  dateText,
  faultTexts,
  faultsOf,
  isFleet,
  isOngoingAlarm,
  onlyRunText,
  sectionsOf,
  signalTable,
  verdictOf,
  withConsequences,
} from '@ipc-trace/analysis';
import { printable } from '@ipc-trace/ipc-logger';
import { findingText } from '../finding-text';
import { load } from '../load';
import { type DoctorResult, doctorResult, findingRows } from '../results';
import { type PeriodOptions, ageLimitOf } from '../selection';
import { colors, jsonLine, printLines, table } from '../terminal';
import { followFindings } from './doctor-follow';

function heading(facts: Facts, first: Finding): string {
  if (isOngoingAlarm(first)) return 'Ongoing at the end of the logs';
  const { process, appRun, time } = first;
  const label = appRun ? appRunText(facts, appRun) : process.name;
  return printable(`${dateText(facts.trace.wallTime(process, time))}, ${label}`);
}

/** The faults of a fleet belong to no single run, so they have no headings. */
function* faultsText(trace: Trace, facts: Facts, faults: Fault[], paths: string[]): Iterable<string> {
  const byExample = new Map(faults.map((fault) => [fault.example, fault]));
  const examples = [...byExample.keys()];
  const hasHeadings = !isFleet(facts) && sectionsOf(examples.map((each) => ({ ...each, ongoing: false }))).length > 1;
  for (const section of hasHeadings ? sectionsOf(examples) : [examples]) {
    if (hasHeadings && section[0]) yield colors.underline(`== ${heading(facts, section[0])}`);
    for (const finding of section) {
      const texts = faultTexts(facts, byExample.get(finding) as Fault);
      const isRunInHeading = hasHeadings && !isOngoingAlarm(finding);
      yield* findingText(trace, finding, paths, isRunInHeading ? { ...texts, run: undefined } : texts);
    }
  }
}

function* reportText(trace: Trace, { facts, findings, period }: DoctorResult, paths: string[]): Iterable<string> {
  yield* faultsText(trace, facts, faultsOf(facts, findings, period), paths);
  const run = onlyRunText(facts);
  if (run) yield `${printable(run)}\n`;
  const { head, rows, notChecked } = signalTable(facts, period);
  if (rows.length > 0) yield table(head, rows, head.length);
  yield* notChecked.map(printable);
  // The verdict is the last line, and only one, for a script.
  yield `\n${printable(verdictOf(facts, findings, period))}`;
}

export async function doctor(
  paths: string[],
  options: PeriodOptions & { json?: boolean; follow?: boolean },
): Promise<void> {
  if (options.follow) return followFindings(paths, options);
  const ageLimit = ageLimitOf(options);
  const trace = await load(paths, options);
  const result = doctorResult(trace, options, ageLimit);
  if (withConsequences(result.findings).some((finding) => finding.severity !== 'note')) process.exitCode = 1;
  return printLines(options.json ? findingRows(trace, result).map(jsonLine) : reportText(trace, result, paths));
}
