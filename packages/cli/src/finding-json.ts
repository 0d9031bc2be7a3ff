import { type Finding, type Source, type TraceView, adviceText, isoTime } from '@ipc-trace/analysis';
import type { Frame } from '@ipc-trace/ipc-logger';

/** The fields of a finding that are both in `doctor --json` and in its span. */
export type FindingDetails = Pick<Finding, 'id' | 'kind' | 'severity' | 'count' | 'summary' | 'advice' | 'cause'>;

interface CommonFields extends FindingDetails {
  process: string;
  host: string | null;
  /** The app's name in pm2. */
  app?: string;
  /** Equal for the same fault in any process, run and host. */
  group: string;
  package?: string;
  version?: string;
  /** Both are ISO times in UTC. */
  runStarted?: string;
  time: string | null;
  ongoing?: true;
  /** The words of the command with which `advice` ends. */
  command?: readonly string[];
  location?: Frame;
  stack?: Frame[];
  errorMessage?: string;
  evidence: Source[];
  consequences?: FindingRow[];
}

type RowOf<Each> = Each extends Finding ? CommonFields & Pick<Each, 'kind' | 'values'> : never;

/** One row of `doctor --json`. Checking its `kind` gives the type of its `values`. */
export type FindingRow = RowOf<Finding>;

export function detailsOf(finding: Finding): FindingDetails {
  const { id, kind, severity, count, summary, cause } = finding;
  return { id, kind, severity, count, summary, advice: adviceText(finding), cause };
}

export function findingJson(trace: TraceView, finding: Finding): FindingRow {
  const { process, host, appRun, time, ongoing, values, command, location, stack, evidence, consequences } = finding;
  const row: CommonFields & Pick<Finding, 'values'> = {
    ...detailsOf(finding),
    process: process.name,
    host: host ?? null,
    app: finding.app,
    group: finding.group,
    package: appRun?.package,
    version: appRun?.version,
    runStarted: appRun?.startedAt === undefined ? undefined : isoTime(appRun.startedAt),
    time: time ? isoTime(trace.wallTime(process, time)) : null,
    ongoing: ongoing || undefined,
    values,
    command,
    location,
    stack,
    errorMessage: finding.errorMessage,
    evidence,
    consequences: consequences?.map((later) => findingJson(trace, later)),
  };
  return row as FindingRow;
}
