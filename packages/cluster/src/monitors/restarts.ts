// Places that are refilled again and again, and the reasons that the launcher has shown.
import type { EventFields, GivenFields } from '@ipc-trace/ipc-logger';
import type { Peer } from '../lifecycle/peer';
import type { Slot, WorkerSlots } from '../lifecycle/worker-slots';
import type { LogWriter } from '../sinks/log-writer';

const WINDOW_MICROS = 300e6;
const FREQUENT = 3;
/** Deaths this soon after the fork are a crash loop, which has a finding of its own. */
const CRASH_LOOP_MICROS = 10e6;
/** A slot may be refilled before the exit that tells how its worker ended. */
const EXIT_KNOWN_MICROS = 1e6;
const MAX_REASONS = 100;

type Refills = EventFields<'alive'>['refills'][number];

function isRestart({ exit, forkedAt = 0, asked, hasListened, ends }: Peer): boolean {
  if (exit?.isDeath) return exit.micros - forkedAt > CRASH_LOOP_MICROS;
  const hasFinishedItsJob = !asked && !hasListened && ends.launch === undefined;
  return !hasFinishedItsJob;
}

export class Restarts {
  readonly #writer: LogWriter;
  readonly #slots: WorkerSlots;
  #reasons: { time: number; fields: GivenFields<'restart-asked'> }[] = [];
  #toldUntil = 0;

  constructor(writer: LogWriter, slots: WorkerSlots) {
    this.#writer = writer;
    this.#slots = slots;
  }

  asked(fields: GivenFields<'restart-asked'>, time: number): void {
    this.#reasons = [...this.#reasons.slice(1 - MAX_REASONS), { time, fields }];
    this.#writer.event('restart-asked', fields);
  }

  /** Undefined unless they are frequent. */
  #refillsOf(slot: Slot, app: string | undefined, now: number): Refills | undefined {
    slot.refills = slot.refills.filter(({ time }) => now - time < WINDOW_MICROS);
    const restarts = slot.refills.filter(({ time, former }) => now - time >= EXIT_KNOWN_MICROS && isRestart(former));
    const [first] = restarts;
    const deaths = restarts.filter(({ former }) => former.exit?.isDeath).length;
    if (!first || restarts.length < FREQUENT) return undefined;
    return { times: restarts.length, deaths, ms: (now - first.time) / 1000, pid: slot.worker.ends.peerId, app };
  }

  tick(now: number): void {
    const isNews = ({ time }: Slot['refills'][number]): boolean =>
      time > this.#toldUntil && time <= now - EXIT_KNOWN_MICROS;
    for (const { slots, app } of this.#slots.groups.values()) {
      for (const slot of slots) {
        const refills = slot.refills.some(isNews) ? this.#refillsOf(slot, app, now) : undefined;
        if (refills) this.#writer.event('restarting', refills);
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
    const groups = [...this.#slots.groups.values()];
    const worstOfEach = groups.flatMap(({ slots, app }) =>
      slots
        .flatMap((slot) => this.#refillsOf(slot, app, now) ?? [])
        .sort((a, b) => b.times - a.times)
        .slice(0, 1),
    );
    const refilled = groups
      .flatMap(({ slots }) => slots)
      .filter(({ restarts, worker }) => restarts > 0 && !worker.exit);
    return {
      refills: worstOfEach,
      reasons: this.#reasonsIn(now),
      restarts: refilled.map(({ worker, restarts }) => ({ pid: worker.ends.peerId, count: restarts })),
    };
  }
}
