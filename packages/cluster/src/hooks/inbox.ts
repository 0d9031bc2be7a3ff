// Numbers received messages in the order in which they arrived, which is not always the order of their events:
// Node holds messages until there is a listener, and takes a few ticks to revive a handle.
import type { MessageFacts } from '../facts';
import { privateKey } from '../host/wrap';

type HeldEntry = [event: string, message: unknown, handle: unknown];

export class Inbox {
  readonly #messages: MessageFacts;
  readonly #control: Record<symbol, HeldEntry[] | undefined>;
  readonly #heldKey: symbol | undefined;
  #held: HeldEntry[] = [];
  #heldNumbers: number[] = [];
  #released = 0;
  #withHandle: { message: unknown; number: number }[] = [];

  /** `control` is the `channel` property of a process or a child. */
  constructor(messages: MessageFacts, control: object) {
    this.#messages = messages;
    this.#control = control as Record<symbol, HeldEntry[] | undefined>;
    this.#heldKey = privateKey(control, 'kPendingMessages');
  }

  /** A message has arrived with a handle, and its event will follow. */
  expect(message: unknown): void {
    this.#numberHeld();
    this.#withHandle.push({ message, number: this.#messages.arrived() });
    if (this.#withHandle.length > 64) this.#withHandle.shift();
  }

  /** The number of a message that had to wait for a listener. Undefined for any other. */
  release(message: unknown): number | undefined {
    this.#numberHeld();
    const wasHeld = this.#released < this.#held.length && this.#held[this.#released]?.[1] === message;
    return wasHeld ? this.#heldNumbers[this.#released++] : undefined;
  }

  /** The messages that still wait for a first listener. */
  *takeHeld(): Iterable<{ message: unknown; number: number }> {
    this.#numberHeld();
    for (; this.#released < this.#held.length; this.#released++) {
      yield { message: this.#held[this.#released]?.[1], number: this.#heldNumbers[this.#released] as number };
    }
  }

  /** Node starts a new list when it has released one, and ours would keep the payloads alive. */
  refresh(): void {
    const held = this.#heldKey === undefined ? undefined : this.#control[this.#heldKey];
    if (held === this.#held || !held) return;
    this.#held = held;
    this.#heldNumbers = [];
    this.#released = 0;
  }

  #numberHeld(): void {
    this.refresh();
    while (this.#heldNumbers.length < this.#held.length) {
      const [, message, handle] = this.#held[this.#heldNumbers.length] as HeldEntry;
      this.#heldNumbers.push(this.numberOf(message, handle));
    }
  }

  numberOf(message: unknown, handle: unknown): number {
    const index = handle ? this.#withHandle.findIndex((entry) => entry.message === message) : -1;
    return index === -1 ? this.#messages.arrived() : (this.#withHandle.splice(index, 1)[0]?.number as number);
  }
}
