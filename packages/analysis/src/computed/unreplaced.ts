// The deaths that no fork has made up for. This replays the forks, so it serves only where no heartbeat has the state.
import { byTime } from '../collections';
import type { Process } from '../trace/model';
import type { Death } from './deaths';
import type { Facts } from './facts';

/** A master may fork the replacement as soon as it hears of the trouble, and the worker may take this long to go. */
const REPLACED_AHEAD_MICROS = 35e6;
/** Workers that are forked within this time of each other are siblings, and neither replaces the other. */
const TOGETHER_MICROS = 2e6;

export function unreplacedDeaths(
  { life, deaths }: Facts,
  workers: readonly Process[],
  until: number,
): { unreplaced: Death[]; running: number } {
  const bornAt = (worker: Process): number => life(worker).bornAt ?? 0;
  const firstFork = workers.reduce((first, worker) => Math.min(first, bornAt(worker)), Infinity);
  const steps = workers.flatMap((worker) => {
    const death = deaths.get(worker);
    const leftAt = Math.min(
      death?.time ?? life(worker).endedAt,
      death?.error?.time ?? Infinity,
      life(worker).askedToStopAt,
    );
    return [
      { worker, time: bornAt(worker), isFork: true },
      { worker, time: leftAt, isFork: false },
    ];
  });
  const unreplaced: Death[] = [];
  let spares: typeof steps = [];
  let running = 0;
  for (const step of steps.filter(({ time }) => time < until).sort(byTime)) {
    running += step.isFork ? 1 : -1;
    if (step.isFork) {
      const replaced = unreplaced.shift();
      if (!replaced && step.time > firstFork + TOGETHER_MICROS) spares.push(step);
      continue;
    }
    spares = spares.filter(({ worker, time }) => worker !== step.worker && step.time - time < REPLACED_AHEAD_MICROS);
    const death = deaths.get(step.worker);
    const index = spares.findIndex(({ time }) => !death || time > bornAt(step.worker) + TOGETHER_MICROS);
    if (index !== -1) spares.splice(index, 1);
    else if (death && !death.isDoubtful) unreplaced.push(death);
  }
  return { unreplaced, running };
}
