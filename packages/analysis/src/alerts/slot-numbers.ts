// Numbers the running processes, so that a label stays the same when a worker is replaced.
import { groupBy } from '../collections';
import { appRunOf } from '../computed/app-runs';
import type { Facts } from '../computed/facts';
import { replacementOf } from '../computed/replacements';
import { compareProcesses } from '../computed/stats';
import type { ProcessStatus } from '../computed/status';
import { type Process, processKey, roleOf } from '../trace/model';

/** A parent that leaks children must not make ever more series. */
const MAX_SLOTS = 256;

/** A process by its slot among those with the same host, app and role. */
export interface Slot {
  host: string;
  app: string;
  role: string;
  number: number;
  status: ProcessStatus;
}

/** For each replacement, the first worker of its slot that the logs show. */
function foundersOf(facts: Facts): Map<Process, Process> {
  const bornAt = (process: Process): number => facts.life(process).bornAt ?? 0;
  const founders = new Map<Process, Process>();
  for (const process of facts.trace.processes.toSorted((a, b) => bornAt(a) - bornAt(b))) {
    const next = replacementOf(facts, process);
    if (next) founders.set(next, founders.get(process) ?? process);
  }
  return founders;
}

/** A process keeps its number while it runs, and a new one takes the lowest that is free. */
export class SlotNumbers {
  #numbers = new Map<string, number>();

  /** A worker that is still closing has given its slot to its replacement. */
  assign(facts: Facts, statuses: readonly ProcessStatus[]): Slot[] {
    const founders = foundersOf(facts);
    function byFounder(a: ProcessStatus, b: ProcessStatus): number {
      const [one, other] = [a, b].map(({ process }) => founders.get(process) ?? process) as [Process, Process];
      return (facts.life(one).bornAt ?? 0) - (facts.life(other).bornAt ?? 0) || compareProcesses(one, other);
    }
    const current = statuses.filter(({ process }) => !replacementOf(facts, process)).sort(byFounder);
    const unnumbered = current.map((status) => {
      const { process, host = '' } = status;
      return { host, app: appRunOf(facts, process, process.lastTime)?.name ?? '', role: roleOf(process), status };
    });
    const slots = groupBy(unnumbered, ({ host, app, role }) => `${host} ${app} ${role}`).flatMap((alike) => {
      const known = alike.map(({ status }) => this.#numbers.get(processKey(status.process)));
      const taken = new Set(known);
      let free = -1;
      return alike.flatMap((slot, index) => {
        let number = known[index];
        // A process whose app became known later may have the number of another.
        if (number === undefined || known.indexOf(number) < index) {
          while (taken.has(++free));
          number = free;
        }
        return number < MAX_SLOTS ? { ...slot, number } : [];
      });
    });
    this.#numbers = new Map(slots.map(({ status, number }) => [processKey(status.process), number]));
    return slots;
  }
}
