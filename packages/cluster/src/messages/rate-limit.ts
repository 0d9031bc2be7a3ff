import { MAX_STRING, OTHER_ACTIONS, actionText, detached } from '@ipc-trace/ipc-logger';

const BURST_SECONDS = 2;
/** All actions together may log this many times the rate of one action. */
const TOTAL_SHARES = 20;
/** All flooding actions together may log this many times the rate of one action. */
const FLOOD_SHARES = 3;
/** How many new action names are tracked separately: per second, and in a burst. */
const NEW_NAME_RATE = 100;
const NEW_NAME_BURST = 1000;
export const MAX_ACTIONS = 2000;
const MAX_STRIDE = 2 ** 20;

/** Whether an action's messages are logged, only counted, or skipped. */
export type Treatment = 'log' | 'count' | 'skip';

/** The rate limit's state for one action name. */
export class Action {
  /** The name, escaped for a log line. */
  readonly text: string;
  readonly treatment: Treatment;
  /** The number of lines that it may still log. */
  budget: number;
  /** In a flood, only one message in this many is logged. It is a power of two. */
  stride = 1;
  /** The number of its messages since the last tick. */
  seen = 0;
  /** The number of lines that it has logged in total. */
  lines = 0;
  /** The number of its messages that were received since the last one whose listeners were timed. */
  untimed = 0;

  constructor(name: string, treatment: Treatment, budget: number) {
    this.text = actionText(name);
    this.treatment = treatment;
    this.budget = budget;
  }
}

/**
 * Decides which messages are logged, with a token bucket for each action. It reads no clock: `tick` replenishes the
 * budgets. Its memory and its output are bounded for any number of actions.
 */
export class RateLimit {
  readonly #rate: number;
  readonly #burst: number;
  readonly #treatmentOf: (name: string) => Treatment;
  readonly #actions = new Map<string, Action>();
  readonly #others: Record<Treatment, Action>;
  #total: number;
  #newNameBudget = NEW_NAME_BURST;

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
    if (this.#newNameBudget < 1 && this.#rate < Infinity) return this.#others[treatment];
    this.#newNameBudget--;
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

  /** Samples are chosen by the message's number. Both ends know it, so they mostly log the same messages. */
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

  /** Returns the budget for a message that was admitted and then not logged. */
  refund(action: Action): void {
    action.budget++;
    this.#total++;
  }

  /**
   * Replenishes the budgets for the `seconds` since the last tick, and adjusts each stride to the traffic in that time.
   */
  tick(seconds: number): void {
    const gained = this.#rate * Math.max(seconds, 0.001);
    this.#total = Math.min(this.#burst * TOTAL_SHARES, this.#total + gained * TOTAL_SHARES);
    this.#newNameBudget = Math.min(NEW_NAME_BURST, this.#newNameBudget + seconds * NEW_NAME_RATE);
    const isFlood = ({ seen, stride, treatment }: Action): boolean =>
      stride > 1 && seen > Math.max(1, gained) && treatment === 'log';
    const share = gained * Math.min(1, FLOOD_SHARES / [...this.#actions.values()].filter(isFlood).length);
    for (const action of this.#actions.values()) {
      if (action.treatment === 'log') action.budget = Math.min(this.#burst, action.budget + gained);
      action.stride = isFlood(action) ? Math.min(MAX_STRIDE, 2 ** Math.ceil(Math.log2(action.seen / share))) : 1;
      action.seen = 0;
    }
  }
}
