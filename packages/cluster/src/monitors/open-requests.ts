// Keeps the last word on the open requests true, for a process that is killed without another.
import type { GivenFields } from '@ipc-trace/ipc-logger';
import type { LogWriter } from '../sinks/log-writer';

const IDLE_TICKS = 4;

type Counts = GivenFields<'requests'>;

export class OpenRequests {
  /** Gives undefined in a process without a server. */
  count: () => Counts | undefined = () => undefined;
  readonly #writer: LogWriter;
  #stated: Counts | undefined;
  #served: number | undefined;
  #idleTicks = 0;
  #servedAtStop: number | undefined;

  constructor(writer: LogWriter) {
    this.#writer = writer;
  }

  /** For a line that is about to be written. */
  take(): Counts | undefined {
    this.#stated = this.count();
    return this.#stated;
  }

  beginsToStop(): void {
    this.#servedAtStop ??= this.count()?.requests;
  }

  resumes(): void {
    this.#servedAtStop = undefined;
  }

  /** The requests that it has finished since it began to stop. */
  get finished(): number | undefined {
    return (this.count()?.requests ?? 0) - (this.#servedAtStop ?? NaN) || undefined;
  }

  /** During a stop each change is written. Otherwise only that requests which were said to be open have ended, and no more came. */
  tick(isStopping: boolean): void {
    const { open = 0, streams = 0 } = this.#stated ?? {};
    if (!isStopping && open === streams) return;
    const counts = this.count();
    const isIdle = counts?.open === (counts?.streams ?? 0) && counts?.requests === this.#served;
    this.#served = counts?.requests;
    this.#idleTicks = isIdle ? this.#idleTicks + 1 : 0;
    const isNews = isStopping ? (counts?.open ?? 0) !== open : this.#idleTicks >= IDLE_TICKS;
    if (isNews) this.#writer.event('requests', this.take() ?? {});
  }
}
