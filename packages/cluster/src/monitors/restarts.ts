// Places that are refilled again and again, and the reasons that the launcher has shown.
import type { EventFields, GivenFields } from '@ipc-trace/ipc-logger';
import type { Lifecycle } from '../lifecycle/peer';
import type { Place, Workforce } from '../lifecycle/worker-slots';
import type { Journal } from '../sinks/log-writer';

const WINDOW_MICROS = 300e6;
const FREQUENT = 3;
/** Deaths this soon after the fork are a crash loop, which has a finding of its own. */
const CRASH_LOOP_MICROS = 10e6;
/** A place may be refilled before the exit that tells how its worker ended. */
const EXIT_KNOWN_MICROS = 1e6;
const MAX_REASONS = 100;

type Refills = EventFields<'alive'>['refills'][number];

function isRestart({ exit, forkedAt = 0, asked, hasListened, ends }: Lifecycle): boolean {
  if (exit?.isDeath) return exit.micros - forkedAt > CRASH_LOOP_MICROS;
  const hasFinishedItsJob = !asked && !hasListened && ends.launch === undefined;
  return !hasFinishedItsJob;
}

export class Restarts {
  readonly #journal: Journal;
  readonly #workforce: Workforce;
  #reasons: { time: number; fields: GivenFields<'restart-asked'> }[] = [];
  #toldUntil = 0;

  constructor(journal: Journal, workforce: Workforce) {
    this.#journal = journal;
    this.#workforce = workforce;
  }

  asked(fields: GivenFields<'restart-asked'>, time: number): void {
    this.#reasons = [...this.#reasons.slice(1 - MAX_REASONS), { time, fields }];
    this.#journal.event('restart-asked', fields);
  }

  /** Undefined unless they are frequent. */
  #refillsOf(place: Place, app: string | undefined, now: number): Refills | undefined {
    place.refills = place.refills.filter(({ time }) => now - time < WINDOW_MICROS);
    const restarts = place.refills.filter(({ time, former }) => now - time >= EXIT_KNOWN_MICROS && isRestart(former));
    const [first] = restarts;
    const deaths = restarts.filter(({ former }) => former.exit?.isDeath).length;
    if (!first || restarts.length < FREQUENT) return undefined;
    return { times: restarts.length, deaths, ms: (now - first.time) / 1000, pid: place.worker.ends.peerId, app };
  }

  tick(now: number): void {
    const isNews = ({ time }: Place['refills'][number]): boolean =>
      time > this.#toldUntil && time <= now - EXIT_KNOWN_MICROS;
    for (const { places, app } of this.#workforce.groups.values()) {
      for (const place of places) {
        const refills = place.refills.some(isNews) ? this.#refillsOf(place, app, now) : undefined;
        if (refills) this.#journal.event('restarting', refills);
      }
    }
    this.#toldUntil = now - EXIT_KNOWN_MICROS;
  }

  #reasonsIn(now: number): EventFields<'alive'>['reasons'] {
    const reasons = new Map<string, EventFields<'alive'>['reasons'][number]>();
    for (const { fields } of this.#reasons.filter(({ time }) => now - time < WINDOW_MICROS)) {
      const { cause = '', app, detail } = fields;
      reasons.set(`${cause} ${app}`, { cause, app, detail, count: (reasons.get(`${cause} ${app}`)?.count ?? 0) + 1 });
    }
    return [...reasons.values()];
  }

  state(now: number): GivenFields<'alive'> {
    const groups = [...this.#workforce.groups.values()];
    const worstOfEach = groups.flatMap(({ places, app }) =>
      places
        .flatMap((place) => this.#refillsOf(place, app, now) ?? [])
        .sort((a, b) => b.times - a.times)
        .slice(0, 1),
    );
    const refilled = groups
      .flatMap(({ places }) => places)
      .filter(({ restarts, worker }) => restarts > 0 && !worker.exit);
    return {
      refills: worstOfEach,
      reasons: this.#reasonsIn(now),
      restarts: refilled.map(({ worker, restarts }) => ({ pid: worker.ends.peerId, count: restarts })),
    };
  }
}
