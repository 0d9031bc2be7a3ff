// A master's workers: the slots that they fill, and those that should be filled and are not.
import type { EventFields, GivenFields } from '@ipc-trace/ipc-logger';
import type { Peer } from './peer';

/** Workers that are forked within this time of each other are siblings, and neither replaces the other. */
const TOGETHER_MICROS = 2e6;
/** A master may fork the replacement first, and the worker may take this long to go. */
const REPLACED_AHEAD_MICROS = 35e6;
const MAX_REFILLS = 100;

/** The position of one worker, which others fill after it. */
export interface Slot {
  worker: Peer;
  restarts: number;
  /** The recent ones. */
  refills: { time: number; former: Peer }[];
}

/** The workers of one role and app. */
export interface Group {
  role: string;
  app: string | undefined;
  slots: Slot[];
}

function forkedAt({ worker }: Slot): number {
  return worker.forkedAt ?? 0;
}

function isVacant({ worker }: Slot): boolean {
  return worker.leftAt !== undefined;
}

function isMissing(slot: Slot): boolean {
  const { ends, exit } = slot.worker;
  return isVacant(slot) && (ends.launch?.isStillWanted?.() ?? exit?.isDeath === true);
}

export class WorkerSlots {
  readonly groups = new Map<string, Group>();
  /** All children that have not exited, workers or not. */
  readonly #children = new Set<Peer>();

  /** The current worker of each slot, even if it has exited. */
  get workers(): Peer[] {
    return [...this.groups.values()].flatMap(({ slots }) => slots.map(({ worker }) => worker));
  }

  forked(worker: Peer): void {
    this.#children.add(worker);
    const group = this.groupOf(worker);
    if (!group) return;
    const slot = this.#slotFor(worker, group);
    if (slot) this.#refill(slot, worker);
    else group.slots.push({ worker, restarts: 0, refills: [] });
  }

  groupOf({ ends: { role, launch } }: Peer): Group | undefined {
    if (role !== 'app' && role !== 'agent') return undefined;
    const key = `${role} ${launch?.app}`;
    if (!this.groups.has(key)) this.groups.set(key, { role, app: launch?.app, slots: [] });
    return this.groups.get(key);
  }

  /** Whether none of this worker's kind runs, and none should. */
  isStopped(worker: Peer): boolean {
    return (this.groupOf(worker)?.slots ?? []).every((slot) => isVacant(slot) && !isMissing(slot));
  }

  #slotFor(worker: Peer, { slots }: Group): Slot | undefined {
    const name = worker.ends.launch?.slotId;
    if (name !== undefined) return slots.find((slot) => slot.worker.ends.launch?.slotId === name);
    return slots.find(isMissing) ?? slots.find(isVacant);
  }

  #refill(slot: Slot, worker: Peer): void {
    const time = Math.max(worker.forkedAt ?? 0, slot.worker.leftAt ?? 0);
    slot.refills = [...slot.refills.slice(1 - MAX_REFILLS), { time, former: slot.worker }];
    slot.worker = worker;
    slot.restarts++;
  }

  /** A worker has left, or is about to. One that was forked ahead moves into its slot. */
  left(worker: Peer): void {
    if (worker.exit) this.#children.delete(worker);
    const { launch } = worker.ends;
    const slots = this.groupOf(worker)?.slots ?? [];
    const slot = slots.find((each) => each.worker === worker);
    if (!slot || launch?.slotId !== undefined) return;
    const firstFork = Math.min(...slots.map(forkedAt));
    const isSpare = (other: Slot): boolean =>
      launch?.wanted === undefined
        ? forkedAt(other) > Math.max(firstFork + TOGETHER_MICROS, forkedAt(slot) + TOGETHER_MICROS) &&
          (worker.leftAt ?? 0) - forkedAt(other) < REPLACED_AHEAD_MICROS
        : slots.indexOf(other) >= launch.wanted;
    const spare = slots.find((other) => other.restarts === 0 && !isVacant(other) && isSpare(other));
    // A slot beyond the wanted number goes with its worker.
    const unwanted = spare ?? (slots.indexOf(slot) >= (launch?.wanted ?? Infinity) ? slot : undefined);
    if (unwanted) slots.splice(slots.indexOf(unwanted), 1);
    if (spare) this.#refill(slot, spare.worker);
  }

  #workers(now: number, isStopping: boolean): EventFields<'alive'>['workers'] {
    const states = [...this.groups.values()].map(({ role, app, slots }) => {
      const vacantSince = isStopping ? [] : slots.filter(isMissing).map(({ worker }) => worker.leftAt ?? now);
      const running = slots.filter((slot) => !isVacant(slot)).length;
      return { role, app, running, missing: vacantSince.length, ms: (now - Math.min(now, ...vacantSince)) / 1000 };
    });
    return states.filter(({ running, missing }) => running + missing > 0).sort((a, b) => b.missing - a.missing);
  }

  state(now: number, isStopping: boolean): GivenFields<'alive'> {
    const children = [...this.#children];
    const unready = children.filter(({ ends, isReady }) => ends.launch?.isReadySignal && !isReady);
    // A forked child may be meant to outlive its channel.
    const stopping = children.filter(
      ({ ends, asked }) => asked && (asked.how !== 'disconnect' || ends.role !== 'child'),
    );
    return {
      workers: this.#workers(now, isStopping),
      unready: unready.map(({ ends, forkedAt: since = now }) => ({ pid: ends.peerId, ms: (now - since) / 1000 })),
      stopping: stopping.map(({ ends, asked }) => ({
        pid: ends.peerId,
        ms: (now - (asked?.micros ?? now)) / 1000,
        how: asked?.how ?? '',
        stopLimit: ends.launch?.limit?.stopLimit,
      })),
    };
  }
}
