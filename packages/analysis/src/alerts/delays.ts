// How long a live finding has to be present before it is reported, and absent before it is resolved.
import type { Facts } from '../computed/facts';
import { SILENT_INTERVALS } from '../computed/lives';
import type { Finding } from '../finding';

/** The lines of other processes may come a second later, and may name a cause or clear the finding. */
const CONFIRMATION_MS = 2000;
const NOTE_CONFIRMATION_MS = 5000;
/** Most ongoing notes say that a condition is too short to judge, and then become a warning or vanish. */
const ONGOING_NOTE_INTERVALS = 3;
const MIN_RESOLUTION_MS = 3000;
const ENDED_INTERVALS = 0.5;
/** The time that a rule may need to find a condition again from new lines. */
const CUT_OFF_INTERVALS = 6;
const MIN_CUT_OFF_MS = 30_000;

/** What the logs had at the `start`, and what they have at their `end`, is reported at once, as `doctor` would. */
export type Phase = 'start' | 'live' | 'end';

/** Why an ongoing finding is missing: the logs show its end, or show nothing, or its lines have left the window. */
export type Absence = 'ended' | 'vanished' | 'cut-off';

function intervalMs({ life }: Facts, { process }: Finding): number {
  return life(process).interval / 1000;
}

export function confirmationMs(facts: Facts, finding: Finding, phase: Phase, hasOutlastedCause: boolean): number {
  const interval = intervalMs(facts, finding);
  // The end of a consequence shows only in the next heartbeat.
  if (hasOutlastedCause) return Math.max(CONFIRMATION_MS, SILENT_INTERVALS * interval);
  if (phase === 'end') return 0;
  if (finding.severity === 'note' && finding.ongoing)
    return Math.max(NOTE_CONFIRMATION_MS, ONGOING_NOTE_INTERVALS * interval);
  // While a service starts, a note about a missing log is true for a moment.
  const isRecent = Date.now() - facts.trace.wallTime(finding.process, finding.lastSeen) / 1000 < NOTE_CONFIRMATION_MS;
  if (phase === 'start' && !(finding.severity === 'note' && isRecent)) return 0;
  return finding.severity === 'note' ? NOTE_CONFIRMATION_MS : CONFIRMATION_MS;
}

export function resolutionMs(facts: Facts, finding: Finding, absence: Absence): number {
  const interval = intervalMs(facts, finding);
  if (absence === 'cut-off') return Math.max(MIN_CUT_OFF_MS, CUT_OFF_INTERVALS * interval);
  // One large collection of garbage hides a leak for several heartbeats.
  if (finding.kind === 'memory-growth' && absence === 'vanished') return CUT_OFF_INTERVALS * interval;
  const intervals = absence === 'ended' || finding.kind === 'log-stale' ? ENDED_INTERVALS : SILENT_INTERVALS;
  return Math.max(MIN_RESOLUTION_MS, intervals * interval);
}
