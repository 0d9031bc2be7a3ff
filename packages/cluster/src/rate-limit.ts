import { MAX_STRING, OTHER_ACTIONS, actionText, detached } from '@ipc-trace/ipc-logger';

const BURST_SECONDS = 10;
/** All actions together get this many times the rate of one. */
const TOTAL_SHARES = 20;
const MAX_ACTIONS = 2000;
const SECOND = 1e6;

/** The choice goes by the message's number, which both ends know. So they mostly log the same ones, with a delay. */
export function isSample(number: number, stride: number): boolean {
  return ((Math.imul(number, 0x9e3779b1) >>> 8) & (stride - 1)) === 0;
}

class Bucket {
  // A field that starts as a small integer makes V8 compile its users again when it first holds a fraction.
  tokens = NaN;
  updated = -Infinity;
  readonly #perMicro: number = NaN;
  readonly size: number = NaN;

  constructor(rate: number) {
    this.#perMicro = rate / SECOND;
    this.tokens = this.size = Math.max(1, rate * BURST_SECONDS);
  }

  refill(now: number): void {
    if (now <= this.updated) return;
    this.tokens = Math.min(this.size, this.tokens + (now - this.updated) * this.#perMicro);
    this.updated = now;
  }

  take(now: number): boolean {
    this.refill(now);
    if (this.tokens < 1) return false;
    this.tokens--;
    return true;
  }
}

/** What is known of one action. */
export class Action extends Bucket {
  readonly name: string;
  /** Fit for a line. */
  readonly text: string;
  readonly isWanted: boolean;
  isNew = true;
  /** In a flood only one message in `stride` may be logged. It is a power of two. */
  stride = 1;
  windowStart = -Infinity;
  seenInWindow = 0;
  #jsonStart: string | undefined;

  constructor(name: string, rate: number, isWanted: boolean) {
    super(rate);
    this.name = name;
    this.text = actionText(name);
    this.isWanted = isWanted;
  }

  /** How a message that has this action as its first field starts as JSON. */
  get jsonStart(): string {
    return (this.#jsonStart ??= detached(`{"action":${JSON.stringify(this.name)}`));
  }
}

/** Decides which messages get a line. Its memory and its output are bounded however many actions there are. */
export class RateLimit {
  readonly #rate: number;
  readonly #isWanted: (action: string) => boolean;
  readonly #actions = new Map<string, Action>();
  readonly #total: Bucket;
  readonly #newcomers: Bucket;
  readonly other: Action;
  readonly #unwanted: Action;

  /** A `rate` of 0 is no limit. */
  constructor(rate: number, isWanted: (action: string) => boolean = () => true) {
    this.#rate = rate;
    this.#isWanted = isWanted;
    this.#total = new Bucket(rate * TOTAL_SHARES);
    this.#newcomers = new Bucket(Math.max(rate, 100));
    this.other = new Action(OTHER_ACTIONS, rate, true);
    this.#unwanted = new Action(OTHER_ACTIONS, rate, false);
  }

  action(name: string, now: number): Action {
    const key = name.length > MAX_STRING ? name.slice(0, MAX_STRING + 1) : name;
    return this.#actions.get(key) ?? this.#newAction(key, now);
  }

  #newAction(name: string, now: number): Action {
    const isWanted = this.#isWanted(name);
    if (this.#rate !== 0 && !this.#newcomers.take(now)) return isWanted ? this.other : this.#unwanted;
    if (this.#actions.size >= MAX_ACTIONS) this.#forgetQuietActions();
    const key = detached(name);
    const action = new Action(key, this.#rate, isWanted);
    this.#actions.set(key, action);
    return action;
  }

  #forgetQuietActions(): void {
    const byUse = [...this.#actions].sort(([, a], [, b]) => b.tokens - a.tokens || a.updated - b.updated);
    for (const [name] of byUse.slice(0, MAX_ACTIONS / 2)) this.#actions.delete(name);
  }

  admits(action: Action, now: number, number: number): boolean {
    if (this.#rate === 0) return true;
    if (action === this.other) return false;
    const isFlood = (now - action.updated) * this.#rate < SECOND;
    action.refill(now);
    action.seenInWindow++;
    if (now - action.windowStart >= SECOND) this.#chooseStride(action, now);
    if (isFlood && !isSample(number, action.stride)) return false;
    if (action.tokens < 1) {
      if (action.stride < 1024) action.stride <<= 1;
      return false;
    }
    if (!this.#total.take(now) && !action.isNew) return false;
    action.isNew = false;
    action.tokens--;
    return true;
  }

  /** For a message that turned out to need no line. */
  refund(action: Action): void {
    action.tokens++;
    this.#total.tokens++;
  }

  #chooseStride(action: Action, now: number): void {
    const excess = (action.seenInWindow * SECOND) / (now - action.windowStart) / this.#rate;
    action.stride = excess > 1 && action.tokens < action.size / 2 ? 1 << Math.min(20, Math.ceil(Math.log2(excess))) : 1;
    action.windowStart = now;
    action.seenInWindow = 0;
  }
}
