import { type GivenFields, at } from '@ipc-trace/ipc-logger';
import type { ChannelFacts, ProcessFacts } from '../facts';
import { getSystemErrorName } from '../host/builtins';
import { holderOf } from '../host/sockets';
import type { Handle } from '../messages/handle';

const WAITING_MICROS = 1e6;
/** Node sends a handle four times before it gives up. */
const MAX_REFUSALS = 4;

function addressOf(message: unknown): string {
  const host = at(message, 'address') ?? (at(message, 'addressType') === 6 ? '::' : '0.0.0.0');
  const port = at(message, 'port');
  return typeof port === 'number' && port >= 0 ? `${String(host)}:${port}` : String(host);
}

/** Interprets Node's own messages on one channel: a worker's lifecycle, failed listens and acknowledged connections. */
export class ClusterProtocol {
  readonly #process: ProcessFacts;
  readonly #channel: ChannelFacts;
  /** The addresses of listen requests that the master has not answered, by `seq`. */
  readonly #listens = new Map<unknown, string>();
  /** The worker's addresses, by the master's key. A requested port 0 is replaced by the actual port later. */
  readonly #addresses = new Map<unknown, string>();
  /** The number of handles that the peer has not acknowledged. Node sends one at a time, so a count is enough. */
  #unacknowledged = 0;
  #waitingSince = 0;
  #hasReportedWait = false;
  #refusals = 0;
  #misses = 0;
  #hasPeerListened = false;

  constructor(process: ProcessFacts, channel: ChannelFacts) {
    this.#process = process;
    this.#channel = channel;
  }

  clusterMessage(message: unknown, isSent: boolean, micros: number, handle: Handle | undefined): void {
    const channel = this.#channel;
    channel.messages.clusterMessage(message, isSent, micros, handle);
    const act = at(message, 'act');
    if (act === 'queryServer') this.#listens.set(at(message, 'seq'), addressOf(message));
    else if (act === 'listening' && isSent) this.#process.state.startup.complete();
    else if (act === 'listening') this.#peerListens(addressOf(message));
    else if (act === 'close' && !isSent) this.#peerCloses(at(message, 'key'));
    else if (act === 'online' && !isSent) channel.event('online');
    else if (act === 'disconnect' && isSent) channel.event('stop-asked', { how: 'disconnect' }, micros);
    else if (act === 'disconnect') this.#process.beginsToStop('disconnect');
    else if (act === undefined && this.#listens.size > 0) this.#answer(message, isSent);
  }

  /** The peer listens through this master, so there is no need to search /proc for its ports. */
  get hasPeerListened(): boolean {
    return this.#hasPeerListened;
  }

  #peerListens(address: string): void {
    const asked = [...this.#addresses];
    const [ephemeralKey] = asked.some(([, each]) => each === address)
      ? []
      : (asked.find(([, each]) => each.endsWith(':0')) ?? []);
    if (ephemeralKey !== undefined) this.#addresses.set(ephemeralKey, address);
    this.#hasPeerListened = true;
    this.#channel.event('listening', { address });
    this.#channel.peerListens(address, ephemeralKey !== undefined);
  }

  #peerCloses(key: unknown): void {
    const address = this.#addresses.get(key);
    this.#addresses.delete(key);
    if (address !== undefined) this.#channel.peerStopsListening(address);
  }

  #answer(message: unknown, isOurs: boolean): void {
    const address = this.#listens.get(at(message, 'ack'));
    const errno = at(message, 'errno');
    // Each end has its own `seq`, so a reply belongs to a listen request only if it has an `errno` field.
    if (address === undefined || errno === undefined) return;
    this.#listens.delete(at(message, 'ack'));
    const reason = typeof errno === 'number' && errno < 0 ? getSystemErrorName(errno) : undefined;
    const port = Number(/:(\d+)$/.exec(address)?.[1]);
    const shouldSearch = reason === 'EADDRINUSE' && port > 0 && (isOurs || this.#channel.ends.isUntraced);
    if (reason)
      this.#channel.event('listen-failed', { address, reason, holder: shouldSearch ? holderOf(port) : undefined });
    else if (isOurs) this.#addresses.set(at(message, 'key'), address);
  }

  handleSent(micros: number): void {
    if (this.#unacknowledged++ === 0) this.#waitingSince = micros;
  }

  handleAnswered(isAccepted: boolean, micros: number): void {
    if (!isAccepted) this.#refusals++;
    if (!isAccepted && this.#refusals < MAX_REFUSALS) return;
    if (!isAccepted) this.#channel.event('connection-refused');
    if (this.#hasReportedWait)
      this.#channel.event('connection-taken', { ms: Math.round((micros - this.#waitingSince) / 1000) });
    this.#unacknowledged = Math.max(0, this.#unacknowledged - 1);
    this.#waitingSince = micros;
    this.#refusals = 0;
    this.#hasReportedWait = false;
  }

  /** A message arrived without its handle. Returns true if that was the sender's last attempt. */
  handleMissed(): boolean {
    this.#misses = (this.#misses + 1) % MAX_REFUSALS;
    return this.#misses === 0;
  }

  handleArrived(): void {
    this.#misses = 0;
  }

  tick(now: number): void {
    // If this process was blocked, the acknowledgement may have arrived and not been read yet.
    this.#waitingSince = Math.max(this.#waitingSince, this.#process.state.lastBlockEnd);
    if (this.#unacknowledged === 0 || this.#hasReportedWait || now - this.#waitingSince < WAITING_MICROS) return;
    this.#hasReportedWait = true;
    this.#channel.event('connection-waiting', {
      count: this.#unacknowledged,
      ms: Math.round((now - this.#waitingSince) / 1000),
    });
  }

  state(now: number): GivenFields<'alive'> {
    const wait = { pid: this.#channel.ends.peerId, count: this.#unacknowledged, ms: (now - this.#waitingSince) / 1000 };
    return { waiting: this.#hasReportedWait ? [wait] : [] };
  }

  close(): void {
    if (this.#unacknowledged > 0) this.#channel.event('unacknowledged', { count: this.#unacknowledged });
  }
}
