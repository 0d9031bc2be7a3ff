const SIZE = 16;

export interface HiddenMessage {
  action: string;
  isSent: boolean;
  number: number | undefined;
  micros: number;
}

/** The last messages of a channel that got no line. It holds no payloads, and allocates nothing once it is full. */
export class FlightRecorder {
  readonly #ring: HiddenMessage[] = [];
  #next = 0;

  record(action: string, isSent: boolean, number: number | undefined, micros: number): void {
    const entry = (this.#ring[this.#next] ??= { action, isSent, number, micros });
    entry.action = action;
    entry.isSent = isSent;
    entry.number = number;
    entry.micros = micros;
    this.#next = (this.#next + 1) % SIZE;
  }

  /** Oldest first. */
  drain(): HiddenMessage[] {
    const entries = [...this.#ring.splice(this.#next), ...this.#ring.splice(0)];
    this.#next = 0;
    return entries;
  }
}
