// Formats the status of the running processes.
import type { ProcessStatus } from '../computed/status';
import type { TraceView } from '../trace/trace';
import { durationText, listText, percentText, sizeText, wholeMsText } from './numbers';

/** The cells of the table that `ipc-trace status` and the report show. */
export interface StatusTable {
  head: string[];
  rows: string[][];
  /** The number of leading columns that hold text. The others hold numbers. */
  textColumns: number;
}

function shown(value: number | undefined, text = (known: number): string => known.toLocaleString('en-US')): string {
  return value === undefined ? '-' : text(value);
}

/** `now` is by the wall clock. */
export function statusTable(trace: TraceView, statuses: readonly ProcessStatus[], now: number): StatusTable {
  type Column = [title: string, cell: (status: ProcessStatus) => string];
  const hasHosts = new Set(statuses.map(({ host }) => host)).size > 1;
  const words: (Column | false)[] = [
    ['process', ({ process }) => process.name],
    hasHosts && ['host', ({ host }) => host ?? '-'],
    statuses.some(({ app }) => app) && ['app', ({ app }) => app ?? '-'],
    ['state', ({ state }) => state],
    ['listening', ({ listening }) => listText(listening, 2) || '-'],
  ];
  const figures: Column[] = [
    ['uptime', ({ uptimeMs }) => shown(uptimeMs, durationText)],
    ['restarts', ({ restarts }) => shown(restarts)],
    ['requests', ({ requests }) => shown(requests)],
    ['per s', ({ requestsPerSecond }) => shown(requestsPerSecond)],
    ['open', ({ openRequests }) => shown(openRequests)],
    ['oldest', ({ oldestRequestMs }) => shown(oldestRequestMs || undefined, wholeMsText)],
    ['cpu', ({ cpu }) => shown(cpu, percentText)],
    ['loop', ({ loopUtilization }) => shown(loopUtilization, percentText)],
    ['delay', ({ loopDelayMs }) => shown(loopDelayMs, wholeMsText)],
    ['rss', ({ rss }) => shown(rss, sizeText)],
    ['heap', ({ heap }) => shown(heap, sizeText)],
    [
      'descriptors',
      ({ descriptors, descriptorLimit }) => shown(descriptors, (used) => `${used}/${descriptorLimit ?? '?'}`),
    ],
    [
      'seen',
      ({ process, time }) =>
        shown(time, (seen) => `${durationText(Math.max(0, now - trace.wallTime(process, seen)) / 1000)} ago`),
    ],
  ];
  const columns = [...words.filter((column) => column !== false), ...figures];
  return {
    head: columns.map(([title]) => title),
    rows: statuses.map((status) => columns.map(([, cell]) => cell(status))),
    textColumns: columns.length - figures.length,
  };
}
