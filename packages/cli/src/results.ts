// What `doctor` and `status` compute from a trace. The commands and `ipc-trace/reader` share it.
import {
  type AgeLimit,
  type Facts,
  type Finding,
  type Period,
  type ProcessStatus,
  type Trace,
  caveatsOf,
  diagnose,
  factsOf,
  statusesOf,
} from '@ipc-trace/analysis';
import { type FindingRow, findingJson } from './finding-json';
import { type PeriodOptions, periodIn, periodOf } from './selection';

/** The findings of the selected period. */
export interface DoctorResult {
  facts: Facts;
  period: Period;
  findings: Finding[];
}

/** The processes that ran at `time`, which is by the wall clock. */
export interface StatusResult {
  facts: Facts;
  time: number;
  statuses: ProcessStatus[];
}

export function doctorResult(trace: Trace, options: PeriodOptions, ageLimit: AgeLimit | undefined): DoctorResult {
  const period = periodIn(trace, options, ageLimit);
  const facts = factsOf(trace, { ageLimit });
  return { facts, period, findings: diagnose(facts, period) };
}

export function findingRows(trace: Trace, { facts, period, findings }: DoctorResult): FindingRow[] {
  // Warnings about the end of the logs do not apply to a period that ended earlier.
  const caveats = period.until >= trace.endOfInput ? caveatsOf(facts) : [];
  return [...findings, ...caveats].map((finding) => findingJson(trace, finding));
}

export function statusResult(trace: Trace, options: PeriodOptions, ageLimit: AgeLimit | undefined): StatusResult {
  const facts = factsOf(trace, { ageLimit });
  const { since, until } = periodOf(options, trace.endOfInput);
  const now = Math.max(ageLimit?.now ?? Date.now() * 1000, trace.wallPeriod.until);
  const statuses = statusesOf(facts, until, now).filter(
    ({ process }) => trace.wallTime(process, facts.life(process).run.end) >= since,
  );
  return { facts, time: Math.min(until, now), statuses };
}
