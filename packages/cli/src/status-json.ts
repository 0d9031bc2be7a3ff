import { type ProcessStatus, type Trace, isoTime } from '@ipc-trace/analysis';

type Figures = Omit<ProcessStatus, 'process' | 'time' | 'asOf'>;
type NullIfUnknown<Fields> = {
  [Name in keyof Fields]: undefined extends Fields[Name] ? Exclude<Fields[Name], undefined> | null : Fields[Name];
};

/** One row of `status --json`. A value that the logs do not show is null. */
export interface StatusRow extends NullIfUnknown<Figures> {
  process: string;
  pid: number;
  /** When the values were measured, and when the logs last show this state. Both are ISO times in UTC. */
  time: string | null;
  asOf: string;
}

export function statusJson(trace: Trace, { process, time, asOf, ...figures }: ProcessStatus): StatusRow {
  const known = Object.entries(figures).map(([name, value]) => [name, value ?? null]);
  return {
    process: process.name,
    pid: Number.parseInt(process.id),
    ...(Object.fromEntries(known) as NullIfUnknown<Figures>),
    time: time === undefined ? null : isoTime(trace.wallTime(process, time)),
    asOf: isoTime(asOf),
  };
}
