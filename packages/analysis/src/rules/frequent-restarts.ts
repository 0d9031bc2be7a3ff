import { type Group, groupBy, largest, lastOf } from '../collections';
import { crashLoops } from '../computed/crash-loops';
import type { Facts } from '../computed/facts';
import { sourcesOf } from '../trace/events';
import { type Process, type Source, type TraceEvent, processKey } from '../trace/model';
import { periodText, sentences } from '../words/phrases';
import { type Occurrence, defineRule } from './rule';

/** The request comes before the stop, and the refill after it. */
const ASKED_AHEAD_MICROS = 60e6;

const UNKNOWN_ADVICE =
  'Each restart loses caches and connections. See who asks for them, and how each worker ended, with: ipc-trace read';

/** Its `process` is the master. */
interface Refills extends Occurrence {
  until: number;
  times: number;
  deaths: number;
  pid: string;
  app: string | undefined;
  source: Source;
}

interface Reason {
  cause: string | undefined;
  detail: string | undefined;
  count: number;
  source: Source;
}

function refillsOf({ events, states, life }: Facts): Refills[] {
  const logged = events('restarting').map((line) => ({ line, ...line.fields }));
  const stated = states.flatMap((line) => line.fields.refills.map((refills) => ({ line, ...refills })));
  const all = [...logged, ...stated].map(({ line, ms, ...refills }): Refills => {
    const { writer: master, time: until, source } = line;
    const isLatest = until >= (master.heartbeats.last?.time ?? 0);
    const ongoing = isLatest && life(master).isRunning && life(master).askedToStopAt === Infinity;
    return {
      ...refills,
      process: master,
      time: until - ms * 1000,
      until,
      ongoing,
      source,
      identity: `${processKey(master)} ${refills.app}`,
    };
  });
  // What led up to the trouble that is going on is a part of it.
  for (const series of groupBy(
    all.sort((a, b) => b.until - a.until),
    ({ identity }) => identity,
  )) {
    let since = Infinity;
    for (const refills of series) {
      refills.ongoing ||= refills.until >= since;
      if (refills.ongoing) since = Math.min(since, refills.time);
    }
  }
  return all;
}

/** A master takes an exit with 0 after an uncaught error for a clean one. */
function isCrashLoop(facts: Facts, { process: master, time, until, app }: Refills): boolean {
  return crashLoops(facts).some(
    (loop) =>
      loop[0].death.process.channel?.parent === master &&
      facts.life(loop[0].death.process).app === app &&
      loop[0].bornAt <= time &&
      lastOf(loop).death.time >= until - ASKED_AHEAD_MICROS,
  );
}

/** What the launcher has shown as the reason for most of them. The process that asks may be another than the master. */
function reasonFor(
  { events, states }: Facts,
  { process: master, app, time, until, times }: Refills,
): Reason | undefined {
  const isRelevant = (line: TraceEvent, ofApp: string | undefined, latest: number): boolean =>
    line.writer.run === master.run && ofApp === app && line.time >= time - ASKED_AHEAD_MICROS && line.time <= latest;
  const requests = events('restart-asked').filter((line) => isRelevant(line, line.fields.app, until));
  const logged = groupBy(requests, ({ fields }) => fields.cause).map((same) => ({
    ...lastOf(same).fields,
    count: same.length,
    source: lastOf(same).source,
  }));
  const stated = states.flatMap((line) =>
    line.fields.reasons.flatMap((reason) =>
      isRelevant(line, reason.app, until + ASKED_AHEAD_MICROS) ? { ...reason, source: line.source } : [],
    ),
  );
  return [...logged, ...stated].sort((a, b) => b.count - a.count).find(({ count }) => count * 2 > times);
}

function reasonText(reason: Reason | undefined, { times, deaths }: Refills, launcher: string): string {
  if (reason?.cause === 'file-change')
    return `${launcher} restarted it because a watched file changed${reason.detail ? `: ${reason.detail}` : ''}.`;
  if (reason?.cause === 'memory-limit')
    return `${launcher} restarted it because it was over its memory limit${reason.detail ? `: ${reason.detail}` : ''}.`;
  if (deaths === 0) return 'None of its workers died, and the logs do not show why they were restarted.';
  return deaths === times ? 'Each of its workers died.' : `${deaths} of its workers died.`;
}

function workerName({ life }: Facts, master: Process, pid: string): string {
  return life(master).channels.findLast(({ child }) => child.id === pid)?.child.name ?? `worker ${pid}`;
}

export const frequentRestarts = defineRule({
  kind: 'frequent-restarts',
  find: (facts) => refillsOf(facts).filter((refills) => !isCrashLoop(facts, refills)),
  describe(series, facts) {
    const worst = largest(series.toReversed() as Group<Refills>, ({ times }) => times);
    const { process: master, times, time, until, pid, app } = worst;
    const { launcher } = facts.life(master);
    const reason = reasonFor(facts, worst);
    return {
      severity: 'warning',
      count: times,
      summary: sentences(
        `The place of ${workerName(facts, master, pid)}${app ? ` (${app})` : ''} was refilled ${times} times in ${periodText(time, until)}.`,
        reasonText(reason, worst, launcher.title),
      ),
      advice: launcher.restartAdvice?.[reason?.cause ?? ''] ?? UNKNOWN_ADVICE,
      cause: reason?.cause,
      evidence: sourcesOf([worst, reason, ...series]),
    };
  },
});
