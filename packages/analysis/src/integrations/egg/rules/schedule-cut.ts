// Runs of scheduled tasks that had not finished when their worker ended.
import { EGG_SCHEDULE } from '@ipc-trace/ipc-logger';
import { largest, sum } from '../../../collections';
import { type CutCalls, cutCallsOf } from '../../../computed/cut-calls';
import type { Facts } from '../../../computed/facts';
import { readyAt } from '../../../computed/readiness';
import { workersOf } from '../../../computed/replacements';
import { countText } from '../../../formatting/numbers';
import { namesOf, periodText, sentences } from '../../../formatting/phrases';
import { deathTopic, defineRule, exitTopic, lostWorkKey, msBetween } from '../../../rules/rule';
import { sourcesOf } from '../../../trace/events';
import { type Process, type Source, roleOf } from '../../../trace/model';
import { tasksSkippedBy } from '../skipped-tasks';

const STOP_ADVICE =
  'Egg does not wait for a running task. Await its run in beforeClose, and allow for that in EGG_APP_CLOSE_TIMEOUT (in Egg 4 also GRACEFUL_TIMEOUT) and in egg-scripts stop --timeout.';
const DEATH_ADVICE = 'Egg does not run it again before its next time. Check what the run has left half done.';

type Runs = Pick<CutCalls, 'callee' | 'name' | 'count' | 'since' | 'source'>;

/** For a log of the first release, which lists no calls when a channel closes. */
function loggedRuns({ trace, calls, life }: Facts): Runs[] {
  return Array.from(calls.requests).flatMap((row) => {
    const callee = trace.link(row).to;
    if (calls.partnerOf(row) !== -1 || life(callee).endedAt === Infinity || !trace.isReceiptLogged(row)) return [];
    const { protocol, name, outcome, request } = calls.call(row);
    if (protocol !== EGG_SCHEDULE || outcome !== 'unanswered') return [];
    return { callee, name, count: 1, since: request.time, source: trace.sources(row)[0] as Source };
  });
}

/** A worker that has disconnected cannot report the end of a run. If it then ran out of work, the run had ended. */
function mayHaveFinished({ deaths }: Facts, worker: Process): boolean {
  return deaths.get(worker)?.line.name === 'disconnect';
}

/** A killed worker may have no line left in the logs. Its siblings have loaded the same tasks. */
function isSkipped(facts: Facts, worker: Process, name: string): boolean {
  const hasOwnLines = worker.introduction !== undefined || worker.heartbeats.length > 0;
  const witnesses = hasOwnLines || !worker.channel ? [worker] : workersOf(facts, worker.channel.parent);
  return witnesses.flatMap(tasksSkippedBy).some(({ task }) => task === name);
}

function cutRuns(facts: Facts): Runs[] {
  const workers = facts.trace.processes.filter((process) => roleOf(process) === 'app');
  const listed = workers
    .flatMap((worker) => cutCallsOf(facts, worker))
    .filter(({ protocol }) => protocol === EGG_SCHEDULE);
  const known = new Set(listed.map(({ callee }) => callee));
  return [...listed, ...loggedRuns(facts).filter(({ callee }) => !known.has(callee))].filter(
    ({ callee, name }) =>
      !mayHaveFinished(facts, callee) &&
      // A worker begins a run only once it is ready.
      readyAt(facts, callee) < Infinity &&
      !isSkipped(facts, callee, name),
  );
}

export const scheduleCut = defineRule({
  kind: 'schedule-cut',
  find: (facts) =>
    cutRuns(facts).map((runs) => ({
      ...runs,
      process: runs.callee,
      time: facts.life(runs.callee).endedAt,
      identity: `${lostWorkKey(facts, runs.callee)} ${runs.name}`,
      fault: runs.name,
    })),
  describe(group, { life, deaths }) {
    const { process, name, since, time } = largest(group, (runs) => runs.time - runs.since);
    const count = sum(group, (runs) => runs.count);
    const { askedToStopAt, isDevelopment } = life(process);
    return {
      severity: isDevelopment ? 'note' : 'warning',
      values: { runs: count, runningMs: msBetween(since, time) },
      count,
      summary: sentences(
        `The task ${name} was still running when ${namesOf(group)} ${askedToStopAt <= time ? 'stopped on request' : 'ended'}, and did not finish.`,
        `${count > 1 ? `That cut off ${countText(count, 'run')}. The oldest` : 'The run'} had begun ${periodText(since, time)} before.`,
      ),
      advice: deaths.has(process) ? DEATH_ADVICE : STOP_ADVICE,
      evidence: sourcesOf([...group, life(process).exit]),
      explains: group.map(({ callee }) => exitTopic(callee)),
      followsFrom: group.map(({ callee }) => deathTopic(callee)),
    };
  },
});
