// The addresses that a master's workers have listened on, and those that none listens on now.
import type { GivenFields } from '@ipc-trace/ipc-logger';
import type { Peer } from '../lifecycle/peer';
import type { WorkerSlots } from '../lifecycle/worker-slots';
import type { LogWriter } from '../sinks/log-writer';

const OUTAGE_MICROS = 5e6;
/** A listen this short has only tried whether the port is free. */
const PROBE_MICROS = 0.2e6;
/** A launcher stops an app for a moment to restart it. */
const RESTART_MICROS = 2e6;
const FORGOTTEN_MICROS = 300e6;

interface Address {
  text: string;
  /** The system chose the port, so only a death takes it from clients that could know it. */
  isEphemeral: boolean;
  knownSince: number;
  listeners: Set<Peer>;
  /** The last one that listened, and since when none does. */
  last: Peer;
  lostAt: number;
  isReported: boolean;
}

/** `0.0.0.0:80` and `:::80` are one place to a client. */
function keyOf(address: string): string {
  return /:\d+$/.exec(address)?.[0] ?? address;
}

export class Outages {
  readonly #writer: LogWriter;
  readonly #slots: WorkerSlots;
  readonly #addresses = new Map<string, Address>();

  constructor(writer: LogWriter, slots: WorkerSlots) {
    this.#writer = writer;
    this.#slots = slots;
  }

  listens(worker: Peer, text: string, isEphemeral: boolean, now: number): void {
    worker.hasListened = true;
    worker.addresses.add(keyOf(text));
    const known = this.#addresses.get(keyOf(text));
    const group = this.#slots.groupOf(worker);
    // A new address in the place of a lost one: the service has moved.
    const ended = known ? [known] : this.#lost().filter(({ last }) => this.#slots.groupOf(last) === group);
    for (const address of ended) this.#end(address, now);
    const address = known ?? {
      text,
      isEphemeral,
      knownSince: now,
      listeners: new Set(),
      last: worker,
      lostAt: now,
      isReported: false,
    };
    address.listeners.add(worker);
    this.#addresses.set(keyOf(text), address);
  }

  /** Without `text`, on any address. */
  stopsListening(worker: Peer, text: string | undefined, now: number): void {
    for (const [key, address] of this.#addresses) {
      if ((text !== undefined && key !== keyOf(text)) || !address.listeners.delete(worker)) continue;
      worker.addresses.delete(key);
      address.last = worker;
      address.lostAt = now;
      const wasProbe = text !== undefined && now - address.knownSince < PROBE_MICROS;
      if (wasProbe && address.listeners.size === 0) this.#addresses.delete(key);
    }
  }

  #lost(): Address[] {
    return [...this.#addresses.values()].filter(({ listeners }) => listeners.size === 0);
  }

  #fieldsOf({ text, lostAt, last }: Address, now: number): { address: string; ms: number; app: string | undefined } {
    return { address: text, ms: (now - lostAt) / 1000, app: last.ends.launch?.app };
  }

  #reportEnd(address: Address, now: number): void {
    if (address.isReported) this.#writer.event('outage-end', this.#fieldsOf(address, now));
    address.isReported = false;
  }

  #end(address: Address, now: number): void {
    this.#reportEnd(address, now);
    this.#addresses.delete(keyOf(address.text));
  }

  tick(now: number, isStopping: boolean): void {
    for (const address of this.#lost()) {
      const { last, lostAt, isEphemeral, isReported } = address;
      const isWanted = last.ends.launch?.isStillWanted?.();
      const isStopped = this.#slots.isStopped(last) && (last.asked !== undefined || isWanted === false);
      const isOfNoUse = isStopped || (isEphemeral && !last.exit?.isDeath);
      const patience = isWanted === false || isReported ? RESTART_MICROS : FORGOTTEN_MICROS;
      // The address is kept during a stop, since the master may resume.
      if (isStopping) this.#reportEnd(address, now);
      else if (isOfNoUse && now - lostAt > patience) this.#end(address, now);
      else if (!isOfNoUse && !isReported && now - lostAt >= OUTAGE_MICROS) {
        address.isReported = true;
        this.#writer.event('outage', this.#fieldsOf(address, now));
      }
    }
  }

  state(now: number): GivenFields<'alive'> {
    return { outages: this.#lost().flatMap((address) => (address.isReported ? this.#fieldsOf(address, now) : [])) };
  }
}
