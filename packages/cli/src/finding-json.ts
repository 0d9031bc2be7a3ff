import { type Finding, type Trace, adviceText, isoTime } from '@ipc-trace/analysis';

/** The fields of a finding that are both in `doctor --json` and in its span. */
export function detailsOf(finding: Finding): Record<string, string | number | undefined> {
  const { id, kind, severity, count, summary, cause } = finding;
  return { id, kind, severity, count, summary, advice: adviceText(finding), cause };
}

export function findingJson(trace: Trace, finding: Finding): object {
  const { process, host, time, ongoing, values, command, location, stack, evidence, consequences } = finding;
  return {
    ...detailsOf(finding),
    process: process.name,
    host: host ?? null,
    time: time ? isoTime(trace.wallTime(process, time)) : null,
    ongoing: ongoing || undefined,
    values,
    command,
    location,
    stack,
    evidence,
    consequences: consequences?.map((later) => findingJson(trace, later)),
  };
}
