import { clockFor } from './words/dates';
import { findEvent } from './trace/model';
import type { Finding } from './rules/rule';
import type { Trace } from './trace/trace';
import { countText, durationText } from './words/numbers';

const MAX_BLIND_SPOTS = 4;
/** Older logs may have been copied before the trouble began. */
const STALE_MICROS = 60e6;

/** The tally of the findings. It is an all-clear only if the logs could have shown a fault. */
export function closingLine(trace: Trace, findings: readonly Finding[], isPart: boolean): string {
  const tally = (['error', 'warning', 'note'] as const).flatMap((severity) => {
    const count = findings.filter((finding) => finding.severity === severity).length;
    return count > 0 ? countText(count, severity) : [];
  });
  const writers = trace.processes.filter((process) => process.lastTime > 0);
  const extent =
    trace.end > trace.start
      ? ` from ${writers.length} ${writers.length === 1 ? 'process' : 'processes'} over ${durationText((trace.end - trace.start) / 1000)}`
      : '';
  const blindSpots = [...new Set(findings.flatMap((finding) => finding.blindSpot ?? []))];
  const age = Date.now() * 1000 - trace.end;
  const hasEnded = writers.every(
    (process) => findEvent(process.events, 'end') ?? findEvent(process.channel?.events ?? [], 'exit'),
  );
  return [
    `${tally.join(', ') || 'Nothing wrong found'} in ${isPart ? 'that part of ' : ''}${countText(trace.lineCount, 'trace line')}${extent}.`,
    ...blindSpots.slice(0, MAX_BLIND_SPOTS),
    ...(blindSpots.length > MAX_BLIND_SPOTS
      ? [`The notes have ${blindSpots.length - MAX_BLIND_SPOTS} more such gaps.`]
      : []),
    ...(age > STALE_MICROS && trace.end > 0 && !hasEnded
      ? [
          `The logs end at ${clockFor(trace)(trace.end)}, ${durationText(age / 1000)} ago, and cannot tell what came after.`,
        ]
      : []),
  ].join(' ');
}
