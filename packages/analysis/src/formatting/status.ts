// Formats the status of the running processes.
import type { Facts } from '../computed/facts';
import type { ProcessStatus } from '../computed/status';
import { clockOf } from './dates';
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

function endingText({ exits, life }: Facts, { process }: ProcessStatus): string {
  const exit = exits.get(process);
  const { fatalSignal, goneAt } = life(process);
  if (fatalSignal) return `ended by ${fatalSignal.name}`;
  if (!exit || exit.line.name === 'disconnect') return goneAt < Infinity ? 'gone' : 'log ends';
  return `exited with code ${exit.code}`;
}

/** `now` is by the wall clock. `ended` has the last state of processes that are not running. */
export function statusTable(
  facts: Facts,
  running: readonly ProcessStatus[],
  now: number,
  ended: readonly ProcessStatus[] = [],
): StatusTable {
  const statuses = [...running, ...ended];
  const hasEnded = new Set(ended);
  type Column = [title: string, cell: (status: ProcessStatus) => string];
  const clock = clockOf(facts);
  const seenText = (wallTime: number): string =>
    facts.isSaved ? clock(wallTime) : `${durationText(Math.max(0, now - wallTime) / 1000)} ago`;
  function stateText(status: ProcessStatus): string {
    const { state, stale, asOf } = status;
    if (hasEnded.has(status)) return `${endingText(facts, status)} at ${clock(asOf)}`;
    return stale ? `${state} as of ${clock(asOf)}` : state;
  }
  const hasHosts = new Set(statuses.map(({ host }) => host)).size > 1;
  const words: (Column | false)[] = [
    ['process', ({ process }) => process.name],
    hasHosts && ['host', ({ host }) => host ?? '-'],
    statuses.some(({ app }) => app) && ['app', ({ app }) => app ?? '-'],
    ['state', stateText],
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
    ['seen', ({ process, time }) => shown(time, (seen) => seenText(facts.trace.wallTime(process, seen)))],
  ];
  const columns = [...words.filter((column) => column !== false), ...figures];
  return {
    head: columns.map(([title]) => title),
    rows: statuses.map((status) => columns.map(([, cell]) => cell(status))),
    textColumns: columns.length - figures.length,
  };
}
