// A master's workers: the places that they fill, and those that should be filled and are not.
import type { EventFields, GivenFields } from '@ipc-trace/ipc-logger';
import type { Lifecycle } from './peer';

/** Workers that are forked within this time of each other are siblings, and neither replaces the other. */
const TOGETHER_MICROS = 2e6;
/** A master may fork the replacement first, and the worker may take this long to go. */
const REPLACED_AHEAD_MICROS = 35e6;
const MAX_REFILLS = 100;

/** The position of one worker, which others fill after it. */
export interface Place {
  worker: Lifecycle;
  restarts: number;
  /** The recent ones. */
  refills: { time: number; former: Lifecycle }[];
}

/** The workers of one role and app. */
export interface Group {
  role: string;
  app: string | undefined;
  places: Place[];
}

function forkedAt({ worker }: Place): number {
  return worker.forkedAt ?? 0;
}

function isVacant({ worker }: Place): boolean {
  return worker.leftAt !== undefined;
}

function isMissing(place: Place): boolean {
  const { ends, exit } = place.worker;
  return isVacant(place) && (ends.launch?.isStillWanted?.() ?? exit?.isDeath === true);
}

export class Workforce {
  readonly groups = new Map<string, Group>();
  /** All children that have not exited, workers or not. */
  readonly #children = new Set<Lifecycle>();

  /** The current worker of each slot, even if it has exited. */
  get workers(): Lifecycle[] {
    return [...this.groups.values()].flatMap(({ places }) => places.map(({ worker }) => worker));
  }

  forked(worker: Lifecycle): void {
    this.#children.add(worker);
    const group = this.groupOf(worker);
    if (!group) return;
    const place = this.#placeFor(worker, group);
    if (place) this.#refill(place, worker);
    else group.places.push({ worker, restarts: 0, refills: [] });
  }

  groupOf({ ends: { role, launch } }: Lifecycle): Group | undefined {
    if (role !== 'app' && role !== 'agent') return undefined;
    const key = `${role} ${launch?.app}`;
    if (!this.groups.has(key)) this.groups.set(key, { role, app: launch?.app, places: [] });
    return this.groups.get(key);
  }

  /** Whether none of this worker's kind runs, and none should. */
  isStopped(worker: Lifecycle): boolean {
    return (this.groupOf(worker)?.places ?? []).every((place) => isVacant(place) && !isMissing(place));
  }

  #placeFor(worker: Lifecycle, { places }: Group): Place | undefined {
    const name = worker.ends.launch?.place;
    if (name !== undefined) return places.find((place) => place.worker.ends.launch?.place === name);
    return places.find(isMissing) ?? places.find(isVacant);
  }

  #refill(place: Place, worker: Lifecycle): void {
    const time = Math.max(worker.forkedAt ?? 0, place.worker.leftAt ?? 0);
    place.refills = [...place.refills.slice(1 - MAX_REFILLS), { time, former: place.worker }];
    place.worker = worker;
    place.restarts++;
  }

  /** A worker has left, or is about to. One that was forked ahead moves into its place. */
  left(worker: Lifecycle): void {
    if (worker.exit) this.#children.delete(worker);
    const { launch } = worker.ends;
    const places = this.groupOf(worker)?.places ?? [];
    const place = places.find((each) => each.worker === worker);
    if (!place || launch?.place !== undefined) return;
    const firstFork = Math.min(...places.map(forkedAt));
    const isSpare = (other: Place): boolean =>
      launch?.wanted === undefined
        ? forkedAt(other) > Math.max(firstFork + TOGETHER_MICROS, forkedAt(place) + TOGETHER_MICROS) &&
          (worker.leftAt ?? 0) - forkedAt(other) < REPLACED_AHEAD_MICROS
        : places.indexOf(other) >= launch.wanted;
    const spare = places.find((other) => other.restarts === 0 && !isVacant(other) && isSpare(other));
    // A place beyond the wanted number goes with its worker.
    const unwanted = spare ?? (places.indexOf(place) >= (launch?.wanted ?? Infinity) ? place : undefined);
    if (unwanted) places.splice(places.indexOf(unwanted), 1);
    if (spare) this.#refill(place, spare.worker);
  }

  #workers(now: number, isStopping: boolean): EventFields<'alive'>['workers'] {
    const states = [...this.groups.values()].map(({ role, app, places }) => {
      const vacantSince = isStopping ? [] : places.filter(isMissing).map(({ worker }) => worker.leftAt ?? now);
      const running = places.filter((place) => !isVacant(place)).length;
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
