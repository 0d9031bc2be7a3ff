import { type Finding, type Trace, isoTime } from '@ipc-trace/analysis';

/** What is said of a finding in `doctor --json` and in its span. */
export function detailsOf({
  id,
  kind,
  severity,
  count,
  summary,
  advice,
  cause,
}: Finding): Record<string, string | number | undefined> {
  return { id, kind, severity, count, summary, advice, cause };
}

export function findingJson(trace: Trace, finding: Finding): object {
  const { process, host, time, ongoing, location, stack, evidence, consequences } = finding;
  return {
    ...detailsOf(finding),
    process: process.name,
    host: host ?? null,
    time: time ? isoTime(trace.wallTime(process, time)) : null,
    ongoing: ongoing || undefined,
    location,
    stack,
    evidence,
    consequences: consequences?.map((later) => findingJson(trace, later)),
  };
}
