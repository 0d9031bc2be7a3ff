// The filters that `read` and `calls` share.
import { type Party, type Trace } from '@ipc-trace/analysis';
import { actionFilter } from '@ipc-trace/ipc-logger';
import type { Moment } from './values';

export interface SelectionOptions {
  action?: string[];
  pid?: string[];
  since?: Moment;
  until?: Moment;
  slowerThan?: number;
}

export interface Selection {
  hasAction(action: string): boolean;
  /** Whether something at that time between those parties is wanted. */
  covers(time: number, one: Party, other: Party | undefined): boolean;
  isSlowEnough(ms: number | undefined): boolean;
}

export function selectionOf(options: SelectionOptions, trace: Trace): Selection {
  const end = trace.end || Date.now() * 1000;
  const since = options.since?.(end) ?? -Infinity;
  const until = options.until?.(end) ?? Infinity;
  const { pid, slowerThan } = options;
  // A process includes its threads. A line without a trailer has a pid only in its names.
  const isWanted = (party: Party | undefined): boolean =>
    party !== undefined &&
    pid?.some((id) => party.id === id || party.id.startsWith(`${id}t`) || party.id.endsWith(`#${id}`)) === true;
  return {
    hasAction: actionFilter(options.action ?? []),
    covers: (time, one, other) => time >= since && time <= until && (!pid || isWanted(one) || isWanted(other)),
    isSlowEnough: (ms) => slowerThan === undefined || (ms !== undefined && ms > slowerThan),
  };
}
