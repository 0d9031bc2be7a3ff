// Decides which messages get a line. It needs no clock: the tick refills its budgets.
import { MAX_STRING, OTHER_ACTIONS, actionText, detached } from '@ipc-trace/ipc-logger';

const BURST_SECONDS = 2;
/** All actions together get this many times the rate of one. */
const TOTAL_SHARES = 20;
/** The actions that flood share this many times the rate of one. */
const FLOOD_SHARES = 3;
/** New names a second that are told apart, and how many at once. */
const NEWCOMER_RATE = 100;
const NEWCOMER_BURST = 1000;
export const MAX_ACTIONS = 2000;
const MAX_STRIDE = 2 ** 20;

/** Whether an action's messages get lines, are only counted, or are left out. */
export type Treatment = 'log' | 'count' | 'skip';

/** What is known of one action. */
export class Action {
  /** Fit for a line. */
  readonly text: string;
  readonly treatment: Treatment;
  /** The lines that it may still have. */
  budget: number;
  /** In a flood only one message in this many may get a line. It is a power of two. */
  stride = 1;
  /** Its messages since the last tick. */
  seen = 0;
  /** All the lines that it has had. */
  lines = 0;

  constructor(name: string, treatment: Treatment, budget: number) {
    this.text = actionText(name);
    this.treatment = treatment;
    this.budget = budget;
  }
}

/** Its memory and its output are bounded however many actions there are. */
export class RateLimit {
  readonly #rate: number;
  readonly #burst: number;
  readonly #treatmentOf: (name: string) => Treatment;
  readonly #actions = new Map<string, Action>();
  readonly #others: Record<Treatment, Action>;
  #total: number;
  #newcomers = NEWCOMER_BURST;

  /** A `rate` of 0 is no limit. */
  constructor(rate: number, treatmentOf: (name: string) => Treatment = () => 'log') {
    this.#rate = rate || Infinity;
    this.#burst = Math.max(1, this.#rate * BURST_SECONDS);
    this.#total = this.#burst * TOTAL_SHARES;
    this.#treatmentOf = treatmentOf;
    const other = (treatment: Treatment): Action => new Action(OTHER_ACTIONS, treatment, 0);
    this.#others = { log: other('log'), count: other('count'), skip: other('skip') };
  }

  action(name: string): Action {
    const key = name.length > MAX_STRING ? name.slice(0, MAX_STRING + 1) : name;
    return this.#actions.get(key) ?? this.#newAction(key);
  }

  #newAction(name: string): Action {
    const treatment = this.#treatmentOf(name);
    if (this.#newcomers < 1 && this.#rate < Infinity) return this.#others[treatment];
    this.#newcomers--;
    if (this.#actions.size >= MAX_ACTIONS) this.#forgetQuietActions();
    const key = detached(name);
    const action = new Action(key, treatment, treatment === 'log' ? this.#burst : 0);
    this.#actions.set(key, action);
    return action;
  }

  #forgetQuietActions(): void {
    const byUse = [...this.#actions].sort(([, a], [, b]) => a.lines + a.seen - b.lines - b.seen);
    for (const [name] of byUse.slice(0, MAX_ACTIONS / 2)) this.#actions.delete(name);
  }

  /** A sample is picked by the message's number, which both ends know. So they mostly log the same ones. */
  admits(action: Action, number: number): boolean {
    action.seen++;
    if (((Math.imul(number, 0x9e3779b1) >>> 8) & (action.stride - 1)) !== 0) return false;
    if (action.budget < 1 || (this.#total < 1 && action.lines > 0)) {
      action.stride = Math.min(MAX_STRIDE, action.stride * 2);
      return false;
    }
    action.lines++;
    action.budget--;
    this.#total--;
    return true;
  }

  /** For a message that turned out to need no line. */
  refund(action: Action): void {
    action.budget++;
    this.#total++;
  }

  /** Refills the budgets for the `seconds` since the last tick, and fits each stride to the traffic in them. */
  tick(seconds: number): void {
    const refill = this.#rate * Math.max(seconds, 0.001);
    this.#total = Math.min(this.#burst * TOTAL_SHARES, this.#total + refill * TOTAL_SHARES);
    this.#newcomers = Math.min(NEWCOMER_BURST, this.#newcomers + seconds * NEWCOMER_RATE);
    const isFlood = ({ seen, stride, treatment }: Action): boolean =>
      stride > 1 && seen > Math.max(1, refill) && treatment === 'log';
    const share = refill * Math.min(1, FLOOD_SHARES / [...this.#actions.values()].filter(isFlood).length);
    for (const action of this.#actions.values()) {
      if (action.treatment === 'log') action.budget = Math.min(this.#burst, action.budget + refill);
      action.stride = isFlood(action) ? Math.min(MAX_STRIDE, 2 ** Math.ceil(Math.log2(action.seen / share))) : 1;
      action.seen = 0;
    }
  }
}
