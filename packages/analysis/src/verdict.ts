// The verdict: what the logs as a whole show, and what they cannot show.
import { appRunOf } from './computed/app-runs';
import type { Facts } from './computed/facts';
import { silenceOf } from './computed/silence';
import { isStale } from './computed/staleness';
import { SEVERITIES } from './doctor';
import { faultsOf } from './faults';
import type { Finding } from './finding';
import { clockOf } from './formatting/dates';
import { countText } from './formatting/numbers';
import { namesOf, periodText, sentences } from './formatting/phrases';
import { ofOlderRelease } from './formatting/signals';
import { findingId } from './rules/rule';
import { ALL_TIME, type Period, type Process, isClusterMember, isServer, isThread } from './trace/model';

export const ALL_CLEAR = 'Nothing wrong found';
const MAX_BLIND_SPOTS = 4;
const ENOUGH_HEARTBEATS = 3;
const OLDER_RELEASE =
  'The logs are from an older release, which did not measure overload, lack of CPU, hanging requests or errors.';

function gapOf(facts: Facts, process: Process, cause: string, summary: string, advice: string): Finding {
  const { life, trace } = facts;
  const { host, end: time } = life(process).run;
  return {
    id: findingId('log-gap', `${cause} ${process.run}`),
    group: findingId('log-gap', cause),
    appRun: appRunOf(facts, process, time),
    kind: 'log-gap',
    severity: 'note',
    process,
    host,
    time,
    lastSeen: time,
    count: 1,
    values: {},
    cause,
    summary,
    advice,
    evidence: trace.lastLineOf(process),
  };
}

function staleLogCaveat(facts: Facts, now: number): Finding | undefined {
  const { trace, life } = facts;
  const end = trace.wallPeriod.until;
  const running = trace.processes.filter((process) => process.lastTime > 0 && life(process).isRunning);
  const last = running.at(-1);
  if (!last || !running.every((process) => isStale(facts, process, now))) return undefined;
  const processes = running.length === 1 ? '1 process was' : `${running.length} processes were`;
  const moment = clockOf(facts)(end) + (facts.isSaved ? '' : `, ${periodText(end, now)} ago`);
  const summary = `The logs end at ${moment}, while ${processes} running, and do not show what came after.`;
  return gapOf(
    facts,
    last,
    'stale',
    summary,
    'Read the newest log, and check that the service still runs and writes it.',
  );
}

/**
 * The running processes with too few heartbeats to judge their state. New processes in a well-covered run are left out.
 */
function withFewHeartbeats(facts: Facts): Process[] {
  const { trace, life } = facts;
  const seenRuns = new Set(
    trace.processes.flatMap(({ heartbeats, run }) => (heartbeats.length >= ENOUGH_HEARTBEATS ? run : [])),
  );
  return trace.processes.filter((process) => {
    const { isRunning, isTracingOff, birth, channels, wrapper } = life(process);
    const hasChannel = channels.some(
      ({ events }) => !events.some(({ name }) => name === 'disconnect' || name === 'exit'),
    );
    const expectsHeartbeats =
      process.lastTime > 0 &&
      !isThread(process) &&
      (isClusterMember(process) || isServer(process) || hasChannel) &&
      !isTracingOff;
    const isNew = seenRuns.has((wrapper ?? process).run) && (birth ?? (wrapper && life(wrapper).birth)) !== undefined;
    return (
      isRunning &&
      expectsHeartbeats &&
      process.heartbeats.length < ENOUGH_HEARTBEATS &&
      !isNew &&
      !silenceOf(facts, process)
    );
  });
}

function shortLogCaveat(facts: Facts, processes: Process[]): Finding | undefined {
  const summary = `The logs are too short to show the current state: they have fewer than three heartbeats of ${namesOf(processes)}.`;
  return (
    processes[0] &&
    gapOf(
      facts,
      processes[0],
      'too-short',
      summary,
      'Add the log from before this one, or read it again in half a minute.',
    )
  );
}

/**
 * The verdict's warnings about stale or short logs, as findings for `--json`. A run that has just started is left out.
 */
export function caveatsOf(facts: Facts, now: number = Date.now() * 1000): Finding[] {
  const cutOff = withFewHeartbeats(facts).filter(
    (process) => !process.introduction && facts.life(process).run.hasStateInHeartbeats,
  );
  return [shortLogCaveat(facts, cutOff), staleLogCaveat(facts, now)].flatMap((caveat) => caveat ?? []);
}

function severityCountText(findings: readonly Finding[]): string {
  const counts = SEVERITIES.map(
    (severity) => [severity, findings.filter((finding) => finding.severity === severity).length] as const,
  );
  return counts.flatMap(([severity, count]) => (count > 0 ? countText(count, severity) : [])).join(', ');
}

function extentText({ trace }: Facts): string {
  const { since, until } = trace.wallPeriod;
  const writers = trace.processes.filter(({ lastTime }) => lastTime > 0).length;
  const extent =
    until > since ? ` from ${writers} ${writers === 1 ? 'process' : 'processes'} over ${periodText(since, until)}` : '';
  return countText(trace.lineCount, 'trace line') + extent;
}

/**
 * The last line of `doctor`, which counts the findings. It is an all-clear only if the logs could have shown a fault.
 */
export function verdictOf(
  facts: Facts,
  findings: readonly Finding[],
  period: Period,
  now: number = Date.now() * 1000,
): string {
  const tooShort = shortLogCaveat(facts, withFewHeartbeats(facts));
  const verdict = severityCountText(findings) || (tooShort ? 'No finding' : ALL_CLEAR);
  const blindSpots = [...new Set(findings.flatMap((finding) => finding.blindSpot ?? []))];
  const stale = period.until >= facts.trace.endOfInput ? staleLogCaveat(facts, now) : undefined;
  const faults = faultsOf(facts, findings, period).length;
  return sentences(
    stale?.summary,
    `${verdict}${stale ? ' before that,' : ''} in ${period === ALL_TIME ? '' : 'that part of '}${extentText(facts)}.`,
    faults < findings.length && `Counted once for all hosts, that is ${countText(faults, 'fault')}.`,
    ...blindSpots.slice(0, MAX_BLIND_SPOTS),
    blindSpots.length > MAX_BLIND_SPOTS && `The notes have ${blindSpots.length - MAX_BLIND_SPOTS} more such gaps.`,
    tooShort?.summary,
    ofOlderRelease(facts.trace.processes).length > 0 && OLDER_RELEASE,
  );
}
