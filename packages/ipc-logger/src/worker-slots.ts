/** Workers that are forked within this time of each other are siblings, and neither replaces the other. */
const SIBLING_MICROS = 2e6;
/** A master may fork the replacement first, and the old worker may take this long to leave. */
const REPLACED_AHEAD_MICROS = 35e6;
const MAX_RECENT_RESTARTS = 100;

/** What `WorkerSlots` needs to know about a worker. Times are microseconds. */
export interface SlotWorker {
  readonly forkedAt: number | undefined;
  /** When it was asked to stop, disconnected or exited, whichever came first. */
  readonly leftAt: number | undefined;
  /** Whether another worker should replace it once it has left. */
  readonly needsReplacement: boolean;
  /** The launcher's own id for the slot, and the number of workers that it wants, if it reveals them. */
  readonly launch?: { slotId?: string; wanted?: number };
}

/** One position in a cluster, which a worker holds until its replacement takes over. */
export interface Slot<Worker> {
  /** The latest worker, which may have exited. */
  worker: Worker;
  restarts: number;
  recentRestarts: { time: number; former: Worker }[];
}

function forkedAt({ worker }: Slot<SlotWorker>): number {
  return worker.forkedAt ?? 0;
}

function isVacant({ worker }: Slot<SlotWorker>): boolean {
  return worker.leftAt !== undefined;
}

function isMissing(slot: Slot<SlotWorker>): boolean {
  return isVacant(slot) && slot.worker.needsReplacement;
}

/** Infers from forks and exits which worker has replaced which. One instance is for the workers of one role and app. */
export class WorkerSlots<Worker extends SlotWorker> {
  readonly slots: Slot<Worker>[] = [];

  get runningCount(): number {
    return this.slots.filter((slot) => !isVacant(slot)).length;
  }

  /** The workers that have left and should have been replaced. */
  get unreplaced(): Worker[] {
    return this.slots.filter(isMissing).map(({ worker }) => worker);
  }

  forked(worker: Worker): void {
    const slot = this.#slotFor(worker);
    if (slot) this.#restart(slot, worker);
    else this.slots.push({ worker, restarts: 0, recentRestarts: [] });
  }

  /** Call it once `worker.leftAt` is set. A worker that was forked in advance takes over the slot. */
  left(worker: Worker): void {
    const { slots } = this;
    const { slotId, wanted } = worker.launch ?? {};
    const slot = slots.find((each) => each.worker === worker);
    if (!slot || slotId !== undefined) return;
    const isSpare = (other: Slot<Worker>): boolean =>
      wanted === undefined
        ? forkedAt(other) > forkedAt(slot) + SIBLING_MICROS &&
          (worker.leftAt ?? 0) - forkedAt(other) < REPLACED_AHEAD_MICROS
        : slots.indexOf(other) >= wanted;
    const spare = slots.find((other) => other.restarts === 0 && !isVacant(other) && isSpare(other));
    // A slot beyond the wanted number is removed with its worker.
    const surplus = spare ?? (slots.indexOf(slot) >= (wanted ?? Infinity) ? slot : undefined);
    if (surplus) slots.splice(slots.indexOf(surplus), 1);
    if (spare) this.#restart(slot, spare.worker);
  }

  #slotFor({ launch }: Worker): Slot<Worker> | undefined {
    if (launch?.slotId !== undefined) return this.slots.find(({ worker }) => worker.launch?.slotId === launch.slotId);
    return this.slots.find(isMissing) ?? this.slots.find(isVacant);
  }

  #restart(slot: Slot<Worker>, worker: Worker): void {
    const time = Math.max(worker.forkedAt ?? 0, slot.worker.leftAt ?? 0);
    slot.recentRestarts = [...slot.recentRestarts.slice(1 - MAX_RECENT_RESTARTS), { time, former: slot.worker }];
    slot.worker = worker;
    slot.restarts++;
  }
}
