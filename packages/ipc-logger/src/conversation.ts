import { NO_ACTION, type Summary } from './message';
import { MAX_STRING, detached } from './text';

const MAX_OPEN = 10_000;

interface Opening {
  name: string;
  /** The request's number on its channel. */
  number: number;
  answered: boolean;
}

/** What one message cannot tell: the requests that are open on a channel, so that a reply gets its request's name. */
export class Conversation {
  #sent = new Map<string, Opening>();
  #received = new Map<string, Opening>();
  #hasForgotten = false;

  /** Completes `summary`. Returns the number of the request that the message answers, or else its own. */
  follow(summary: Summary, isSent: boolean, number: number): number {
    const call = summary.call;
    if (call?.id === undefined) return number;
    const key = `${call.protocol} ${call.id}`;
    const ours = isSent ? this.#sent : this.#received;
    const theirs = isSent ? this.#received : this.#sent;
    const opening = theirs.get(key);

    if (call.kind === 'turn') {
      if (opening && !opening.answered) {
        call.kind = 'reply';
        opening.answered = true;
        return opening.number;
      }
      call.kind = call.weak && (ours.get(key)?.answered || opening?.answered) ? 'event' : 'request';
      ours.delete(key);
      theirs.delete(key);
      if (call.kind === 'event') return number;
    }
    if (call.kind === 'request' || (call.kind === 'event' && call.name !== undefined)) {
      this.#remember(ours, key, { name: summary.action, number, answered: false });
      return number;
    }
    if (opening) {
      summary.action = opening.name;
      if (call.kind === 'event') return number;
      theirs.delete(key);
      return opening.number;
    }
    if (call.weak && !this.#hasForgotten) summary.call = undefined;
    else if (summary.action === NO_ACTION) summary.action = `(${call.kind})`;
    return number;
  }

  #remember(openings: Map<string, Opening>, key: string, opening: Opening): void {
    if (openings.size >= MAX_OPEN) {
      // Half at a time: dropping a Map's oldest entry again and again costs a scan each time.
      for (const oldest of openings.keys()) if (openings.delete(oldest) && openings.size <= MAX_OPEN / 2) break;
      this.#hasForgotten = true;
    }
    if (opening.name.length > MAX_STRING) opening.name = detached(opening.name.slice(0, MAX_STRING + 1));
    openings.set(key, opening);
  }
}
