import { type Group, largest } from '../collections';
import type { Facts } from '../computed/facts';
import { type HostLog, hostLogsOf } from '../computed/staleness';
import { durationText } from '../formatting/numbers';
import { periodText, sentences } from '../formatting/phrases';
import { type Description, type Occurrence, defineRule, msBetween } from './rule';

const TEXTS: Record<HostLog['ending'], [how: string, advice: string]> = {
  silent: [
    'The log shows no clean stop.',
    'Check that the service and its host are running. If they are, check the disk, the log file and whatever ships its lines.',
  ],
  stopped: ['The service stopped cleanly, and has not started again.', 'Start the service, or give its current log.'],
  'tracing-off': ['Tracing was turned off.', 'Turn it on with ipc-trace set <master pid> default.'],
};
const NO_LINE_ADVICE =
  'Check that the service is running, that ipc-trace/register is preloaded, and that its lines go to these logs.';

type Ages = { ageMs: number | undefined; maxAgeMs: number };

interface Silence extends Occurrence {
  /** Undefined if no line has a time. */
  log: HostLog | undefined;
}

/** A host that has stopped cleanly, or whose name is unknown, counts only if no other has written since. */
function staleLogsOf(facts: Facts, staleBefore: number): HostLog[] {
  const logs = hostLogsOf(facts);
  const newest = largest(logs as Group<HostLog>, ({ end }) => end);
  const isReported = (log: HostLog): boolean => log === newest || (log.ending !== 'stopped' && log.host !== undefined);
  return logs.filter((log) => log.end < staleBefore && isReported(log));
}

export const logStale = defineRule({
  kind: 'log-stale',
  find(facts): Silence[] {
    const { ageLimit, trace } = facts;
    const [first] = trace.processes;
    if (!ageLimit || !first) return [];
    // The time 0 makes it part of any period.
    const shared = { time: 0, ongoing: true };
    if (hostLogsOf(facts).length === 0) return [{ ...shared, log: undefined, process: first, identity: '' }];
    return staleLogsOf(facts, ageLimit.now - ageLimit.maxAge).map((log) => ({
      ...shared,
      log,
      process: log.process,
      identity: log.host ?? '',
    }));
  },
  describe([{ log }], { ageLimit, trace, life, hosts, clock }): Description<Ages> {
    const { now = 0, maxAge = 0 } = ageLimit ?? {};
    const maxAgeMs = msBetween(0, maxAge);
    if (!log) {
      const summary = 'The logs have no trace line with a time.';
      const values = { ageMs: undefined, maxAgeMs };
      return { severity: 'error', cause: 'no-lines', values, summary, advice: NO_LINE_ADVICE, evidence: [] };
    }
    const { host, process, end, ending } = log;
    const { run } = life(process);
    const [how, advice] = TEXTS[ending];
    const isAboutAll = ending === 'stopped' && hosts.size > 1;
    const subject = isAboutAll
      ? 'No host has written a line'
      : `${host ? `Host ${host}` : 'The service'} has written no line`;
    return {
      severity: 'error',
      cause: ending,
      values: { ageMs: msBetween(end, now), maxAgeMs },
      ...(isAboutAll && { host: undefined }),
      time: run.end,
      lastSeen: run.end,
      summary: sentences(
        `${subject} for ${periodText(end, now)}, since ${clock(process, run.end)}, and the limit is ${durationText(maxAgeMs)}.`,
        how,
      ),
      advice,
      evidence: trace.lastLineOf(run.lastWriter),
    };
  },
});
