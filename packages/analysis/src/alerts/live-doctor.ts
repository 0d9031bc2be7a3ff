// Diagnoses a live window as often as its lines and the cost of a diagnosis allow.
import { factsOf } from '../computed/facts';
import { hostLogsOf } from '../computed/staleness';
import { diagnose } from '../doctor';
import type { Batch } from '../live/follow-logs';
import { ALL_TIME, type Period } from '../trace/model';
import { Trace } from '../trace/trace';
import { type ActiveFinding, type Change, type Diagnosis, FindingTracker } from './finding-tracker';

/** The pause after a diagnosis is a multiple of its duration. It is shorter while something is happening. */
const BUSY_PAUSE = { factor: 5, minMs: 1000 };
const QUIET_PAUSE = { factor: 400, minMs: 2000, maxMs: 5000 };
/** So many old lines in one batch are a replay of the past, as from `kubectl logs --follow`. */
const REPLAY_LINES = 2000;
const REPLAY_AGE_MICROS = 45e6;

/** The options of a `LiveDoctor`. */
export interface LiveOptions {
  period?: Period;
  /** In microseconds. Without it, silence is no finding. */
  maxAge?: number;
}

/** A finding needs a process, even if the logs have no line. */
function traceWithoutLines(): Trace {
  const trace = new Trace(false);
  trace.writerOf({ writer: 'service', fields: {} });
  return trace;
}

/** The engine of `doctor --follow`, `metrics --listen` and `export --follow`. */
export class LiveDoctor {
  readonly #options: LiveOptions;
  readonly #tracker = new FindingTracker();
  readonly #startedAt = Date.now();
  #last: (Diagnosis & { lineCount: number; eventCount: number; staleAt: number }) | undefined;
  #finishedAt = 0;
  #durationMs = 0;
  #lineCount = 0;
  #hasCaughtUp = false;

  constructor(options: LiveOptions = {}) {
    this.#options = options;
  }

  /** Its facts are valid only until the next batch is read. */
  get diagnosis(): Diagnosis | undefined {
    return this.#last;
  }

  get active(): ActiveFinding[] {
    return this.#tracker.active;
  }

  /** Whether the lines that the logs had at the start have been diagnosed. */
  get hasCaughtUp(): boolean {
    return this.#hasCaughtUp;
  }

  /** Whether all warnings and errors in the lines so far have been reported. */
  get isUpToDate(): boolean {
    return this.#last?.lineCount === this.#lineCount && !this.#tracker.hasPendingAlarm;
  }

  /** Call it with every batch. */
  update(batch: Batch): Change[] {
    const { trace, renewal, isLast, readAt } = batch;
    const isCaughtUp = batch.isCaughtUp && (isLast || !this.#isReplay(batch));
    this.#lineCount = trace.lineCount;
    if (renewal === 'after') return this.#tracker.renew(this.#diagnose(batch), readAt);
    const phase = isLast ? 'end' : this.#hasCaughtUp || !isCaughtUp ? 'live' : 'start';
    let diagnosis: Diagnosis | undefined = this.#isCurrent(batch) ? this.#last : undefined;
    if (diagnosis && !this.#tracker.isWaiting && phase === 'live') return [];
    if (phase !== 'live' || renewal || (isCaughtUp && this.#isDue(batch))) diagnosis ??= this.#diagnose(batch);
    if (!diagnosis) return [];
    this.#hasCaughtUp ||= isCaughtUp;
    return this.#tracker.update(diagnosis, readAt, { isCaughtUp, phase });
  }

  #isReplay({ trace, readAt, renewal }: Batch): boolean {
    const isLarge = renewal !== 'after' && trace.lineCount - this.#lineCount > REPLAY_LINES;
    return isLarge && readAt * 1000 - trace.wallPeriod.until > REPLAY_AGE_MICROS;
  }

  #isCurrent({ trace, readAt }: Batch): boolean {
    return this.#last?.lineCount === trace.lineCount && readAt * 1000 <= this.#last.staleAt;
  }

  #isDue({ trace }: Batch): boolean {
    const hasEvents = trace.events.slice(this.#last?.eventCount).some(({ name }) => name !== 'hidden');
    const pauseOf = ({ factor, minMs }: typeof BUSY_PAUSE): number => Math.max(minMs, this.#durationMs * factor);
    const busyPause = pauseOf(BUSY_PAUSE);
    const quietPause = Math.max(busyPause, Math.min(QUIET_PAUSE.maxMs, pauseOf(QUIET_PAUSE)));
    return Date.now() - this.#finishedAt >= (hasEvents || this.#tracker.isWaiting ? busyPause : quietPause);
  }

  #diagnose({ trace, readAt }: Batch): Diagnosis {
    const { period = ALL_TIME, maxAge = Infinity } = this.#options;
    const [startedAt, now] = [Date.now(), readAt * 1000];
    // A new log may be empty until the first heartbeat.
    const emptyStaleAt = this.#startedAt * 1000 + maxAge;
    const isEmpty = trace.lineCount === 0;
    const ageLimit = maxAge < Infinity ? { maxAge, now } : undefined;
    const facts = factsOf(isEmpty && now > emptyStaleAt ? traceWithoutLines() : trace, {
      ageLimit,
      separatesRepeats: true,
    });
    const deadlines = isEmpty ? [emptyStaleAt] : hostLogsOf(facts).map(({ end }) => end + maxAge);
    this.#last = {
      facts,
      findings: diagnose(facts, period),
      lineCount: trace.lineCount,
      eventCount: trace.events.length,
      staleAt: Math.min(...deadlines.filter((time) => time >= now)),
    };
    this.#finishedAt = Date.now();
    this.#durationMs = this.#finishedAt - startedAt;
    return this.#last;
  }
}
