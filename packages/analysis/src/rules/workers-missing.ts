import { type Process, findEvent, roleOf } from '../trace/model';
import { durationText, listText } from '../words/numbers';
import type { Death } from '../computed/deaths';
import { type Facts, type Finding, type Group, groupBy, placeOf, sourcesOf } from './rule';

/** A master may fork the replacement as soon as it hears of the trouble, and the worker may take this long to go. */
const REPLACED_AHEAD_MICROS = 35e6;
/** The workers of a start are forked within this time. */
const FIRST_FORKS_MICROS = 2e6;

/** The deaths that no fork has made up for, and the workers that are left at `until`. */
function tally({ life, deaths }: Facts, workers: Group<Process>, until: number): { unreplaced: Death[]; left: number } {
  const firstFork = workers.reduce((first, process) => Math.min(first, life(process).bornAt ?? 0), Infinity);
  const steps = workers.flatMap((process) => {
    const { bornAt = 0, endedAt, askedToStopAt } = life(process);
    const death = deaths.get(process);
    const leftAt = Math.min(death?.time ?? endedAt, death?.error?.time ?? Infinity, askedToStopAt);
    return [
      { process, time: bornAt, isFork: true },
      { process, time: leftAt, isFork: false },
    ];
  });
  const unreplaced: Death[] = [];
  let spare: typeof steps = [];
  let left = 0;
  for (const step of steps.filter(({ time }) => time < until).sort((a, b) => a.time - b.time)) {
    left += step.isFork ? 1 : -1;
    if (step.isFork) {
      if (!unreplaced.shift() && step.time > firstFork + FIRST_FORKS_MICROS) spare.push(step);
      continue;
    }
    spare = spare.filter(({ process, time }) => process !== step.process && step.time - time < REPLACED_AHEAD_MICROS);
    const death = deaths.get(step.process);
    // One that was forked along with it is its sibling, and no replacement.
    const index = spare.findIndex(({ time }) => !death || time > (life(step.process).bornAt ?? 0) + FIRST_FORKS_MICROS);
    if (index !== -1) spare.splice(index, 1);
    else if (death) unreplaced.push(death);
  }
  return { unreplaced, left };
}

export function* workersMissing(facts: Facts): Iterable<Finding> {
  const { trace, life, deaths, clock } = facts;
  const all = trace.processes.filter(
    (process) => process.channel && process.id !== 'none' && /^(?:app|agent)$/.test(roleOf(process)),
  );
  for (const workers of groupBy(
    all,
    (process) => `${process.channel?.parent.index} ${roleOf(process)} ${life(process).app}`,
  )) {
    const master = workers[0].channel?.parent as Process;
    const { askedToStopAt, isRunning, pulse } = life(master);
    // Only the master's own log would show a fork that did not get as far as the preload.
    const until = Math.min(askedToStopAt, master.lastTime + 1);
    const { unreplaced, left } = workers.some((process) => deaths.has(process))
      ? tally(facts, workers, until)
      : { unreplaced: [], left: 0 };
    const [first, last] = [unreplaced[0], unreplaced.at(-1)];
    // A log without `info` shows no fork at all.
    const showsForks =
      life(master).signsOfLife.length > 0 || workers.some(({ channel }) => findEvent(channel?.events ?? [], 'fork'));
    if (!first || !last || !showsForks || until - first.time < pulse.micros) continue;
    const ongoing = isRunning && askedToStopAt === Infinity;
    const { app, launcher } = life(last.process);
    yield {
      kind: 'workers-missing',
      severity: 'error',
      process: master,
      time: first.time,
      until,
      ongoing,
      count: unreplaced.length,
      summary: `${left} of ${left + unreplaced.length} ${roleOf(last.process) === 'agent' ? 'agents' : 'workers'}${app ? ` of ${app}` : ''} ${ongoing ? (left === 1 ? 'is' : 'are') : 'were'} left, for ${durationText((until - first.time) / 1000)} since ${clock(first.time)}. Nothing was forked in the place of ${listText(unreplaced.map(({ process }) => process.name))}. The last try, ${last.process.name}, ${last.how}${last.after ? ` after ${last.after}` : ''}.`,
      advice:
        {
          egg: 'Egg does not replace a worker that fails to start. Fix the cause, and restart the service.',
          pm2: 'pm2 gives up after max_restarts, and lists the app as errored. Fix the cause, and run pm2 restart.',
        }[launcher ?? ''] ??
        "Fix the cause and restart the service. Have the master fork again on the cluster's 'exit' event.",
      ...placeOf(last.error),
      evidence: [...sourcesOf(last.evidence), trace.source(master.lastPosition)],
    };
  }
}
