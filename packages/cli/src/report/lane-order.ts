// Orders the processes by host and run, and says where each one runs.
import { type Facts, type Process, type Run, appRunOf } from '@ipc-trace/analysis';

const byName = new Intl.Collator('en', { numeric: true }).compare;

/** The order and the labels of the lanes. */
export class LaneOrder {
  readonly #facts: Facts;
  readonly #runs = new Map<Run, { rank: number; number: number | undefined }>();
  readonly #hasHosts: boolean;

  constructor(facts: Facts, processes: readonly Process[]) {
    this.#facts = facts;
    const runs = [...new Set(processes.map((process) => facts.life(process).run))];
    runs.sort((a, b) => byName(a.host ?? '', b.host ?? '') || a.start - b.start);
    this.#hasHosts = runs[0]?.host !== runs.at(-1)?.host;
    let number = 0;
    for (const [rank, run] of runs.entries()) {
      const isOfHost = (other: Run | undefined): boolean => other !== undefined && other.host === run.host;
      number = isOfHost(runs[rank - 1]) ? number + 1 : 1;
      this.#runs.set(run, { rank, number: number > 1 || isOfHost(runs[rank + 1]) ? number : undefined });
    }
  }

  /** Within a run, the order stays as it is. */
  rankOf(process: Process): number {
    return this.#runs.get(this.#facts.life(process).run)?.rank ?? 0;
  }

  /** As in "web-1, run 2 (1.4.2)". Undefined if the logs have only one run. */
  originOf(process: Process): string | undefined {
    const { run } = this.#facts.life(process);
    const number = this.#runs.get(run)?.number;
    const version = number && appRunOf(this.#facts, process, process.lastTime)?.version;
    const parts = [
      this.#hasHosts && (run.host ?? 'unknown host'),
      number && `run ${number}${version ? ` (${version})` : ''}`,
    ];
    return parts.filter(Boolean).join(', ') || undefined;
  }
}
