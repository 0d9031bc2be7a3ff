import type { MessageFacts } from '../facts';
import { privateKey } from '../host/wrap';

type HeldEntry = [event: string, message: unknown, handle: unknown];

/**
 * Numbers received messages in their order of arrival. Their events may come in another order: Node holds messages
 * until there is a listener, and needs a few ticks to recreate a handle.
 */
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

  /** Returns the number of a message that was held until there was a listener, and undefined for any other message. */
  release(message: unknown): number | undefined {
    this.#numberHeld();
    const wasHeld = this.#released < this.#held.length && this.#held[this.#released]?.[1] === message;
    return wasHeld ? this.#heldNumbers[this.#released++] : undefined;
  }

  /** Removes and returns the messages that are still waiting for a first listener. */
  *takeHeld(): Iterable<{ message: unknown; number: number }> {
    this.#numberHeld();
    for (; this.#released < this.#held.length; this.#released++) {
      yield { message: this.#held[this.#released]?.[1], number: this.#heldNumbers[this.#released] as number };
    }
  }

  /**
   * Node starts a new list after it has emitted the held messages. The old list would keep their payloads in memory.
   */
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
