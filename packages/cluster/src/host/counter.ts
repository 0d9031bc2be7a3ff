/** Turns a total that only grows into its increase and its rate. A total that is not available is NaN. */
export class Counter {
  readonly #read: () => number;
  #total: number;
  #time: number;

  constructor(read: () => number, now: number) {
    this.#read = read;
    this.#total = read();
    this.#time = now;
  }

  /** Since the last call of `takeRate`. */
  increase(): number | undefined {
    return definedIfValid(this.#read() - this.#total);
  }

  /** The increase for each microsecond since the previous call. For a total in microseconds that is a share. */
  takeRate(now: number): number | undefined {
    const total = this.#read();
    const rate = (total - this.#total) / (now - this.#time);
    [this.#total, this.#time] = [total, now];
    return definedIfValid(rate);
  }
}

function definedIfValid(value: number): number | undefined {
  return value >= 0 && value < Infinity ? value : undefined;
}
